// To list models, the search forbids the decisions of each one with a blocking clause, and goes on.
//
// These clauses would pile up and slow propagation down. So the fast preset returns to the decisions of the
// last model whenever it can. It then exhausts one subtree at a time, and the clause that closes a subtree
// subsumes all those within it.

#include "core/solve/cdcl/cdcl.h"

namespace satlens {

/// Returns false if the model has needed no decision, so that there is no other.
bool Cdcl::blockModel() {
    std::vector<Literal> clause;
    for (Level level = trail_.level(); level > 0; --level) {
        clause.push_back(~trail_.decisionOf(level));
    }
    if (clause.empty()) {
        return false;
    }
    backjump(trail_.level() - 1);
    if (strategy_.listsBySubtree) {
        dropBlockingClausesWith(clause);
        lastDecisions_.assign(clause.rbegin(), clause.rend());
        std::ranges::for_each(lastDecisions_, [](Literal& literal) { literal = ~literal; });
    }
    const ClauseRef added = store_.add(clause, {registry_.add(clause, {})});
    if (strategy_.listsBySubtree) {
        blocking_.push_back(added);
    }
    implyFirstLiteral(added);
    return true;
}

/// The first of the literals is unassigned, so none of these clauses is a reason.
void Cdcl::dropBlockingClausesWith(Clause literals) {
    std::erase_if(blocking_, [&](ClauseRef old) {
        const auto isInOld = [&](Literal literal) { return std::ranges::count(store_[old], literal) > 0; };
        const bool isSubsumed =
            store_[old].size() > literals.size() && std::ranges::all_of(literals, isInOld);
        if (isSubsumed) {
            propagator_.unwatch(old);
            remove(old);
            ++droppedBlocking_;
        }
        return isSubsumed;
    });
    if (droppedBlocking_ > 100 + store_.all().size() / 2) {
        compact();
    }
}

std::optional<AssignStep> Cdcl::repeatedDecision() const {
    const auto next = std::ranges::find_if(
        lastDecisions_, [this](Literal literal) { return !trail_.isAssigned(literal.variable()); });
    return next == lastDecisions_.end()
               ? std::nullopt
               : std::optional(AssignStep{Cause::Decision, Basis::GivenOrder, *next, trail_.level() + 1});
}

} // namespace satlens
