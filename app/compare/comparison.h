#pragma once

#include "core/compare/sweep.h"

#include <optional>
#include <vector>

namespace satlens {

/// A race on one input, or a sweep, as far as it has come.
struct Comparison {
    std::vector<Contestant> contestants{};
    /// Of a race, by contestant.
    std::vector<Result> results{};
    std::optional<Sweep> sweep{};
    std::vector<Tally> tallies{};
    /// What a sweep's chart plots.
    Measure measure = Measure::Time;
};

} // namespace satlens
