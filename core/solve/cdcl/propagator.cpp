#include "core/solve/cdcl/propagator.h"

#include <algorithm>
#include <utility>

namespace satlens {

Propagator::Propagator(const SolverTask& task, ClauseStore& store, Trail& trail)
    : task_(task), store_(store), trail_(trail), watches_(2 * task.order.size()),
      reporter_(task.sink ? std::make_unique<WatchReporter>(task) : nullptr) {}

void Propagator::watch(ClauseRef clause) {
    const Clause literals = store_[clause];
    if (literals.size() >= 2) {
        watches_[literals[0].index()].push_back({clause, literals[1]});
        watches_[literals[1].index()].push_back({clause, literals[0]});
    }
    if (reporter_) {
        reporter_->added(literals);
    }
}

template <bool Observed>
ClauseRef Propagator::visitWatches(Literal falsified) {
    std::vector<Watch>& watches = watches_[falsified.index()];
    const bool blockers = task_.strategy.blockers;
    const auto tell = [&](Visited outcome, ClauseRef clause, Literal other) {
        if constexpr (Observed) {
            reporter_->visit(
                [&] { return WatchStep{outcome, store_.info(clause).name.id, falsified, other}; });
        }
    };
    auto kept = watches.begin();
    for (auto next = watches.begin(), end = watches.end(); next != end;) {
        const auto [clause, blocker] = *next++;
        if (blockers && trail_.isTrue(blocker)) {
            tell(Visited::Satisfied, clause, blocker);
            *kept++ = {clause, blocker};
            continue;
        }
        const std::span<Literal> literals = store_[clause];
        const Literal other = literals[literals[0] == falsified ? 1 : 0];
        if (trail_.isTrue(other)) {
            tell(Visited::Satisfied, clause, other);
            *kept++ = {clause, other};
            continue;
        }
        literals[0] = other;
        auto spare = literals.begin() + 2;
        while (spare != literals.end() && trail_.isFalse(*spare)) {
            ++spare;
        }
        if (spare != literals.end()) {
            literals[1] = std::exchange(*spare, falsified);
            tell(Visited::Moved, clause, literals[1]);
            watches_[literals[1].index()].push_back({clause, other});
            continue;
        }
        literals[1] = falsified;
        *kept++ = {clause, other};
        if (trail_.isFalse(other)) {
            tell(Visited::Conflict, clause, other);
            watches.erase(kept, next);
            return clause;
        }
        tell(Visited::Unit, clause, other);
        imply(clause);
    }
    watches.erase(kept, watches.end());
    return noClause;
}

ClauseRef Propagator::propagate() {
    while (const auto literal = trail_.nextToPropagate()) {
        if (reporter_) {
            reporter_->scan(~*literal, watches_[(~*literal).index()].size());
        }
        const ClauseRef conflict = reporter_ ? visitWatches<true>(~*literal) : visitWatches<false>(~*literal);
        if (conflict != noClause) {
            if (reporter_) {
                reporter_->conflict();
            }
            return conflict;
        }
    }
    return noClause;
}

void Propagator::imply(ClauseRef reason, Basis basis) {
    const Literal literal = store_[reason].front();
    ++propagations_;
    trail_.imply(literal, reason);
    if (task_.sink) {
        task_.sink->record(
            AssignStep{Cause::Unit, basis, literal, trail_.level(), store_.info(reason).name.id});
    }
}

void Propagator::relocate(const ClauseStore::Relocation& moved) {
    for (std::vector<Watch>& watches : watches_) {
        for (Watch& entry : watches) {
            entry.clause = moved(entry.clause);
        }
        std::erase_if(watches, [](const Watch& entry) { return entry.clause == noClause; });
    }
}

void Propagator::forget(ClauseRef clause) {
    if (reporter_) {
        reporter_->removed(store_[clause]);
    }
}

} // namespace satlens
