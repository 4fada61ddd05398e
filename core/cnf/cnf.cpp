#include "core/cnf/cnf.h"

#include <algorithm>

namespace satlens {

void Cnf::add(Clause clause) {
    for (const Literal literal : clause) {
        if (literal.index() >= seen_.size()) {
            seen_.resize(2 * (indexOf(literal.variable()) + 1));
        }
        if (!seen_[literal.index()]) {
            seen_[literal.index()] = true;
            literals_.push_back(literal);
        }
    }
    if (literals_.size() - starts_.back() < clause.size() &&
        std::ranges::none_of(clause, [this](Literal literal) { return seen_[(~literal).index()]; })) {
        repeating_.push_back(idAt<ClauseId>(size()));
    }
    for (const Literal literal : clause) {
        seen_[literal.index()] = false;
    }
    starts_.push_back(static_cast<std::uint32_t>(literals_.size()));
}

} // namespace satlens
