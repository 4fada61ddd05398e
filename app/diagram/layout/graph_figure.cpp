#include "app/diagram/layout/placement.h"
#include "app/diagram/metrics.h"

#include <algorithm>
#include <map>
#include <numbers>

namespace satlens {

namespace {

double fractionOf(std::size_t index, std::size_t count) {
    return static_cast<double>(index) / static_cast<double>(count - 1);
}

/// Turns a curve into its distances from the straight line, which stay valid while its ends move.
std::vector<QPointF> bendsOf(const QPolygonF& route) {
    std::vector<QPointF> bends;
    for (const QPointF point : route) {
        bends.push_back(point - mix(route.front(), route.back(), fractionOf(bends.size(), routePoints)));
    }
    return bends;
}

/// Drops the points at the end of a path that lie in `rect`, and ends it on the rim.
void clipEnd(QPolygonF& path, const QRectF& rect) {
    QPointF inside = path.back();
    while (path.size() > 1 && rect.contains(path.back())) {
        inside = path.takeLast();
    }
    QPointF outside = path.back();
    for (int halving = 0; halving < 8; ++halving) {
        const QPointF middle = (inside + outside) / 2;
        (rect.contains(middle) ? inside : outside) = middle;
    }
    path << outside;
}

/// The cut passes between two columns, except that it bends around the nodes of one column that are not yet
/// beyond it.
class CutTracer {
public:
    CutTracer(const Diagram& diagram, const std::vector<QRectF>& rects) {
        const double gap = isTight(diagram) ? diagram.rankGap : metrics::columnGap;
        double column = std::numeric_limits<double>::max();
        for (std::size_t index = 0; index < rects.size(); ++index) {
            column = diagram.nodes[index].beyondCut ? std::min(column, rects[index].center().x()) : column;
        }
        left_ = right_ = column;
        for (std::size_t index = 0; index < rects.size(); ++index) {
            if (!diagram.nodes[index].absent && std::abs(rects[index].center().x() - column) < 1) {
                column_.emplace_back(rects[index], diagram.nodes[index].beyondCut);
                // The line is off centre, to keep clear of the arrowheads.
                left_ = std::min(left_, rects[index].left() - 0.6 * gap);
                right_ = std::max(right_, rects[index].right() + 0.4 * gap);
            }
        }
        std::ranges::sort(column_, {}, [](const auto& entry) { return entry.first.top(); });
    }

    double xAt(double y) const {
        const auto sideOf = [&](const auto& entry) { return entry.second ? left_ : right_; };
        const auto below =
            std::ranges::find_if(column_, [&](const auto& entry) { return entry.first.bottom() >= y; });
        if (below == column_.begin() || below == column_.end()) {
            return sideOf(below == column_.end() ? column_.back() : *below);
        }
        const auto& above = *std::prev(below);
        const double gap = below->first.top() - above.first.bottom();
        const double straight = std::min(4.0, gap / 3);
        const double t = std::clamp((y - above.first.bottom() - straight) / (gap - 2 * straight), 0.0, 1.0);
        return std::lerp(sideOf(above), sideOf(*below), std::acos(1 - 2 * t) / std::numbers::pi);
    }

private:
    /// The column's nodes are sorted from the top, each with whether it is beyond the cut.
    std::vector<std::pair<QRectF, bool>> column_;
    double left_;
    double right_;
};

Cut cutThrough(const Diagram& diagram, const QString& label, const std::vector<QRectF>& rects,
               const QRectF& room) {
    constexpr std::size_t points = 240;
    const double overhang = label.isEmpty() ? 0 : 16;
    const double right = room.right() + overhang / 2;
    const CutTracer tracer(diagram, rects);
    Cut cut{.line = {},
            .side = {right, room.top() - overhang, right, room.bottom()},
            .label = label,
            .labelRect = {}};
    for (std::size_t index = 0; index < points; ++index) {
        const double y = std::lerp(room.top() - overhang, room.bottom(), fractionOf(index, points));
        cut.line << QPointF(tracer.xAt(y), y);
    }
    if (label.isEmpty()) {
        return cut;
    }
    cut.labelRect.setSize(
        metrics::sizeOf({{.key = {}, .shape = Shape::Pill, .label = label, .isTight = isTight(diagram)}}));
    cut.labelRect.moveCenter(cut.line.front() - QPointF(0, cut.labelRect.height() / 2));
    cut.labelRect.moveRight(std::min(cut.labelRect.right(), right));
    return cut;
}

QRectF transposed(const QRectF& rect) {
    return {rect.topLeft().transposed(), rect.size().transposed()};
}

/// Mirrors a graph along its diagonal, and centres it again.
void transpose(Figure& figure) {
    const QPointF shift(-figure.room.center().y(), -figure.room.left());
    const auto turn = [shift](QPointF& point) { point = point.transposed() + shift; };
    figure.room = transposed(figure.room).translated(shift);
    for (Sprite& sprite : figure.sprites) {
        sprite.rect = transposed(sprite.rect).translated(shift);
    }
    for (Wire& wire : figure.wires) {
        std::ranges::transform(wire.bends, wire.bends.begin(), &QPointF::transposed);
    }
    if (figure.cut) {
        std::ranges::for_each(figure.cut->line, turn);
        figure.cut->side = {figure.cut->side.p1().transposed() + shift,
                            figure.cut->side.p2().transposed() + shift};
    }
}

std::vector<QRectF> rectsOf(const Diagram& diagram, const Layout& layout) {
    const std::vector<QSizeF> sizes = sizesInFlow(diagram);
    std::vector<QRectF> rects;
    for (std::size_t index = 0; index < layout.centres.size(); ++index) {
        rects.emplace_back(QPointF(), sizes[index]).moveCenter(layout.centres[index]);
    }
    return rects;
}

/// This room around the nodes is for their glows and tags.
QMarginsF marginsOf(const Diagram& diagram) {
    const double stubs =
        std::ranges::any_of(diagram.nodes, [](const Diagram::Node& node) { return node.item.continues; })
            ? metrics::stubLength
            : 0;
    if (diagram.isTransposed) {
        return {metrics::halo, stubs + 4, 4, 4};
    }
    // The tag of a tight node is wider than the node.
    return {std::max(metrics::halo + stubs, isTight(diagram) ? 2 * metrics::halo : 0), 2 * metrics::halo,
            metrics::halo, metrics::halo};
}

} // namespace

std::vector<QSizeF> sizesInFlow(const Diagram& diagram) {
    std::vector<QSizeF> sizes;
    sizes.reserve(diagram.nodes.size());
    for (const Diagram::Node& node : diagram.nodes) {
        sizes.push_back(diagram.isTransposed ? metrics::sizeOf(node).transposed() : metrics::sizeOf(node));
    }
    return sizes;
}

QSizeF estimateGraphSize(const Diagram& diagram) {
    const bool runsDown = !runsRightwards(diagram.flow);
    std::vector<std::size_t> ranks(diagram.nodes.size());
    for (const Diagram::Edge& edge : diagram.edges) {
        ranks[edge.to] = std::max(ranks[edge.to], ranks[edge.from] + static_cast<std::size_t>(edge.span));
    }
    // dot draws a node with no causes next to its first effect.
    std::vector<std::size_t> firstEffects(ranks.size(), ranks.size() * ranks.size() + 1);
    for (const Diagram::Edge& edge : diagram.edges) {
        firstEffects[edge.from] =
            std::min(firstEffects[edge.from], ranks[edge.to] - static_cast<std::size_t>(edge.span));
    }
    for (const Diagram::Edge& edge : diagram.edges) {
        ranks[edge.from] = firstEffects[edge.from];
    }
    // Each rank has a length along the flow, and a breadth across it.
    std::map<std::size_t, QSizeF> extents;
    const auto widen = [&](std::size_t rank, QSizeF by) {
        QSizeF& extent = extents.try_emplace(rank, 0, -diagram.spacing).first->second;
        extent = {std::max(extent.width(), by.width()), extent.height() + by.height() + diagram.spacing};
    };
    for (std::size_t index = 0; const QSizeF size : sizesInFlow(diagram)) {
        widen(ranks[index++], runsDown ? size.transposed() : size);
    }
    for (const Diagram::Edge& edge : diagram.edges) {
        for (std::size_t rank = ranks[edge.from] + 1; rank < ranks[edge.to]; ++rank) {
            widen(rank, {0, 0});
        }
    }
    const double usualGap = isFormula(diagram.flow) ? metrics::sharedGap : metrics::columnGap;
    const double gap = isTight(diagram) ? diagram.rankGap : usualGap;
    QSizeF size(extents.empty() ? 0 : -gap, 0);
    for (const auto& [rank, extent] : extents) {
        size = {size.width() + extent.width() + gap, std::max(size.height(), extent.height())};
    }
    // dot spreads a rank a little to keep edges straight.
    constexpr double spread = 1.15;
    size.rheight() *= spread;
    size = (runsDown ? size.transposed() : size).grownBy(marginsOf(diagram));
    return diagram.isTransposed ? size.transposed() : size;
}

Figure placeGraph(const Diagram& diagram, const Layout& layout, const Theme& theme) {
    Figure figure;
    figure.leastScale = diagram.leastScale;
    std::vector<QRectF> rects = rectsOf(diagram, layout);
    for (const QRectF& rect : rects) {
        figure.room |= rect;
    }
    const QPointF anchor(figure.room.center().x(), figure.room.top());
    for (QRectF& rect : rects) {
        rect.translate(-anchor);
    }
    // A long edge may pass outside all nodes.
    for (const QPolygonF& route : layout.routes) {
        figure.room |= route.boundingRect();
    }
    figure.room = figure.room.translated(-anchor).marginsAdded(marginsOf(diagram));

    std::vector<std::optional<Key>> parents(rects.size());
    for (std::size_t index = 0; index < diagram.edges.size(); ++index) {
        const Diagram::Edge& edge = diagram.edges[index];
        if (!edge.absent && !diagram.nodes[edge.from].absent && !diagram.nodes[edge.to].absent) {
            parents[edge.to] = diagram.nodes[edge.from].item.key;
            figure.wires.push_back(wireOf(diagram, edge, theme));
            figure.wires.back().bends = bendsOf(layout.routes[index]);
            figure.wires.back().hasHead = !isFormula(diagram.flow);
        }
    }
    for (std::size_t index = 0; index < rects.size(); ++index) {
        if (!diagram.nodes[index].absent) {
            figure.sprites.push_back(spriteOf(diagram.nodes[index].item, rects[index], theme));
            figure.sprites.back().parent = parents[index];
            addRows(diagram.nodes[index], rects[index], theme, figure);
        }
    }
    if (diagram.cut && std::ranges::any_of(diagram.nodes, &Diagram::Node::beyondCut)) {
        figure.cut = cutThrough(diagram, *diagram.cut, rects, figure.room);
    }
    if (diagram.isTransposed) {
        transpose(figure);
    }
    if (isTight(diagram)) {
        figure.frame = figure.cut ? figure.room | figure.cut->labelRect : figure.room;
    }
    return figure;
}

QPolygonF arrowPath(const Wire& wire, const Sprite& from, const Sprite& to) {
    QPolygonF path;
    for (std::size_t index = wire.bends.size(); index-- > 0;) {
        path << mix(from.rect.center(), to.rect.center(), fractionOf(index, routePoints)) + wire.bends[index];
    }
    // A line without an arrowhead needs no clipping, since the nodes cover its ends.
    if (wire.hasHead) {
        clipEnd(path, from.scaledRect());
        std::ranges::reverse(path);
        clipEnd(path, to.scaledRect().adjusted(-3, -3, 3, 3));
    }
    return path;
}

} // namespace satlens
