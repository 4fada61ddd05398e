#include "core/search/false_clauses.h"

#include "core/cnf/resolvent.h"

#include <algorithm>

namespace satlens {

FalseClauses::FalseClauses(const Cnf& cnf, Bits values)
    : values_(std::move(values)), clausesWith_(2 * values_.size()), trueLiterals_(cnf.size()),
      places_(cnf.size()) {
    cnf.forEach([this](ClauseId id, Clause clause) {
        // No flip breaks a tautology.
        if (clashIn(clause)) {
            return;
        }
        for (const Literal literal : clause) {
            clausesWith_[literal.index()].push_back(id);
            trueLiterals_[indexOf(id)] += isTrueIn(values_, literal) ? 1U : 0U;
        }
        if (trueLiterals_[indexOf(id)] == 0) {
            add(id);
        }
    });
}

std::size_t FalseClauses::breakCount(Literal literal) {
    const std::vector<ClauseId>& clauses = clausesWith_[(~literal).index()];
    visits_ += clauses.size();
    return static_cast<std::size_t>(
        std::ranges::count_if(clauses, [this](ClauseId id) { return trueLiterals_[indexOf(id)] == 1; }));
}

void FalseClauses::makeTrue(Literal literal) {
    makeTrueIn(values_, literal);
    visits_ += clausesWith_[literal.index()].size() + clausesWith_[(~literal).index()].size();
    for (const ClauseId id : clausesWith_[literal.index()]) {
        if (trueLiterals_[indexOf(id)]++ == 0) {
            remove(id);
        }
    }
    for (const ClauseId id : clausesWith_[(~literal).index()]) {
        if (--trueLiterals_[indexOf(id)] == 0) {
            add(id);
        }
    }
}

void FalseClauses::add(ClauseId id) {
    places_[indexOf(id)] = count();
    false_.push_back(id);
}

void FalseClauses::remove(ClauseId id) {
    places_[indexOf(false_.back())] = places_[indexOf(id)];
    false_[places_[indexOf(id)]] = false_.back();
    false_.pop_back();
}

} // namespace satlens
