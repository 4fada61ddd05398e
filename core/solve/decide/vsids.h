#pragma once

#include "core/solve/decide/activity.h"
#include "core/solve/decide/random.h"
#include "core/solve/decide/search_view.h"
#include "core/solve/solver.h"

namespace satlens {

/// Scores that favour whatever took part in recent conflicts.
class Vsids {
public:
    /// Precondition: nothing is assigned yet.
    Vsids(const SolverTask& task, const SearchView& view);

    /// `involved` are the literals that the analysis met, and `learned` is its result.
    void afterConflict(Clause involved, Clause learned);

    void unassigned(Variable variable) {
        activity_.enqueue(slotOf({variable, true}));
        if (perLiteral_) {
            activity_.enqueue(slotOf({variable, false}));
        }
    }

    /// The best unassigned literals, best first. A variable's score goes by its positive literal.
    std::vector<Score> best(std::size_t count);
    /// The same among the variables of open clauses.
    std::vector<Score> bestOpen(std::size_t count) const;

private:
    using Slot = Activity::Slot;

    Slot slotOf(Literal literal) const {
        return static_cast<Slot>(perLiteral_ ? literal.index() : indexOf(literal.variable()));
    }
    Literal literalOf(Slot slot) const {
        return perLiteral_ ? Literal(Variable{slot / 2}, slot % 2 == 0) : Literal(Variable{slot}, true);
    }
    /// The best `count` of the slots, which may repeat.
    std::vector<Score> ranked(std::vector<Slot> slots, std::size_t count) const;
    std::vector<Score> standings(Clause bumped) const;

    const SolverTask& task_;
    const SearchView& view_;
    bool perLiteral_;
    Activity activity_;
    Random random_;
    std::uint64_t conflicts_ = 0;
};

} // namespace satlens
