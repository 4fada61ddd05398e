#include "app/captions/solver_captions.h"

#include "app/captions/words.h"

namespace satlens {

namespace {

constexpr qsizetype mostListed = 8;

QString listOf(QStringList items) {
    if (items.size() > mostListed) {
        items.resize(mostListed);
        items << ellipsis;
    }
    return items.join(", ");
}

/// The values that make the clause's literals false, apart from `spared`.
QString falsifyingValues(Clause clause, std::optional<Literal> spared, const Speller& spell) {
    QStringList values;
    for (const Literal literal : clause) {
        if (literal != spared && values.size() <= mostListed) {
            values << spell.equation(literal.variable(), !literal.positive());
        }
    }
    return listOf(values);
}

QString numberOf(ClauseId clause) {
    return QString::number(clauseNumber(clause));
}

Caption start(const SolverFacts& facts) {
    return {Words::tr("Solve."),
            facts.cnf->size() == 0 ? Words::tr("There are no clauses to make true.")
                                   : Words::tr("Look for values that make the %Ln clause(s) true.", nullptr,
                                               pluralCount(facts.cnf->size())),
            Words::tr("A clause is true as soon as one of its literals is true.")};
}

Caption propagation(const AssignStep& step, const SolverFacts& facts) {
    const Speller& spell = facts.spell;
    const Clause clause = (*facts.cnf)[step.reason];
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

Caption assignment(const AssignStep& step, const SolverFacts& facts) {
    const Speller& spell = facts.spell;
    const QString value = spell.equation(step.literal.variable(), step.literal.positive());
    switch (step.cause) {
    case Cause::Unit:
        return propagation(step, facts);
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

Caption conflict(const ConflictStep& step, const SolverFacts& facts) {
    const Clause clause = (*facts.cnf)[step.clause];
    return {
        Words::tr("Conflict."),
        Words::tr("Clause %1 is empty: nothing is left that could make it true.").arg(numberOf(step.clause)),
        clause.empty() ? Words::tr("It had no literals to begin with.")
                       : Words::tr("Clause %1 is %2, but we have %3.")
                             .arg(numberOf(step.clause), facts.spell(clause),
                                  falsifyingValues(clause, std::nullopt, facts.spell))};
}

Caption backtrack(const BacktrackStep& step, const Speller& spell) {
    return {Words::tr("Backtrack."),
            Words::tr("Take back the decision %1 and all that followed it.")
                .arg(spell.equation(step.decision.variable(), step.decision.positive())),
            Words::tr("It is the latest decision whose other value is still untried. We return to level %1.")
                .arg(step.level)};
}

QString modelText(const SolverFacts& facts) {
    const Symbols& symbols = facts.spell.symbols();
    QStringList values;
    for (const Variable variable : symbols.naturalOrder(symbols.size())) {
        values << facts.spell.equation(variable, facts.answer.model.completed(variable));
    }
    return values.join(", ");
}

QString modelSentence(const SolverFacts& facts) {
    const bool proving = facts.options.question == Question::Valid;
    const std::size_t variables = facts.spell.symbols().size();
    if (variables == 0) {
        return proving ? Words::tr("The formula is false.") : Words::tr("The formula is true.");
    }
    if (variables > mostListed) {
        return proving ? Words::tr("These values make the formula false.")
                       : Words::tr("These values make the formula true.");
    }
    return (proving ? Words::tr("The formula is false for %1.") : Words::tr("The formula is true for %1."))
        .arg(modelText(facts));
}

Caption verdict(Verdict verdict, const SolverFacts& facts) {
    const bool proving = facts.options.question == Question::Valid;
    const QString title = verdictTitle(verdict, facts.options.question) + u'.';
    switch (verdict) {
    case Verdict::Satisfiable:
        return {title, modelSentence(facts),
                Words::tr("No clause is left. The values were checked on the original formula.")};
    case Verdict::Unsatisfiable:
        return {title,
                proving ? Words::tr("The negation is never true, so the formula always is.")
                        : Words::tr("No values make the formula true."),
                Words::tr("A clause is empty and no decision is left to flip.")};
    case Verdict::Unknown:
        break;
    }
    return {title, Words::tr("The run was stopped before it had an answer."),
            Words::tr("That says nothing about the formula: either answer is still possible.")};
}

} // namespace

Caption solverCaption(const Step& step, const SolverFacts& facts) {
    return std::visit(Overloaded{
                          [&](const AssignStep& assign) { return assignment(assign, facts); },
                          [&](const ConflictStep& empty) { return conflict(empty, facts); },
                          [&](const BacktrackStep& back) { return backtrack(back, facts.spell); },
                          [&](const VerdictStep& end) { return verdict(end.verdict, facts); },
                          [&](const auto&) { return start(facts); },
                      },
                      step);
}

QString verdictTitle(Verdict verdict, Question question) {
    switch (verdict) {
    case Verdict::Satisfiable:
        return question == Question::Valid ? Words::tr("Not valid") : Words::tr("Satisfiable");
    case Verdict::Unsatisfiable:
        return question == Question::Valid ? Words::tr("Valid") : Words::tr("Unsatisfiable");
    case Verdict::Unknown:
        break;
    }
    return Words::tr("Unknown");
}

QStringList effortOf(const Statistics& statistics) {
    return {Words::tr("%Ln decision(s)", nullptr, pluralCount(statistics.decisions)),
            Words::tr("%Ln propagation(s)", nullptr, pluralCount(statistics.propagations)),
            Words::tr("%Ln conflict(s)", nullptr, pluralCount(statistics.conflicts))};
}

} // namespace satlens
