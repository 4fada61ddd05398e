#include "app/captions/rule_words.h"
#include "app/practice/method_exercise_view.h"
#include "app/practice/words/exercise_words.h"
#include "app/practice/words/turn_captions.h"
#include "core/formula/overloaded.h"

namespace satlens {

namespace {

QString lookAt(ClauseId clause, const Speller& spell) {
    return Words::tr("Look at clause %1.").arg(spell.name(clause));
}

/// The explanation of a related mistake already states the rule, so the hint reuses it.
QString ruleAgainst(Mistake mistake) {
    return wordsFor(mistake).reason;
}

Hint hintFor(const ClaimMove& move, const Exercise& exercise, const Speller& /*spell*/) {
    if (const std::optional<NormalForm> form = formClaims.find(move.claim)) {
        return {Words::tr("Look at the shape of the whole formula."),
                Words::tr("No rule is needed any more."), wordsFor(*form).definition};
    }
    if (move.claim == Claim::Unsatisfiable) {
        return {Words::tr("Look at the trail for a decision that could still be changed."),
                Words::tr("There is none, so give the answer."), ruleAgainst(Mistake::UnsatisfiableTooEarly)};
    }
    if (std::holds_alternative<ResolutionExercise>(exercise)) {
        return {Words::tr("Look for a pair whose resolvent says something new."),
                Words::tr("There is none, so give the answer."), ruleAgainst(Mistake::NotSaturated)};
    }
    return {Words::tr("Look for a clause that is not true yet."),
            Words::tr("There is none, so give the answer."), ruleAgainst(Mistake::NothingLeftToDo)};
}

Hint hintFor(const LawMove& move, const Exercise& exercise, const Speller& spell) {
    const auto& rewriting = std::get<RewritingExercise>(exercise);
    const NodeId node = nodeAt(rewriting.formula(), move.at);
    return {Words::tr("Look at %1.").arg(spell(rewriting.formula(), node)),
            Words::tr("Use “%1” on %2.").arg(lawTitle(move.law), spell(rewriting.formula(), node)),
            lawSchema(move.law, rewriting.formula()[node].op, rewriting.iff(), spell)};
}

Hint definitionHint(const TseitinExercise::Definition& definition, const Speller& spell) {
    const QString subformula = spell(definition.subformula, definition.subformula.root());
    if (!definition.name) {
        return {Words::tr("Look at what is left of the formula."),
                Words::tr("Write it as a clause of its own."), ruleAgainst(Mistake::WholeNotAsserted)};
    }
    const auto implication = [&](const QString& from, const QString& to) {
        return from + u' ' + spell(Op::Implies) + u' ' + to;
    };
    const QString name = spell(*definition.name);
    return {
        Words::tr("Look at the two directions of %1.").arg(definitionText(definition, spell)),
        Words::tr("Bring %1 and %2 to CNF.")
            .arg(implication(name, u'(' + subformula + u')'), implication(u'(' + subformula + u')', name)),
        Words::tr("Together they make %Ln clause(s).", nullptr, pluralCount(definition.clauses.size()))};
}

Hint hintFor(const LineMove& move, const Exercise& exercise, const Speller& spell) {
    if (const auto* encoding = std::get_if<TseitinExercise>(&exercise)) {
        return definitionHint(encoding->next(), spell);
    }
    const auto& before = std::get<RewritingExercise>(exercise);
    RewritingExercise after = before;
    const Judgement judgement = after.attempt(move);
    const NodeId site = after.latest().site;
    if (!judgement.law) {
        return {
            Words::tr("Compare your line with the goal."),
            Words::tr("SatLens finds no way by single laws from here, so any equivalent line is accepted."),
            {}};
    }
    const QString subformula = spell(before.formula(), site);
    const QString schema = lawSchema(*judgement.law, before.formula()[site].op, before.iff(), spell);
    return {Words::tr("Look at %1.").arg(subformula),
            Words::tr("Use “%1” on %2.").arg(ruleText(judgement), subformula),
            judgement.remark == Remark::Backwards
                ? Words::tr("Type that line, since a button applies its law only from left to right:") +
                      u' ' + schema
                : schema};
}

Hint hintFor(const AssignMove& move, const Exercise& /*exercise*/, const Speller& spell) {
    if (move.cause == Cause::Unit) {
        return {lookAt(move.clause, spell),
                Words::tr("Clause %1 is unit, so propagate.").arg(spell.name(move.clause)),
                ruleAgainst(Mistake::FalseLiteralPropagated)};
    }
    const QString variable = spell(move.literal.variable());
    if (move.cause == Cause::Pure) {
        return {Words::tr("Look at the signs of %1 in the clauses that are not true yet.").arg(variable),
                Words::tr("%1 has one sign only, so it gives a pure literal.").arg(variable),
                ruleAgainst(Mistake::NotPure)};
    }
    return {Words::tr("Look at how many literals each clause has left."),
            Words::tr("Nothing is forced, so decide; %1 will do.").arg(variable),
            ruleAgainst(Mistake::DecisionBeforeUnit)};
}

Hint hintFor(const ConflictMove& move, const Exercise& /*exercise*/, const Speller& spell) {
    return {lookAt(move.clause, spell), Words::tr("Clause %1 is a conflict.").arg(spell.name(move.clause)),
            ruleAgainst(Mistake::NoConflict)};
}

Hint hintFor(const FlipMove& /*move*/, const Exercise& /*exercise*/, const Speller& /*spell*/) {
    return {Words::tr("Look at the decisions in the search tree, from the conflict upwards."),
            Words::tr("Flip the latest decision whose other value is untried."),
            ruleAgainst(Mistake::FlipOfForced)};
}

Hint hintFor(const UipMove& /*move*/, const Exercise& /*exercise*/, const Speller& /*spell*/) {
    return {Words::tr("Look at the paths from the latest decision to the conflict."),
            Words::tr("Go back from the conflict until all those paths meet in one node."),
            ruleAgainst(Mistake::UipBypassed)};
}

Hint hintFor(const LearnMove& /*move*/, const Exercise& /*exercise*/, const Speller& /*spell*/) {
    return {Words::tr("Look at the arrows that cross the cut."),
            Words::tr("The clause says that the lit nodes cannot all hold."),
            ruleAgainst(Mistake::LearnedMissingLiteral)};
}

Hint hintFor(const JumpMove& /*move*/, const Exercise& /*exercise*/, const Speller& /*spell*/) {
    return {Words::tr("Look at the levels of the learned clause's literals."),
            Words::tr("Take the second-highest of them, or 0 if there is only one literal."),
            ruleAgainst(Mistake::JumpTooFar)};
}

Hint hintFor(const ResolveMove& move, const Exercise& exercise, const Speller& spell) {
    const Clause partner = transcriptOf(exercise)->clauses()[move.second];
    return {lookAt(move.first, spell),
            Words::tr("Resolve clause %1 with one that contains %2.")
                .arg(spell.name(move.first),
                     spell(*std::ranges::find(partner, move.pivots.front(), &Literal::variable))),
            ruleAgainst(Mistake::PivotWithSameSign)};
}

Hint hintFor(const CellMove& move, const Exercise& exercise, const Speller& spell) {
    const auto& table = std::get<TableExercise>(exercise);
    const Formula& formula = table.table()->formula();
    const NodeId id = table.nodeOf(move.column);
    const Formula::Node& node = formula[id];
    const QStringList operands = stringListOf(node.first == noNode ? std::vector{id} : formula.children(id),
                                              [&](NodeId operand) { return spell(formula, operand); });
    QStringList cases;
    for (int row = 0; row < 4 && operands.size() == 2; ++row) {
        cases << QString("%1 %2 %3 = %4")
                     .arg(row / 2)
                     .arg(spell(node.op))
                     .arg(row % 2)
                     .arg(static_cast<int>(applyBinary(node.op, row > 1, row % 2 == 1)));
    }
    return {Words::tr("In the marked row, look at the columns of: %1.").arg(operands.join(", ")),
            node.first == noNode ? Words::tr("Copy its value.")
                                 : Words::tr("Apply %1 to what you find there.").arg(spell(node.op)),
            node.op == Op::Not ? ruleAgainst(Mistake::NegationNotApplied) : cases.join(";\u00A0\u00A0 ")};
}

Hint hintFor(const Turn& turn, const Speller& spell) {
    if (const auto* own = std::get_if<MethodExercise>(turn.before.get())) {
        return viewOf(*own).hint(*own, turn.entry.move, spell);
    }
    return std::visit(Overloaded{
                          // The other exercises advise neither of these.
                          [](const ResolventMove&) { return Hint(); },
                          [](const MethodMove&) { return Hint(); },
                          [&](const auto& move) { return hintFor(move, *turn.before, spell); },
                      },
                      turn.entry.move);
}

} // namespace

Caption hintCaption(const Turn& turn, const Speller& spell) {
    const Hint hint = hintFor(turn, spell);
    return turn.entry.kind == EntryKind::AskWhere ? Caption{Words::tr("Where to look."), hint.where, {}}
                                                  : Caption{Words::tr("Which rule."), hint.rule, hint.reason};
}

} // namespace satlens
