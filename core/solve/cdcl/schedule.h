#pragma once

#include "core/solve/strategy.h"

namespace satlens {

/// When to restart and when to delete learned clauses. Both intervals grow, so that the search ends.
class Schedule {
public:
    explicit Schedule(const Strategy& strategy)
        : strategy_(strategy), restartUnit_(strategy.interval > 0 ? strategy.interval : 100),
          deletionInterval_(strategy.interval > 0 ? strategy.interval : 2000) {}

    void conflict() {
        ++sinceRestart_;
        ++sinceDeletion_;
    }

    bool restartIsDue() const { return strategy_.restarts && sinceRestart_ >= restartUnit_ * lubyTerm_; }
    bool deletionIsDue() const { return strategy_.deletion && sinceDeletion_ >= deletionInterval_; }
    std::uint64_t conflictsSinceRestart() const { return sinceRestart_; }

    /// The intervals follow Luby's sequence 1, 1, 2, 1, 1, 2, 4, …, by Knuth's reluctant doubling.
    void restarted() {
        sinceRestart_ = 0;
        const bool runEnds = (lubyRun_ & (~lubyRun_ + 1)) == lubyTerm_;
        lubyRun_ += runEnds ? 1 : 0;
        lubyTerm_ = runEnds ? 1 : 2 * lubyTerm_;
    }

    void deleted() {
        sinceDeletion_ = 0;
        deletionInterval_ += strategy_.interval > 0 ? 1 : 100;
    }

private:
    const Strategy& strategy_;
    std::uint64_t restartUnit_;
    std::uint64_t deletionInterval_;
    std::uint64_t sinceRestart_ = 0;
    std::uint64_t sinceDeletion_ = 0;
    std::uint64_t lubyRun_ = 1;
    std::uint64_t lubyTerm_ = 1;
};

} // namespace satlens
