// Vivification asks whether a part of a clause already follows from the other clauses.
//
//     for each literal of the clause:
//         if it is true: stop
//         if it has no value: assume that it is false, and propagate; at a conflict, stop
//     keep only the literals whose assumptions led to the stop, and the true one
//
// The assumptions are no part of the search, so they are made on a copy of the clauses that nobody watches.
//
// Source: Luo, Li, Xiao, Manyà and Lü, "An effective learnt clause minimization approach for CDCL SAT
// solvers", 2017.

#include "core/solve/cdcl/simplify/vivification.h"

#include "core/solve/cdcl/propagator.h"
#include "core/solve/cdcl/steps.h"
#include "core/solve/cdcl/variable_set.h"

namespace satlens {

namespace {

/// Clauses of more levels than this are likely to be deleted soon.
constexpr std::uint32_t mostGlue = 6;

class Vivifier {
public:
    Vivifier(const SolverTask& task, ClauseStore& store, ClauseRegistry& registry)
        : task_(task), store_(store), registry_(registry), copy_(store), trail_(task.order.size()),
          propagator_(task, copy_, trail_), traced_(task.order.size()) {
        for (const ClauseStore::Info& info : store.all()) {
            if (info.isActive()) {
                propagator_.watch(info.ref);
            }
        }
    }

    void run(std::uint64_t effort) {
        for (const Candidate& candidate : candidates()) {
            if (propagator_.visits() > effort || task_.budget.spent()) {
                return;
            }
            store_.info(candidate.clause).isVivified = true;
            tryToShorten(candidate);
        }
    }

private:
    struct Candidate {
        ClauseRef clause;
        std::vector<Literal> literals;
    };

    /// Frequent literals come first and the clauses are sorted, so that neighbours share their assumptions.
    std::vector<Candidate> candidates() const {
        std::vector<Candidate> result;
        std::vector<std::uint32_t> counts(2 * task_.order.size());
        for (const ClauseStore::Info& info : store_.all()) {
            const Clause literals = copy_[info.ref];
            if (info.isActive() && info.isLearned() && info.glue <= mostGlue && !info.isVivified &&
                literals.size() > 2) {
                result.push_back({info.ref, {literals.begin(), literals.end()}});
                std::ranges::for_each(literals, [&](Literal literal) { ++counts[literal.index()]; });
            }
        }
        const auto isMoreFrequent = [&](Literal one, Literal other) {
            return std::pair(counts[one.index()], one.index()) >
                   std::pair(counts[other.index()], other.index());
        };
        for (Candidate& candidate : result) {
            std::ranges::sort(candidate.literals, isMoreFrequent);
        }
        std::ranges::stable_sort(result, [&](const Candidate& one, const Candidate& other) {
            return std::ranges::lexicographical_compare(one.literals, other.literals, isMoreFrequent);
        });
        return result;
    }

    void tryToShorten(const Candidate& candidate) {
        keepSharedAssumptions(candidate.literals);
        for (const Literal literal : candidate.literals) {
            if (trail_.isTrue(literal) && trail_.origin(literal).reason != noClause) {
                replaceIfShorter(candidate, trail_.origin(literal).reason, literal);
                return;
            }
            if (!trail_.isAssigned(literal.variable())) {
                trail_.decide(~literal);
                if (const ClauseRef conflict = propagator_.propagate(); conflict != noClause) {
                    replaceIfShorter(candidate, conflict, std::nullopt);
                    backjump(std::max<Level>(trail_.level(), 1) - 1);
                    return;
                }
            }
        }
    }

    void keepSharedAssumptions(Clause literals) {
        Level shared = 0;
        while (shared < trail_.level() && std::ranges::count(literals, ~trail_.decisionOf(shared + 1)) > 0) {
            ++shared;
        }
        backjump(shared);
    }

    void backjump(Level level) {
        if (level < trail_.level()) {
            trail_.backjump(level, [](Literal) {});
        }
    }

    /// `last` is the false clause, or the reason for the literal that is `implied`.
    void replaceIfShorter(const Candidate& candidate, ClauseRef last, std::optional<Literal> implied) {
        std::vector<Literal> shorter;
        std::vector<LineId> hints;
        for (const Literal literal : causesOf(last)) {
            if (const ClauseRef reason = trail_.origin(literal).reason; reason == noClause) {
                shorter.push_back(literal);
            } else if (reason != last) {
                hints.push_back(copy_.info(reason).name.line);
            }
        }
        if (implied) {
            shorter.push_back(*implied);
        }
        if (shorter.size() < candidate.literals.size()) {
            hints.push_back(copy_.info(last).name.line);
            replace(candidate, shorter, hints);
        }
    }

    /// Returns the literals of the clause and of all reasons behind them, in the order of the trail.
    std::vector<Literal> causesOf(ClauseRef clause) {
        traced_.clear();
        const auto trace = [this](ClauseRef from) {
            std::ranges::for_each(copy_[from], [this](Literal literal) { traced_.insert(literal); });
        };
        trace(clause);
        for (std::size_t next = 0; next < traced_.literals().size();) {
            if (const ClauseRef reason = trail_.origin(traced_.literals()[next++]).reason;
                reason != noClause) {
                trace(reason);
            }
        }
        std::vector<Literal> causes = traced_.literals();
        std::ranges::sort(causes, {}, [&](Literal literal) { return trail_.origin(literal).position; });
        return causes;
    }

    void replace(const Candidate& candidate, Clause shorter, Hints hints) {
        ClauseStore::Info info = store_.info(candidate.clause);
        const ClauseName old = std::exchange(info.name, registry_.add(shorter, hints));
        info.glue = std::min(info.glue, static_cast<std::uint32_t>(shorter.size()));
        store_.add(shorter, info);
        store_.info(candidate.clause).deleted = true;
        registry_.remove(old, candidate.literals);
        report(task_.sink, VivifyStep{old.id, info.name.id});

        // The old clause has left the proof, so it must not be a reason from now on.
        backjump(0);
        propagator_.unwatch(candidate.clause);
        propagator_.watch(copy_.add(shorter, info));
    }

    const SolverTask& task_;
    ClauseStore& store_;
    ClauseRegistry& registry_;
    /// A clause has the same place in the copy as in the store.
    ClauseStore copy_;
    Trail trail_;
    Propagator propagator_;
    VariableSet traced_;
};

} // namespace

void vivify(const SolverTask& task, ClauseStore& store, ClauseRegistry& registry, std::uint64_t effort) {
    Vivifier(task, store, registry).run(effort);
}

} // namespace satlens
