#pragma once

#include "core/rewrite/apply.h"
#include "core/run/timeline.h"

namespace satlens {

/// Gives the formula after any step. Rewrites are applied going forwards and undone going back.
class FormulaHistory {
public:
    explicit FormulaHistory(const Problem& problem) : formula_(problem.toFormula()) {}

    const Formula& formula() const { return formula_; }

    /// Takes the next step of the run.
    void advance(const Step& step);
    /// The timeline must be one of this problem.
    void seek(const Timeline& timeline, StepIndex index);
    /// Saves memory for a reader that only goes forwards. A seek far back then starts again from the input.
    void forgetOldSteps();

    /// Returns what the latest step did at each of its places. If it changed nothing, there is one whose
    /// `site` is `noNode`.
    const std::vector<Rewrite>& rewrites() const { return rewrites_; }
    const Rewrite& latest() const { return rewrites_.front(); }

    /// Returns `look(formula)` for the formula as it was before the latest step.
    template <class Look>
    auto before(Look look) {
        formula_.rollBack(taken_.back().checkpoint);
        auto seen = look(formula_);
        applyLatest();
        mergeLatest();
        return seen;
    }

    /// Returns `look(formula)` for the formula as the rule has left it, before its chains were made flat
    /// again. Only there do all the nodes of `rewrites` have their place.
    template <class Look>
    auto unmerged(Look look) {
        formula_.rollBack(taken_.back().checkpoint);
        applyLatest();
        auto seen = look(formula_);
        mergeLatest();
        return seen;
    }

private:
    struct Taken {
        Step step;
        Formula::Checkpoint checkpoint;
    };

    /// The formula must be as it was before the latest step.
    void applyLatest();
    void mergeLatest();

    Formula formula_;
    /// The first of these is step number `forgotten_`.
    std::vector<Taken> taken_;
    std::size_t forgotten_ = 0;
    std::vector<Rewrite> rewrites_{1};
};

} // namespace satlens
