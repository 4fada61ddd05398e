#pragma once

#include "core/formula/symbols.h"
#include <map>

namespace satlens {

/// The atoms of one predicate, by their first argument as the row and their second as the column.
struct AtomGrid {
    struct Atom {
        Variable variable;
        /// Its third argument if it has one, such as the digit of a Sudoku.
        std::string filling;
    };

    std::string predicate;
    /// In natural order.
    std::vector<std::string> rows;
    std::vector<std::string> columns;
    /// By row and column.
    std::map<std::pair<std::size_t, std::size_t>, std::vector<Atom>> cells;
    /// It has further rows or columns.
    bool isCut = false;
};

/// Of the predicate with two or three arguments that has most atoms, if they fill two rows and two columns.
std::optional<AtomGrid> atomGridOf(const Symbols& symbols, std::size_t longestSide);

} // namespace satlens
