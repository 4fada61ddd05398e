#pragma once

#include "core/table/listing.h"
#include <ostream>

namespace satlens {

/// Writes the first `mostRows` rows of a listing as "text", "unicode", "csv", "markdown" or "latex", and
/// stops if the stream fails. If the listing picks rows by their value, `rowCounts` must be complete.
/// Returns false if the budget ends the table early.
bool writeTable(std::ostream& out, const TruthTable& table, const Symbols& symbols, const Listing& listing,
                const RowCounts& rowCounts, std::string_view formatName, Budget& budget,
                std::uint64_t mostRows = std::numeric_limits<std::uint64_t>::max());

} // namespace satlens
