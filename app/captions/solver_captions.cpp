#include "app/captions/solver_captions.h"

#include "app/captions/method_words.h"
#include "app/captions/words.h"

namespace satlens {

namespace {

/// The values that make the clause's literals false, apart from `spared`.
QString falsifyingValues(Clause clause, std::optional<Literal> spared, const Speller& spell) {
    QStringList values;
    for (const Literal literal : clause) {
        if (literal != spared && std::cmp_less_equal(values.size(), mostListed)) {
            values << spell.equation(~literal);
        }
    }
    return shortList(values);
}

Caption captionOf(const StartStep& /*step*/, const SolverFacts& facts) {

    const Cnf& cnf = *facts.clauses.input();
    return {Words::tr("Solve."),
            cnf.size() == 0 ? Words::tr("There are no clauses to make true.")
                            : Words::tr("Look for values that make the %Ln clause(s) true.", nullptr,
                                        pluralCount(cnf.size())),
            wordsFor(facts.method).idea};
}

Caption propagation(const AssignStep& step, Clause clause, const Speller& spell) {
    const QString sentence = step.literal.positive()
                                 ? Words::tr("Only %1 is left in clause %2, so %3 must be true.")
                                 : Words::tr("Only %1 is left in clause %2, so %3 must be false.");
    return {step.basis == Basis::Learned ? Words::tr("Assertion.") : Words::tr("Unit propagation."),
            sentence.arg(spell(step.literal), clauseNumberText(step.reason), spell(step.literal.variable())),
            clause.size() == 1 ? Words::tr("Clause %1 has no other literal that could make it true.")
                                     .arg(clauseNumberText(step.reason))
                               : Words::tr("Clause %1 is %2, and we already have %3.")
                                     .arg(clauseNumberText(step.reason), spell(clause),
                                          falsifyingValues(clause, step.literal, spell))};
}

Caption captionOf(const AssignStep& step, const SolverFacts& facts) {
    const Speller& spell = facts.spell;
    const QString value = spell.equation(step.literal);
    switch (step.cause) {
    case Cause::Unit:
        return propagation(step, facts.clauses[step.reason], spell);
    case Cause::Pure:
        return {
            Words::tr("Pure literal."),
            Words::tr("%1 occurs in the clauses left and %2 does not, so set %3.")
                .arg(spell(step.literal), spell(~step.literal), value),
            Words::tr("That makes some clauses true and harms none, so the other value never needs a try.")};
    case Cause::Flip:
        return {Words::tr("Flip."), Words::tr("Now try %1.").arg(value),
                Words::tr("%1 led only to conflicts, so this is the last chance at level %2.")
                    .arg(spell.equation(~step.literal), QString::number(step.level))};
    case Cause::Decision:
        break;
    }
    return decisionCaption(step, facts);
}

Caption captionOf(const ConflictStep& step, const SolverFacts& facts) {
    const Speller& spell = facts.spell;
    const Clause clause = facts.clauses[step.clause];
    return {Words::tr("Conflict."),
            Words::tr("Clause %1 is empty: nothing is left that could make it true.")
                .arg(clauseNumberText(step.clause)),
            clause.empty() ? Words::tr("It had no literals to begin with.")
                           : Words::tr("Clause %1 is %2, but we have %3.")
                                 .arg(clauseNumberText(step.clause), spell(clause),
                                      falsifyingValues(clause, std::nullopt, spell))};
}

Caption captionOf(const BacktrackStep& step, const SolverFacts& facts) {
    return {Words::tr("Backtrack."),
            Words::tr("Take back the decision %1 and all that followed it.")
                .arg(facts.spell.equation(step.decision)),
            Words::tr("It is the latest decision whose other value is still untried. We return to level %1.")
                .arg(step.level)};
}

} // namespace

Caption solverCaption(const Step& step, const SolverFacts& facts) {
    return std::visit(
        [&](const auto& kind) {
            if constexpr (requires { captionOf(kind, facts); }) {
                return captionOf(kind, facts);
            } else {
                return Caption();
            }
        },
        step);
}

} // namespace satlens
