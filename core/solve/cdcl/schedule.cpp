#include "core/solve/cdcl/schedule.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace satlens {
namespace {

constexpr std::uint64_t usualRestartUnit = 100;
constexpr std::uint64_t stableRestartUnit = 1024;
constexpr std::uint64_t firstDeletion = 500;
constexpr std::uint64_t firstTurn = 1000;
constexpr std::uint64_t firstRound = 1000;
constexpr std::uint64_t leastEffort = 100'000;

/// Adds the `count`th value to a moving average over about `window` values.
void average(double& mean, std::uint32_t value, std::uint64_t count, std::uint64_t window) {
    mean += (value - mean) / static_cast<double>(std::min(count, window));
}

} // namespace

Schedule::Schedule(const CdclStrategy& strategy, Size size)
    : strategy_(strategy), size_(size),
      restartUnit_(intervalOr(strategy.modes ? stableRestartUnit : usualRestartUnit)),
      mode_(strategy.modes ? Mode::Queue : Mode::Focused), turnLength_(intervalOr(firstTurn)),
      leftOfTurn_(turnLength_), deletionInterval_(intervalOr(firstDeletion)) {}

void Schedule::conflict(std::uint32_t glue, std::uint64_t visits) {
    visits_ = visits;
    ++conflicts_;
    ++sinceRestart_;
    ++sinceDeletion_;
    average(recentGlue_, glue, conflicts_, 32);
    average(usualGlue_, glue, conflicts_, 10'000);
    if (--leftOfTurn_ == 0) {
        beginNextTurn();
    }
}

void Schedule::beginNextTurn() {
    if (mode_ == Mode::Stable) {
        turnLength_ *= 2;
        mode_ = strategy_.modes ? Mode::Queue : Mode::Focused;
    } else {
        mode_ = mode_ == Mode::Queue ? Mode::Focused : Mode::Stable;
    }
    // Where the queue helps, it helps so much that a short turn is enough.
    leftOfTurn_ = mode_ == Mode::Queue ? (turnLength_ + 7) / 8 : turnLength_;
}

void Schedule::restarted() {
    sinceRestart_ = 0;
    if (!followsGlue()) {
        // Knuth's reluctant doubling gives Luby's sequence 1, 1, 2, 1, 1, 2, 4, …
        const bool runEnds = (lubyRun_ & (~lubyRun_ + 1)) == lubyTerm_;
        lubyRun_ += runEnds ? 1 : 0;
        lubyTerm_ = runEnds ? 1 : 2 * lubyTerm_;
    }
}

void Schedule::deleted() {
    sinceDeletion_ = 0;
    deletionInterval_ =
        strategy_.decisions.interval > 0
            ? deletionInterval_ + 1
            : firstDeletion + static_cast<std::uint64_t>(8 * std::sqrt(static_cast<double>(conflicts_)));
}

Rephasing Schedule::nextRephasing() {
    using enum Rephasing;
    static constexpr std::array cycle{Walk, Best, AllFalse, Walk, Best, AllTrue};
    const Rephasing next = cycle[rephasing_.rounds % cycle.size()];
    reset(rephasing_);
    return next;
}

std::uint64_t Schedule::nextEffortOfWalk() {
    return leastEffort + 10 * size_.literals + (visits_ - std::exchange(visitsAtWalk_, visits_)) / 5;
}

bool Schedule::inprocessingIsDue(std::size_t fixed) const {
    const bool manyAreFixed = fixed - size_.fixed > 100 + size_.variables / 10;
    return (strategy_.vivify || strategy_.inprocess) && (manyAreFixed || isDue(inprocessing_));
}

Schedule::Round Schedule::nextRound() {
    if (!isDue(inprocessing_)) {
        return {};
    }
    const std::uint64_t effort = leastEffort + (visits_ - inprocessing_.visits) / 10;
    reset(inprocessing_);
    return {strategy_.vivify ? effort : 0, strategy_.inprocess ? 2 * effort : 0};
}

bool Schedule::isDue(const Timer& timer) const {
    return conflicts_ - timer.conflicts >= (timer.rounds + 1) * intervalOr(firstRound) &&
           (strategy_.decisions.interval > 0 ||
            visits_ - timer.visits >= timer.visitsPerLiteral * size_.literals);
}

void Schedule::reset(Timer& timer) const {
    timer = {timer.visitsPerLiteral, timer.rounds + 1, conflicts_, visits_};
}

} // namespace satlens
