#pragma once

#include "core/search/conventions.h"
#include "core/solve/cdcl/trail.h"
#include "core/solve/cdcl/watch_reporter.h"

namespace satlens {

/// Propagates with two watched literals, which are the first two of each clause.
///
/// Once propagation has ended without a conflict, a watch is false only in a true clause. Undoing assignments
/// keeps that so, which is why a backjump does not touch the watches.
class Propagator {
public:
    Propagator(const SolverTask& task, ClauseStore& store, Trail& trail, bool usesBlockers);
    /// This one reports nothing.
    Propagator(const SolverTask& task, ClauseStore& store, Trail& trail);

    void watch(ClauseRef clause);
    void unwatch(ClauseRef clause);
    /// Returns the clause in conflict, or `noClause`.
    ClauseRef propagate();
    /// Does the same without watches, as a person would. It stops at the first false clause of the list, and
    /// takes the unit clauses in the order of the conventions.
    ClauseRef propagateByReading(const Conventions& conventions);
    /// The clause is about to be deleted. Its watches go when the store is compacted.
    void forget(ClauseRef clause);
    void relocate(const ClauseStore::Relocation& moved);

    std::uint64_t propagations() const { return propagations_; }
    /// Counts the watches that have been looked at, which is the solver's measure of work.
    std::uint64_t visits() const { return visits_; }
    /// Puts a clause's first literal on the trail.
    void imply(ClauseRef reason, Basis basis = Basis::Rule);

private:
    struct Watch {
        ClauseRef clause;
        /// The blocker is another of its literals. If that is true, the clause need not be fetched.
        Literal blocker;
    };

    template <bool Observed>
    ClauseRef visitWatches(Literal falsified);

    const SolverTask& task_;
    bool usesBlockers_;
    ClauseStore& store_;
    Trail& trail_;
    std::vector<std::vector<Watch>> watches_;
    /// It is null if the run is not observed.
    std::unique_ptr<WatchReporter> reporter_;
    std::uint64_t propagations_ = 0;
    std::uint64_t visits_ = 0;
};

} // namespace satlens
