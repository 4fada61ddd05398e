#include "app/captions/reading_messages.h"
#include "app/captions/verdict_captions.h"
#include "app/steps/step_text.h"
#include "core/formula/traversal.h"
#include "core/proof/resolution_proof.h"
#include "core/run/choices.h"
#include "core/table/truth_table.h"

namespace satlens {

namespace {

Caption captionOf(const ClaimStep& step, const StepContext& context) {
    if (step.verdict == Verdict::Satisfiable) {
        return {Words::tr("Check."), Words::tr("%1, so the solver claims a model.").arg(context.view.found()),
                Words::tr("We need not trust it: its values can be tried on the original formula.")};
    }
    const QString claim =
        Words::tr("%1, so the solver claims that there is no model.").arg(context.view.refuted());
    if (context.view.replayed) {
        return {Words::tr("Check."), claim, context.view.replayed()};
    }
    return {
        Words::tr("Check."), claim,
        context.answer().proof
            ? Words::tr("We need not trust it: a checker that shares no code with it replays its proof.")
            : Words::tr(
                  "A checker that shares no code with it has replayed its proof, which is too large to draw.")};
}

Caption captionOf(const CoreStep& /*step*/, const StepContext& context) {
    const std::size_t core = context.answer().proof->coreSize;
    const std::size_t all = context.clauses().input()->size();
    return {
        Words::tr("Unsatisfiable core."),
        core == all ? Words::tr("The proof uses every clause.")
                    : Words::tr("The proof uses only %1 of the %Ln clause(s).", nullptr, pluralCount(all))
                          .arg(numberText(core)),
        Words::tr(
            "No values make these true together. Whatever the empty clause does not need is left out of the proof.")};
}

Caption captionOf(const ProofStep& step, const StepContext& context) {
    const Speller& spell = context.spell;
    const auto& lines = context.answer().proof->lines;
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

Caption captionOf(const ValueStep& step, const StepContext& context) {
    const Problem& problem = context.problem();
    if (step.whole) {
        return {Words::tr("Evaluation."),
                context.answer().negated ? Words::tr("The whole formula is false.")
                                         : Words::tr("The whole formula is true."),
                context.answer().negated ? Words::tr("So these values are a counterexample.")
                                         : Words::tr("So these values are a model.")};
    }
    if (step.height == 0) {
        return {Words::tr("Evaluation."), Words::tr("Put the solver's values into the original formula."),
                Words::tr("A variable that the solver never needed is false.")};
    }
    if (problem.dimacs) {
        return {Words::tr("Evaluation."),
                context.answer().negated ? Words::tr("Some clause has no true literal.")
                                         : Words::tr("Every clause has a true literal."),
                Words::tr("A clause is true as soon as one of its literals is true.")};
    }
    const std::vector<std::uint32_t> heights = heightsOf(problem.formula);
    const auto node = static_cast<NodeId>(std::ranges::find(heights, step.height) - heights.begin());
    const bool value = valuesOf(context.answer().model, problem.formula)[indexOf(node)];
    return {Words::tr("Evaluation."),
            (value ? Words::tr("%1 is true.") : Words::tr("%1 is false."))
                .arg(context.spell(problem.formula, node)),
            Words::tr("The values rise through the tree: each connective gets its own from its operands.")};
}

Caption captionOf(const VerdictStep& /*step*/, const StepContext& context) {
    Caption caption = verdictCaption(context.problem(), context.answer(), context.options(), context.spell);
    if (const QString doubt = doubtSentence(context.problem()); !doubt.isEmpty()) {
        caption.reason = doubt;
    }
    return caption;
}

void addFields(const CoreStep& /*step*/, StepJson& json) {
    const ResolutionProof& proof = *json.context().answer().proof;
    json.raw("core",
             arrayJson(std::span(proof.lines).first(proof.coreSize), [](const ResolutionProof::Line& line) {
                 return std::to_string(clauseNumber(line.listedAs.value_or(ClauseId())));
             }));
}

void addFields(const ProofStep& step, StepJson& json) {
    const ResolutionProof::Line& line = json.context().answer().proof->lines[step.line];
    json.number("line", step.line + 1)
        .literals(line.literals)
        .raw("premises",
             arrayJson(line.premises, [](std::size_t premise) { return std::to_string(premise + 1); }));
}

void addFields(const VerdictStep& step, StepJson& json) {
    const Problem& problem = json.context().problem();
    const Answer& answer = json.context().answer();
    json.text("verdict", verdictNames[step.verdict]).text("result", conclusionNames[answer.conclusion()]);
    if (const AnswerView* own = json.context().view.answer) {
        own->addFields(problem, json.object());
    } else if (step.verdict == Verdict::Satisfiable) {
        json.raw("model", modelJson(answer.model, problem.symbols, variablesOfModel(problem, answer)));
    }
    addMove(answer, problem.symbols, json.object());
    if (step.verdict == Verdict::Unknown) {
        json.text("reason", answer.unknownReason.name);
    }
    if (answer.rowCounts) {
        json.number("models", answer.rowCounts->rowsThatAre(true));
    }
    json.flag("checked", answer.checked);
}

} // namespace

std::vector<StepView> checkStepViews() {
    return stepViews(
        CheckSteps(),
        StepWords<ClaimStep>{
            captionOf, Words::later("What is the answer, and how could we check it?"),
            [](const auto& step, StepJson& json) { json.text("claim", verdictNames[step.verdict]); }},
        StepWords<CoreStep>{captionOf, Words::later("Which clauses does the refutation need?"), addFields},
        StepWords<ProofStep>{captionOf, Words::later("Which clause can be derived next?"), addFields},
        StepWords<ValueStep>{captionOf, Words::later("Which subformulas get their values next?"),
                             [](const auto& step, StepJson& json) { json.number("height", step.height); }},
        StepWords<VerdictStep>{captionOf, Words::later("So what is the verdict?"), addFields});
}

} // namespace satlens
