#include "core/solve/dpll.h"

#include "core/solve/residual.h"

#include <algorithm>

namespace satlens {

namespace {

class Dpll {
public:
    explicit Dpll(const SolverTask& task) : task_(task), formula_(task.cnf, task.order) {}

    Answer solve() {
        while (!task_.budget.spent()) {
            if (const auto empty = formula_.firstEmptyClause()) {
                conflict(*empty);
                if (!backtrack()) {
                    return answer(Verdict::Unsatisfiable);
                }
            } else if (formula_.noClauseIsLeft()) {
                return answer(Verdict::Satisfiable);
            } else if (const auto unit = formula_.firstUnitClause()) {
                propagate(*unit);
            } else if (const auto pure = task_.pureLiterals ? formula_.firstPureLiteral() : std::nullopt) {
                ++statistics_.pureLiterals;
                assign({Cause::Pure, *pure, level_});
            } else {
                decide();
            }
        }
        return answer(Verdict::Unknown);
    }

private:
    void conflict(ClauseId clause) {
        ++statistics_.conflicts;
        report(task_.sink, ConflictStep{clause});
    }

    /// Undoes the trail through the latest decision that is not yet flipped, and flips it.
    /// Returns false if there is none.
    bool backtrack() {
        while (!trail_.empty()) {
            const AssignStep undone = trail_.back();
            trail_.pop_back();
            formula_.unassign(undone.literal);
            if (undone.cause == Cause::Decision) {
                level_ = undone.level;
                report(task_.sink, BacktrackStep{level_ - 1, undone.literal});
                ++statistics_.flips;
                assign({Cause::Flip, ~undone.literal, level_});
                return true;
            }
        }
        return false;
    }

    void propagate(ClauseId clause) {
        ++statistics_.propagations;
        assign({Cause::Unit, formula_.unitLiteral(clause), level_, clause});
    }

    void decide() {
        const auto preferred = std::ranges::find_if(task_.preferred, [&](Literal literal) {
            return formula_.assignment()[literal] == Truth::Unassigned;
        });
        const Literal choice =
            preferred != task_.preferred.end() ? *preferred : Literal(formula_.firstOpenVariable(), true);
        ++statistics_.decisions;
        assign({Cause::Decision, choice, ++level_});
    }

    void assign(const AssignStep& step) {
        trail_.push_back(step);
        formula_.assign(step.literal);
        report(task_.sink, step);
    }

    Answer answer(Verdict verdict) const {
        return {.verdict = verdict,
                .model = verdict == Verdict::Satisfiable ? formula_.assignment() : Assignment(),
                .statistics = statistics_};
    }

    const SolverTask& task_;
    Residual formula_;
    std::vector<AssignStep> trail_;
    Level level_ = 0;
    Statistics statistics_;
};

} // namespace

Answer solveByDpll(const SolverTask& task) {
    return Dpll(task).solve();
}

} // namespace satlens
