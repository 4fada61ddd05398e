#pragma once

#include "core/solve/decide/random.h"
#include "core/solve/qbf/coverage.h"
#include "core/solve/qbf/turns.h"
#include "core/solve/solver.h"

namespace satlens {

/// Chooses QDPLL's decisions: in the order of the prefix, and within a block in natural order, or by
/// activity.
class MoveChooser {
public:
    MoveChooser(const SolverTask& task, const Game& game, const Coverage& coverage);

    /// Precondition: a clause is neither true nor empty.
    Literal choose();
    void unassigned(Literal literal);
    void learned(Clause literals);
    /// ∀ draws new values to try first, so that one bad opening does not hold it for ever.
    void restarted();
    /// The variables of the outermost block that has any in a clause or a quantifier.
    std::span<const Variable> outermost() const {
        return turns_.empty() ? std::span<const Variable>() : turns_.front().variables;
    }

private:
    const Game& game_;
    const Coverage& coverage_;
    bool byActivity_;
    std::vector<PrefixTurn> turns_;
    std::vector<double> activity_;
    double bump_ = 1;
    std::vector<Truth> phases_;
    Random random_;
};

} // namespace satlens
