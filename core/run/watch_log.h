#pragma once

#include "core/run/clause_book.h"
#include "core/steps/sink.h"

#include <unordered_map>

namespace satlens {

/// Where the watches of each clause stand after any step, and how many visits they have cost.
class WatchLog {
public:
    using Watches = std::array<Literal, 2>;

    /// Ignores all but scans and visits.
    void add(StepIndex step, const Step& event);
    /// From the first tally on, the watches are no longer known.
    void add(StepIndex step, TallyNote tally);

    /// Each watch keeps its place in the pair when it moves. Empty for a clause that is too short to have
    /// any.
    std::optional<Watches> watchesAt(ClauseId clause, StepIndex step, const ClauseBook& clauses) const;
    TallyNote tallyAt(StepIndex step) const;

    std::size_t bytes() const { return tallies_.size() * (sizeof(Tally) + sizeof(Move)); }

private:
    struct Tally {
        StepIndex step;
        TallyNote sums;
    };
    struct Move {
        StepIndex step;
        Literal from;
        Literal to;
    };

    void count(StepIndex step, TallyNote sums);

    std::deque<Tally> tallies_;
    std::unordered_map<ClauseId, std::vector<Move>> moves_;
    std::optional<StepIndex> unknownFrom_;
};

} // namespace satlens
