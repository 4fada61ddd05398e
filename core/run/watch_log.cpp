#include "core/run/watch_log.h"

#include <algorithm>

namespace satlens {

void WatchLog::add(StepIndex step, const Step& event) {
    const auto sums = [this] { return tallies_.empty() ? TallyNote() : tallies_.back().sums; };
    if (const auto* scan = std::get_if<ScanStep>(&event)) {
        count(step, {sums().withWatches, sums().without + scan->holding});
    } else if (const auto* visit = std::get_if<WatchStep>(&event)) {
        count(step, {sums().withWatches + 1, sums().without});
        if (visit->outcome == Visited::Moved) {
            moves_[visit->clause].push_back({step, visit->falsified, visit->other});
        }
    }
}

void WatchLog::add(StepIndex step, TallyNote tally) {
    unknownFrom_ = unknownFrom_.value_or(step);
    count(step, tally);
}

void WatchLog::count(StepIndex step, TallyNote sums) {
    if (tallies_.empty() || tallies_.back().step != step) {
        tallies_.emplace_back();
    }
    tallies_.back() = {step, sums};
}

std::optional<WatchLog::Watches> WatchLog::watchesAt(ClauseId clause, StepIndex step,
                                                     const ClauseBook& clauses) const {
    const Clause literals = clauses[clause];
    if (literals.size() < 2 || (unknownFrom_ && step >= *unknownFrom_)) {
        return std::nullopt;
    }
    Watches watches{literals[0], literals[1]};
    if (const auto moves = moves_.find(clause); moves != moves_.end()) {
        for (auto move = moves->second.begin(); move != moves->second.end() && move->step <= step; ++move) {
            std::ranges::replace(watches, move->from, move->to);
        }
    }
    return watches;
}

TallyNote WatchLog::tallyAt(StepIndex step) const {
    const auto next = std::ranges::upper_bound(tallies_, step, {}, &Tally::step);
    return next == tallies_.begin() ? TallyNote() : std::prev(next)->sums;
}

} // namespace satlens
