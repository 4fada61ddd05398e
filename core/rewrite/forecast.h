#pragma once

#include "core/formula/formula.h"
#include "core/rewrite/rules.h"

namespace satlens {

/// The size that rewriting will reach. Counts too large for 64 bits stay at the largest value.
struct Forecast {
    /// After distribution and before simplification.
    std::uint64_t clauses;
    /// How many of them distribution adds.
    std::uint64_t addedClauses;
    /// The largest that the tree gets.
    std::uint64_t nodes;
};

/// Takes time linear in the formula and rewrites nothing.
Forecast forecastDistribution(const Formula& formula, IffExpansion iff);

/// Throws Refusal if the forecast for this formula is past a limit.
void refuseIfTooLarge(const Forecast& forecast, const Formula& formula);

} // namespace satlens
