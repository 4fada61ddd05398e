#include "core/table/listing.h"

#include <algorithm>
#include <cassert>
#include <numeric>

namespace satlens {

std::uint64_t listedCount(const TruthTable& table, const Listing& listing, const RowCounts* rowCounts) {
    assert(!listing.only || rowCounts != nullptr);
    const std::uint64_t unfiltered = listing.within ? listing.within->count : table.rowCount();
    return listing.only ? rowCounts->rowsThatAre(*listing.only) : unfiltered;
}

std::vector<Row> listedRows(const TruthTable& table, const Listing& listing, const RowCounts* rowCounts,
                            std::uint64_t position, std::size_t howMany) {
    const std::uint64_t total = listedCount(table, listing, rowCounts);
    const std::size_t count = std::min<std::uint64_t>(howMany, total - std::min(position, total));
    const std::uint64_t lowest = listing.trueFirst ? total - position - count : position;
    std::vector<Row> rows(count);
    if (listing.only) {
        rows = table.rowsThatAre(*listing.only, lowest, count, *rowCounts);
    } else {
        std::iota(rows.begin(), rows.end(), lowest + (listing.within ? listing.within->first : 0));
    }
    if (listing.trueFirst) {
        std::ranges::reverse(rows);
    }
    return rows;
}

std::vector<std::size_t> computedColumns(const TruthTable& table, const Listing& listing) {
    std::vector<std::size_t> columns = listing.subformulas ? table.subformulas() : std::vector<std::size_t>();
    columns.push_back(table.machine().program().size() - 1);
    return columns;
}

std::vector<std::vector<bool>> cellsOf(const TruthTable& table, std::span<const std::size_t> computed,
                                       std::span<const Row> rows) {
    std::vector<std::vector<bool>> cells(rows.size());
    std::vector<std::uint64_t> values;
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const std::size_t bit = index % StackMachine::rowsAtOnce;
        if (bit == 0) {
            values = table.machine().valuesIn(
                rows.subspan(index, std::min(StackMachine::rowsAtOnce, rows.size() - index)));
        }
        for (std::size_t column = 0; column < table.columns().size(); ++column) {
            cells[index].push_back(table.valueAt(rows[index], column));
        }
        for (const std::size_t instruction : computed) {
            cells[index].push_back((values[instruction] >> bit & 1U) != 0);
        }
    }
    return cells;
}

} // namespace satlens
