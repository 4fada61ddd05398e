#pragma once

#include "core/steps/step.h"

namespace satlens {

/// The body of the clause is marked, so its head is marked too. The head may be ⊥.
struct MarkHeadStep {
    ClauseId clause;

    StepInfo info() const {
        return {.kind = "mark-head",
                .stage = Stage::Solve,
                .detail = Detail::Conflicts,
                .subject = Subject::of(clause),
                .clause = clause};
    }
};

/// The marks are traced back from ⊥ to the facts.
struct ChainStep {
    static StepInfo info() { return {"chain", Stage::Solve, Detail::Conflicts, {}}; }
};

/// No clause marks anything new.
struct LeastModelStep {
    static StepInfo info() { return {"least-model", Stage::Solve, Detail::Conflicts, {}}; }
};

using HornSteps = StepList<MarkHeadStep, ChainStep, LeastModelStep>;

} // namespace satlens
