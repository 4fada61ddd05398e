#include "core/run/clause_book.h"

#include <algorithm>
#include <limits>

namespace satlens {

void ClauseBook::add(StepIndex step, Clause literals) {
    derived_.add(literals);
    addedAt_.push_back(step);
}

void ClauseBook::remove(StepIndex step, ClauseId clause) {
    removals_.emplace_back(step, clause);
    removedAt_.resize(std::max(removedAt_.size(), indexOf(clause) + 1),
                      std::numeric_limits<StepIndex>::max());
    removedAt_[indexOf(clause)] = step;
}

std::size_t ClauseBook::countAt(StepIndex step) const {
    return input_->size() +
           static_cast<std::size_t>(std::ranges::upper_bound(addedAt_, step) - addedAt_.begin());
}

bool ClauseBook::isRemovedAt(ClauseId id, StepIndex step) const {
    return indexOf(id) < removedAt_.size() && removedAt_[indexOf(id)] <= step;
}

std::vector<ClauseId> ClauseBook::removedBy(StepIndex step) const {
    std::vector<ClauseId> clauses;
    for (const auto& removal :
         std::ranges::equal_range(removals_, step, {}, &std::pair<StepIndex, ClauseId>::first)) {
        clauses.push_back(removal.second);
    }
    return clauses;
}

void advanceResolvent(std::vector<Literal>& resolvent, const Step& step, const ClauseBook& clauses) {
    if (const auto clause = clauseOf(step); clause && isAnyOf<ConflictStep, LearnStep>(step)) {
        resolvent.assign(clauses[*clause].begin(), clauses[*clause].end());
    } else if (const auto* trim = std::get_if<TrimStep>(&step)) {
        std::erase(resolvent, trim->literal);
    } else if (const auto* resolve = std::get_if<ResolveStep>(&step)) {
        std::erase(resolvent, ~resolve->pivot);
        for (const Literal literal : clauses[resolve->reason]) {
            if (literal != resolve->pivot && std::ranges::find(resolvent, literal) == resolvent.end()) {
                resolvent.push_back(literal);
            }
        }
    }
}

} // namespace satlens
