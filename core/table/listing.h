#pragma once

#include "core/table/truth_table.h"

namespace satlens {

struct RowRange {
    Row first;
    std::uint64_t count;
};

struct Listing {
    bool subformulas = false;
    /// The listing then begins with the row where every variable is true.
    bool trueFirst = false;
    /// If this is set, only the rows where the formula has this value are listed.
    std::optional<bool> only;
    /// Without such a filter, this restricts the listing to a range of rows.
    std::optional<RowRange> within{};
};

/// This and the next need `rowCounts` only if the listing has a filter.
std::uint64_t listedCount(const TruthTable& table, const Listing& listing, const RowCounts* rowCounts);
std::vector<Row> listedRows(const TruthTable& table, const Listing& listing, const RowCounts* rowCounts,
                            std::uint64_t position, std::size_t howMany);

/// Returns the instructions whose values follow the variables' columns. The last is the whole formula.
std::vector<std::size_t> computedColumns(const TruthTable& table, const Listing& listing);
std::vector<std::vector<bool>> cellsOf(const TruthTable& table, std::span<const std::size_t> computed,
                                       std::span<const Row> rows);
inline std::vector<bool> cellsOf(const TruthTable& table, std::span<const std::size_t> computed, Row row) {
    return cellsOf(table, computed, std::span(&row, 1)).front();
}

} // namespace satlens
