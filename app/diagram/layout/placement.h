#pragma once

#include "app/diagram/layout/figure.h"

namespace satlens {

inline bool isTight(const Diagram& diagram) {
    return !diagram.nodes.empty() && diagram.nodes.front().item.isTight;
}

/// Returns the sizes of a graph's nodes as Graphviz is to see them, which is before any transposition.
std::vector<QSizeF> sizesInFlow(const Diagram& diagram);
QSizeF estimateGraphSize(const Diagram& diagram);

Skeleton treeSkeletonOf(const Diagram& diagram);
/// Does the work of `place` for a tree. It keeps the layout's ranks and order.
Figure placeTree(const Diagram& diagram, const Layout& layout, const Theme& theme);

/// Does the work of `place` for a diagram that is not a tree. It keeps the layout's places and curves.
Figure placeGraph(const Diagram& diagram, const Layout& layout, const Theme& theme);

/// Returns the points of an arrow, from the rim of one sprite to the rim of the other.
QPolygonF arrowPath(const Wire& wire, const Sprite& from, const Sprite& to);

/// Each column is as wide as its widest node, and each row as tall. Edges run between columns.
Layout gridLayout(const Diagram& diagram);

/// Adds the trays and their items to a figure. Its nodes must be placed, with their left edge at x = 0.
void placeTrays(const std::vector<Tray>& trays, const Theme& theme, Figure& figure);
void placeTies(const std::vector<Diagram::Tie>& ties, const Theme& theme, Figure& figure);

} // namespace satlens
