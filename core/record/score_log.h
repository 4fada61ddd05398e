#pragma once

#include "core/record/append_log.h"
#include "core/record/offset.h"
#include "core/steps/sink.h"

namespace satlens {

/// Keeps the scores that a heuristic has shown in one segment. It is copied like an AppendLog.
class ScoreLog {
public:
    /// A score that has changed must have risen by one, since only one bit records the change.
    void add(StepIndex step, std::span<const Score> scores);
    void decay(StepIndex step, float factor);
    ScoreLog continued(StepIndex first) const;

    /// Returns the latest scores at or before the step.
    std::vector<Score> at(StepIndex step) const;
    std::size_t bytes() const { return entries_.bytes() + scores_.bytes(); }

private:
    /// Its scores end where the next entry's begin. A decay has none of its own.
    struct Entry {
        Offset step;
        std::uint32_t start;
        float factor;
    };

    struct Packed {
        std::uint32_t variable : 29;
        std::uint32_t positive : 1;
        std::uint32_t bumped : 1;
        std::uint32_t isPlace : 1;
        float value;
    };

    SegmentStart start_;
    AppendLog<Entry> entries_;
    AppendLog<Packed> scores_;
};

} // namespace satlens
