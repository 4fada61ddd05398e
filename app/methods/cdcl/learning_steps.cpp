#include "app/methods/cdcl/view.h"
#include "core/solve/cdcl/steps.h"

namespace satlens {

namespace {

/// Says whether the analysis has come to where the course stops it.
QString progressOf(const ResolveStep& step, const StepContext& context) {
    if (step.remaining > 1) {
        return Words::tr("%Ln literal(s) of this level remain, so the cut moves on.", nullptr,
                         pluralCount(step.remaining));
    }
    const Learning learning = Conventions::of(context.options()).learning;
    if (learning == Learning::FirstUip) {
        return Words::tr("Only one literal of this level is left: the cut is at the first UIP.");
    }
    const std::vector<Literal> resolvent = context.resolvent();
    Level conflictLevel = 0;
    Level highestImplied = 0;
    for (const StepIndex index : context.segment->stateAt(context.index).trail) {
        const AssignStep assigned = context.segment->assignmentAt(index);
        conflictLevel = assigned.level;
        const bool isLeft =
            assigned.cause == Cause::Unit && std::ranges::count(resolvent, ~assigned.literal) > 0;
        highestImplied = isLeft ? assigned.level : highestImplied;
    }
    if (learning == Learning::LastUip) {
        return highestImplied < conflictLevel
                   ? Words::tr("Of this level only the decision is left: the cut is at the last UIP.")
                   : Words::tr("This is a UIP but not yet the decision, so the cut moves on.");
    }
    return highestImplied == 0 ? Words::tr("Only decisions are left.")
                               : Words::tr("An implied literal remains, so the cut moves on.");
}

Caption captionOf(const ResolveStep& step, const StepContext& context) {
    const Speller& spell = context.spell;
    return {
        Words::tr("Resolution."),
        Words::tr("Resolve with %1 on %2, which gives %3.")
            .arg(context.spell.name(step.reason), spell(step.pivot.variable()), spell(context.resolvent())),
        Words::tr("%1 is %2, and it forced %3.")
                .arg(context.spell.name(step.reason), spell(context.clauses()[step.reason]),
                     spell(step.pivot)) +
            u' ' + progressOf(step, context)};
}

Caption captionOf(const TrimStep& step, const StepContext& context) {
    const Speller& spell = context.spell;
    const QString sentence =
        Words::tr("Drop %1, which leaves %2.").arg(spell(step.literal), spell(context.resolvent()));
    if (step.fixed) {
        return {Words::tr("Fixed literal."), sentence,
                Words::tr("%1 holds at level 0, so %2 can never be true.")
                    .arg(spell.equation(~step.literal), spell(step.literal))};
    }
    return {Words::tr("Minimisation."), sentence,
            Words::tr("If the other literals are false, propagation through clause %1 makes %2 false too.")
                .arg(context.spell.name(step.reason), spell(step.literal))};
}

Caption captionOf(const ShrinkStep& step, const StepContext& context) {
    const Speller& spell = context.spell;
    Level level = 0;
    for (const StepIndex index : context.segment->stateAt(context.index).trail) {
        const AssignStep assigned = context.segment->assignmentAt(index);
        level = assigned.literal == ~step.uip ? assigned.level : level;
    }
    return {Words::tr("Shrinking."),
            Words::tr("Replace %1 by %2, which gives %3.")
                .arg(spell(step.literal), spell(step.uip), spell(context.resolvent())),
            Words::tr("At level %1, %2 has led to %3. So one literal can stand for all of that level.")
                .arg(QString::number(level), spell(~step.uip), spell(~step.literal))};
}

Caption captionOf(const LearnStep& step, const StepContext& context) {
    const Clause clause = context.clauses()[step.clause];
    const bool isFirstUip = Conventions::of(context.options()).learning == Learning::FirstUip;
    return {
        Words::tr("Learning."),
        Words::tr("Add %1 as %2.").arg(context.spell(clause), context.spell.name(step.clause)),
        (isFirstUip
             ? Words::tr(
                   "It follows from the formula. The first UIP is %1, so %2 is its only literal of level %3.")
             : Words::tr(
                   "It follows from the formula. The decision was %1, so %2 is its only literal of level %3."))
            .arg(context.spell(~clause.front()), context.spell(clause.front()), QString::number(step.level))};
}

Caption captionOf(const BackjumpStep& step, const StepContext& context) {
    QStringList reasons{
        (step.level == 0 ? Words::tr("Clause %1 has one literal, so it holds without any decision.")
                         : Words::tr("That is the second-highest level in clause %1, which is unit there."))
            .arg(context.spell.name(step.learned))};
    if (const Level skipped = step.from - step.level - 1; skipped > 0) {
        reasons << Words::tr("The jump skips %Ln level(s).", nullptr, pluralCount(skipped));
    }
    if (context.options().detail == Detail::Watches) {
        reasons << Words::tr("No watch has to move.");
    }
    return {Words::tr("Backjump."),
            Words::tr("Jump from level %1 back to level %2.").arg(step.from).arg(step.level),
            reasons.join(u' ')};
}

Caption captionOf(const RestartStep& step, const StepContext& /*context*/) {
    return {
        Words::tr("Restart."),
        Words::tr("After %Ln conflict(s), take back every decision.", nullptr, pluralCount(step.conflicts)),
        (step.byGlue ? Words::tr("The latest learned clauses span more levels than usual.") + u' '
                     : QString()) +
            Words::tr("The learned clauses and the scores stay, so the search begins again knowing more.")};
}

Caption captionOf(const DeleteStep& step, const StepContext& /*context*/) {
    return {
        Words::tr("Clause deletion."),
        Words::tr("Delete %Ln learned clause(s), and keep %1.", nullptr, pluralCount(step.deleted))
            .arg(numberText(step.kept)),
        step.afterElimination
            ? Words::tr("They hold a variable that has just been eliminated.")
            : Words::tr(
                  "These span many levels and have had little use. They follow from the formula, so no answer changes.")};
}

Caption captionOf(const ScanStep& step, const StepContext& context) {
    const QString literal = context.spell(step.falsified);
    return {Words::tr("Watches."),
            step.watching == 0 ? Words::tr("%1 is false, but no clause watches it.").arg(literal)
                               : Words::tr("%1 is false, so visit the %Ln clause(s) watching it.", nullptr,
                                           pluralCount(step.watching))
                                     .arg(literal),
            Words::tr("Without watches we would visit every clause that holds it: %Ln clause(s).", nullptr,
                      pluralCount(step.holding))};
}

Caption captionOf(const WatchStep& step, const StepContext& context) {
    const QString clause = context.spell.name(step.clause);
    const QString other = context.spell(step.other);
    switch (step.outcome) {
    case Visited::Moved:
        return {
            Words::tr("The watch moves."),
            Words::tr("Clause %1 now watches %2 in place of %3.")
                .arg(clause, other, context.spell(step.falsified)),
            Words::tr("%1 is not false, so the clause needs no attention until a watch turns false again.")
                .arg(other)};
    case Visited::Satisfied:
        return {Words::tr("The clause is true."),
                Words::tr("%1 makes clause %2 true, so its watches stay.").arg(other, clause),
                Words::tr("A false watch does no harm in a true clause.")};
    case Visited::Unit:
        return {Words::tr("The clause is unit."),
                Words::tr("The watch in clause %1 has nowhere to go.").arg(clause),
                Words::tr("Every literal is false but the other watch, %1.").arg(other)};
    case Visited::Conflict:
        break;
    }
    return {Words::tr("The clause is false."),
            Words::tr("The watch in clause %1 has nowhere to go.").arg(clause),
            Words::tr("The other watch, %1, is false as well.").arg(other)};
}

void addFields(const LearnStep& step, StepJson& json) {
    const ClauseBook& clauses = json.context().clauses();
    json.literals(clauses[step.clause]).clause(step.clause);
    if (clauses.isCube(step.clause)) {
        json.flag("cube", true);
    }
}

void addFields(const WatchStep& step, StepJson& json) {
    static constexpr auto outcomes = enumTable<Visited>({{Visited::Moved, "moved"},
                                                         {Visited::Satisfied, "true"},
                                                         {Visited::Unit, "unit"},
                                                         {Visited::Conflict, "conflict"}});
    json.text("outcome", outcomes[step.outcome])
        .clause(step.clause)
        .literal(step.falsified)
        .literal(step.other, "other");
}

} // namespace

std::vector<StepView> learningStepViews() {
    return stepViews(
        LearningSteps(),
        StepWords<ResolveStep>{captionOf,
                               Words::later("Which clause do we resolve with, and what is the resolvent?"),
                               [](const auto& step, StepJson& json) {
                                   json.variable(step.pivot.variable()).clause(step.reason).resolvent();
                               }},
        StepWords<TrimStep>{captionOf, Words::later("Which literal can the clause do without?"),
                            [](const auto& step, StepJson& json) { json.literal(step.literal).resolvent(); }},
        StepWords<ShrinkStep>{captionOf, Words::later("Which literal can stand for all of its level?"),
                              [](const auto& step, StepJson& json) {
                                  json.literal(step.literal).literal(step.uip, "other").resolvent();
                              }},
        StepWords<LearnStep>{captionOf, Words::later("Which clause is learned?"), addFields},
        StepWords<BackjumpStep>{captionOf, Words::later("To which level do we jump back?"),
                                [](const auto& step, StepJson& json) { json.number("level", step.level); }},
        StepWords<RestartStep>{captionOf, Words::later("What does a restart keep?"),
                               [](const auto&, StepJson& json) { json.number("level", 0); }},
        StepWords<DeleteStep>{captionOf, Words::later("Which learned clauses can go?"),
                              [](const auto&, StepJson& json) { json.removedClauses(); }},
        StepWords<ScanStep>{captionOf, Words::later("Which clauses have to be visited now?"),
                            [](const auto& step, StepJson& json) {
                                json.literal(step.falsified)
                                    .number("watching", step.watching)
                                    .number("holding", step.holding);
                            }},
        StepWords<WatchStep>{captionOf, Words::later("What happens to the watches of the next clause?"),
                             addFields});
}

} // namespace satlens
