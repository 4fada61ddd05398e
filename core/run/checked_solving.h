#pragma once

#include "core/run/choices.h"

namespace satlens {

/// A solver's work goes to these, apart from its answer. Any of them may be missing.
struct SolverSinks {
    StepSink* steps = nullptr;
    ProofSink* proof = nullptr;
    ModelSink models{};
};

/// Runs a method on clauses while the checker replays its proof, unless the options say not to check.
/// Throws Refusal if the checker does not confirm a lemma, or a claim of "unsatisfiable".
Answer solveChecked(const RunInput& input, const Cnf& cnf, const SolverSinks& sinks, Budget& budget);

/// Runs a method on the syntax tree. If such a method has a proof, it checks that itself.
Answer solveFormula(const RunInput& input, const Formula& formula, const SolverSinks& sinks, Budget& budget);

/// Evaluates an assignment on the input as it was read. Throws Refusal unless that gives `expected`.
void checkValue(const Problem& problem, const Assignment& assignment, bool expected);

} // namespace satlens
