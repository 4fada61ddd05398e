#include "core/run/timeline.h"

#include <algorithm>

namespace satlens {

Timeline::Timeline(std::shared_ptr<const Problem> problem, Options options, std::size_t byteBudget)
    : problem_(std::move(problem)), options_(std::move(options)), byteBudget_(byteBudget) {}

void Timeline::record(const Step& step) {
    const std::size_t bytes = steps_.size() * sizeof(Step) + search_.size() * sizeof(SearchTree::Branch);
    if (bytes >= byteBudget_ && !std::holds_alternative<VerdictStep>(step)) {
        ++droppedSteps_;
        return;
    }
    std::optional<StepIndex>& start = stageStarts_.at(indexOf(stageOf(step)));
    start = start.value_or(steps_.size());
    landing_ = std::holds_alternative<ReadStep>(step) ? steps_.size() : landing_;
    search_.add(steps_.size(), step);
    steps_.push_back(step);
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
        for (StepIndex step = search_[id].first; step < std::min(search_[id].end, index + 1); ++step) {
            if (const auto* assign = std::get_if<AssignStep>(&steps_[step])) {
                state.trail.push_back(step);
                state.assignment.makeTrue(assign->literal);
            }
        }
    }
    return state;
}

} // namespace satlens
