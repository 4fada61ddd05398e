#include "core/run/recorder.h"

#include <utility>

namespace satlens {

// A reel is what is dropped and recorded again, so the budget has to hold a good many.
Recorder::Recorder(std::size_t byteBudget)
    : stepBytesPerReel_(std::min(byteBudget / 32, std::size_t{8} << 20)) {}

void Recorder::record(const Step& step) {
    if (!outline_.searchStart || isAnyOf<ClaimStep, VerdictStep>(step)) {
        markStage(step);
        // The other rounds begin with a note.
        if (beginsRound(step) && isAnyOf<MarkStep, PivotStep>(step)) {
            cutIfFull();
        }
    } else if (isDecision(step)) {
        cutIfFull();
    }
    reel_.record(step);
    outline_.overview.add(step, reel_.clauses());
}

void Recorder::note(const Note& note) {
    if (!outline_.searchStart &&
        (std::holds_alternative<PopulationNote>(note) || std::holds_alternative<ClauseNote>(note))) {
        cutIfFull();
    }
    reel_.note(note);
}

void Recorder::cutIfFull() {
    if (reel_.isFull(stepBytesPerReel_)) {
        finished_.push_back(std::make_shared<const Reel>(std::exchange(reel_, reel_.continued())));
    }
}

void Recorder::markStage(const Step& step) {
    std::optional<StepIndex>& start = outline_.stageStarts.at(indexOf(stageOf(step)));
    start = start.value_or(size());
    if (std::holds_alternative<ReadStep>(step)) {
        outline_.landing = size();
    } else if (opensBranch(step)) {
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
