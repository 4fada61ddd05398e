#include "core/run/timeline.h"

#include <algorithm>

namespace satlens {

Timeline::Timeline(std::shared_ptr<const Problem> problem, Options options, std::size_t byteBudget)
    : problem_(std::move(problem)), options_(std::move(options)), byteBudget_(byteBudget) {}

void Timeline::record(const Step& step) {
    if ((droppedSteps_ > 0 || isFull()) && !std::holds_alternative<VerdictStep>(step)) {
        ++droppedSteps_;
        return;
    }
    std::optional<StepIndex>& start = stageStarts_.at(indexOf(stageOf(step)));
    start = start.value_or(steps_.size());
    landing_ = std::holds_alternative<ReadStep>(step) ? steps_.size() : landing_;
    search_.add(steps_.size(), step);
    watches_.add(steps_.size(), step);
    steps_.push_back(step);
}

void Timeline::note(const Note& note) {
    if (droppedSteps_ > 0) {
        return;
    }
    std::visit(Overloaded{
                   [&](const ClauseNote& added) { clauses_.add(size(), added.literals); },
                   [&](const RemovalNote& removal) { clauses_.remove(size(), removal.clause); },
                   [&](const ScoresNote& shown) { scores_.add(size(), shown.scores); },
                   [&](const AsideNote& aside) { watches_.add(size(), aside.step); },
                   [&](const TallyNote& tally) { watches_.add(size(), tally); },
               },
               note);
}

bool Timeline::isFull() const {
    return size() * sizeof(Step) + search_.bytes() + clauses_.bytes() + scores_.bytes() + watches_.bytes() >=
           byteBudget_;
}

bool Timeline::isLandmark(StepIndex index) const {
    return index == 0 || index == landing_ || index + 1 == size() || isBranching(steps_[index]) ||
           startOf(stageOf(steps_[index])) == index;
}

StepIndex Timeline::nextLandmark(StepIndex from) const {
    StepIndex index = std::min(from + 1, size() - 1);
    while (!isLandmark(index)) {
        ++index;
    }
    return index;
}

StepIndex Timeline::previousLandmark(StepIndex from) const {
    StepIndex index = from == 0 ? 0 : from - 1;
    while (!isLandmark(index)) {
        --index;
    }
    return index;
}

SolverState Timeline::solverStateAt(StepIndex index) const {
    SolverState state;
    for (const BranchId id : search_.pathAt(index)) {
        for (const StepIndex step : search_.assignmentsOf(id, index)) {
            state.trail.push_back(step);
            state.assignment.makeTrue(std::get<AssignStep>(steps_[step]).literal);
        }
    }
    return state;
}

std::vector<Literal> Timeline::resolventAt(StepIndex index) const {
    std::vector<Literal> resolvent;
    if (search_.size() > 0 && index >= search_[rootBranch].first && !isAfterSearch(index)) {
        for (StepIndex step = search_[search_.latestAt(index)].leaf; step <= index; ++step) {
            advanceResolvent(resolvent, steps_[step], clauses_);
        }
    }
    return resolvent;
}

} // namespace satlens
