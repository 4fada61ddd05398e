#include "core/run/formula_history.h"

#include "core/rewrite/tseitin.h"

#include <algorithm>

namespace satlens {

bool FormulaHistory::hasNegated() const {
    return std::ranges::any_of(
        taken_, [](const Taken& taken) { return std::holds_alternative<NegateStep>(taken.step); });
}

void FormulaHistory::advance(const Step& step) {
    taken_.push_back({step, formula_.checkpoint()});
    retake();
}

void FormulaHistory::seek(const Timeline& timeline, StepIndex index) {
    if (index + 1 < taken_.size()) {
        formula_.rollBack(taken_[index].checkpoint);
        taken_.resize(index);
    }
    while (taken_.size() <= index) {
        advance(timeline[taken_.size()]);
    }
}

void FormulaHistory::retake() {
    latest_ = std::visit(Overloaded{
                             [&](const RewriteStep& rewrite) { return applyRewrite(formula_, rewrite); },
                             [&](const NameStep& naming) { return applyNaming(formula_, naming); },
                             [&](const MatrixStep&) { return dropPrefix(formula_); },
                             [&](const NegateStep&) { return negate(formula_); },
                             [](const auto&) { return Rewrite(); },
                         },
                         taken_.back().step);
}

} // namespace satlens
