#include "app/diagram/graphviz.h"

#include <QByteArray>

#include <gvc.h>

namespace satlens {

namespace {

constexpr double pointsPerInch = 72;

QByteArray inches(double points) {
    return QByteArray::number(points / pointsPerInch, 'f', 4);
}

/// The arguments are taken by value because older Graphviz wants them writable.
Agsym_t* declare(Agraph_t* graph, int kind, QByteArray name, QByteArray value) {
    return agattr(graph, kind, name.data(), value.data());
}

} // namespace

struct Graphviz::Context {
    std::unique_ptr<GVC_t, int (*)(GVC_t*)> gvc{gvContext(), gvFreeContext};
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
    declare(graph, AGRAPH, "ordering", "out");
    declare(graph, AGRAPH, "splines", "none");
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
    for (const auto& [from, to] : skeleton.edges) {
        agedge(graph, nodes[from], nodes[to], nullptr, 1);
    }

    if (gvLayout(context_->gvc.get(), graph, "dot") != 0) {
        return std::nullopt;
    }
    Layout layout;
    for (Agnode_t* node : nodes) {
        layout.emplace_back(ND_coord(node).x, -ND_coord(node).y);
    }
    gvFreeLayout(context_->gvc.get(), graph);
    return layout;
}

} // namespace satlens
