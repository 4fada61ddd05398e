#include "core/solve/cdcl/open_clauses.h"

#include <algorithm>

namespace satlens {

bool OpenClauses::isOpen(Variable variable) const {
    for (; indexed_ < store_.all().size(); ++indexed_) {
        const ClauseRef clause = store_.all()[indexed_].ref;
        for (const Literal literal : store_[clause]) {
            occurrences_.resize(std::max(occurrences_.size(), indexOf(literal.variable()) + 1));
            occurrences_[indexOf(literal.variable())].push_back(clause);
        }
    }
    return !isAssigned(variable) && indexOf(variable) < occurrences_.size() &&
           !std::ranges::all_of(
               occurrences_[indexOf(variable)], [&](ClauseRef clause) { return isSatisfied(clause); });
}

void OpenClauses::forEachOpenClause(const std::function<void(Clause)>& yield) const {
    std::vector<Literal> left;
    for (const ClauseStore::Info& info : store_.all()) {
        if (!isSatisfied(info.ref)) {
            left.clear();
            std::ranges::copy_if(store_[info.ref], std::back_inserter(left),
                                 [&](Literal literal) { return !trail_.isFalse(literal); });
            yield(left);
        }
    }
}

std::optional<Literal> OpenClauses::firstPureLiteral(std::span<const Variable> order) const {
    std::vector<bool> occurs(2 * order.size());
    forEachOpenClause([&](Clause clause) {
        for (const Literal literal : clause) {
            occurs[literal.index()] = true;
        }
    });
    for (const Variable variable : order) {
        if (const Literal positive(variable, true); occurs[positive.index()] != occurs[(~positive).index()]) {
            return occurs[positive.index()] ? positive : ~positive;
        }
    }
    return std::nullopt;
}

void OpenClauses::clearOccurrences() {
    occurrences_.clear();
    indexed_ = 0;
}

bool OpenClauses::isSatisfied(ClauseRef clause) const {
    return trail_.satisfies(store_[clause]);
}

} // namespace satlens
