#pragma once

#include "core/search/decision_strategy.h"
#include "core/steps/clause_steps.h"
#include "core/steps/learning_steps.h"

namespace satlens {

/// A clause is replaced by its resolvent with another, which is the same clause without `dropped`.
struct StrengthenStep {
    ClauseId clause;
    ClauseId by;
    ClauseId result;
    Literal dropped;

    StepInfo info() const {
        return {.kind = "strengthen",
                .stage = Stage::Solve,
                .detail = Detail::Propagations,
                .subject = Subject::of(result),
                .clause = result,
                .isPreprocessing = true};
    }
};

/// The clauses that hold a variable are replaced by their resolvents on it.
struct EliminationStep {
    Variable variable;
    std::uint32_t removed;
    std::uint32_t added;
    /// Some of the clauses define the variable, so only their resolvents are needed.
    bool isDefined = false;
    /// It comes after some search, so learned clauses may hold the variable too.
    bool isLate = false;

    StepInfo info() const {
        return {.kind = "eliminate",
                .stage = Stage::Solve,
                .detail = Detail::Propagations,
                .subject = Subject::of(variable),
                .variable = variable,
                .isPreprocessing = true};
    }
};

/// An eliminated variable gets its value in the model.
struct RestoreStep {
    Literal literal;

    StepInfo info() const {
        return {.kind = "restore",
                .stage = Stage::Solve,
                .detail = Detail::Propagations,
                .subject = Subject::of(literal),
                .variable = literal.variable()};
    }
};

/// The search changes how it restarts and decides.
struct ModeStep {
    Mode mode;

    static StepInfo info() { return {"mode", Stage::Solve, Detail::Conflicts, {}}; }
};

enum class Rephasing : std::uint8_t { Best, Walk, AllFalse, AllTrue };

/// The saved phases are replaced.
struct RephaseStep {
    Rephasing source;
    /// The values that a walk has found leave this many clauses false.
    std::uint32_t falseClauses = 0;

    static StepInfo info() { return {"rephase", Stage::Solve, Detail::Conflicts, {}}; }
};

/// Clauses that are true at level 0 go, and the others lose their false literals.
struct SimplifyStep {
    std::uint32_t removed = 0;
    std::uint32_t shortened = 0;

    static StepInfo info() {
        return {.kind = "apply-fixed",
                .stage = Stage::Solve,
                .detail = Detail::Propagations,
                .subject = {},
                .isPreprocessing = true};
    }
};

/// A learned clause is replaced by a part of it, which propagation has shown to hold.
struct VivifyStep {
    ClauseId clause;
    ClauseId result;

    StepInfo info() const {
        return {.kind = "vivify",
                .stage = Stage::Solve,
                .detail = Detail::Propagations,
                .subject = Subject::of(result),
                .clause = result,
                .isPreprocessing = true};
    }
};

using LearningSteps = StepList<ResolveStep, TrimStep, ShrinkStep, LearnStep, BackjumpStep, RestartStep,
                               DeleteStep, ScanStep, WatchStep>;
using PreprocessingSteps =
    StepList<SubsumeStep, StrengthenStep, EliminationStep, RestoreStep, SimplifyStep, VivifyStep>;
using PhaseSteps = StepList<ModeStep, RephaseStep>;

} // namespace satlens
