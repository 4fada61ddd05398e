#include "core/record/segment.h"

#include "core/formula/overloaded.h"

namespace satlens {

void Segment::record(const Step& step) {
    const StepIndex index = end();
    if (step.is<ScanStep, WatchStep>()) {
        watches_.add(index, step);
    } else if (const auto* decay = step.as<DecayStep>()) {
        scores_.decay(index, decay->factor);
    } else if (!search_.hasDecided()) {
        // A search needs neither of these after its first decision, which keeps its recording fast.
        const StepInfo info = step.info();
        hasAssigned_ = hasAssigned_ || step.is<AssignStep>();
        afterPreprocessing_ = info.isPreprocessing && !hasAssigned_ ? index + 1 : afterPreprocessing_;
        if (info.isLasting) {
            lasting_.append() = {index, step};
        }
    }
    watches_.finish(index);
    search_.add(index, step);
    steps_.append(step);
}

void Segment::note(const Note& note) {
    std::visit(Overloaded{
                   [&](const ClauseNote& added) { clauses_.add(end(), added); },
                   [&](const RemovalNote& removal) { clauses_.remove(end(), removal.clause); },
                   [&](const ScoresNote& shown) { scores_.add(end(), shown.scores); },
                   [&](const AsideNote& aside) { watches_.add(end(), aside.step); },
                   [&](const TallyNote& tally) { watches_.add(end(), tally); },
                   [&](const PopulationNote& population) { populations_.add(end(), population.members); },
               },
               note);
}

Segment Segment::continued() const {
    Segment next;
    next.first_ = end();
    if (search_.hasStarted()) {
        for (const StepIndex index : stateAt(end() - 1).trail) {
            next.trail_.append() = {index, assignmentAt(index)};
        }
        next.search_ = search_.continued(end());
    }
    next.lasting_ = lasting_;
    next.clauses_ = clauses_.continued(end());
    next.scores_ = scores_.continued(end());
    next.watches_ = watches_.continued(end(), clauses_);
    next.snapshotBytes_ = next.bytes();
    return next;
}

std::size_t Segment::bytes() const {
    return trail_.bytes() + steps_.bytes() + search_.bytes() + clauses_.bytes() + scores_.bytes() +
           watches_.bytes() + populations_.bytes();
}

AssignStep Segment::inheritedAt(StepIndex index) const {
    return trail_[trail_.countWhile([&](const Inherited& entry) { return entry.index < index; })].step;
}

template <class Visitor>
void Segment::follow(const Branch& branch, StepIndex last, Visitor visit) const {
    const StepIndex stop = std::min(search_.nextAfter(branch.first).value_or(end()) - 1, last) + 1;
    if (branch.first < first_) {
        for (std::size_t place =
                 trail_.countWhile([&](const Inherited& entry) { return entry.index < branch.first; });
             place < trail_.size() && trail_[place].index < stop; ++place) {
            visit(trail_[place].index, trail_[place].step);
        }
        return;
    }
    for (StepIndex index = std::max(branch.first, afterPreprocessing_); index < stop; ++index) {
        const Step step = steps_[index - first_];
        visit(index, step);
        if (step.is<ClaimStep>()) {
            return;
        }
    }
}

BranchSteps Segment::stepsOf(const Branch& branch, StepIndex last) const {
    BranchSteps steps;
    follow(branch, last, [&](StepIndex index, const Step& step) {
        if (step.is<AssignStep>()) {
            steps.assignments.push_back(index);
        } else if (levelKeptBy(step)) {
            steps.undoing = index;
        } else if (!steps.leaf && step.info().endsBranch) {
            steps.leaf = index;
        }
    });
    return steps;
}

std::vector<Branch> Segment::livePathAt(StepIndex index) const {
    std::vector<Branch> path = search_.pathTo(index);
    if (const auto undoing = stepsOf(path.back(), index).undoing) {
        const Level kept = levelKeptBy((*this)[*undoing]).value_or(0);
        std::erase_if(path, [&](const Branch& branch) { return branch.level > kept; });
    }
    return path;
}

SolverState Segment::stateAt(StepIndex index) const {
    SolverState state;
    for (const Branch& branch : livePathAt(index)) {
        follow(branch, index, [&](StepIndex entry, const Step& step) {
            if (const auto* assign = step.as<AssignStep>()) {
                state.trail.push_back(entry);
                state.assignment.makeTrue(assign->literal);
            }
        });
    }
    return state;
}

Counts Segment::countsAt(StepIndex index) const {
    if (index < first_) {
        return search_.latestAt(first_).before;
    }
    const Branch branch = search_.latestAt(index);
    Counts counts = branch.before;
    counts.add((*this)[branch.first]);
    if (const auto leaf = stepsOf(branch, index).leaf) {
        counts.add((*this)[*leaf]);
    }
    return counts;
}

std::vector<Literal> Segment::resolventAt(StepIndex index) const {
    // Analysis assigns nothing, so it has begun after the latest assignment.
    StepIndex start = index;
    while (start > first_ && !(*this)[start].is<AssignStep, StartStep>()) {
        --start;
    }
    std::vector<Literal> resolvent;
    for (; start <= index; ++start) {
        advanceResolvent(resolvent, (*this)[start], clauses_);
    }
    return resolvent;
}

} // namespace satlens
