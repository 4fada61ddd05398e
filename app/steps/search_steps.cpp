#include "app/captions/method_view.h"
#include "app/steps/step_text.h"

#include <cmath>
#include <ranges>

namespace satlens {

namespace {

/// The text lists the best few literals, as in "p (3), ¬q (2)".
QString topScores(const StepContext& context, bool withScores = true) {
    constexpr std::size_t named = 4;
    const std::vector<Score> scores = context.scores();
    const auto entryOf = [&](const Score& score) {
        return context.spell(score.literal) + (withScores ? " (" + scoreText(score.value) + u')' : QString());
    };
    return stringListOf(scores | std::views::take(named), entryOf).join(", ");
}

bool followsQueue(const StepContext& context) {
    return std::ranges::any_of(context.scores(), &Score::isPlace);
}

QString heuristicReason(const StepContext& context) {
    if (followsQueue(context)) {
        return Words::tr("Next in the queue: %1.").arg(topScores(context, false));
    }
    switch (context.decisionStrategy().heuristic) {
    case Heuristic::Random:
        return Words::tr("It was chosen at random from the %Ln literal(s) of the open clauses.", nullptr,
                         static_cast<int>(std::lround(1 / context.scores().front().value)));
    case Heuristic::Dlis:
        return Words::tr("DLIS takes the literal in most open clauses: %1.").arg(topScores(context));
    case Heuristic::JeroslowWang:
        return Words::tr("Jeroslow–Wang adds 1/2ⁿ for each open clause with n literals left: %1.")
            .arg(topScores(context));
    case Heuristic::Moms:
        return Words::tr("MOMS counts in the shortest open clauses only: %1.").arg(topScores(context));
    case Heuristic::Vsids:
        return Words::tr("VSIDS takes the highest score: %1.").arg(topScores(context));
    default:
        return Words::tr("Next in the order: %1.").arg(topScores(context, false));
    }
}

Caption decisionCaption(const AssignStep& step, const StepContext& context) {
    const QString value = context.spell.equation(step.literal);
    const QString level =
        u' ' + Words::tr("This guess opens level %1 and may be taken back.").arg(step.level);
    const QString sentence =
        (Conventions::of(context.options()).propagates ? Words::tr("Nothing is forced, so try %1.")
                                                       : Words::tr("No clause is false, so try %1."))
            .arg(value);
    switch (step.basis) {
    case Basis::WhatIf:
        return {Words::tr("What if?"), Words::tr("You chose %1.").arg(value),
                Words::tr("The run goes on from your choice.") + level};
    case Basis::GivenOrder:
        return {Words::tr("Decision."), sentence,
                Words::tr("%1 is next in the given order.").arg(context.spell(step.literal)) + level};
    case Basis::TargetPhase:
        return {Words::tr("Decision."), sentence,
                heuristicReason(context) + u' ' +
                    Words::tr("It gets its value from the longest trail that had no conflict.")};
    case Basis::SavedPhase:
        return {Words::tr("Decision."), sentence,
                heuristicReason(context) + u' ' +
                    (context.decisionStrategy().rephase ? Words::tr("It gets its saved phase.")
                                                        : Words::tr("It gets the value that it had last."))};
    default:
        return {Words::tr("Decision."), sentence, heuristicReason(context) + level};
    }
}

Caption captionOf(const BumpStep& step, const StepContext& context) {
    const DecisionStrategy strategy = context.decisionStrategy();
    const int count = pluralCount(step.count);
    const bool hasQueue = followsQueue(context);
    QString sentence =
        Words::tr("Add 1 to the score of the %Ln variable(s) in this conflict.", nullptr, count);
    if (hasQueue) {
        sentence =
            Words::tr("Move the %Ln variable(s) in this conflict to the front of the queue.", nullptr, count);
    } else if (strategy.literalCounters) {
        sentence =
            Words::tr("Add 1 to the score of the %Ln literal(s) in the learned clause.", nullptr, count);
    }
    return {Words::tr("Bump."), sentence,
            (strategy.bumpReasons
                 ? Words::tr("The variables that forced those of the learned clause count too.") + u' '
                 : QString()) +
                Words::tr("What causes conflicts will be decided sooner. In the lead: %1.")
                    .arg(topScores(context, !hasQueue))};
}

Caption captionOf(const DecayStep& step, const StepContext& /*context*/) {
    return {Words::tr("Decay."), Words::tr("Multiply every score by %1.").arg(scoreText(step.factor)),
            Words::tr("Old conflicts fade, so that recent ones count for more.")};
}

/// These values make the clause's literals false, apart from `spared`.
QString falsifyingValues(Clause clause, std::optional<Literal> spared, const Speller& spell) {
    auto listed = clause | std::views::filter([&](Literal literal) { return literal != spared; }) |
                  std::views::take(mostListed + 1);
    return shortList(stringListOf(listed, [&](Literal literal) { return spell.equation(~literal); }));
}

Caption captionOf(const StartStep& /*step*/, const StepContext& context) {
    if (context.clauses().input() == nullptr) {
        return {Words::tr("Solve."),
                context.run.solvesNegation() ? Words::tr("Look for values that make the negation true.")
                                             : Words::tr("Look for values that make the formula true."),
                context.view.idea()};
    }
    const Cnf& cnf = *context.clauses().input();
    return {Words::tr("Solve."),
            cnf.size() == 0 ? Words::tr("There are no clauses to make true.")
                            : Words::tr("Look for values that make the %Ln clause(s) true.", nullptr,
                                        pluralCount(cnf.size())),
            context.view.idea()};
}

Caption propagation(const AssignStep& step, Clause clause, const Speller& spell) {
    const QString sentence = step.literal.positive()
                                 ? Words::tr("Only %1 is left in %2, so %3 must be true.")
                                 : Words::tr("Only %1 is left in %2, so %3 must be false.");
    return {step.basis == Basis::Learned ? Words::tr("Assertion.") : Words::tr("Unit propagation."),
            sentence.arg(spell(step.literal), spell.name(step.reason), spell(step.literal.variable())),
            clause.size() == 1
                ? Words::tr("%1 has no other literal that could make it true.").arg(spell.name(step.reason))
                : Words::tr("%1 is %2, and we already have %3.")
                      .arg(spell.name(step.reason), spell(clause),
                           falsifyingValues(clause, step.literal, spell))};
}

Caption captionOf(const AssignStep& step, const StepContext& context) {
    const Speller& spell = context.spell;
    const QString value = spell.equation(step.literal);
    switch (step.cause) {
    case Cause::Unit:
        return propagation(step, context.clauses()[step.reason], spell);
    case Cause::Pure:
        return {
            Words::tr("Pure literal."),
            Words::tr("%1 occurs in the clauses left and %2 does not, so set %3.")
                .arg(spell(step.literal), spell(~step.literal), value),
            Words::tr("That makes some clauses true and harms none, so the other value never needs a try.")};
    case Cause::Flip:
        return {Words::tr("Flip."), Words::tr("Now try %1.").arg(value),
                (Conventions::of(context.options()).impliesFlips
                     ? Words::tr("%1 led only to conflicts, so its opposite is implied at level %2.")
                     : Words::tr("%1 led only to conflicts, so this is the last chance at level %2."))
                    .arg(spell.equation(~step.literal), QString::number(step.level))};
    case Cause::Decision:
        break;
    }
    return decisionCaption(step, context);
}

Caption captionOf(const ConflictStep& step, const StepContext& context) {
    const Speller& spell = context.spell;
    const Clause clause = context.clauses()[step.clause];
    return {Words::tr("Conflict."),
            Words::tr("%1 is false: nothing is left that could make it true.").arg(spell.name(step.clause)),
            clause.empty() ? Words::tr("It had no literals to begin with.")
                           : Words::tr("%1 is %2, but we have %3.")
                                 .arg(spell.name(step.clause), spell(clause),
                                      falsifyingValues(clause, std::nullopt, spell))};
}

Caption captionOf(const BacktrackStep& step, const StepContext& context) {
    return {Words::tr("Backtrack."),
            Words::tr("Take back the decision %1 and all that followed it.")
                .arg(context.spell.equation(step.decision)),
            Words::tr("It is the latest decision whose other value is still untried. We return to level %1.")
                .arg(step.level)};
}

QString assignQuestion(const AssignStep& step) {
    switch (step.cause) {
    case Cause::Unit:
        return step.basis == Basis::Learned ? Words::tr("Which literal does the learned clause force?")
                                            : Words::tr("Which clause is unit now?");
    case Cause::Pure:
        return Words::tr("Which literal is pure now?");
    case Cause::Flip:
        return Words::tr("What is left to try?");
    case Cause::Decision:
        break;
    }
    return Words::tr("Nothing is forced. Which literal is decided next?");
}

void addFields(const StartStep& /*step*/, StepJson& json) {
    if (const Cnf* cnf = json.context().clauses().input()) {
        json.clauses(*cnf);
    } else {
        json.formula(json.context().run.solverFormula());
    }
}

void addFields(const AssignStep& step, StepJson& json) {
    json.literal(step.literal).number("level", step.level);
    if (step.cause == Cause::Unit) {
        json.clause(step.reason);
    } else if (step.cause == Cause::Decision) {
        json.scores();
    }
}

} // namespace

std::vector<StepView> searchStepViews() {
    return stepViews(
        SearchSteps(), StepWords<StartStep>{captionOf, Words::later("What are the clauses?"), addFields},
        StepWords<AssignStep>{captionOf, assignQuestion, addFields},
        StepWords<ConflictStep>{captionOf, Words::later("Which clause is false now?"),
                                [](const auto& step, StepJson& json) { json.clause(step.clause); }},
        StepWords<BacktrackStep>{captionOf, Words::later("Which decision is taken back?"),
                                 [](const auto& step, StepJson& json) { json.number("level", step.level); }},
        StepWords<BumpStep>{captionOf, Words::later("Whose scores rise?"),
                            [](const auto&, StepJson& json) { json.scores(); }},
        StepWords<DecayStep>{
            captionOf, Words::later("What happens to the older scores?"),
            [](const auto& step, StepJson& json) { json.raw("factor", realJson(step.factor)); }});
}

} // namespace satlens
