#pragma once

#include "core/steps/search_steps.h"

namespace satlens {

/// The clause under analysis is resolved with the reason of `pivot`, a literal on the trail.
struct ResolveStep {
    Literal pivot;
    ClauseId reason;
    /// The resolvent has this many literals of the conflict's level. QDPLL leaves it 0.
    std::uint32_t remaining;

    StepInfo info() const { return {"resolve", Stage::Solve, Detail::Conflicts, Subject::of(pivot), reason}; }
};

/// A literal leaves the clause under analysis.
struct TrimStep {
    Literal literal;
    ClauseId reason;
    /// It is false at level 0; otherwise the remaining literals imply it.
    bool fixed;

    StepInfo info() const {
        return {fixed ? "drop-fixed" : "minimise", Stage::Solve, Detail::Conflicts, Subject::of(literal),
                reason};
    }
};

/// A literal of the clause under analysis gives way to `uip`, which stands for all of its level.
struct ShrinkStep {
    Literal literal;
    Literal uip;

    StepInfo info() const { return {"shrink", Stage::Solve, Detail::Conflicts, Subject::of(literal)}; }
};

/// The clause or cube under analysis loses the literals of the player who cannot use them.
struct ReduceStep {
    bool ofCube;
    /// It loses `count` literals, and `first` is one of them.
    std::uint32_t count;
    Literal first;

    static StepInfo info() { return {"reduce", Stage::Solve, Detail::Conflicts, {}}; }
};

struct LearnStep {
    ClauseId clause;
    /// The conflict was at this level.
    Level level;

    StepInfo info() const { return {"learn", Stage::Solve, Detail::Conflicts, Subject::of(clause), clause}; }
};

struct BackjumpStep {
    /// Assignments up to this level remain.
    Level level;
    Level from;
    ClauseId learned;

    StepInfo info() const {
        return {"backjump", Stage::Solve, Detail::Conflicts, Subject::of(learned), learned};
    }
};

struct RestartStep {
    Level from;
    /// The count is of the conflicts since the last restart.
    std::uint32_t conflicts;
    /// The latest learned clauses have been worse than usual. Otherwise the interval has run out.
    bool byGlue = false;

    static StepInfo info() { return {"restart", Stage::Solve, Detail::Conflicts, {}}; }
};

struct DeleteStep {
    std::uint32_t deleted;
    std::uint32_t kept;
    /// They hold a variable that has been eliminated. Otherwise they have been of little use.
    bool afterElimination = false;

    static StepInfo info() { return {"delete", Stage::Solve, Detail::Conflicts, {}}; }
};

/// A literal has become false, and the clauses that watch it are about to be visited.
struct ScanStep {
    Literal falsified;
    std::uint32_t watching;
    /// This many clauses hold it, whether they watch it or not.
    std::uint32_t holding;

    StepInfo info() const { return {"scan", Stage::Solve, Detail::Watches, Subject::of(falsified)}; }
};

enum class Visited : std::uint8_t { Moved, Satisfied, Unit, Conflict };

struct WatchStep {
    Visited outcome;
    ClauseId clause;
    Literal falsified;
    /// This is the new watch, the true literal, or else the other watch.
    Literal other;

    StepInfo info() const { return {"watch", Stage::Solve, Detail::Watches, Subject::of(clause), clause}; }
};

/// For a step that takes assignments back, returns the highest level that remains.
inline std::optional<Level> levelKeptBy(const Step& step) {
    if (const auto* backtrack = step.as<BacktrackStep>()) {
        return backtrack->level;
    }
    if (const auto* backjump = step.as<BackjumpStep>()) {
        return backjump->level;
    }
    return step.is<RestartStep>() ? std::optional<Level>(0) : std::nullopt;
}

} // namespace satlens
