#pragma once

#include "core/steps/sink.h"

#include <algorithm>
#include <deque>

namespace satlens {

/// The scores that a heuristic has shown, by step.
class ScoreLog {
public:
    void add(StepIndex step, std::span<const Score> scores) {
        entries_.push_back({step, scores_.size()});
        scores_.insert(scores_.end(), scores.begin(), scores.end());
    }

    /// The latest at or before the step.
    std::vector<Score> at(StepIndex step) const {
        const auto next = std::ranges::upper_bound(entries_, step, {}, &Entry::step);
        if (next == entries_.begin()) {
            return {};
        }
        const auto scoreAt = [&](std::size_t index) {
            return scores_.begin() + static_cast<std::ptrdiff_t>(index);
        };
        return {scoreAt(std::prev(next)->start),
                next == entries_.end() ? scores_.end() : scoreAt(next->start)};
    }

    std::size_t bytes() const { return entries_.size() * sizeof(Entry) + scores_.size() * sizeof(Score); }

private:
    struct Entry {
        StepIndex step;
        std::size_t start;
    };

    std::deque<Entry> entries_;
    std::deque<Score> scores_;
};

} // namespace satlens
