#include "core/run/recorder.h"

#include <utility>

namespace satlens {

// A reel is what is dropped and recorded again, so the budget has to hold a good many.
Recorder::Recorder(std::size_t byteBudget)
    : stepBytesPerReel_(std::min(byteBudget / 32, std::size_t{8} << 20)) {}

void Recorder::record(const Step& step) {
    if (!outline_.searchStart || isAnyOf<ClaimStep, VerdictStep>(step)) {
        markStage(step);
    } else if (isDecision(step) && reel_.isFull(stepBytesPerReel_)) {
        finished_.push_back(std::make_shared<const Reel>(std::exchange(reel_, reel_.continued())));
    }
    reel_.record(step);
    outline_.overview.add(step, reel_.clauses());
}

void Recorder::markStage(const Step& step) {
    std::optional<StepIndex>& start = outline_.stageStarts.at(indexOf(stageOf(step)));
    start = start.value_or(size());
    if (std::holds_alternative<ReadStep>(step)) {
        outline_.landing = size();
    } else if (std::holds_alternative<StartStep>(step)) {
        outline_.searchStart = size();
    } else if (isAnyOf<ClaimStep, VerdictStep>(step)) {
        outline_.searchEnd = outline_.searchEnd.value_or(size());
    }
}

Recorded Recorder::take() {
    finished_.push_back(std::make_shared<const Reel>(reel_));
    return {outline_, std::exchange(finished_, {})};
}

} // namespace satlens
