#pragma once

#include "core/read/problem.h"
#include "core/run/options.h"

namespace satlens {

/// Watches a whole run.
class RunObserver : public StepSink {
public:
    /// Comes just before the StartStep.
    virtual void clausesReady(std::shared_ptr<const Cnf> cnf) = 0;
    /// Comes just before the VerdictStep.
    virtual void answerReady(const Answer& answer) = 0;
};

/// The clauses of the problem, or of its negation if the question is validity. Null if the budget ran out.
/// Throws Refusal if there would be too many.
std::shared_ptr<const Cnf> toClauses(const Problem& problem, const Options& options, StepSink* sink,
                                     Budget& budget);

/// Rewrites, solves and checks. The verdict is about the clauses: a formula is valid if they are
/// unsatisfiable, and their model is its counterexample. Throws Refusal.
Answer run(const Problem& problem, const Options& options, RunObserver* observer = nullptr,
           Budget budget = {});

/// Evaluates a model on the input as it was read. Throws Refusal if it is none.
void checkModel(const Problem& problem, Question question, const Assignment& model);

} // namespace satlens
