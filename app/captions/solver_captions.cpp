#include "app/captions/solver_captions.h"

#include "app/captions/words.h"

namespace satlens {

namespace {

/// The values that make the clause's literals false, apart from `spared`.
QString falsifyingValues(Clause clause, std::optional<Literal> spared, const Speller& spell) {
    QStringList values;
    for (const Literal literal : clause) {
        if (literal != spared && std::cmp_less_equal(values.size(), mostListed)) {
            values << spell.equation(literal.variable(), !literal.positive());
        }
    }
    return shortList(values);
}

QString numberOf(ClauseId clause) {
    return QString::number(clauseNumber(clause));
}

Caption start(const Cnf& cnf) {
    return {Words::tr("Solve."),
            cnf.size() == 0 ? Words::tr("There are no clauses to make true.")
                            : Words::tr("Look for values that make the %Ln clause(s) true.", nullptr,
                                        pluralCount(cnf.size())),
            Words::tr("A clause is true as soon as one of its literals is true.")};
}

Caption propagation(const AssignStep& step, const Cnf& cnf, const Speller& spell) {
    const Clause clause = cnf[step.reason];
    const QString sentence = step.literal.positive()
                                 ? Words::tr("Only %1 is left in clause %2, so %3 must be true.")
                                 : Words::tr("Only %1 is left in clause %2, so %3 must be false.");
    return {
        Words::tr("Unit propagation."),
        sentence.arg(spell(step.literal), numberOf(step.reason), spell(step.literal.variable())),
        clause.size() == 1
            ? Words::tr("Clause %1 has no other literal that could make it true.").arg(numberOf(step.reason))
            : Words::tr("Clause %1 is %2, and we already have %3.")
                  .arg(numberOf(step.reason), spell(clause), falsifyingValues(clause, step.literal, spell))};
}

Caption assignment(const AssignStep& step, const Cnf& cnf, const Speller& spell) {
    const QString value = spell.equation(step.literal.variable(), step.literal.positive());
    switch (step.cause) {
    case Cause::Unit:
        return propagation(step, cnf, spell);
    case Cause::Pure:
        return {
            Words::tr("Pure literal."),
            Words::tr("%1 occurs in the clauses left and %2 does not, so set %3.")
                .arg(spell(step.literal), spell(~step.literal), value),
            Words::tr("That makes some clauses true and harms none, so the other value never needs a try.")};
    case Cause::Flip:
        return {Words::tr("Flip."), Words::tr("Now try %1.").arg(value),
                Words::tr("%1 led only to conflicts, so this is the last chance at level %2.")
                    .arg(spell.equation(step.literal.variable(), !step.literal.positive()),
                         QString::number(step.level))};
    case Cause::Decision:
        break;
    }
    return {Words::tr("Decision."), Words::tr("Nothing is forced, so try %1.").arg(value),
            Words::tr("%1 is next in the order. This guess opens level %2 and may be taken back.")
                .arg(spell(step.literal.variable()), QString::number(step.level))};
}

Caption conflict(const ConflictStep& step, const Cnf& cnf, const Speller& spell) {
    const Clause clause = cnf[step.clause];
    return {
        Words::tr("Conflict."),
        Words::tr("Clause %1 is empty: nothing is left that could make it true.").arg(numberOf(step.clause)),
        clause.empty()
            ? Words::tr("It had no literals to begin with.")
            : Words::tr("Clause %1 is %2, but we have %3.")
                  .arg(numberOf(step.clause), spell(clause), falsifyingValues(clause, std::nullopt, spell))};
}

Caption backtrack(const BacktrackStep& step, const Speller& spell) {
    return {Words::tr("Backtrack."),
            Words::tr("Take back the decision %1 and all that followed it.")
                .arg(spell.equation(step.decision.variable(), step.decision.positive())),
            Words::tr("It is the latest decision whose other value is still untried. We return to level %1.")
                .arg(step.level)};
}

} // namespace

Caption solverCaption(const Step& step, const Cnf& cnf, const Speller& spell) {
    return std::visit(Overloaded{
                          [&](const AssignStep& assign) { return assignment(assign, cnf, spell); },
                          [&](const ConflictStep& empty) { return conflict(empty, cnf, spell); },
                          [&](const BacktrackStep& back) { return backtrack(back, spell); },
                          [&](const auto&) { return start(cnf); },
                      },
                      step);
}

} // namespace satlens
