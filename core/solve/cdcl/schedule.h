#pragma once

#include "core/solve/cdcl/options.h"
#include "core/solve/cdcl/steps.h"

namespace satlens {

/// Says when each technique is due. All intervals grow, so that the search ends. Work is counted in visits
/// to clauses and never in time, so that a run is the same on every machine.
class Schedule {
public:
    /// The size is that of the clauses that were not learned, apart from the variables fixed at level 0.
    struct Size {
        std::size_t literals = 0;
        std::size_t variables = 0;
        std::size_t fixed = 0;
    };

    /// An effort of 0 leaves the technique out of this round of inprocessing.
    struct Round {
        std::uint64_t effortOfVivifying = 0;
        std::uint64_t effortOfEliminating = 0;
    };

    Schedule(const CdclStrategy& strategy, Size size);

    /// `glue` is the number of decision levels in the learned clause, and `visits` counts all work so far.
    void conflict(std::uint32_t glue, std::uint64_t visits);
    void resize(Size size) { size_ = size; }

    Mode mode() const { return mode_; }
    bool followsGlue() const { return strategy_.glueRestarts && mode_ != Mode::Stable; }
    std::uint64_t conflictsSinceRestart() const { return sinceRestart_; }

    bool restartIsDue() const {
        return strategy_.restarts &&
               (followsGlue() ? glueHasRisen() : sinceRestart_ >= restartUnit_ * lubyTerm_);
    }
    bool deletionIsDue() const { return strategy_.deletion && sinceDeletion_ >= deletionInterval_; }
    bool rephasingIsDue() const { return strategy_.decisions.rephase && isDue(rephasing_); }
    /// `fixed` is the number of variables that have a value at level 0.
    bool inprocessingIsDue(std::size_t fixed) const;

    void restarted();
    void deleted();
    Rephasing nextRephasing();
    std::uint64_t nextEffortOfWalk();
    Round nextRound();

private:
    /// A technique that reads all clauses waits for some conflicts, and for work that outweighs the reading.
    struct Timer {
        std::uint64_t visitsPerLiteral;
        std::uint64_t rounds = 0;
        /// These are the counts at the last round.
        std::uint64_t conflicts = 0;
        std::uint64_t visits = 0;
    };

    /// The user's interval replaces every usual one.
    std::uint64_t intervalOr(std::uint64_t usual) const {
        return strategy_.decisions.interval > 0 ? strategy_.decisions.interval : usual;
    }
    bool glueHasRisen() const { return sinceRestart_ >= 2 && recentGlue_ > 1.1 * usualGlue_; }
    void beginNextTurn();
    bool isDue(const Timer& timer) const;
    void reset(Timer& timer) const;

    CdclStrategy strategy_;
    Size size_;
    std::uint64_t conflicts_ = 0;
    std::uint64_t visits_ = 0;

    std::uint64_t restartUnit_;
    std::uint64_t sinceRestart_ = 0;
    std::uint64_t lubyRun_ = 1;
    std::uint64_t lubyTerm_ = 1;
    double recentGlue_ = 0;
    double usualGlue_ = 0;

    /// Each mode is far better than the others on some formulas, so they take turns.
    Mode mode_;
    std::uint64_t turnLength_;
    std::uint64_t leftOfTurn_;

    std::uint64_t deletionInterval_;
    std::uint64_t sinceDeletion_ = 0;

    Timer rephasing_{.visitsPerLiteral = 2};
    Timer inprocessing_{.visitsPerLiteral = 20};
    std::uint64_t visitsAtWalk_ = 0;
};

} // namespace satlens
