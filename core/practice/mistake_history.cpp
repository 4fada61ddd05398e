#include "core/practice/mistake_history.h"

#include "core/practice/drills.h"
#include "core/practice/rewriting/laws.h"
#include "core/read/characters.h"
#include <algorithm>

namespace satlens {

namespace {

using enum Mistake;

/// The settings keep mistakes under these names.
constexpr auto mistakeNames =
    enumTable<Mistake>({{OutOfTurn, "out-of-turn"},
                        {Unreadable, "unreadable"},
                        {UnknownName, "unknown-name"},
                        {Unchanged, "unchanged"},
                        {OtherReading, "other-reading"},
                        {NotOneStep, "not-one-step"},
                        {TooLarge, "too-large"},
                        {LawDoesNotFit, "law-does-not-fit"},
                        {NotYetCnf, "not-yet-cnf"},
                        {NotYetNnf, "not-yet-nnf"},
                        {NotYetDnf, "not-yet-dnf"},
                        {DeMorganKeepsConnective, "de-morgan-keeps-connective"},
                        {DeMorganLosesNegation, "de-morgan-loses-negation"},
                        {DeMorganKeepsNegation, "de-morgan-keeps-negation"},
                        {NegationDropped, "negation-dropped"},
                        {ImplicationWrongSide, "implication-wrong-side"},
                        {ImplicationWithoutNegation, "implication-without-negation"},
                        {ImplicationAsConjunction, "implication-as-conjunction"},
                        {ImplicationReversed, "implication-reversed"},
                        {NegationIntoImplication, "negation-into-implication"},
                        {EquivalenceOneWay, "equivalence-one-way"},
                        {EquivalenceWrongConnective, "equivalence-wrong-connective"},
                        {EquivalenceForXor, "equivalence-for-xor"},
                        {XorAsOr, "xor-as-or"},
                        {HalfDoubleNegation, "half-double-negation"},
                        {DistributionOverOneBranch, "distribution-over-one-branch"},
                        {DistributionSwapsConnectives, "distribution-swaps-connectives"},
                        {DistributionMissesPairs, "distribution-misses-pairs"},
                        {AbsorptionKeepsWrongPart, "absorption-keeps-wrong-part"},
                        {ComplementCancelled, "complement-cancelled"},
                        {ConstantMisread, "constant-misread"},
                        {BracketsMoved, "brackets-moved"},
                        {SignSlip, "sign-slip"},
                        {ConnectiveSlip, "connective-slip"},
                        {OperandLost, "operand-lost"},
                        {NotEquivalent, "not-equivalent"},
                        {DefinitionOneWay, "definition-one-way"},
                        {DefinitionOfOtherConnective, "definition-of-other-connective"},
                        {DefinitionOtherVariable, "definition-other-variable"},
                        {DefinitionWrongClause, "definition-wrong-clause"},
                        {DefinitionLacksClause, "definition-lacks-clause"},
                        {WholeNotAsserted, "whole-not-asserted"},
                        {AlreadyAssigned, "already-assigned"},
                        {ClauseIsTrue, "clause-is-true"},
                        {NotUnit, "not-unit"},
                        {FalseLiteralPropagated, "false-literal-propagated"},
                        {NotPure, "not-pure"},
                        {PureInNoClause, "pure-in-no-clause"},
                        {DecisionBeforeUnit, "decision-before-unit"},
                        {NothingLeftToDo, "nothing-left-to-do"},
                        {MissedConflict, "missed-conflict"},
                        {NoConflict, "no-conflict"},
                        {BacktrackTooFar, "backtrack-too-far"},
                        {FlippedTwice, "flipped-twice"},
                        {FlipOfForced, "flip-of-forced"},
                        {SatisfiableTooEarly, "satisfiable-too-early"},
                        {UnsatisfiableTooEarly, "unsatisfiable-too-early"},
                        {UnsatisfiableWithoutConflict, "unsatisfiable-without-conflict"},
                        {UipAtLevelZero, "uip-at-level-zero"},
                        {UipOfEarlierLevel, "uip-of-earlier-level"},
                        {UipOffThePaths, "uip-off-the-paths"},
                        {UipBypassed, "uip-bypassed"},
                        {LaterUip, "later-uip"},
                        {LearnedNoClause, "learned-no-clause"},
                        {LearnedWrongSign, "learned-wrong-sign"},
                        {LearnedTooEarly, "learned-too-early"},
                        {LearnedWithoutUip, "learned-without-uip"},
                        {LearnedExtraLiteral, "learned-extra-literal"},
                        {LearnedMissingLiteral, "learned-missing-literal"},
                        {JumpTooFar, "jump-too-far"},
                        {JumpTooShort, "jump-too-short"},
                        {JumpNotBack, "jump-not-back"},
                        {TwoPivots, "two-pivots"},
                        {PivotWithSameSign, "pivot-with-same-sign"},
                        {PivotInOneClause, "pivot-in-one-clause"},
                        {NoPivot, "no-pivot"},
                        {ResolventNoClause, "resolvent-no-clause"},
                        {PivotKept, "pivot-kept"},
                        {ResolventWrongSign, "resolvent-wrong-sign"},
                        {ResolventExtraLiteral, "resolvent-extra-literal"},
                        {ResolventMissingLiteral, "resolvent-missing-literal"},
                        {NotSaturated, "not-saturated"},
                        {OperandOpen, "operand-open"},
                        {NegationNotApplied, "negation-not-applied"},
                        {AndForOr, "and-for-or"},
                        {OrForAnd, "or-for-and"},
                        {OrTakenAsExclusive, "or-taken-as-exclusive"},
                        {XorTakenAsInclusive, "xor-taken-as-inclusive"},
                        {FalsePremise, "false-premise"},
                        {ImplicationValue, "implication-value"},
                        {EquivalenceOfFalse, "equivalence-of-false"},
                        {WrongValue, "wrong-value"}});

std::string_view nameOf(Mistake mistake) {
    const std::optional<MethodMistake> own = ownerOf(mistake);
    return own ? own->method->exercise->mistakes[own->index] : mistakeNames[mistake];
}

std::optional<Mistake> findMistake(Topic topic, std::string_view name) {
    const Method owner = ownerOf(topic);
    for (std::size_t index = 0; owner != nullptr && index < owner->exercise->mistakes.size(); ++index) {
        if (owner->exercise->mistakes[index] == name) {
            return mistakeOf({owner, index});
        }
    }
    return mistakeNames.find(name);
}

/// Tests whether the wrong rewrite is a slip in the very step that the turn takes.
bool invites(const RewritingExercise& before, const RewritingExercise& after, Mistake mistake) {
    Terms terms;
    const InternedFormula interned(before.formula(), terms);
    bool found = mistake < DeMorganKeepsConnective || mistake >= BracketsMoved;
    const NodeId site = after.latest().site;
    for (const NodeId node : {site, site == noNode ? noNode : before.formula()[site].parent}) {
        found = found || (node != noNode &&
                          std::ranges::count(wrongRewritesAt(interned.at(node), terms,
                                                             before.target().value_or(NormalForm::Cnf)),
                                             mistake, &WrongRewrite::mistake) > 0);
    }
    return found;
}

/// Tests whether a student who is about to take this turn could make the mistake.
bool invites(const Turn& turn, Mistake mistake) {
    if (const auto* rewriting = std::get_if<RewritingExercise>(turn.before.get())) {
        return invites(*rewriting, std::get<RewritingExercise>(*turn.after), mistake);
    }
    if (const auto* cell = std::get_if<CellMove>(&turn.entry.move)) {
        Exercise copy = *turn.before;
        return mistake == OperandOpen ||
               attempt(copy, CellMove{cell->row, cell->column, !cell->value}).mistake == mistake;
    }
    return true;
}

bool invites(const Practice& finished, Mistake mistake) {
    return std::ranges::any_of(finished.turns(),
                               [&](const Turn& turn) { return turn.advances() && invites(turn, mistake); });
}

bool isRewriting(Topic topic) {
    return formTopics.find(topic) || topic == Topic::Equivalence;
}

/// Returns the least difficulty at which the drills of a method leave room for the mistake.
Difficulty leastDifficultyFor(Mistake mistake) {
    switch (mistake) {
    case BacktrackTooFar:
    case FlippedTwice:
    case JumpTooShort:
    case TwoPivots:
        return Difficulty::Hard;
    case MissedConflict:
    case FlipOfForced:
    case UnsatisfiableTooEarly:
    case LaterUip:
        return Difficulty::Medium;
    default:
        return ownerOf(mistake) ? Difficulty::Medium : Difficulty::Easy;
    }
}

} // namespace

MistakeHistory::MistakeHistory(const std::vector<std::string>& entries) {
    for (const std::string_view entry : entries) {
        const std::size_t slash = std::min(entry.find('/'), entry.size());
        const std::size_t sign = entry.rfind('=');
        if (sign == std::string_view::npos || sign < slash) {
            continue;
        }
        const auto topic = findTopic(entry.substr(0, slash));
        const auto mistake =
            topic ? findMistake(*topic, entry.substr(slash + 1, sign - slash - 1)) : std::nullopt;
        if (const auto count = parseWhole<std::size_t>(entry.substr(sign + 1)); topic && mistake && count) {
            records_[*mistake] = {*topic, *count};
        }
    }
}

std::vector<std::string> MistakeHistory::entries() const {
    std::vector<std::string> entries;
    for (const auto& [mistake, record] : records_) {
        if (record.count > 0) {
            entries.push_back(std::string(nameOf(record.topic)) + '/' + std::string(nameOf(mistake)) + '=' +
                              std::to_string(record.count));
        }
    }
    return entries;
}

void MistakeHistory::noteLatestTurn(const Practice& practice) {
    // With no bound, a mistake that was once frequent would be offered for ever.
    constexpr std::size_t mostCount = 4;
    const WorkSummary summary = practice.summary(practice.turns().size());
    const Turn& turn = practice.turns().back();
    if (const auto mistake = turn.judgement.mistake;
        mistake && isCounted(*mistake) && summary.mistakes.at(*mistake) == 1) {
        Record& record = records_[*mistake];
        record = {practice.topic(), std::min(record.count + 1, mostCount)};
    }
    if (!turn.advances() || !isFinished(practice.exercise()) || summary.shownMoves > 0) {
        return;
    }
    for (auto& [mistake, record] : records_) {
        const bool isAkin =
            record.topic == practice.topic() || (isRewriting(record.topic) && isRewriting(practice.topic()));
        if (record.count > 0 && isAkin && !summary.mistakes.contains(mistake) && invites(practice, mistake)) {
            --record.count;
        }
    }
}

std::vector<TopicMistake> MistakeHistory::recurring() const {
    std::vector<TopicMistake> mistakes;
    for (const auto& [mistake, record] : records_) {
        if (record.count >= 2) {
            mistakes.push_back({record.topic, mistake});
        }
    }
    std::ranges::stable_sort(mistakes, std::greater(),
                             [this](TopicMistake key) { return records_.at(key.mistake).count; });
    return mistakes;
}

DrillChoice drillAgainst(TopicMistake mistake, std::uint32_t seed, const Options& course) {
    constexpr std::uint32_t seedsTried = 8;
    const Difficulty least = leastDifficultyFor(mistake.mistake);
    for (std::size_t level = indexOf(least); level < difficultyNames.values.size(); ++level) {
        for (std::uint32_t offset = 0; offset < seedsTried; ++offset) {
            const DrillChoice choice{idAt<Difficulty>(level), seed + offset};
            const Drill drill = drillOf(mistake.topic, choice.difficulty, choice.seed, course);
            Practice practice(std::make_shared<const Problem>(readProblem(drill.input)), drill.options,
                              drill.task);
            practice.finish();
            if (invites(practice, mistake.mistake)) {
                return choice;
            }
        }
    }
    return {least, seed};
}

} // namespace satlens
