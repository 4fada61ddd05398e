#pragma once

#include "core/cnf/assignment.h"
#include "core/record/packed_steps.h"
#include "core/record/population_log.h"
#include "core/record/score_log.h"
#include "core/record/search_tree.h"
#include "core/record/watch_log.h"
#include "core/steps/check_steps.h"

namespace satlens {

struct SolverState {
    /// The trail lists the assignment steps that hold, oldest first.
    std::vector<StepIndex> trail;
    Assignment assignment;
};

/// These steps happen in a branch before the next one is opened.
struct BranchSteps {
    std::vector<StepIndex> assignments;
    /// The leaf is the conflict that ends the branch, or the step that ends the search.
    std::optional<StepIndex> leaf;
    /// This backtrack, backjump or restart leaves the branch.
    std::optional<StepIndex> undoing;
};

/// A segment is a snapshot of the solver followed by packed steps. It needs no other segment to tell the
/// state after any of its steps, or just before its first. It is copied like an AppendLog.
///
/// Every segment but the first begins with a decision or a round, so the steps of a branch or a trial lie in
/// one segment.
class Segment {
public:
    void setInput(std::shared_ptr<const Cnf> cnf) { clauses_.setInput(std::move(cnf)); }
    void record(const Step& step);
    void note(const Note& note);
    /// A full segment has `stepBytes` of steps, and so many that its snapshot is small beside them.
    bool isFull(std::size_t stepBytes) const {
        return steps_.bytes() + populations_.bytes() >= std::max(stepBytes, 3 * snapshotBytes_);
    }
    /// Returns the next segment, whose first step must be a decision or begin a round.
    Segment continued() const;

    StepIndex first() const { return first_; }
    StepIndex end() const { return first_ + steps_.size(); }
    std::size_t bytes() const;

    /// The step must be in the segment, or be an assignment that held when the segment began.
    Step operator[](StepIndex index) const {
        return index < first_ ? inheritedAt(index) : steps_[index - first_];
    }
    AssignStep assignmentAt(StepIndex index) const { return (*this)[index].get<AssignStep>(); }

    const ClauseBook& clauses() const { return clauses_; }
    const ScoreLog& scores() const { return scores_; }
    const WatchLog& watches() const { return watches_; }
    const SearchTree& search() const { return search_; }
    const PopulationLog& populations() const { return populations_; }
    /// Returns the lasting steps of one kind up to a step, those of earlier segments too.
    template <class Kind>
    std::vector<std::pair<StepIndex, Kind>> lasting(StepIndex last) const {
        std::vector<std::pair<StepIndex, Kind>> found;
        for (std::size_t place = 0; place < lasting_.size() && lasting_[place].index <= last; ++place) {
            if (const auto* step = lasting_[place].step.template as<Kind>()) {
                found.emplace_back(lasting_[place].index, *step);
            }
        }
        return found;
    }

    // The search must have started by the step that the functions below are asked about.

    BranchSteps stepsOf(const Branch& branch, StepIndex last = std::numeric_limits<StepIndex>::max()) const;
    /// Returns the branches whose assignments hold, from the root down.
    std::vector<Branch> livePathAt(StepIndex index) const;
    SolverState stateAt(StepIndex index) const;
    Counts countsAt(StepIndex index) const;
    /// Returns the clause under analysis, which is empty except from a conflict until the next branch.
    std::vector<Literal> resolventAt(StepIndex index) const;

private:
    struct Inherited {
        StepIndex index;
        AssignStep step;
    };

    struct Lasting {
        StepIndex index = 0;
        Step step;
    };

    AssignStep inheritedAt(StepIndex index) const;
    /// Calls `visit(index, step)` for the steps of a branch up to `last`, from its first assignment or
    /// conflict to the end of the search.
    template <class Visitor>
    void follow(const Branch& branch, StepIndex last, Visitor visit) const;

    StepIndex first_ = 0;
    /// This was the trail when the segment began.
    AppendLog<Inherited> trail_;
    std::size_t snapshotBytes_ = 0;
    /// Preprocessing lies before this step, however long it is.
    StepIndex afterPreprocessing_ = 0;
    bool hasAssigned_ = false;
    PackedSteps steps_;
    SearchTree search_;
    ClauseBook clauses_;
    ScoreLog scores_;
    WatchLog watches_;
    PopulationLog populations_;
    /// All segments of a run share it, so `bytes` leaves it out.
    AppendLog<Lasting> lasting_;
};

} // namespace satlens
