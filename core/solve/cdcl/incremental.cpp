#include "core/solve/cdcl/incremental.h"

#include <utility>

namespace satlens {

IncrementalCdcl::IncrementalCdcl(const Cnf& cnf, const SolverTask& outer, const CdclStrategy& strategy)
    : proof_(cnf.size()), task_{cnf, outer.order, {}, {}, outer.options, nullptr, proof_, outer.budget, {}},
      cdcl_(task_, strategy), latest_(cdcl_.solve()) {
    // A later clause could name a variable that preprocessing has eliminated.
    assert(!strategy.preprocess && !strategy.inprocess);
}

Answer IncrementalCdcl::solve(Clause assumptions) {
    // The assumptions are decided first, so one is false only if the others force that.
    task_.preferred.assign(assumptions.begin(), assumptions.end());
    if (latest_.verdict == Verdict::Satisfiable) {
        latest_ = cdcl_.resume(std::exchange(added_, {}));
    }
    Answer answer = latest_;
    for (const Literal literal : assumptions) {
        answer.verdict = answer.model[literal] == Truth::False ? Verdict::Unsatisfiable : answer.verdict;
        answer.model.makeTrue(literal);
    }
    return answer;
}

Answer Cdcl::resume(const Cnf& added) {
    if (trail_.level() > 0) {
        backjump(0);
    }
    bool refuted = false;
    added.forEach([&](ClauseId, Clause clause) { refuted = refuted || !addAtLevelZero(clause); });
    return refuted ? answer(Verdict::Unsatisfiable) : search(propagate());
}

/// Returns false if none of its literals can be true.
bool Cdcl::addAtLevelZero(Clause clause) {
    assert(trail_.level() == 0);
    if (trail_.satisfies(clause)) {
        return true;
    }
    const std::vector<Literal> left = trail_.unassignedIn(clause);
    if (!left.empty()) {
        const ClauseRef added = store_.add(left, {registry_.add(left, {})});
        propagator_.watch(added);
        decider_.clauseAdded();
        if (left.size() == 1) {
            propagator_.imply(added);
        }
    }
    return !left.empty();
}

std::vector<Literal> Cdcl::cutBehind(Clause literals) const {
    // This marks the literals that are false because of the given ones.
    std::vector<bool> isFalsified(2 * task_.order.size());
    std::ranges::for_each(literals, [&](Literal literal) { isFalsified[(~literal).index()] = true; });
    std::vector<Literal> cut;
    for (const Literal literal : trail_.literals()) {
        const ClauseRef reason = trail_.origin(literal).reason;
        if (reason != noClause && std::ranges::all_of(store_[reason].subspan(1), [&](Literal cause) {
                return isFalsified[cause.index()];
            })) {
            isFalsified[(~literal).index()] = true;
        } else if (isFalsified[(~literal).index()]) {
            cut.push_back(literal);
        }
    }
    return cut;
}

} // namespace satlens
