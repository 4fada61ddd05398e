#pragma once

#include "core/search/counting.h"
#include "core/search/move_to_front.h"
#include "core/search/phases.h"
#include "core/search/vsids.h"

namespace satlens {

/// Chooses the decisions of DPLL and CDCL: the user's what-if, else the given order, else the heuristic.
class Decider {
public:
    /// VSIDS can keep to the open variables, or spare the solver from knowing which those are.
    enum class Candidates : std::uint8_t { Open, Unassigned };

    /// Nothing may be assigned yet.
    Decider(const SolverTask& task, const DecisionStrategy& strategy, const SearchView& view,
            Candidates candidates);

    /// Returns nothing if no variable is left. Throws Refusal if a what-if names an assigned variable.
    std::optional<AssignStep> decide(Level level);

    void unassigned(Literal literal) {
        firstOpenRank_ = 0;
        if (strategy_.savedPhases) {
            phases_.save(literal);
        }
        if (queue_) {
            queue_->unassigned(literal.variable());
        }
        if (vsids_) {
            vsids_->unassigned(literal.variable());
        }
    }

    /// A new clause may open variables, though nothing has been undone.
    void clauseAdded() { firstOpenRank_ = 0; }
    /// Variables that are in no open clause any more will not be decided.
    void clausesReplaced() {
        firstOpenRank_ = 0;
        if (queue_) {
            queue_->keepToOpenClauses();
        }
        if (vsids_) {
            vsids_->keepToOpenClauses();
        }
    }
    void afterConflict(Clause involved, Clause learned) {
        if (queue_ && mode_ == Mode::Queue) {
            queue_->afterConflict(involved);
        } else if (vsids_) {
            vsids_->afterConflict(involved, learned);
        }
    }

    /// A search has no mode until one is set.
    std::optional<Mode> mode() const { return mode_; }
    void setMode(Mode mode);
    /// Tells the sink which variables would be decided next.
    void showCandidates();
    Phases& phases() { return phases_; }
    void offerTarget(Clause trail) {
        if (strategy_.savedPhases) {
            phases_.offerTarget(trail);
        }
    }

private:
    /// The result is valid until the next call.
    std::span<const Score> best(std::size_t count);
    /// A variable's score is its place in the order.
    void takeNextInOrder(std::size_t count);

    const SolverTask& task_;
    DecisionStrategy strategy_;
    const SearchView& view_;
    Candidates candidates_;
    Counting counting_;
    std::optional<Vsids> vsids_;
    std::optional<MoveToFront> queue_;
    Phases phases_;
    std::optional<Mode> mode_;
    std::vector<Score> scores_;
    /// No variable before this one is open.
    std::size_t firstOpenRank_ = 0;
    std::uint64_t decisions_ = 0;
};

} // namespace satlens
