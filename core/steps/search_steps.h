#pragma once

#include "core/steps/step.h"

namespace satlens {

enum class Cause : std::uint8_t { Decision, Flip, Unit, Pure };

inline constexpr auto causeNames = enumTable<Cause>(
    {{Cause::Decision, "decide"}, {Cause::Flip, "flip"}, {Cause::Unit, "propagate"}, {Cause::Pure, "pure"}});

/// The basis says where an assignment's literal comes from, beyond its cause.
enum class Basis : std::uint8_t {
    /// The unit rule, the pure-literal rule or the heuristic chose it.
    Rule,
    /// The heuristic chose the variable, which gets its value from the longest trail without a conflict.
    TargetPhase,
    /// The heuristic chose the variable, which gets its saved value.
    SavedPhase,
    GivenOrder,
    WhatIf,
    /// The clause that has just been learned forces it.
    Learned,
};

/// A decision level is the number of decisions on the trail. A flip counts as one, unless `--flip implied` is
/// set.
using Level = std::uint32_t;

/// The solver has its clauses, or its formula.
struct StartStep {
    /// It decides and takes back, so it has a trail and a search tree.
    bool searches = true;

    static StepInfo info() { return {"start", Stage::Solve, Detail::Conflicts, {}}; }
};

struct AssignStep {
    Cause cause;
    Basis basis;
    Literal literal;
    Level level;
    /// If a unit clause is the cause, this is that clause.
    ClauseId reason{};

    bool branches() const { return cause == Cause::Decision || cause == Cause::Flip; }
    StepInfo info() const {
        const bool isNotable = branches() || basis == Basis::Learned;
        return {causeNames[cause],
                Stage::Solve,
                isNotable ? Detail::Decisions : Detail::Propagations,
                Subject::of(literal),
                cause == Cause::Unit ? std::optional(reason) : std::nullopt,
                literal.variable()};
    }
};

struct ConflictStep {
    ClauseId clause;
    Level level;

    StepInfo info() const {
        return {.kind = "conflict",
                .stage = Stage::Solve,
                .detail = Detail::Conflicts,
                .subject = Subject::of(clause),
                .clause = clause,
                .endsBranch = true};
    }
};

/// In a tree of assignments, the formula's value is known.
struct LeafStep {
    bool value;
    Level level;

    static StepInfo info() {
        return {.kind = "leaf",
                .stage = Stage::Solve,
                .detail = Detail::Conflicts,
                .subject = {},
                .endsBranch = true};
    }
};

struct BacktrackStep {
    /// Assignments up to this level remain.
    Level level;
    /// This decision is about to be flipped.
    Literal decision;

    static StepInfo info() { return {"backtrack", Stage::Solve, Detail::Conflicts, {}}; }
};

/// The scores of `count` literals or variables rise by one.
struct BumpStep {
    std::uint32_t count;

    static StepInfo info() { return {"bump", Stage::Solve, Detail::Decisions, {}}; }
};

/// All scores are multiplied.
struct DecayStep {
    float factor;

    static StepInfo info() { return {"decay", Stage::Solve, Detail::Decisions, {}}; }
};

using SearchSteps = StepList<StartStep, AssignStep, ConflictStep, BacktrackStep, BumpStep, DecayStep>;

inline bool isBranching(const Step& step) {
    const auto* assign = step.as<AssignStep>();
    return assign != nullptr && assign->branches();
}

/// A branch is a dead end if it has a false clause or a false leaf.
inline bool isDeadEnd(const Step& step) {
    const auto* leaf = step.as<LeafStep>();
    return leaf ? !leaf->value : step.is<ConflictStep>();
}

} // namespace satlens
