#pragma once

#include "app/diagram/diagram.h"

#include <QLineF>
#include <QRectF>

namespace satlens {

/// A sprite is an item with a place and colours. Its amounts are 0 or 1, or in between during a motion.
struct Sprite {
    Item item;
    /// The parent of a row is its card, and that of a node is the node above it.
    std::optional<Key> parent{};
    QRectF rect{};
    double radius = 0;
    /// The node's edges first run this far straight down, to pass under taller neighbours.
    double stem = 0;
    Paint paint{};
    double glow = 0;
    double tagAmount = 0;
    /// A one-letter tag sits between the left corner, at -1, and the right corner, at 1.
    double tagSide = 0;
    double valueAmount = 0;
    double opacity = 1;
    /// A `TextSpan` has no fill and no outline, and gains them as it turns into a leaf.
    double outline = 1;
    /// The sprite is a copy that is peeling off its original, which it may overlap.
    bool peels = false;
    bool isReachedFromTheLeft = false;
    /// The sprite is scaled about the centre of `rect`.
    double scale = 1;
    /// During a motion, `item.label` is replacing this label.
    QString oldLabel{};
    double labelAmount = 1;

    QRectF scaledRect() const {
        QRectF scaled(QPointF(), rect.size() * scale);
        scaled.moveCenter(rect.center());
        return scaled;
    }
};

struct Wire {
    Key from;
    Key to;
    QString label;
    QColor colour;
    QColor ink;
    bool dashed = false;
    double opacity = 1;
    /// An arrow in a graph stores how far each of its points lies from the straight line.
    std::vector<QPointF> bends{};
    bool hasHead = true;
    /// The edge to a stacked leaf comes down beside the stack, from this far above the leaf's middle.
    std::optional<double> drop{};
};

struct Cut {
    QPolygonF line;
    /// The area between the line and this side of the graph is shaded.
    QLineF side;
    QString label;
    QRectF labelRect;
    double opacity = 1;
};

/// Items grow out of each other, or change where they stand. If they would have to pass through each other,
/// those that move dissolve and appear anew.
enum class Change : std::uint8_t { Growing, InPlace, Dissolving };

/// A figure is a diagram that has been laid out and is ready to be painted.
struct Figure {
    /// A card comes before its rows.
    std::vector<Sprite> sprites;
    std::vector<Wire> wires;
    std::optional<Key> markedKey;
    std::optional<QPointF> marker;
    std::optional<Cut> cut;
    /// This area includes the places that are kept for absent nodes.
    QRectF room;
    double leastScale = 1;
    /// If this is set, a camera that frames the picture shows it in place of the bounds.
    QRectF frame;
    /// This says how a motion leads to this figure.
    Change change = Change::Growing;
    QString remark;

    const Sprite* find(Key key) const;
    const Sprite* spriteAt(QPointF point) const;
    QRectF bounds() const;
    QRectF framed() const { return frame.isNull() ? bounds() : frame; }
    /// Returns the area that the camera should show, which is null if nothing glows or is watched.
    QRectF focus() const;
};

/// Returns the value a fraction `t` of the way from `a` to `b`.
template <class Value>
Value mix(const Value& a, const Value& b, double t) {
    return a * (1 - t) + b * t;
}

inline QRectF grown(const QRectF& rect, double by) {
    return rect.adjusted(-by, -by, by, by);
}

Skeleton skeletonOf(const Diagram& diagram);

/// Puts the first node's top centre at the origin, so that a tree's root holds still. If there are trays, the
/// left edge of the nodes holds still instead.
Figure place(const Diagram& diagram, const Layout& layout, const Theme& theme);

/// Returns the places that a tree with rigid subtrees will have, which do not depend on Graphviz's spacing.
Figure measuredTree(const Diagram& diagram);
inline QSizeF sizeOfTree(const Diagram& diagram) {
    return measuredTree(diagram).framed().size();
}

/// Returns the size that any diagram will have. That of a graph is an estimate, since Graphviz may spread it.
QSizeF sizeOfDiagram(const Diagram& diagram);

QPointF markerPlace(const Sprite& sprite);

Sprite spriteOf(const Item& item, const QRectF& rect, const Theme& theme);

/// Adds the rows of a card, or the tokens of a `TextRow`.
void addRows(const Diagram::Node& node, const QRectF& card, const Theme& theme, Figure& figure);

Wire wireOf(const Diagram& diagram, const Diagram::Edge& edge, const Theme& theme);

} // namespace satlens
