#include "core/record/clause_book.h"

#include "core/steps/learning_steps.h"

namespace satlens {

void ClauseBook::setInput(std::shared_ptr<const Cnf> input) {
    input_ = std::move(input);
    firstNew_ = input_->size();
}

void ClauseBook::store(const ClauseNote& note, Offset added) {
    const Clause literals = note.literals;
    Literal* copy = std::pmr::polymorphic_allocator<Literal>(literals_.get()).allocate(literals.size());
    std::ranges::uninitialized_copy(literals, std::span(copy, literals.size()));
    literalCount_ += literals.size();
    derived_.append() = {copy, static_cast<std::uint32_t>(literals.size()) & 0x7FFF'FFFFU, note.isCube,
                         added};
}

void ClauseBook::remove(StepIndex step, ClauseId clause) {
    if (const auto slot = slotOf(clause)) {
        removals_.append() = {start_.offsetOf(step), clause};
        markGone(*slot, start_.offsetOf(step));
    }
}

void ClauseBook::markGone(std::size_t slot, Offset step) {
    while (presentUntil_.size() <= slot) {
        presentUntil_.append();
    }
    presentUntil_.cell(slot).end.store(step, std::memory_order_relaxed);
}

bool ClauseBook::isGone(std::size_t slot, Offset step) const {
    return slot < presentUntil_.size() && presentUntil_[slot].end.load(std::memory_order_relaxed) <= step;
}

ClauseBook ClauseBook::continued(StepIndex first) const {
    ClauseBook next;
    next.start_ = {first};
    if (!input_) {
        return next;
    }
    next.input_ = input_;
    next.firstNew_ = countAt(first);
    const Offset now = start_.offsetOf(first);
    for (std::size_t slot = 0; slot < std::min(input_->size(), presentUntil_.size()); ++slot) {
        if (isGone(slot, now)) {
            next.markGone(slot, {});
        }
    }
    for (std::size_t slot = input_->size(); slot < input_->size() + derived_.size(); ++slot) {
        if (!isGone(slot, now)) {
            const Derived& clause = derived_[slot - input_->size()];
            next.inherited_.append() = idOf(slot);
            next.store({{clause.literals, clause.size}, clause.isCube}, {});
        }
    }
    return next;
}

std::optional<std::size_t> ClauseBook::slotOf(ClauseId id) const {
    if (!input_) {
        return std::nullopt;
    }
    if (indexOf(id) < input_->size()) {
        return indexOf(id);
    }
    const bool isNew = indexOf(id) >= firstNew_;
    const std::size_t place = isNew ? inherited_.size() + indexOf(id) - firstNew_
                                    : inherited_.countWhile([&](ClauseId other) { return other < id; });
    const bool known = isNew ? place < derived_.size() : place < inherited_.size() && inherited_[place] == id;
    return known ? std::optional(input_->size() + place) : std::nullopt;
}

ClauseId ClauseBook::idOf(std::size_t slot) const {
    if (slot < input_->size()) {
        return idAt<ClauseId>(slot);
    }
    const std::size_t place = slot - input_->size();
    return place < inherited_.size() ? inherited_[place]
                                     : idAt<ClauseId>(firstNew_ + place - inherited_.size());
}

Clause ClauseBook::operator[](ClauseId id) const {
    const auto slot = slotOf(id);
    if (!slot || *slot < input_->size()) {
        return slot ? (*input_)[id] : Clause();
    }
    const Derived& clause = derived_[*slot - input_->size()];
    return {clause.literals, clause.size};
}

bool ClauseBook::isCube(ClauseId id) const {
    const auto slot = slotOf(id);
    return slot && *slot >= input_->size() && derived_[*slot - input_->size()].isCube;
}

std::size_t ClauseBook::countAt(StepIndex step) const {
    const Offset now = start_.offsetOf(step);
    return firstNew_ + derived_.countWhile([&](const Derived& clause) { return clause.added <= now; }) -
           inherited_.size();
}

std::optional<StepIndex> ClauseBook::addedAt(ClauseId id) const {
    const auto slot = indexOf(id) >= firstNew_ ? slotOf(id) : std::nullopt;
    return slot ? std::optional(start_.indexAt(derived_[*slot - input_->size()].added)) : std::nullopt;
}

bool ClauseBook::isRemovedAt(ClauseId id, StepIndex step) const {
    const auto slot = slotOf(id);
    return slot ? isGone(*slot, start_.offsetOf(step)) : indexOf(id) < firstNew_;
}

std::vector<ClauseId> ClauseBook::removedBy(StepIndex step) const {
    const Offset now = start_.offsetOf(step);
    std::vector<ClauseId> clauses;
    for (std::size_t next = removals_.countWhile([&](const Removal& removal) { return removal.step < now; });
         next < removals_.size() && removals_[next].step == now; ++next) {
        clauses.push_back(removals_[next].clause);
    }
    return clauses;
}

std::vector<ClauseId> ClauseBook::liveAt(StepIndex step, std::size_t most) const {
    const std::size_t slots = input_->size() + inherited_.size() + countAt(step) - firstNew_;
    std::vector<ClauseId> clauses;
    for (std::size_t slot = 0; slot < slots && clauses.size() < most; ++slot) {
        if (!isGone(slot, start_.offsetOf(step))) {
            clauses.push_back(idOf(slot));
        }
    }
    return clauses;
}

void advanceResolvent(std::vector<Literal>& resolvent, const Step& step, const ClauseBook& clauses) {
    if (const StepInfo info = step.info(); info.clause && (info.endsBranch || step.is<LearnStep>())) {
        resolvent.assign(clauses[*info.clause].begin(), clauses[*info.clause].end());
    } else if (const auto* trim = step.as<TrimStep>()) {
        std::erase(resolvent, trim->literal);
    } else if (const auto* shrink = step.as<ShrinkStep>()) {
        std::erase(resolvent, shrink->literal);
        if (std::ranges::find(resolvent, shrink->uip) == resolvent.end()) {
            resolvent.push_back(shrink->uip);
        }
    } else if (const auto* reduce = step.as<ReduceStep>()) {
        clauses.input()->prefix().reduce(resolvent, reduce->ofCube);
    } else if (const auto* resolve = step.as<ResolveStep>()) {
        // A cube forces the negation of its last literal.
        const Literal pivot = clauses.isCube(resolve->reason) ? ~resolve->pivot : resolve->pivot;
        std::erase(resolvent, ~pivot);
        for (const Literal literal : clauses[resolve->reason]) {
            if (literal != pivot && std::ranges::find(resolvent, literal) == resolvent.end()) {
                resolvent.push_back(literal);
            }
        }
    }
}

} // namespace satlens
