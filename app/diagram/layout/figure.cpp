#include "app/diagram/layout/figure.h"

#include "app/diagram/layout/placement.h"
#include "app/diagram/metrics.h"

namespace satlens {

namespace {

constexpr double markerRoom = 24;

void addTokens(const Diagram::Node& row, const QRectF& frame, const Theme& theme, Figure& figure) {
    const QPointF origin =
        frame.topLeft() + QPointF(metrics::rowMargins.width(), metrics::rowMargins.height());
    const TextBlock text = metrics::textOf(row);
    for (const auto& [span, rect, strike] : text.placed()) {
        const Item token{.key = span.key.value_or(Key()),
                         .shape = Shape::TextSpan,
                         .label = span.text,
                         .tone = span.tone,
                         .watched = row.item.watched,
                         .link = span.link,
                         .origin = span.origin,
                         .travels = span.travels,
                         .ghost = span.struck};
        figure.sprites.push_back(spriteOf(token, rect, theme));
        Sprite& sprite = figure.sprites.back();
        sprite.rect.moveCenter(origin + rect.center() * row.textScale);
        sprite.scale = row.textScale;
        sprite.parent = row.item.key;
    }
}

Figure placeAsGiven(const Diagram& diagram, const Theme& theme) {
    Figure figure;
    figure.leastScale = diagram.leastScale;
    const QPointF shift(-diagram.area.center().x(), -diagram.area.top());
    figure.room = figure.frame = diagram.area.translated(shift);
    for (const Diagram::Node& node : diagram.nodes) {
        figure.sprites.push_back(spriteOf(node.item, node.place.translated(shift), theme));
        figure.sprites.back().parent = node.frame;
    }
    for (const Diagram::Edge& edge : diagram.edges) {
        figure.wires.push_back(wireOf(diagram, edge, theme));
        // With bends that are all zero, the wire runs straight from centre to centre.
        figure.wires.back().bends.resize(routePoints);
        figure.wires.back().hasHead = false;
    }
    return figure;
}

double cornerOf(const Item& item, const QRectF& rect) {
    if (item.isDecision) {
        return 1;
    }
    if (item.shape == Shape::Literal || (item.shape == Shape::Named && item.isTight)) {
        return std::min(rect.height() / 2.4, 13.0);
    }
    return item.shape == Shape::Cell || item.isTight ? 5 : 8;
}

} // namespace

const Sprite* Figure::find(Key key) const {
    const auto found = std::ranges::find(sprites, key, [](const Sprite& sprite) { return sprite.item.key; });
    return found == sprites.end() ? nullptr : &*found;
}

const Sprite* Figure::spriteAt(QPointF point) const {
    const Sprite* topmost = nullptr;
    for (const Sprite& sprite : sprites) {
        topmost = sprite.rect.contains(point) ? &sprite : topmost;
    }
    return topmost;
}

QRectF Figure::bounds() const {
    QRectF all = cut && !cut->label.isEmpty() ? room | grown(cut->labelRect, 2) : room;
    for (const Sprite& sprite : sprites) {
        all |= grown(sprite.rect, metrics::halo);
    }
    return markedKey ? all.adjusted(-markerRoom, 0, markerRoom, 0) : all;
}

QRectF Figure::focus() const {
    QRectF action = cut ? cut->labelRect : QRectF();
    for (const Sprite& sprite : sprites) {
        if (sprite.item.glows || sprite.item.watched || sprite.item.key == markedKey) {
            action |= grown(sprite.rect, metrics::halo);
        }
    }
    return action;
}

Skeleton skeletonOf(const Diagram& diagram) {
    if (diagram.flow == Flow::Grid || diagram.flow == Flow::Placed) {
        return {};
    }
    if (diagram.flow == Flow::Tree) {
        return treeSkeletonOf(diagram);
    }
    Skeleton skeleton;
    skeleton.spacing = diagram.spacing;
    skeleton.flow = diagram.flow;
    skeleton.sizes = sizesInFlow(diagram);
    skeleton.rankGap = isTight(diagram) ? diagram.rankGap : 0;
    for (const Diagram::Edge& edge : diagram.edges) {
        skeleton.edges.emplace_back(edge.from, edge.to);
        skeleton.spans.push_back(edge.span);
    }
    return skeleton;
}

Figure place(const Diagram& diagram, const Layout& layout, const Theme& theme) {
    Figure figure;
    if (diagram.flow == Flow::Placed) {
        figure = placeAsGiven(diagram, theme);
    } else if (diagram.flow == Flow::Tree) {
        figure = placeTree(diagram, layout, theme);
    } else {
        figure = placeGraph(diagram, diagram.flow == Flow::Grid ? gridLayout(diagram) : layout, theme);
    }
    figure.remark = diagram.remark;
    return figure;
}

QSizeF sizeOfDiagram(const Diagram& diagram) {
    switch (diagram.flow) {
    case Flow::Placed:
        return diagram.area.size();
    case Flow::Grid:
        return place(diagram, {}, Theme()).bounds().size();
    case Flow::Tree:
        return sizeOfTree(diagram);
    default:
        return estimateGraphSize(diagram);
    }
}

QPointF markerPlace(const Sprite& sprite) {
    // Tight cards have no room between them, so the marker sits on the edge that leads to the card.
    if (sprite.item.isTight) {
        const QPointF centre = sprite.rect.center();
        if (sprite.item.shape == Shape::Dot) {
            return centre;
        }
        const double gap = metrics::markerRadius - 1;
        return sprite.isReachedFromTheLeft ? QPointF(sprite.rect.left() - gap, centre.y())
                                           : QPointF(centre.x(), sprite.rect.top() - gap);
    }
    return {sprite.rect.left() - markerRoom / 2 - 3,
            sprite.rect.top() + std::min(sprite.rect.height(), metrics::headerHeight) / 2};
}

Sprite spriteOf(const Item& item, const QRectF& rect, const Theme& theme) {
    const bool round = item.shape == Shape::Circle || item.shape == Shape::Pill || item.shape == Shape::Dot ||
                       item.shape == Shape::Leaf || item.shape == Shape::TextSpan;
    const bool isBare =
        item.shape == Shape::TextSpan || (item.shape == Shape::Literal && !item.ghost && !item.isTight &&
                                          (item.tone == Tone::Plain || item.tone == Tone::Muted));
    Paint paint = theme[item.tone];
    if (item.shape == Shape::Square || item.isSolid) {
        const QColor fill =
            item.tone == Tone::Operator ? mixColours(paint.ink, paint.stroke, 0.35) : paint.stroke;
        paint = {fill, fill, theme[Role::Canvas]};
    }
    if (item.shape == Shape::Frame && (item.tone == Tone::Plain || item.tone == Tone::Muted)) {
        paint.stroke = theme[Role::Border];
    }
    const double corner = cornerOf(item, rect);
    return {.item = item,
            .rect = rect,
            .radius = round ? rect.height() / 2 : corner,
            .paint = paint,
            .glow = item.glows ? 1.0 : 0.0,
            .tagAmount = item.tag.isEmpty() ? 0.0 : 1.0,
            .valueAmount = item.value == Truth::Unassigned ? 0.0 : 1.0,
            .outline = isBare && !item.glows ? 0.0 : 1.0};
}

void addRows(const Diagram::Node& node, const QRectF& card, const Theme& theme, Figure& figure) {
    if (node.item.shape == Shape::TextRow) {
        addTokens(node, card, theme, figure);
        return;
    }
    std::vector<Sprite> rings;
    const double inset = metrics::rowInsetOf(node.item);
    const double height = metrics::rowHeightOf(node.item);
    const double width = (card.width() - 2 * inset) / static_cast<double>(node.columns);
    for (std::size_t index = 0; index < node.shownRows.value_or(node.rows.size()); ++index) {
        const std::size_t line = index / node.columns;
        const QPointF offset(static_cast<double>(index % node.columns) * width + inset,
                             static_cast<double>(line) * height + inset + metrics::headerHeightOf(node.item));
        Sprite row = spriteOf(node.rows[index], {card.topLeft() + offset, QSizeF(width, height)}, theme);
        row.parent = node.item.key;
        if (const std::optional<Key> ring = row.item.ring) {
            rings.push_back(spriteOf({.key = *ring,
                                      .shape = Shape::Ring,
                                      .tone = Tone::Accent,
                                      .link = row.item.link,
                                      .origin = ring,
                                      .destination = ring,
                                      .isTight = row.item.isTight},
                                     grown(row.rect, row.item.isTight ? 0 : -2), theme));
        }
        figure.sprites.push_back(std::move(row));
    }
    std::ranges::move(rings, std::back_inserter(figure.sprites));
}

Wire wireOf(const Diagram& diagram, const Diagram::Edge& edge, const Theme& theme) {
    const bool plain = edge.tone == Tone::Plain;
    return {diagram.nodes[edge.from].item.key,
            diagram.nodes[edge.to].item.key,
            edge.label,
            plain ? theme[Role::Edge] : theme[edge.tone].stroke,
            plain ? theme[Role::Muted] : theme[edge.tone].ink,
            edge.dashed};
}

} // namespace satlens
