#include "core/record/score_log.h"

namespace satlens {

void ScoreLog::add(StepIndex step, std::span<const Score> scores) {
    entries_.append() = {start_.offsetOf(step), static_cast<std::uint32_t>(scores_.size()), 1};
    for (const auto& [literal, value, before, isPlace] : scores) {
        scores_.append() = {static_cast<std::uint32_t>(literal.variable()) % (1U << 29),
                            literal.positive() ? 1U : 0U, before != value ? 1U : 0U, isPlace ? 1U : 0U,
                            value};
    }
}

void ScoreLog::decay(StepIndex step, float factor) {
    entries_.append() = {start_.offsetOf(step), static_cast<std::uint32_t>(scores_.size()), factor};
}

ScoreLog ScoreLog::continued(StepIndex first) const {
    ScoreLog next;
    next.start_ = {first};
    next.add(first, at(first));
    return next;
}

std::vector<Score> ScoreLog::at(StepIndex step) const {
    const Offset now = start_.offsetOf(step);
    const std::size_t count = entries_.countWhile([&](const Entry& entry) { return entry.step <= now; });
    if (count == 0) {
        return {};
    }
    const float factor = entries_[count - 1].factor;
    const bool decays = factor != 1;
    const std::size_t end = count < entries_.size() ? entries_[count].start : scores_.size();
    std::vector<Score> scores;
    for (std::size_t index = entries_[count - (decays ? 2 : 1)].start; index < end; ++index) {
        const Packed& score = scores_[index];
        scores.push_back({{Variable{score.variable}, score.positive != 0},
                          score.value * factor,
                          !decays && score.bumped != 0 ? score.value - 1 : score.value,
                          score.isPlace != 0});
    }
    return scores;
}

} // namespace satlens
