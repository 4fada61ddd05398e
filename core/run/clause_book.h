#pragma once

#include "core/steps/step.h"

#include <deque>
#include <memory>

namespace satlens {

/// Every clause of a run by its number: the input, then the derived ones, with the steps at which they come
/// and go.
class ClauseBook {
public:
    void setInput(std::shared_ptr<const Cnf> input) { input_ = std::move(input); }
    void add(StepIndex step, Clause literals);
    void remove(StepIndex step, ClauseId clause);

    /// Null until the solver has started.
    const Cnf* input() const { return input_.get(); }
    /// It is valid until a clause is added.
    Clause operator[](ClauseId id) const {
        return isDerived(id) ? derived_[idAt<ClauseId>(indexOf(id) - input_->size())] : (*input_)[id];
    }
    bool isDerived(ClauseId id) const { return indexOf(id) >= input_->size(); }

    /// How many clauses have come by the end of a step, the removed ones included.
    std::size_t countAt(StepIndex step) const;
    bool isRemovedAt(ClauseId id, StepIndex step) const;
    std::vector<ClauseId> removedBy(StepIndex step) const;

    std::size_t bytes() const {
        return derived_.literalCount() * sizeof(Literal) + derived_.size() * 5 * sizeof(StepIndex);
    }

private:
    std::shared_ptr<const Cnf> input_;
    Cnf derived_;
    std::deque<StepIndex> addedAt_;
    std::deque<std::pair<StepIndex, ClauseId>> removals_;
    /// By clause, as far as any has been removed.
    std::vector<StepIndex> removedAt_;
};

/// Follows the clause under analysis through a step: a conflict sets it, resolving and trimming change it,
/// and learning puts it in the order of the clause list.
void advanceResolvent(std::vector<Literal>& resolvent, const Step& step, const ClauseBook& clauses);

} // namespace satlens
