// CDCL searches as DPLL does, but it asks why each conflict happened. The answer is a new clause, which keeps
// the search from repeating the mistake and says how far back it can jump.
//
//     repeat
//         make the last literal of each unit clause true                   (propagator.cpp)
//         if a clause is false:
//             if there is no decision: return unsatisfiable
//             resolve it with the reasons of its literals, latest first,
//                 until one literal of the current level is left           (analysis.cpp)
//             learn that clause
//             jump back to the highest level of its other literals, where it is unit
//         else if a restart or a deletion is due: do that                  (schedule.cpp, deletion.cpp)
//         else if a new mode, new phases or simpler clauses are due: see to that
//                                                                          (rephasing.cpp, simplify/)
//         else if the course uses pure literals and there is one: make it true
//         else if no variable is left to decide: return satisfiable
//         else choose a literal and make it true                           (decider.cpp)
//
// At the top of the loop, each literal on the trail is a decision, is pure, or has a reason, which is the
// clause that forced it. Each learned clause follows from the input by resolution, so learning loses no
// model.
//
// Sources: Marques-Silva and Sakallah, "GRASP: a search algorithm for propositional satisfiability", 1999;
// Moskewicz, Madigan, Zhao, Zhang and Malik, "Chaff: engineering an efficient SAT solver", 2001.

#include "core/solve/cdcl/cdcl.h"

#include <utility>

namespace satlens {

/// `conflict` is the result of the first propagation.
Answer Cdcl::search(ClauseRef conflict) {
    while (!task_.budget.spent()) {
        if (conflict != noClause) {
            ++statistics_.conflicts;
            report(task_.sink, ConflictStep{store_.info(conflict).name.id, trail_.level()});
            if (trail_.level() == 0) {
                analysis_.refute(conflict);
                return answer(Verdict::Unsatisfiable);
            }
            learnFrom(conflict);
        } else if (schedule_.restartIsDue()) {
            restart();
        } else if (schedule_.deletionIsDue()) {
            deleteClauses();
        } else if (strategy_.modes && decider_.mode() != schedule_.mode()) {
            switchMode();
        } else if (trail_.level() == 0 && schedule_.rephasingIsDue()) {
            rephase();
        } else if (trail_.level() == 0 && schedule_.inprocessingIsDue(trail_.literals().size())) {
            conflict = inprocess();
            continue;
        } else if (const auto pure = pureLiteral()) {
            assignPure(*pure);
        } else if (const auto again = repeatedDecision()) {
            decide(*again);
        } else if (const auto decision = decider_.decide(trail_.level() + 1)) {
            decide(*decision);
        } else if (!wantsAnotherModel()) {
            return answer(Verdict::Satisfiable);
        } else if (!blockModel()) {
            // All models have been listed, so there is no further one.
            return answer(Verdict::Unsatisfiable);
        }
        conflict = propagate();
    }
    return answer(Verdict::Unknown);
}

/// Afterwards the learned clause is in the store, and its first literal is on the trail at the backjump
/// level.
void Cdcl::learnFrom(ClauseRef conflict) {
    const auto& result = analysis_.analyze(conflict);
    // The glue counts the clause's decision levels, and the hints let the proof checker derive it.
    schedule_.conflict(result.glue, propagator_.visits());
    decider_.offerTarget(trail_.earlierLevels());
    const ClauseName name = registry_.add(result.clause, result.hints);
    report(task_.sink, LearnStep{name.id, trail_.level()});
    decider_.afterConflict(result.involved, result.clause);
    report(task_.sink, BackjumpStep{result.jumpTo, trail_.level(), name.id});
    backjump(result.jumpTo);
    const ClauseRef learned = store_.add(result.clause, {name, result.glue});
    store_.decayActivity();
    store_.bumpActivity(learned);
    implyFirstLiteral(learned);
}

/// The first literal of a new clause is the only one that is not false, so the clause forces it.
void Cdcl::implyFirstLiteral(ClauseRef clause) {
    propagator_.watch(clause);
    propagator_.imply(clause, Basis::Learned);
}

void Cdcl::backjump(Level level) {
    trail_.backjump(level, [this](Literal literal) { decider_.unassigned(literal); });
}

void Cdcl::decide(const AssignStep& decision) {
    ++statistics_.decisions;
    trail_.decide(decision.literal);
    report(task_.sink, decision);
}

/// Returns a false clause, or `noClause` if no clause is false or unit any more.
ClauseRef Cdcl::propagate() {
    const ClauseRef conflict = strategy_.conventions.unitOrder == UnitOrder::Auto
                                   ? propagator_.propagate()
                                   : propagator_.propagateByReading(strategy_.conventions);
    if (trail_.level() == 0) {
        // The proof needs a unit clause for each literal that no decision has led to.
        analysis_.proveFixed();
    }
    return conflict;
}

// The rest lies outside the textbook's loop: the optional techniques, the start and the answer.

/// The pure-literal rule keeps a model but not all of them, so it is off while models are listed.
std::optional<Literal> Cdcl::pureLiteral() const {
    return strategy_.conventions.hasPureRule && !task_.onModel ? openClauses_.firstPureLiteral(task_.order)
                                                               : std::nullopt;
}

/// Its negation stands only in clauses that stay true as long as it does, so it takes part in no conflict.
void Cdcl::assignPure(Literal literal) {
    statistics_.count(Cause::Pure);
    trail_.imply(literal, noClause);
    report(task_.sink, AssignStep{Cause::Pure, Basis::Rule, literal, trail_.level()});
}

/// A restart takes back all decisions. The learned clauses and the scores lead the next ones elsewhere.
void Cdcl::restart() {
    if (trail_.level() > 0) {
        report(task_.sink,
               RestartStep{trail_.level(), static_cast<std::uint32_t>(schedule_.conflictsSinceRestart()),
                           schedule_.followsGlue()});
        backjump(0);
    }
    schedule_.restarted();
}

void Cdcl::switchMode() {
    decider_.setMode(schedule_.mode());
    decider_.showCandidates();
    report(task_.sink, ModeStep{schedule_.mode()});
}

/// Watches the clauses from this place in the store on, and propagates. A clause of fewer than two literals
/// has no watches, so those clauses are dealt with first. `basis` is that of the first assignment.
ClauseRef Cdcl::watchFrom(std::size_t first, Basis basis) {
    for (const ClauseStore::Info& info : store_.all().subspan(first)) {
        if (store_[info.ref].empty()) {
            return info.ref;
        }
        propagator_.watch(info.ref);
    }
    if (strategy_.conventions.unitOrder != UnitOrder::Auto && basis == Basis::Rule) {
        return propagate();
    }
    for (const ClauseStore::Info& info : store_.all().subspan(first)) {
        const Clause literals = store_[info.ref];
        if (literals.size() == 1 && trail_.isFalse(literals[0])) {
            return info.ref;
        }
        if (literals.size() == 1 && !trail_.isTrue(literals[0])) {
            propagator_.imply(info.ref, std::exchange(basis, Basis::Rule));
        }
    }
    return propagate();
}

Assignment Cdcl::assignment() const {
    Assignment values;
    for (const Literal literal : trail_.literals()) {
        values.makeTrue(literal);
    }
    return values;
}

Answer Cdcl::answer(Verdict verdict) const {
    Answer result{.verdict = verdict, .statistics = statistics_};
    result.statistics.propagations = propagator_.propagations();
    if (verdict == Verdict::Satisfiable) {
        result.model = assignment();
        elimination_.restore(result.model);
    }
    return result;
}

namespace {

/// Returns the clauses that the search starts from.
ClauseStore initialClauses(const SolverTask& task, const CdclStrategy& strategy, ClauseRegistry& registry,
                           Eliminator& elimination) {
    ClauseStore store;
    store.reserve(task.cnf.size(), task.cnf.literalCount());
    // Inprocessing comes back to the clauses if the search proves hard, so less is invested at first. In a
    // large formula whose variables have many clauses each, there would be nothing to eliminate.
    const std::size_t literals = task.cnf.literalCount();
    const bool isDense = literals > 100'000 + 50 * task.order.size();
    const std::size_t effort = 1'000'000 + (strategy.inprocess ? 20 : 200) * literals;
    if (!strategy.preprocess || (strategy.inprocess && (isDense || literals > 1'000'000))) {
        task.cnf.forEach([&](ClauseId id, Clause clause) { store.add(clause, {{id, lineOf(id)}}); });
        return store;
    }
    ClausePool pool(task, registry, effort);
    task.cnf.forEach([&](ClauseId id, Clause clause) { pool.add(clause, {id, lineOf(id)}); });
    removeTautologies(pool, task.sink);
    subsumeFrom(0, pool, task.sink);
    // Elimination keeps a model, but not all of them.
    if (!task.onModel) {
        pool.grant(strategy.inprocess ? effort : 0);
        elimination.eliminate(pool);
    }
    for (ClausePool::Index index = 0; index < pool.size(); ++index) {
        if (!pool[index].removed) {
            store.add(pool[index].literals, {pool[index].name});
        }
    }
    return store;
}

} // namespace

Cdcl::Cdcl(const SolverTask& task, const CdclStrategy& strategy)
    : task_(task), strategy_(strategy), registry_(task), elimination_(task),
      store_(initialClauses(task, strategy, registry_, elimination_)), trail_(task.order.size()),
      propagator_(task, store_, trail_, strategy.blockers), analysis_(task, store_, trail_, strategy),
      openClauses_(store_, trail_),
      decider_(task, strategy.decisions, openClauses_, Decider::Candidates::Unassigned),
      schedule_(strategy, {task.cnf.literalCount(), task.order.size()}) {
    if (strategy_.modes) {
        decider_.setMode(schedule_.mode());
    }
}

} // namespace satlens
