#pragma once

#include "core/cnf/random.h"
#include "core/method/task.h"
#include "core/search/activity.h"
#include "core/search/decision_strategy.h"
#include "core/search/search_view.h"

namespace satlens {

/// VSIDS favours the variables that took part in recent conflicts.
class Vsids {
public:
    /// Nothing may be assigned yet.
    Vsids(const SolverTask& task, const DecisionStrategy& strategy, const SearchView& view);

    /// `involved` are the literals that the analysis met, and `learned` is its result.
    void afterConflict(Clause involved, Clause learned);

    /// Forgets the variables that are in no open clause.
    void keepToOpenClauses();

    void unassigned(Variable variable) {
        activity_.enqueue(slotOf({variable, true}));
        if (perLiteral_) {
            activity_.enqueue(slotOf({variable, false}));
        }
    }

    /// Returns the best unassigned literal, and on request the next best. A positive literal stands for its
    /// variable's score. The result is valid until the next call.
    std::span<const Score> best(bool withRunnersUp);
    /// Does the same among the variables of open clauses.
    std::span<const Score> bestOpen();

private:
    using Slot = Activity::Slot;

    Slot slotOf(Literal literal) const {
        return static_cast<Slot>(perLiteral_ ? literal.index() : indexOf(literal.variable()));
    }
    Literal literalOf(Slot slot) const {
        return perLiteral_ ? Literal(Variable{slot / 2}, slot % 2 == 0)
                           : Literal(Variable{slot}, strategy_.firstValue);
    }
    std::span<const Score> scoresOf(std::span<const Slot> slots);
    std::span<const Score> scoresAfterBump(Clause bumped);

    const SolverTask& task_;
    DecisionStrategy strategy_;
    const SearchView& view_;
    bool perLiteral_;
    Activity activity_;
    Random random_;
    std::uint64_t conflicts_ = 0;
    std::vector<Score> shown_;
};

} // namespace satlens
