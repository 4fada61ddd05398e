#pragma once

#include "app/captions/caption.h"
#include "app/captions/solver_captions.h"
#include "app/captions/speller.h"
#include "core/run/formula_history.h"
#include "core/solve/marking/dag.h"
#include "core/solve/table/truth_table.h"
#include "core/solve/tree/assignment_tree.h"

namespace satlens {

/// Words any step of one run, for the window and the command line alike. It keeps what that takes: the
/// formula's history, the truth table, the tree of assignments and the DAG, each made on first use.
class Narrator {
public:
    Narrator(const Problem& problem, const Options& options, Notation notation);

    const Speller& spell() const { return spell_; }
    const Problem& problem() const { return problem_; }
    const Strategy& strategy() const { return strategy_; }
    FormulaHistory& history();
    const std::shared_ptr<const TruthTable>& table();
    /// What a method on formulas is given. Precondition for all four, the first time: `history()` has taken
    /// every step before the Solve stage.
    const Formula& subject();
    bool isNegated();
    AssignmentTree& tree();
    const Dag& dag();
    /// Whether the method walks that tree.
    bool walksTree() const {
        return methodInfo(options_.method).searches && methodInfo(options_.method).solveFormula != nullptr;
    }

    /// The row that the stack machine evaluates, and the value of each of its instructions there.
    Row row() const { return row_; }
    void chooseRow(Row row);
    const std::vector<bool>& rowValues();

    /// Precondition: if the step is before the Solve stage, `history()` has just taken it.
    Caption caption(const Step& step, const SolverFacts& facts);

private:
    const Problem& problem_;
    const Options& options_;
    Speller spell_;
    Strategy strategy_;
    std::optional<FormulaHistory> history_;
    std::shared_ptr<const TruthTable> table_;
    std::optional<Formula> subject_;
    bool negated_ = false;
    std::optional<AssignmentTree> tree_;
    std::optional<Dag> dag_;
    Row row_;
    std::vector<bool> rowValues_;
};

} // namespace satlens
