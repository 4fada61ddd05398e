#include "app/captions/solver_captions.h"
#include "app/captions/words.h"

#include <cmath>

namespace satlens {

namespace {

/// The best few with their scores, such as "p 3, ¬q 2".
QString standings(const SolverFacts& facts, bool withScores = true) {
    constexpr std::size_t named = 4;
    QStringList entries;
    for (const Score& score : facts.scores.first(std::min(facts.scores.size(), named))) {
        entries << facts.spell(score.literal) +
                       (withScores ? " (" + scoreText(score.value) + u')' : QString());
    }
    return entries.join(", ");
}

QString heuristicReason(const SolverFacts& facts) {
    switch (facts.strategy.heuristic) {
    case Heuristic::Random:
        return Words::tr("It was drawn by lot from the %Ln literal(s) of the open clauses.", nullptr,
                         static_cast<int>(std::lround(1 / facts.scores.front().value)));
    case Heuristic::Dlis:
        return Words::tr("DLIS takes the literal in most open clauses: %1.").arg(standings(facts));
    case Heuristic::JeroslowWang:
        return Words::tr("Jeroslow–Wang adds 1/2ⁿ for each open clause with n literals left: %1.")
            .arg(standings(facts));
    case Heuristic::Moms:
        return Words::tr("MOMS counts in the shortest open clauses only: %1.").arg(standings(facts));
    case Heuristic::Vsids:
        return Words::tr("VSIDS takes the highest score: %1.").arg(standings(facts));
    default:
        return Words::tr("Next in the order: %1.").arg(standings(facts, false));
    }
}

} // namespace

QString scoreText(float score) {
    return QLocale().toString(double{score}, score < 1000 ? 'g' : 'f', score < 1000 ? 3 : 0);
}

Caption decisionCaption(const AssignStep& step, const SolverFacts& facts) {
    const QString value = facts.spell.equation(step.literal);
    const QString level =
        u' ' + Words::tr("This guess opens level %1 and may be taken back.").arg(step.level);
    const QString sentence = Words::tr("Nothing is forced, so try %1.").arg(value);
    switch (step.basis) {
    case Basis::WhatIf:
        return {Words::tr("What if?"), Words::tr("You chose %1.").arg(value),
                Words::tr("The run goes on from your choice.") + level};
    case Basis::GivenOrder:
        return {Words::tr("Decision."), sentence,
                Words::tr("%1 is next in the given order.").arg(facts.spell(step.literal)) + level};
    case Basis::SavedPhase:
        return {Words::tr("Decision."), sentence,
                heuristicReason(facts) + u' ' + Words::tr("It gets the value that it had last.")};
    default:
        return {Words::tr("Decision."), sentence, heuristicReason(facts) + level};
    }
}

Caption captionOf(const BumpStep& step, const SolverFacts& facts) {
    return {
        Words::tr("Bump."),
        facts.strategy.literalCounters
            ? Words::tr("Add 1 to the score of the %Ln literal(s) in the learned clause.", nullptr,
                        pluralCount(step.count))
            : Words::tr("Add 1 to the score of the %Ln variable(s) in this conflict.", nullptr,
                        pluralCount(step.count)),
        Words::tr("What causes conflicts will be decided sooner. In the lead: %1.").arg(standings(facts))};
}

Caption captionOf(const DecayStep& step, const SolverFacts& /*facts*/) {
    return {Words::tr("Decay."), Words::tr("Multiply every score by %1.").arg(scoreText(step.factor)),
            Words::tr("Old conflicts fade, so that recent ones count for more.")};
}

} // namespace satlens
