#include "core/solve/cdcl/cdcl.h"

#include "core/solve/cdcl/analysis.h"
#include "core/solve/cdcl/deletion.h"
#include "core/solve/cdcl/elimination.h"
#include "core/solve/cdcl/open_clauses.h"
#include "core/solve/cdcl/propagator.h"
#include "core/solve/cdcl/schedule.h"
#include "core/solve/cdcl/subsumption.h"
#include "core/solve/decide/decider.h"

#include <algorithm>

namespace satlens {

namespace {

/// The clauses that the search starts from.
ClauseStore preprocessed(const SolverTask& task, Registry& registry, Eliminator& elimination) {
    ClauseStore store;
    if (!task.strategy.preprocess) {
        task.cnf.forEach([&](ClauseId id, Clause clause) { store.add(clause, {{id, lineOf(id)}}); });
        return store;
    }
    ClausePool pool(task, registry);
    removeTautologies(pool, task.sink);
    subsumeFrom(0, pool, task.sink);
    // Elimination keeps a model, but not all of them.
    if (!task.onModel) {
        elimination.eliminate(pool);
    }
    for (ClausePool::Index index = 0; index < pool.size(); ++index) {
        if (!pool[index].removed) {
            store.add(pool[index].literals, {pool[index].name});
        }
    }
    return store;
}

class Cdcl {
public:
    explicit Cdcl(const SolverTask& task)
        : task_(task), registry_(task), elimination_(task),
          store_(preprocessed(task, registry_, elimination_)), trail_(task.order.size()),
          propagator_(task, store_, trail_), analysis_(task, store_, trail_), openClauses_(store_, trail_),
          decider_(task, openClauses_, Decider::Candidates::Unassigned), schedule_(task.strategy) {}

    Answer solve() {
        for (ClauseRef conflict = start(); !task_.budget.spent(); conflict = propagate()) {
            if (conflict != noClause) {
                noteConflict(conflict);
                if (trail_.level() == 0) {
                    analysis_.refute(conflict);
                    return answer(Verdict::Unsatisfiable);
                }
                learnFrom(conflict);
            } else if (schedule_.restartIsDue()) {
                restart();
            } else if (schedule_.deletionIsDue()) {
                deleteClauses();
            } else if (const auto decision = decider_.decide(trail_.level() + 1)) {
                decide(*decision);
            } else if (!task_.onModel || !task_.onModel(assignment())) {
                return answer(Verdict::Satisfiable);
            } else if (!blockModel()) {
                return answer(Verdict::Unsatisfiable);
            }
        }
        return answer(Verdict::Unknown);
    }

private:
    /// Clauses of fewer than two literals have no watches, so they are dealt with first.
    ClauseRef start() {
        for (const ClauseStore::Info& info : store_.all()) {
            if (store_[info.ref].empty()) {
                return info.ref;
            }
            propagator_.watch(info.ref);
        }
        for (const ClauseStore::Info& info : store_.all()) {
            const Clause literals = store_[info.ref];
            if (literals.size() == 1 && trail_.isFalse(literals[0])) {
                return info.ref;
            }
            if (literals.size() == 1 && !trail_.isTrue(literals[0])) {
                propagator_.imply(info.ref);
            }
        }
        return propagate();
    }

    ClauseRef propagate() {
        const ClauseRef conflict = propagator_.propagate();
        if (trail_.level() == 0) {
            analysis_.proveFixed();
        }
        return conflict;
    }

    void noteConflict(ClauseRef conflict) {
        ++statistics_.conflicts;

        report(task_.sink, ConflictStep{store_.info(conflict).name.id, trail_.level()});
    }

    void learnFrom(ClauseRef conflict) {
        const Analysis::Lesson& lesson = analysis_.analyze(conflict);
        schedule_.conflict(lesson.glue);
        const ClauseName name = registry_.add(lesson.clause, lesson.hints);
        report(task_.sink, LearnStep{name.id, trail_.level()});
        decider_.afterConflict(lesson.involved, lesson.clause);
        report(task_.sink, BackjumpStep{lesson.jumpTo, trail_.level(), name.id});
        backjump(lesson.jumpTo);
        const ClauseRef learned = store_.add(lesson.clause, {name, lesson.glue});
        store_.decayActivity();
        store_.bumpActivity(learned);
        assertNew(learned);
    }

    void assertNew(ClauseRef clause) {
        propagator_.watch(clause);
        propagator_.imply(clause, Basis::Learned);
    }

    void backjump(Level level) {
        trail_.backjump(level, [this](Literal literal) { decider_.unassigned(literal); });
    }

    void decide(const AssignStep& decision) {
        ++statistics_.decisions;
        trail_.decide(decision.literal);
        report(task_.sink, decision);
    }

    void restart() {
        if (trail_.level() > 0) {
            report(task_.sink,
                   RestartStep{trail_.level(), static_cast<std::uint32_t>(schedule_.conflictsSinceRestart()),
                               schedule_.followsGlue()});
            backjump(0);
        }
        schedule_.restarted();
    }

    void deleteClauses() {
        schedule_.deleted();
        const std::vector<ClauseRef> doomed = clausesToDelete(store_, trail_);
        if (doomed.empty()) {
            return;
        }
        for (const ClauseRef clause : doomed) {
            registry_.remove(store_.info(clause).name, store_[clause]);
            propagator_.forget(clause);
            store_.info(clause).deleted = true;
        }
        store_.compact([this](const ClauseStore::Relocation& moved) {
            trail_.relocate(moved);
            propagator_.relocate(moved);
        });
        openClauses_.forgetPlaces();
        const auto kept =
            std::ranges::count_if(store_.all(), [](const ClauseStore::Info& info) { return info.glue > 0; });
        report(task_.sink,
               DeleteStep{static_cast<std::uint32_t>(doomed.size()), static_cast<std::uint32_t>(kept)});
    }

    /// Forbids the decisions that led to a model. Returns false if there were none.
    bool blockModel() {
        std::vector<Literal> clause;
        for (Level level = trail_.level(); level > 0; --level) {
            clause.push_back(~trail_.decisionOf(level));
        }
        if (!clause.empty()) {
            backjump(trail_.level() - 1);
            assertNew(store_.add(clause, {registry_.add(clause, {})}));
        }
        return !clause.empty();
    }

    Assignment assignment() const {
        Assignment values;
        for (const Literal literal : trail_.literals()) {
            values.makeTrue(literal);
        }
        return values;
    }

    Answer answer(Verdict verdict) const {
        Answer result{.verdict = verdict, .statistics = statistics_};
        result.statistics.propagations = propagator_.propagations();
        if (verdict == Verdict::Satisfiable) {
            result.model = assignment();
            elimination_.restore(result.model);
        }
        return result;
    }

    const SolverTask& task_;
    Registry registry_;
    Eliminator elimination_;
    ClauseStore store_;
    Trail trail_;
    Propagator propagator_;
    Analysis analysis_;
    OpenClauses openClauses_;
    Decider decider_;
    Schedule schedule_;
    Statistics statistics_;
};

} // namespace

Answer solveByCdcl(const SolverTask& task) {
    return Cdcl(task).solve();
}

} // namespace satlens
