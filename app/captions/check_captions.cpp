#include "app/captions/method_words.h"
#include "app/captions/solver_captions.h"
#include "app/captions/words.h"
#include "core/formula/traversal.h"
#include "core/proof/resolution_proof.h"

namespace satlens {

Caption captionOf(const ClaimStep& step, const SolverFacts& facts) {
    if (step.verdict == Verdict::Satisfiable) {
        return {Words::tr("Check."),
                Words::tr("%1, so the solver claims a model.").arg(wordsFor(facts.method).found),
                Words::tr("We need not trust it: its values can be tried on the original formula.")};
    }
    return {
        Words::tr("Check."),
        Words::tr("%1, so the solver claims that there is no model.").arg(wordsFor(facts.method).refuted),
        facts.answer.proof
            ? Words::tr("We need not trust it: a checker that shares no code with it replays its proof.")
            : Words::tr(
                  "A checker that shares no code with it has replayed its proof, which is too large to draw.")};
}

Caption captionOf(const CoreStep& /*step*/, const SolverFacts& facts) {
    const std::size_t core = facts.answer.proof->coreSize;
    const std::size_t all = facts.clauses.input()->size();
    return {
        Words::tr("Unsatisfiable core."),
        core == all ? Words::tr("The proof uses every clause.")
                    : Words::tr("The proof uses only %1 of the %Ln clause(s).", nullptr, pluralCount(all))
                          .arg(numberText(core)),
        Words::tr(
            "No values make these true together. Whatever the empty clause does not need is left out of the proof.")};
}

Caption captionOf(const ProofStep& step, const SolverFacts& facts) {
    const Speller& spell = facts.spell;
    const auto& lines = facts.answer.proof->lines;
    const ResolutionProof::Line& line = lines[step.line];
    const QString result =
        line.literals.empty() ? Words::tr("the empty clause %1").arg(emptyClauseSign) : spell(line.literals);
    const QString end =
        Words::tr("Nothing makes the empty clause true, so the clauses that it follows from have no model.");
    if (line.pivot) {
        return {
            Words::tr("Resolution."),
            Words::tr("%1 and %2 give %3.")
                .arg(spell(lines[line.premises[0]].literals), spell(lines[line.premises[1]].literals),
                     result),
            line.literals.empty()
                ? end
                : Words::tr(
                      "One holds %1 and the other its negation, so one of their other literals must be true.")
                      .arg(spell(*line.pivot))};
    }
    return {
        Words::tr("Resolution chain."),
        Words::tr("%Ln clause(s) resolve to %1.", nullptr, pluralCount(line.premises.size())).arg(result),
        line.literals.empty()
            ? end
            : Words::tr(
                  "With its literals false, those clauses are unit one after another, and the last is false.")};
}

Caption valueCaption(const ValueStep& step, const Problem& problem, const SolverFacts& facts) {
    if (step.whole) {
        return {Words::tr("Evaluation."),
                facts.answer.negated ? Words::tr("The whole formula is false.")
                                     : Words::tr("The whole formula is true."),
                facts.answer.negated ? Words::tr("So these values are a counterexample.")
                                     : Words::tr("So these values are a model.")};
    }
    if (step.height == 0) {
        return {Words::tr("Evaluation."), Words::tr("Put the solver's values into the original formula."),
                Words::tr("A variable that the solver never needed is false.")};
    }
    if (problem.dimacs) {
        return {Words::tr("Evaluation."),
                facts.answer.negated ? Words::tr("Some clause has no true literal.")
                                     : Words::tr("Every clause has a true literal."),
                Words::tr("A clause is true as soon as one of its literals is true.")};
    }
    const std::vector<std::uint32_t> heights = heightsOf(problem.formula);
    const auto node = static_cast<NodeId>(std::ranges::find(heights, step.height) - heights.begin());
    const bool value = valuesOf(facts.answer.model, problem.formula)[indexOf(node)];
    return {Words::tr("Evaluation."),
            (value ? Words::tr("%1 is true.") : Words::tr("%1 is false."))
                .arg(facts.spell(problem.formula, node)),
            Words::tr("The values rise through the tree: each connective gets its own from its operands.")};
}

} // namespace satlens
