#include "core/run/timeline.h"

#include <algorithm>

namespace satlens {

Timeline::Timeline(std::shared_ptr<const Problem> problem, Options options, std::size_t byteBudget)
    : problem_(std::move(problem)), options_(std::move(options)), byteBudget_(byteBudget) {}

void Timeline::extend(Recorded news) {
    outline_ = std::move(news.outline);
    for (std::shared_ptr<const Reel>& reel : news.reels) {
        const StepIndex first = reel->first();
        reels_[first] = std::move(reel);
    }
    keepToBudget();
}

void Timeline::restore(std::shared_ptr<const Reel> reel) {
    // The last reel is the run's own, which may have been stopped where the rerun went on.
    if (const StepIndex first = reel->first(); first < lastReel().first()) {
        reels_.emplace(first, std::move(reel));
        keepToBudget();
    }
}

std::size_t Timeline::bytes() const {
    std::size_t sum = 0;
    for (const auto& [first, reel] : reels_) {
        sum += reel->bytes();
    }
    return sum;
}

void Timeline::keepToBudget() {
    // Most of the room goes to the steps around the focus.
    constexpr StepIndex focusWeight = 8;
    const auto distance = [this](const auto& entry) {
        const Reel& reel = *entry.second;
        const StepIndex nearest = std::clamp(focus_, reel.first(), reel.end() - 1);
        const StepIndex toFocus = std::max(nearest, focus_) - std::min(nearest, focus_);
        return reel.first() == 0 ? 0 : std::min(toFocus, focusWeight * (size() - reel.end()));
    };
    while (reels_.size() > 1 && bytes() > byteBudget_) {
        const auto farthest = std::ranges::max_element(reels_, {}, distance);
        if (distance(*farthest) == 0) {
            return;
        }
        reels_.erase(farthest);
    }
}

StepIndex Timeline::nearestHeld(StepIndex index) const {
    const auto next = reels_.upper_bound(index);
    const StepIndex before = std::min(index, std::prev(next)->second->end() - 1);
    return next != reels_.end() && next->first - index < index - before ? next->first : before;
}

std::vector<std::pair<StepIndex, StepIndex>> Timeline::gaps() const {
    std::vector<std::pair<StepIndex, StepIndex>> found;
    for (StepIndex end = 0; const auto& [first, reel] : reels_) {
        if (first > end) {
            found.emplace_back(end, first - 1);
        }
        end = reel->end();
    }
    return found;
}

std::optional<Clause> Timeline::findClause(ClauseId id) const {
    for (const auto& [first, reel] : reels_) {
        if (reel->clauses().knows(id)) {
            return reel->clauses()[id];
        }
    }
    return std::nullopt;
}

bool Timeline::isLandmark(StepIndex index) const {
    const Step step = (*this)[index];
    return index == 0 || index == landing() || index + 1 == size() || isBranching(step) ||
           beginsRound(step) || std::holds_alternative<GapStep>(step) || startOf(stageOf(step)) == index;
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

std::vector<Literal> Timeline::resolventAt(StepIndex index) const {
    return hasStateAt(index) && !isAfterSearch(index) ? reelAt(index)->resolventAt(index)
                                                      : std::vector<Literal>();
}

void record(Timeline& timeline, const std::function<bool()>& hasEnough) {
    Recorder recorder(timeline.byteBudget());
    const Budget budget([&] {
        timeline.extend(recorder.take());
        return hasEnough && hasEnough();
    });
    try {
        run(timeline.problem(), timeline.options(), &recorder, budget);
    } catch (const Refusal&) {
        timeline.extend(recorder.take());
        throw;
    }
    timeline.extend(recorder.take());
}

} // namespace satlens
