#include "app/diagram/layout/placement.h"
#include "app/diagram/metrics.h"

#include <map>
#include <ranges>

namespace satlens {

namespace {

constexpr double labelledEdgeRoom = 20;

using Rank = std::vector<std::size_t>;
using Children = std::vector<std::vector<std::size_t>>;

/// A stack counts as one child.
Children childrenOf(const Diagram& diagram) {
    Children children(diagram.nodes.size());
    for (const Diagram::Edge& edge : diagram.edges) {
        if (!diagram.nodes[edge.to].isStacked) {
            children[edge.from].push_back(edge.to);
        }
    }
    return children;
}

/// Returns the leaves of each stack under the index of its first one.
std::map<std::size_t, std::vector<std::size_t>> stacksOf(const Diagram& diagram) {
    std::map<std::size_t, std::vector<std::size_t>> stacks;
    std::vector<std::size_t> firsts(diagram.nodes.size());
    for (const Diagram::Edge& edge : diagram.edges) {
        if (std::size_t& first = firsts[edge.from]; !diagram.nodes[edge.to].isStacked) {
            first = edge.to;
        } else {
            stacks.try_emplace(first, 1, first).first->second.push_back(edge.to);
        }
    }
    return stacks;
}

/// The first leaf of a stack stands for all of it until the tree has been laid out.
std::vector<QSizeF> blockSizes(const Diagram& diagram) {
    std::vector<QSizeF> sizes;
    std::ranges::transform(diagram.nodes, std::back_inserter(sizes), metrics::sizeOf);
    for (const auto& [first, leaves] : stacksOf(diagram)) {
        QSizeF block(0, -metrics::stackGap);
        for (const std::size_t leaf : leaves) {
            block = {std::max(block.width(), sizes[leaf].width() + metrics::stackIndent),
                     block.height() + sizes[leaf].height() + metrics::stackGap};
        }
        sizes[first] = block;
    }
    return sizes;
}

/// Puts the stacked leaves into their blocks, and returns each node's `Wire::drop`.
std::vector<std::optional<double>> fillStacks(const Diagram& diagram, std::vector<QRectF>& rects) {
    std::vector<std::optional<double>> drops(rects.size());
    for (const auto& [first, leaves] : stacksOf(diagram)) {
        const QRectF block = rects[first];
        QPointF corner(block.left() + metrics::stackIndent, block.top());
        for (const std::size_t leaf : leaves) {
            rects[leaf] = {corner, metrics::sizeOf(diagram.nodes[leaf])};
            drops[leaf] = rects[leaf].center().y() - block.top();
            corner.ry() = rects[leaf].bottom() + metrics::stackGap;
        }
    }
    return drops;
}

/// Returns the widths to give to dot: each node's own, or that of its subtree if subtrees are rigid.
std::vector<double> columnWidths(const Diagram& diagram, const std::vector<QSizeF>& sizes) {
    const Children children = childrenOf(diagram);
    std::vector<double> widths(children.size());
    for (std::size_t index = widths.size(); index-- > 0;) {
        double below = (children[index].size() > 1 ? diagram.subtreeGap : 0) - diagram.spacing;
        for (const std::size_t child : children[index]) {
            below += widths[child] + diagram.spacing;
        }
        widths[index] = std::max(sizes[index].width(), diagram.rigidSubtrees ? below : 0);
    }
    return widths;
}

/// dot lets a row of children slide and spread under its parent; this packs the row into the parent's column.
void alignColumns(const Diagram& diagram, const std::vector<double>& widths, std::vector<QRectF>& rects) {
    const Children children = childrenOf(diagram);
    for (std::size_t parent = 0; parent < children.size(); ++parent) {
        double rowWidth = -diagram.spacing;
        for (const std::size_t child : children[parent]) {
            rowWidth += widths[child] + diagram.spacing;
        }
        double left = rects[parent].center().x() - rowWidth / 2;
        for (const std::size_t child : children[parent]) {
            rects[child].translate(left + widths[child] / 2 - rects[child].center().x(), 0);
            left += widths[child] + diagram.spacing;
        }
    }
}

/// Returns Graphviz's ranks from top to bottom, each sorted from left to right.
std::vector<Rank> ranksOf(const Diagram& diagram, const std::vector<QPointF>& layout) {
    std::map<double, Rank> byHeight;
    for (std::size_t index = 0; index < layout.size(); ++index) {
        if (!diagram.nodes[index].isStacked) {
            byHeight[layout[index].y()].push_back(index);
        }
    }
    std::vector<Rank> ranks;
    for (auto& entry : byHeight) {
        std::ranges::sort(entry.second, {}, [&](std::size_t index) { return layout[index].x(); });
        ranks.push_back(std::move(entry.second));
    }
    return ranks;
}

/// dot leaves a parent anywhere above its children; this moves it to the middle, as far as there is room.
void centreParents(const Diagram& diagram, const std::vector<Rank>& ranks, std::vector<QRectF>& rects) {
    const Children children = childrenOf(diagram);
    const auto centre = [&](const Rank& rank, std::size_t position) {
        const std::vector<std::size_t>& below = children[rank[position]];
        if (below.empty()) {
            return;
        }
        QRectF& rect = rects[rank[position]];
        const auto absent = std::ranges::find_if(
            below, [&](std::size_t child) { return diagram.nodes[child].absent && !diagram.hangs; });
        const double middle = absent == below.end()
                                  ? (rects[below.front()].center().x() + rects[below.back()].center().x()) / 2
                                  : rects[*absent].center().x();
        double shift = middle - rect.center().x();
        if (shift < 0 && position > 0) {
            shift = std::clamp(rects[rank[position - 1]].right() + diagram.spacing - rect.left(), shift, 0.0);
        } else if (shift > 0 && position + 1 < rank.size()) {
            shift = std::clamp(rects[rank[position + 1]].left() - diagram.spacing - rect.right(), 0.0, shift);
        }
        rect.translate(shift, 0);
    };
    for (const Rank& rank : std::views::reverse(ranks)) {
        for (std::size_t position = 0; position < rank.size(); ++position) {
            centre(rank, position);
        }
        for (std::size_t position = rank.size(); position-- > 0;) {
            centre(rank, position);
        }
    }
}

/// A wide fan of edges needs more height to clear the nodes that it passes.
double gapBelow(const Rank& rank, const Diagram& diagram, const std::vector<QRectF>& rects) {
    double gap = diagram.rankGap;
    for (const Diagram::Edge& edge : diagram.edges) {
        if (std::ranges::find(rank, edge.from) != rank.end() &&
            diagram.nodes[edge.from].item.shape != Shape::Hidden && !diagram.nodes[edge.to].isStacked) {
            const double reach = std::abs(rects[edge.to].center().x() - rects[edge.from].center().x());
            gap = std::max(
                {gap, std::min(reach / 4.5, 4 * diagram.rankGap),
                 diagram.rankGap + (edge.label.isEmpty() && diagram.nodes[edge.to].item.hasTagOnCorner()
                                        ? 0
                                        : labelledEdgeRoom)});
        }
    }
    return gap;
}

/// Aligns the nodes of each rank at the top, and returns each node's `Sprite::stem`.
std::vector<double> stackRanks(const Diagram& diagram, const std::vector<Rank>& ranks,
                               std::vector<QRectF>& rects) {
    const Children children = childrenOf(diagram);
    std::vector<double> stems(rects.size());
    double top = 0;
    for (const Rank& rank : ranks) {
        double bottom = top;
        for (const std::size_t index : rank) {
            const Shape shape = diagram.nodes[index].item.shape;
            const bool box = (shape == Shape::Box || shape == Shape::Square || shape == Shape::Leaf ||
                              shape == Shape::TextRow) &&
                             rects[index].height() < metrics::nodeHeight;
            rects[index].moveTop(top + (box ? (metrics::nodeHeight - rects[index].height()) / 2 : 0));
            // Nothing lies under a leaf in its own column, so a tall one need not push the next rank down.
            const bool leaf = diagram.rigidSubtrees && children[index].empty();
            bottom = std::max(bottom, leaf ? std::min(rects[index].bottom(), top + metrics::nodeHeight)
                                           : rects[index].bottom());
        }
        for (const std::size_t index : rank) {
            stems[index] = bottom - rects[index].bottom();
        }
        top = bottom + gapBelow(rank, diagram, rects);
    }
    return stems;
}

/// Puts each node a fixed gap under its parent. The gap is wider for a wide fan of edges.
void hangNodes(const Diagram& diagram, std::vector<QRectF>& rects) {
    const Children children = childrenOf(diagram);
    for (std::size_t parent = 0; parent < children.size(); ++parent) {
        if (parent == 0) {
            rects.front().moveTop(0);
        }
        const std::vector<std::size_t>& below = children[parent];
        const double reach =
            below.empty() ? 0 : rects[below.back()].center().x() - rects[below.front()].center().x();
        for (const std::size_t child : below) {
            rects[child].moveTop(rects[parent].bottom() + diagram.rankGap * (1 + std::min(reach / 200, 1.0)));
        }
    }
}

/// Gives each node a line, indented by its depth, and returns each node's `Wire::drop`. A pill ends its
/// parent's line.
std::vector<std::optional<double>> indentNodes(const Diagram& diagram, std::vector<QRectF>& rects) {
    std::vector<std::optional<double>> drops(rects.size());
    if (rects.empty()) {
        return drops;
    }
    rects.front().moveTopLeft({});
    double bottom = rects.front().bottom();
    for (const Diagram::Edge& edge : diagram.edges) {
        const QRectF& parent = rects[edge.from];
        QRectF& rect = rects[edge.to];
        rect.setHeight(diagram.nodes[edge.to].rows.empty() ? metrics::literalHeight + 1 : rect.height());
        if (diagram.nodes[edge.to].item.shape == Shape::Pill) {
            rect.moveBottomLeft({parent.right() + metrics::stackIndent, parent.bottom()});
            drops[edge.to] = -2;
        } else {
            rect.moveTopLeft({parent.left() + metrics::stackIndent + 2, bottom + 1});
            drops[edge.to] = rect.center().y() - parent.bottom();
            bottom = rect.bottom();
        }
    }
    return drops;
}

double anchorOf(const Diagram& diagram, const std::vector<QRectF>& rects) {
    if (rects.empty()) {
        return 0;
    }
    return diagram.trays.empty() ? rects.front().center().x()
                                 : std::ranges::min(rects, {}, &QRectF::left).left() - metrics::halo;
}

/// Returns the height that the lines take.
double addLines(const Diagram& diagram, const Theme& theme, Figure& figure) {
    double top = 0;
    for (const Diagram::Node& line : diagram.lines) {
        const QSizeF size = metrics::sizeOf(line);
        const QRectF rect(QPointF(-size.width() / 2, top), size);
        figure.room |= rect;
        if (!line.absent) {
            addRows(line, rect, theme, figure);
        }
        top = rect.bottom();
    }
    return diagram.lines.empty() ? 0 : top + metrics::halo;
}

/// A part's letter keeps clear of the edge from above, unless it would then meet its neighbour's letter.
double tagSideOf(const Sprite& sprite, const Figure& figure, const Diagram& diagram) {
    const Sprite* parent = sprite.parent ? figure.find(*sprite.parent) : nullptr;
    const bool hasRoom = diagram.spacing > metrics::letterBadgeHeight && sprite.item.shape != Shape::Leaf;
    return hasRoom && parent != nullptr && parent->rect.center().x() < sprite.rect.center().x() - 1 ? 1 : -1;
}

} // namespace

Skeleton treeSkeletonOf(const Diagram& diagram) {
    Skeleton skeleton;
    skeleton.spacing = diagram.spacing;
    for (const double width : columnWidths(diagram, blockSizes(diagram))) {
        // Only the order of the ranks is read from Graphviz, so heights do not matter.
        skeleton.sizes.emplace_back(width, metrics::nodeHeight);
    }
    std::vector<std::size_t> latestChild(diagram.nodes.size());
    for (const Diagram::Edge& edge : diagram.edges) {
        const std::size_t before = std::exchange(latestChild[edge.from], edge.to);
        skeleton.edges.emplace_back(diagram.nodes[edge.to].isStacked ? before : edge.from, edge.to);
        skeleton.spans.push_back(edge.span);
    }
    return skeleton;
}

Figure placeTree(const Diagram& diagram, const Layout& layout, const Theme& theme) {
    const std::vector<QSizeF> sizes = blockSizes(diagram);
    std::vector<QRectF> rects;
    for (const QPointF centre : layout.centres) {
        rects.emplace_back(QPointF(), QSizeF(sizes[rects.size()])).moveCenter(centre);
    }
    const std::vector<Rank> ranks = ranksOf(diagram, layout.centres);
    if (diagram.rigidSubtrees) {
        alignColumns(diagram, columnWidths(diagram, sizes), rects);
    }
    centreParents(diagram, ranks, rects);
    std::vector<double> stems(rects.size());
    if (diagram.hangs) {
        hangNodes(diagram, rects);
    } else {
        stems = stackRanks(diagram, ranks, rects);
    }
    const std::vector<std::optional<double>> drops =
        diagram.isIndented ? indentNodes(diagram, rects) : fillStacks(diagram, rects);

    Figure figure;
    figure.leastScale = diagram.leastScale;
    const auto isDrawn = [&](std::size_t index) {
        return diagram.nodes[index].item.shape != Shape::Hidden && !diagram.nodes[index].absent;
    };
    // Under lines of text, the middle of the whole tree is under theirs.
    const QRectF whole = std::accumulate(rects.begin(), rects.end(), QRectF(), std::bit_or());
    const QPointF shift(diagram.lines.empty() && !diagram.hangs ? -anchorOf(diagram, rects)
                                                                : -whole.center().x(),
                        addLines(diagram, theme, figure));
    if (diagram.hangs) {
        figure.room = figure.frame = whole.translated(shift).adjusted(-2, -2 * metrics::markerRadius, 2, 2);
    }
    std::vector<std::optional<Key>> parents(rects.size());
    for (const Diagram::Edge& edge : diagram.edges) {
        if (isDrawn(edge.from) && isDrawn(edge.to)) {
            parents[edge.to] = parents[edge.to].value_or(diagram.nodes[edge.from].item.key);
            figure.wires.push_back(wireOf(diagram, edge, theme));
            figure.wires.back().drop = drops[edge.to];
        }
    }
    for (std::size_t index = 0; index < rects.size(); ++index) {
        if (!isDrawn(index)) {
            continue;
        }
        const Diagram::Node& node = diagram.nodes[index];
        QRectF rect = rects[index].translated(shift);
        if (node.shownRows) {
            rect.setHeight(std::min(rect.height(), metrics::cardHeight(node.item, *node.shownRows)));
        }
        Sprite sprite = spriteOf(node.item, rect, theme);
        sprite.parent = parents[index];
        sprite.stem = stems[index];
        sprite.tagSide = node.item.isTinted() ? tagSideOf(sprite, figure, diagram) : 0;
        if (drops[index]) {
            sprite.tagSide = 1;
            sprite.isReachedFromTheLeft = true;
            figure.room |= rect.adjusted(-metrics::stackIndent, 0, 0, 0);
        }
        if (node.item.key == diagram.marker) {
            figure.markedKey = diagram.marker;
            figure.marker = markerPlace(sprite);
        }
        figure.sprites.push_back(std::move(sprite));
        addRows(node, rect, theme, figure);
    }
    placeTrays(diagram.trays, theme, figure);
    placeTies(diagram.ties, theme, figure);
    return figure;
}

Figure measuredTree(const Diagram& diagram) {
    Layout layout;
    for (std::size_t index = 0; index < diagram.nodes.size(); ++index) {
        layout.centres.emplace_back(static_cast<double>(index), 0);
    }
    for (const Diagram::Edge& edge : diagram.edges) {
        layout.centres[edge.to].setY(layout.centres[edge.from].y() + 1);
    }
    return placeTree(diagram, layout, Theme());
}

} // namespace satlens
