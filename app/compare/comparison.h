#pragma once

#include "core/compare/sweep.h"

#include <optional>
#include <variant>
#include <vector>

namespace satlens {

/// One more row of a race, or point of a sweep.
using Measurement = std::variant<Result, Tally>;

/// A race on one input, or a sweep, as far as it has come.
struct Comparison {
    std::vector<Contestant> contestants{};
    /// Of a race, by contestant.
    std::vector<Result> results{};
    std::optional<Sweep> sweep{};
    std::vector<Tally> tallies{};
    /// What a sweep's chart plots.
    Measure measure = Measure::Time;

    void add(const Measurement& measurement);
    double progress() const;
};

/// Runs one contestant at a time, so that the times are fair. `problem` is null for a sweep.
void runComparison(const Comparison& wanted, const Problem* problem, const std::function<bool()>& shouldStop,
                   const std::function<void(const Measurement&)>& yield);

} // namespace satlens
