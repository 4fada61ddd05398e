#pragma once

#include "app/scenes/scene.h"
#include "core/solve/tableau/tableau.h"

namespace satlens {

/// A tableau only grows, so these counts say what it was at an earlier moment.
struct TableauExtent {
    std::size_t lines;
    std::size_t closures;
    /// This ends the branch that is being worked on, or else the one that was closed last.
    TableauLineId leaf;

    static TableauExtent of(const Tableau& tableau);
};

/// The tableau may have grown beyond `after`, and the picture then keeps room for all of it.
struct TableauChange {
    std::shared_ptr<const Tableau> tableau;
    TableauExtent before;
    TableauExtent after;
    Step step;
    /// In an exercise, the line under the cursor stays in view.
    std::optional<TableauLineId> cursor{};
    /// Beside the verdict, the shape of the whole matters more than the size of its letters.
    bool isOver = false;
};

/// Returns the size of the whole tableau in each of its forms, or nothing if it is far
/// too large to be shown whole.
std::vector<QSizeF> sizesOfTableau(const Tableau& tableau, const Speller& spell);

Picture tableauPicture(const TableauChange& change, const std::vector<QSizeF>& sizes, const Speller& spell);

Link linkToLine(const Tableau& tableau, TableauLineId line);

} // namespace satlens
