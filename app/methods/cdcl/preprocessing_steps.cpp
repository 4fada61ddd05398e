#include "app/methods/cdcl/view.h"
#include "core/solve/cdcl/steps.h"

namespace satlens {

namespace {

Caption captionOf(const SubsumeStep& step, const StepContext& context) {
    const QString clause = context.spell(context.clauses()[step.clause]);
    if (step.clause == step.by) {
        return {Words::tr("Tautology."), Words::tr("Remove clause %1.").arg(context.spell.name(step.clause)),
                Words::tr("%1 holds a literal and its negation, so it is always true.").arg(clause)};
    }
    return {Words::tr("Subsumption."),
            Words::tr("Remove clause %1, which holds all of clause %2.")
                .arg(context.spell.name(step.clause), context.spell.name(step.by)),
            context.clauses()[step.by].size() == context.clauses()[step.clause].size()
                ? Words::tr("Both clauses are %1.").arg(clause)
                : Words::tr("Whenever %1 is true, so is %2.")
                      .arg(context.spell(context.clauses()[step.by]), clause)};
}

Caption captionOf(const StrengthenStep& step, const StepContext& context) {
    return {Words::tr("Strengthening."),
            Words::tr("Clause %1 loses %2 and becomes clause %3.")
                .arg(context.spell.name(step.clause), context.spell(step.dropped),
                     context.spell.name(step.result)),
            Words::tr("Its resolvent with clause %1 is %2, which subsumes it.")
                .arg(context.spell.name(step.by), context.spell(context.clauses()[step.result]))};
}

Caption captionOf(const EliminationStep& step, const StepContext& context) {
    const QString variable = context.spell(step.variable);
    QStringList reasons;
    if (step.added == 0 && step.removed == 1) {
        reasons << Words::tr("%1 occurs nowhere else, so its value can always make that clause true.")
                       .arg(variable);
    } else if (step.added == 0) {
        reasons
            << Words::tr(
                   "They have no resolvents but tautologies, so some value of %1 will always make them true.")
                   .arg(variable);
    } else {
        if (step.isDefined) {
            reasons
                << Words::tr("Some of them define %1, so only their resolvents are needed.").arg(variable);
        }
        reasons << Words::tr("That keeps satisfiability. %1 gets its value after the search.").arg(variable);
    }
    if (step.isLate) {
        reasons << Words::tr("Learned clauses with it are deleted afterwards.");
    }
    const int removed = pluralCount(step.removed);
    return {Words::tr("Variable elimination."),
            step.added == 0
                ? Words::tr("Remove the %Ln clause(s) with %1.", nullptr, removed).arg(variable)
                : Words::tr("Replace the %Ln clause(s) with %1 by %2.", nullptr, removed)
                      .arg(variable, Words::tr("%Ln resolvent(s)", nullptr, pluralCount(step.added))),
            reasons.join(u' ')};
}

Caption captionOf(const RestoreStep& step, const StepContext& context) {
    return {Words::tr("Eliminated variable."), Words::tr("Set %1.").arg(context.spell.equation(step.literal)),
            Words::tr("With this value, the clauses that went with %1 are true as well.")
                .arg(context.spell(step.literal.variable()))};
}

Caption captionOf(const SimplifyStep& step, const StepContext& context) {
    const std::vector<StepIndex> trail = context.segment->stateAt(context.index).trail;
    const QStringList latest =
        stringListOf(trail | std::views::reverse | std::views::take(mostListed + 1), [&](StepIndex index) {
            return context.spell.equation(context.segment->assignmentAt(index).literal);
        });
    return {
        Words::tr("Fixed values."),
        Words::tr("Remove %Ln true clause(s), and shorten %1.", nullptr, pluralCount(step.removed))
            .arg(numberText(step.shortened)),
        Words::tr(
            "Level 0 has %1, and is never taken back. So a true clause stays true, and a false literal can go.")
            .arg(shortList(latest))};
}

Caption captionOf(const VivifyStep& step, const StepContext& context) {
    return {Words::tr("Vivification."),
            Words::tr("Clause %1 shrinks to %2 and becomes clause %3.")
                .arg(context.spell.name(step.clause), context.spell(context.clauses()[step.result]),
                     context.spell.name(step.result)),
            Words::tr("If just these literals are false, propagation already ends in a conflict.")};
}

void addNewClauses(std::size_t count, StepJson& json) {
    const ClauseBook& clauses = json.context().clauses();
    const std::size_t end = clauses.countAt(json.context().index);
    json.raw("added", arrayJson(std::views::iota(end - count, end), [&](std::size_t index) {
                 return clauseJson(clauses[idAt<ClauseId>(index)], json.symbols());
             }));
}

} // namespace

std::vector<StepView> preprocessingStepViews() {
    return stepViews(
        PreprocessingSteps(),
        StepWords<SubsumeStep>{
            captionOf, Words::later("Which clause says nothing new?"),
            [](const auto& step, StepJson& json) { json.clause(step.by, "by").removedClauses(); }},
        StepWords<StrengthenStep>{captionOf, Words::later("Which clause can be shortened?"),
                                  [](const auto& step, StepJson& json) {
                                      addNewClauses(1, json.clause(step.by, "by").removedClauses());
                                  }},
        StepWords<EliminationStep>{captionOf, Words::later("Which variable can be resolved away?"),
                                   [](const auto& step, StepJson& json) {
                                       addNewClauses(step.added,
                                                     json.variable(step.variable).removedClauses());
                                   }},
        StepWords<RestoreStep>{captionOf, Words::later("Which value does the eliminated variable need?"),
                               [](const auto& step, StepJson& json) { json.literal(step.literal); }},
        StepWords<SimplifyStep>{
            captionOf, Words::later("What do the values of level 0 do to the clauses?"),
            [](const auto& step, StepJson& json) { addNewClauses(step.shortened, json.removedClauses()); }},
        StepWords<VivifyStep>{captionOf, Words::later("Which clause can be shortened?"),
                              [](const auto&, StepJson& json) { addNewClauses(1, json.removedClauses()); }});
}

} // namespace satlens
