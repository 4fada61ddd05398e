#pragma once

#include "core/read/lists/expansion_size.h"
#include "core/read/lists/query.h"

namespace satlens {

/// How a problem has come from a text with lists and rules.
struct Expansion {
    Program program;
    ExpansionSize forecast;
    /// Whether it is small enough to be shown unfolding.
    bool isShown;
    /// How many steps it takes.
    std::uint64_t steps;
    std::vector<Query> queries;
};

/// The plain problem that a text with lists and rules comes to. Empty if the text is not meant to have any.
/// Throws Refusal.
std::optional<Problem> readWithLists(std::string_view text, const Budget& budget);

} // namespace satlens
