#include "core/run/formula_history.h"

#include "core/rewrite/chain_rules.h"
#include "core/rewrite/textbook.h"
#include "core/rewrite/tseitin.h"
#include "core/steps/visit.h"

namespace satlens {

void FormulaHistory::advance(const Step& step) {
    if (isTextbookStep(step) && (taken_.empty() || !isTextbookStep(taken_.back().step))) {
        flattenChains(formula_);
    }
    taken_.push_back({step, formula_.checkpoint()});
    applyLatest();
    mergeLatest();
}

void FormulaHistory::seek(const Timeline& timeline, StepIndex index) {
    // Taking a step needs the one before it.
    if (forgotten_ > 0 && index <= forgotten_) {
        *this = FormulaHistory(timeline.problem());
    }
    if (const std::size_t place = index - forgotten_; place + 1 < taken_.size()) {
        formula_.rollBack(taken_[place].checkpoint);
        taken_.resize(place);
    }
    while (forgotten_ + taken_.size() <= index) {
        advance(timeline[forgotten_ + taken_.size()]);
    }
}

void FormulaHistory::forgetOldSteps() {
    constexpr std::ptrdiff_t kept = 1000;
    if (std::ssize(taken_) > 2 * kept) {
        forgotten_ += taken_.size() - kept;
        taken_.erase(taken_.begin(), taken_.end() - kept);
        formula_.forgetBefore(taken_.front().checkpoint);
    }
}

void FormulaHistory::applyLatest() {
    if (const auto* rewrite = taken_.back().step.as<RewriteStep>()) {
        rewrites_ = applyEverywhere(formula_, *rewrite);
        return;
    }
    rewrites_ = {visitStep(
        taken_.back().step, [&](const NameStep& naming) { return applyNaming(formula_, naming); },
        [&](const MatrixStep&) { return dropPrefix(formula_); },
        [&](const NegateStep&) { return negate(formula_); })};
}

void FormulaHistory::mergeLatest() {
    if (const Step& step = taken_.back().step; step.is<RewriteStep>() && isTextbookStep(step)) {
        std::ranges::for_each(rewrites_, [&](const Rewrite& rewrite) { mergeChains(formula_, rewrite); });
    }
}

} // namespace satlens
