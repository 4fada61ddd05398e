#include "core/solve/cdcl/propagator.h"

#include <utility>

namespace satlens {

Propagator::Propagator(const SolverTask& task, ClauseStore& store, Trail& trail, bool usesBlockers)
    : task_(task), usesBlockers_(usesBlockers), store_(store), trail_(trail), watches_(2 * task.order.size()),
      reporter_(task.sink ? std::make_unique<WatchReporter>(task) : nullptr) {}

Propagator::Propagator(const SolverTask& task, ClauseStore& store, Trail& trail)
    : task_(task), usesBlockers_(true), store_(store), trail_(trail), watches_(2 * task.order.size()) {}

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

void Propagator::unwatch(ClauseRef clause) {
    for (const Literal literal : store_[clause].first(2)) {
        std::erase_if(watches_[literal.index()], [&](const Watch& entry) { return entry.clause == clause; });
    }
}

template <bool Observed>
ClauseRef Propagator::visitWatches(Literal falsified) {
    std::vector<Watch>& watches = watches_[falsified.index()];
    const bool blockers = usesBlockers_;
    const auto tell = [&](Visited outcome, ClauseRef clause, Literal other) {
        if constexpr (Observed) {
            reporter_->visit(
                [&] { return WatchStep{outcome, store_.info(clause).name.id, falsified, other}; });
        }
    };
    const auto finish = [&](auto kept, auto next) {
        const auto visits = static_cast<std::size_t>(next - watches.begin());
        visits_ += visits;
        if (!Observed && reporter_) {
            reporter_->count(falsified, visits);
        }
        watches.erase(kept, next);
    };
    // Unlike the trail's own, this pointer can stay in a register.
    const std::span<const Truth> values = trail_.values();
    const auto is = [values](Literal literal, Truth value) { return values[literal.index()] == value; };

    auto kept = watches.begin();
    for (auto next = watches.begin(), end = watches.end(); next != end;) {
        const auto [clause, blocker] = *next++;
        if (blockers && is(blocker, Truth::True)) {
            tell(Visited::Satisfied, clause, blocker);
            *kept++ = {clause, blocker};
            continue;
        }
        const std::span<Literal> literals = store_[clause];
        const Literal other = literals[literals[0] == falsified ? 1 : 0];
        if (is(other, Truth::True)) {
            tell(Visited::Satisfied, clause, other);
            *kept++ = {clause, other};
            continue;
        }
        literals[0] = other;
        auto spare = literals.begin() + 2;
        while (spare != literals.end() && is(*spare, Truth::False)) {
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
        if (is(other, Truth::False)) {
            tell(Visited::Conflict, clause, other);
            finish(kept, next);
            return clause;
        }
        tell(Visited::Unit, clause, other);
        imply(clause);
    }
    finish(kept, watches.end());
    return noClause;
}

ClauseRef Propagator::propagate() {
    while (const auto literal = trail_.nextToPropagate()) {
        // Whoever watches may take long over each step.
        if (reporter_ && task_.budget.spent()) {
            break;
        }
        const bool observed = reporter_ && reporter_->isListening();
        if (observed) {
            reporter_->scan(~*literal, watches_[(~*literal).index()].size());
        }
        const ClauseRef conflict = observed ? visitWatches<true>(~*literal) : visitWatches<false>(~*literal);
        if (conflict != noClause) {
            if (reporter_) {
                reporter_->conflict();
            }
            return conflict;
        }
    }
    return noClause;
}

ClauseRef Propagator::propagateByReading(const Conventions& conventions) {
    std::vector<std::size_t> places(task_.order.size());
    for (std::size_t place = 0; const Variable variable : task_.order) {
        places[indexOf(variable)] = place++;
    }
    const auto rankOf = [&](ClauseRef unit) {
        const Literal literal = store_[unit].front();
        return conventions.rankOfUnit(literal, places[indexOf(literal.variable())]);
    };
    const auto isNotFalse = [this](Literal literal) { return !trail_.isFalse(literal); };
    while (!task_.budget.spentNow()) {
        ClauseRef unit = noClause;
        visits_ += store_.all().size();
        for (const ClauseStore::Info& info : store_.all()) {
            const std::span<Literal> literals = store_[info.ref];
            const auto left = std::ranges::find_if(literals, isNotFalse);
            if (left == literals.end()) {
                return info.ref;
            }
            if (!trail_.isTrue(*left) && std::none_of(left + 1, literals.end(), isNotFalse)) {
                std::swap(literals.front(), *left);
                unit = unit == noClause || rankOf(info.ref) < rankOf(unit) ? info.ref : unit;
            }
        }
        if (unit == noClause) {
            break;
        }
        imply(unit);
    }
    return noClause;
}

void Propagator::imply(ClauseRef reason, Basis basis) {
    const Literal literal = store_[reason].front();
    ++propagations_;
    trail_.imply(literal, reason);
    if (reporter_) {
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
