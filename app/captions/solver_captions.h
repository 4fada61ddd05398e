#pragma once

#include "app/captions/caption.h"
#include "app/captions/speller.h"
#include "core/read/problem.h"
#include "core/record/clause_book.h"
#include "core/solve/solver.h"

namespace satlens {

/// What the caption of a solver's step needs beside the step.
struct SolverFacts {
    const Speller& spell;
    Strategy strategy;
    StepIndex index;
    const ClauseBook& clauses;
    const Answer& answer;
    /// After the step.
    Clause resolvent;
    std::span<const Score> scores;
};

/// For any step of DPLL, CDCL or the check, but the values and the verdict.
Caption solverCaption(const Step& step, const SolverFacts& facts);

Caption decisionCaption(const AssignStep& step, const SolverFacts& facts);
Caption captionOf(const BumpStep& step, const SolverFacts& facts);
Caption captionOf(const DecayStep& step, const SolverFacts& facts);

Caption captionOf(const ResolveStep& step, const SolverFacts& facts);
Caption captionOf(const TrimStep& step, const SolverFacts& facts);
Caption captionOf(const LearnStep& step, const SolverFacts& facts);
Caption captionOf(const BackjumpStep& step, const SolverFacts& facts);
Caption captionOf(const RestartStep& step, const SolverFacts& facts);
Caption captionOf(const DeleteStep& step, const SolverFacts& facts);
Caption captionOf(const ScanStep& step, const SolverFacts& facts);
Caption captionOf(const WatchStep& step, const SolverFacts& facts);

Caption captionOf(const SubsumeStep& step, const SolverFacts& facts);
Caption captionOf(const StrengthenStep& step, const SolverFacts& facts);
Caption captionOf(const EliminationStep& step, const SolverFacts& facts);
Caption captionOf(const RestoreStep& step, const SolverFacts& facts);

Caption captionOf(const ClaimStep& step, const SolverFacts& facts);
Caption captionOf(const CoreStep& step, const SolverFacts& facts);
Caption captionOf(const ProofStep& step, const SolverFacts& facts);
Caption valueCaption(const ValueStep& step, const Problem& problem, const SolverFacts& facts);

/// With no more digits than tell scores apart at a glance.
QString scoreText(float score);

} // namespace satlens
