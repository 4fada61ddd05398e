#pragma once

#include "core/run/timeline.h"

namespace satlens {

/// A decision, as a place where the user could choose otherwise.
struct DecisionPoint {
    StepIndex step;
    /// From 1.
    std::uint64_t number;
    Literal literal;
    /// The unassigned variables that a clause holds, in natural order.
    std::vector<Variable> free;
};

/// The latest decision at or before a step, or else the first one. Empty if the step is not held.
std::optional<DecisionPoint> decisionNear(const Timeline& timeline, StepIndex index);

} // namespace satlens
