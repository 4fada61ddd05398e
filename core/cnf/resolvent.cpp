#include "core/cnf/resolvent.h"

#include <algorithm>

namespace satlens {

Resolvent resolventOf(Clause positive, Clause negative, Variable pivot) {
    Resolvent resolvent;
    resolvent.literals.reserve(positive.size() + negative.size());
    std::ranges::remove_copy(positive, std::back_inserter(resolvent.literals), Literal(pivot, true));
    // Sorting pays only for long clauses.
    constexpr std::size_t longClause = 64;
    std::vector<Literal> sorted;
    if (positive.size() > longClause) {
        sorted.assign(positive.begin(), positive.end());
        std::ranges::sort(sorted);
    }
    const auto isInPositive = [&](Literal literal) {
        return sorted.empty() ? std::ranges::count(positive, literal) > 0
                              : std::ranges::binary_search(sorted, literal);
    };
    for (const Literal literal : negative) {
        if (literal != Literal(pivot, false)) {
            // A tautological parent may hold the pivot with both signs, and then one of them stays.
            const bool isThere = literal != Literal(pivot, true) && isInPositive(literal);
            (isThere ? resolvent.merged : resolvent.literals).push_back(literal);
        }
    }
    return resolvent;
}

std::optional<Variable> clashIn(Clause clause) {
    std::vector<Literal> sorted;
    if (!std::ranges::is_sorted(clause)) {
        sorted.assign(clause.begin(), clause.end());
        std::ranges::sort(sorted);
        clause = sorted;
    }
    const auto clash = std::ranges::adjacent_find(clause, {}, &Literal::variable);
    return clash == clause.end() ? std::nullopt : std::optional(clash->variable());
}

} // namespace satlens
