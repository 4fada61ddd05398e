#include "app/diagram/layout/graphviz.h"
#include "app/diagram/metrics.h"

#include <QByteArray>
#include <gvc.h>

#include <algorithm>
#include <span>

#ifdef SATLENS_LINKED_DOT
extern "C" Q_DECL_IMPORT gvplugin_library_t gvplugin_dot_layout_LTX_library;
#endif

namespace satlens {

namespace {

constexpr double pointsPerInch = 72;

GVC_t* newContext() {
#ifdef SATLENS_LINKED_DOT
    static const std::array<lt_symlist_t, 2> plugins{
        {{"gvplugin_dot_layout_LTX_library", &gvplugin_dot_layout_LTX_library}, {nullptr, nullptr}}};
    return gvContextPlugins(plugins.data(), 0);
#else
    return gvContext();
#endif
}

QByteArray inches(double points) {
    return QByteArray::number(points / pointsPerInch, 'f', 4);
}

/// The arguments are taken by value because older Graphviz wants them writable.
Agsym_t* declare(Agraph_t* graph, int kind, QByteArray name, QByteArray value) {
    return agattr(graph, kind, name.data(), value.data());
}

QPointF pointOf(pointf point) {
    return {point.x, -point.y};
}

/// The route is straight if dot has found no curve.
QPolygonF routeOf(Agedge_t* edge) {
    QPainterPath path(pointOf(ND_coord(agtail(edge))));
    if (const splines* curves = ED_spl(edge); curves != nullptr && curves->size > 0) {
        const std::span points(curves->list->list, static_cast<std::size_t>(curves->list->size));
        for (std::size_t index = 1; index + 2 < points.size(); index += 3) {
            path.cubicTo(pointOf(points[index]), pointOf(points[index + 1]), pointOf(points[index + 2]));
        }
    }
    path.lineTo(pointOf(ND_coord(aghead(edge))));
    return routeAlong(path);
}

/// dot fills a column from the bottom, and people read from the top.
void flipOver(Layout& layout) {
    const auto flip = [](QPointF& point) { point.setY(-point.y()); };
    std::ranges::for_each(layout.centres, flip);
    for (QPolygonF& route : layout.routes) {
        std::ranges::for_each(route, flip);
    }
}

} // namespace

QPolygonF routeAlong(const QPainterPath& path) {
    QPolygonF route;
    for (std::size_t index = 0; index < routePoints; ++index) {
        route << path.pointAtPercent(static_cast<double>(index) / (routePoints - 1));
    }
    return route;
}

struct Graphviz::Context {
    std::unique_ptr<GVC_t, int (*)(GVC_t*)> gvc{newContext(), gvFreeContext};
};

Graphviz::Graphviz() : context_(std::make_unique<Context>()) {
    // Failures are reported by our caller, in the user's language.
    agseterr(AGMAX);
}

Graphviz::~Graphviz() = default;

std::optional<Layout> Graphviz::layOut(const Skeleton& skeleton) {
    const std::unique_ptr<Agraph_t, int (*)(Agraph_t*)> owner(
        agopen(QByteArray("g").data(), Agdirected, nullptr), agclose);
    Agraph_t* graph = owner.get();
    if (isFormula(skeleton.flow)) {
        declare(graph, AGRAPH, "ordering", "out");
    }
    if (skeleton.flow == Flow::Tree) {
        declare(graph, AGRAPH, "splines", "none");
    } else {
        const double usual = runsRightwards(skeleton.flow) ? metrics::columnGap : metrics::layerGap;
        const double gap = skeleton.rankGap > 0 ? skeleton.rankGap : usual;
        declare(graph, AGRAPH, "rankdir", runsRightwards(skeleton.flow) ? "LR" : "TB");
        declare(graph, AGRAPH, "ranksep", inches(isFormula(skeleton.flow) ? metrics::sharedGap : gap));
        // We clip the arrows ourselves, to nodes that may be moving.
        declare(graph, AGEDGE, "dir", "none");
        declare(graph, AGEDGE, "headclip", "false");
        declare(graph, AGEDGE, "tailclip", "false");
    }
    Agsym_t* span = declare(graph, AGEDGE, "minlen", "1");
    declare(graph, AGRAPH, "nodesep", inches(skeleton.spacing));
    declare(graph, AGNODE, "shape", "box");
    declare(graph, AGNODE, "fixedsize", "true");
    declare(graph, AGNODE, "label", "");
    Agsym_t* width = declare(graph, AGNODE, "width", "1");
    Agsym_t* height = declare(graph, AGNODE, "height", "1");

    std::vector<Agnode_t*> nodes;
    for (const QSizeF& size : skeleton.sizes) {
        nodes.push_back(agnode(graph, QByteArray::number(std::ssize(nodes)).data(), 1));
        agxset(nodes.back(), width, inches(size.width()).data());
        agxset(nodes.back(), height, inches(size.height()).data());
    }
    std::vector<Agedge_t*> edges;
    for (const auto& [from, to] : skeleton.edges) {
        edges.push_back(agedge(graph, nodes[from], nodes[to], nullptr, 1));
        agxset(edges.back(), span, QByteArray::number(skeleton.spans[edges.size() - 1]).data());
    }

    if (gvLayout(context_->gvc.get(), graph, "dot") != 0) {
        return std::nullopt;
    }
    Layout layout;
    for (Agnode_t* node : nodes) {
        layout.centres.push_back(pointOf(ND_coord(node)));
    }
    if (skeleton.flow != Flow::Tree) {
        std::ranges::transform(edges, std::back_inserter(layout.routes), routeOf);
    }
    if (skeleton.flow == Flow::Rightwards) {
        flipOver(layout);
    }
    gvFreeLayout(context_->gvc.get(), graph);
    return layout;
}

} // namespace satlens
