#pragma once

#include "app/captions/caption.h"
#include "app/captions/speller.h"
#include "core/run/options.h"

namespace satlens {

/// What the solver's captions need to know about the run.
struct SolverFacts {
    const Speller& spell;
    const Options& options;
    /// Null only if the run was stopped before the solver started.
    const Cnf* cnf;
    const Answer& answer;
};

/// Precondition: the step belongs to the Solve stage.
Caption solverCaption(const Step& step, const SolverFacts& facts);

/// The answer to the question in a word or two, such as "Not valid".
QString verdictTitle(Verdict verdict, Question question);

/// For example "2 decisions", "7 propagations" and "1 conflict".
QStringList effortOf(const Statistics& statistics);

} // namespace satlens
