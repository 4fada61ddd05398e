#pragma once

#include "app/diagram/diagram.h"

namespace satlens {

/// A tree that is too large for its room is drawn in a smaller form. No form hides anything.
struct TreeForm {
    /// These nodes stay a tree: all that the step works on, only the connectives that it changes, or none.
    enum class Spared : std::uint8_t { Site, Connectives, Nothing };

    /// These put the columns and the ranks closer together.
    bool isNarrow = false;
    bool isLow = false;
    bool hasFinishedRows = false;
    /// A subformula with up to this many levels of connectives is written as one row. A clause has one.
    std::size_t rowLevels = 0;
    Spared spared = Spared::Site;
    double widestRow = 0;
    /// Neighbouring rows, and the leaves among them, are stacked down to this distance from the top.
    double stackBottom = 0;
    /// The lines above a tree wrap here.
    double widestLine = 0;
    /// As a last resort the whole formula is one row.
    bool isOneRow = false;
};

Diagram inForm(const Diagram& tree, const TreeForm& form);

/// The labels are those of the root of the normal form, and of its operands.
void markFinishedClauses(Diagram& tree, const QString& outer, const QString& inner);

Diagram withPartsAsLetters(const Diagram& tree);

/// Writes each operand of the root as a numbered row, or the whole tree as the only row.
Diagram withNumberedRows(const Diagram& tree, bool isOneRow);

} // namespace satlens
