// Inprocessing simplifies the clauses between stretches of search, at level 0. Each round takes time in
// proportion to the search before it.
//
//     remove the clauses that level 0 makes true, and the literals that it makes false
//     shorten learned clauses by propagation                              (vivification.cpp)
//     remove subsumed clauses, and eliminate variables                    (subsumption.cpp, elimination.cpp)
//     delete the learned clauses that hold an eliminated variable
//
// Source: Järvisalo, Heule and Biere, "Inprocessing rules", 2012.

#include "core/solve/cdcl/cdcl.h"
#include "core/solve/cdcl/simplify/vivification.h"

namespace satlens {

/// Returns a false clause, or `noClause`.
ClauseRef Cdcl::inprocess() {
    const Schedule::Round round = schedule_.nextRound();
    // Dropped blocking clauses may still be waiting to be freed.
    compact();
    const std::size_t firstNew = store_.all().size();
    applyFixedValues();
    if (round.effortOfVivifying > 0) {
        vivify(task_, store_, registry_, round.effortOfVivifying);
    }
    if (round.effortOfEliminating > 0 && !task_.onModel) {
        eliminateAgain(round.effortOfEliminating);
    }
    const auto isKept = [](const ClauseStore::Info& info) { return !info.deleted; };
    const auto kept = static_cast<std::size_t>(std::ranges::count_if(store_.all().first(firstNew), isKept));
    for (const ClauseStore::Info& info : store_.all().first(firstNew)) {
        if (info.deleted) {
            propagator_.forget(info.ref);
        }
    }
    compact();
    decider_.clausesReplaced();
    std::size_t literals = 0;
    for (const ClauseStore::Info& info : store_.all()) {
        literals += info.isLearned() ? 0 : store_[info.ref].size();
    }
    const std::size_t fixed = trail_.literals().size();
    schedule_.resize({literals, task_.order.size() - fixed, fixed});
    // Like any assertion, the first new unit clause opens a branch of the search tree.
    return watchFrom(kept, Basis::Learned);
}

/// The reasons of level 0 stay, because the trail and the proof refer to them.
void Cdcl::applyFixedValues() {
    for (const Literal literal : trail_.literals()) {
        if (const ClauseRef reason = trail_.origin(literal).reason; reason != noClause) {
            store_.info(reason).isFixedReason = true;
        }
    }
    SimplifyStep step;
    for (std::size_t index = 0, end = store_.all().size(); index < end; ++index) {
        const ClauseStore::Info info = store_.all()[index];
        const auto hasValue = [this](Literal literal) { return trail_.isAssigned(literal.variable()); };
        if (!info.isActive() || std::ranges::none_of(store_[info.ref], hasValue)) {
            continue;
        }
        if (trail_.satisfies(store_[info.ref])) {
            ++step.removed;
        } else {
            const std::vector<Literal> rest = trail_.unassignedIn(store_[info.ref]);
            ClauseStore::Info shorter = info;
            shorter.name = registry_.add(rest, analysis_.hintsWithoutFixed(info.ref));
            store_.add(rest, shorter);
            ++step.shortened;
        }
        remove(info.ref);
    }
    if (step.removed + step.shortened > 0) {
        report(task_.sink, step);
    }
}

void Cdcl::eliminateAgain(std::uint64_t effort) {
    ClausePool pool(task_, registry_, effort);
    std::vector<ClauseRef> places;
    for (const ClauseStore::Info& info : store_.all()) {
        // A unit that vivification has found must not be lost with its variable.
        if (info.isActive() && (!info.isLearned() || store_[info.ref].size() == 1)) {
            pool.add(store_[info.ref], info.name);
            places.push_back(info.ref);
        }
    }
    removeTautologies(pool, task_.sink);
    subsumeFrom(0, pool, task_.sink);
    pool.grant(effort);
    elimination_.eliminateMore(pool);
    for (ClausePool::Index index = 0; index < pool.size(); ++index) {
        if (index < places.size()) {
            store_.info(places[index]).deleted = pool[index].removed;
            store_.info(places[index]).glue = 0;
        } else if (!pool[index].removed) {
            store_.add(pool[index].literals, {pool[index].name});
        }
    }
    deleteLearnedWithEliminated();
}

void Cdcl::deleteLearnedWithEliminated() {
    DeleteStep step{.deleted = 0, .kept = 0, .afterElimination = true};
    const auto isGone = [this](Literal literal) { return elimination_.isEliminated(literal.variable()); };
    for (const ClauseStore::Info& info : store_.all()) {
        if (info.deleted || !info.isLearned()) {
            continue;
        }
        if (std::ranges::any_of(store_[info.ref], isGone)) {
            remove(info.ref);
            ++step.deleted;
        } else {
            ++step.kept;
        }
    }
    if (step.deleted > 0) {
        report(task_.sink, step);
    }
}

} // namespace satlens
