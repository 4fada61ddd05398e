#include "app/captions/diagnostics.h"
#include "app/captions/method_view.h"
#include "app/captions/verdict_captions.h"
#include "app/practice/method_exercise_view.h"
#include "app/practice/words/exercise_words.h"
#include "app/practice/words/turn_captions.h"

#include <QRegularExpression>

#include "app/captions/rule_words.h"
#include <cassert>

namespace satlens {

namespace {

/// Returns the cell's connective with the values of its operands, such as "1 → 0".
QString calculationOf(const TableExercise& exercise, const CellMove& cell, const Speller& spell) {
    const Formula& formula = exercise.table()->formula();
    const std::vector<bool> values = valuesOf(exercise.table()->assignmentOf(cell.row), formula);
    const Formula::Node& node = formula[exercise.nodeOf(cell.column)];
    if (node.first == noNode) {
        return spell.label(node);
    }
    const QString last = digit(values[indexOf(node.last)]);
    return node.op == Op::Not ? spell(node.op) + last
                              : digit(values[indexOf(node.first)]) + u' ' + spell(node.op) + u' ' + last;
}

QString schemaFor(Law law, const Formula& formula, NodeId node, const Turn& turn, const Speller& spell) {
    return lawSchema(law, formula[node].op, std::get<RewritingExercise>(*turn.before).iff(), spell);
}

void addLiterals(const std::vector<Literal>& literals, const Speller& spell, Evidence& evidence) {
    evidence["result"] = spell(literals);
    if (!literals.empty()) {
        const QStringList names = stringListOf(literals, spell);
        evidence["literals"] = shortList(names);
        evidence["first"] = names.front();
        evidence["second"] = names.back();
        evidence["opposite"] = spell(~literals.front());
        evidence["value"] = spell.equation(literals.front());
        evidence["path"] = names.mid(1).join(" → ") + " → κ";
    }
}

std::string_view typedIn(const Move& move) {
    return std::visit(
        [](const auto& kind) -> std::string_view {
            if constexpr (requires { kind.text; }) {
                return kind.text;
            }
            return {};
        },
        move);
}

Evidence evidenceOf(const Judgement& judgement, std::string_view typed, const Speller& spell) {
    Evidence evidence{{"name", fromUtf8(judgement.name)},
                      {"level", QString::number(judgement.level)},
                      {"clause", spell.name(judgement.clause.value_or(ClauseId()))}};
    addLiterals(judgement.literals, spell, evidence);
    for (const auto& [key, formula] :
         {std::pair("subject", &judgement.subject), {"written", &judgement.written}}) {
        evidence[key] = formula->root() == noNode ? QString() : spell(*formula, formula->root());
    }
    if (judgement.subject.root() != noNode) {
        evidence["connective"] = spell.label(judgement.subject[judgement.subject.root()]);
    }
    if (judgement.diagnostic) {
        evidence["error"] =
            judgement.mistake == Mistake::Unreadable
                ? describeAt(*judgement.diagnostic, typed)
                : describeAt({judgement.diagnostic->finding, {}, judgement.diagnostic->arguments}, {}) + u'.';
    }
    return evidence;
}

Evidence evidenceOf(const Turn& turn, const Speller& spell) {
    const Judgement& judgement = turn.judgement;
    Evidence evidence = evidenceOf(judgement, typedIn(turn.entry.move), spell);
    if (const auto* own = std::get_if<MethodExercise>(turn.before.get());
        own != nullptr && viewOf(*own).evidence) {
        evidence.insert(viewOf(*own).evidence(*own, turn.entry.move, spell));
    }
    if (judgement.law) {
        evidence["law"] = lawTitle(*judgement.law);
        evidence["schema"] =
            schemaFor(*judgement.law, judgement.subject, judgement.subject.root(), turn, spell);
    }
    if (const auto* cell = std::get_if<CellMove>(&turn.entry.move)) {
        evidence["calculation"] = calculationOf(std::get<TableExercise>(*turn.before), *cell, spell);
        evidence["right"] = digit(!cell->value);
        evidence["wrong"] = digit(cell->value);
    }
    return evidence;
}

/// Replaces each {key} in the text by its evidence. An unknown key stays in its braces.
QString filled(const QString& text, const Evidence& evidence) {
    static const QRegularExpression key(R"(\{(\w+)\})");
    QString result;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : key.globalMatch(text)) {
        result += text.mid(copied, match.capturedStart() - copied) +
                  evidence.value(match.captured(1), match.captured());
        copied = match.capturedEnd();
    }
    return result + text.mid(copied);
}

QString witnessText(const Judgement& judgement, const Speller& spell) {
    if (!judgement.witness) {
        return {};
    }
    const auto& [literals, value] = *judgement.witness;
    const auto unbroken = [&](Literal literal) { return spell.equation(literal).replace(u' ', u'\u00A0'); };
    const QString values = stringListOf(literals, unbroken).join(", ");
    if (judgement.mistake == Mistake::TwoPivots) {
        return Words::tr("With %1, both clauses are true and your result is false.").arg(values);
    }
    if (judgement.mistake >= Mistake::DefinitionOneWay && judgement.mistake <= Mistake::WholeNotAsserted) {
        return Words::tr("With %1, the definition is %2 and your clauses are %3.")
            .arg(values, digit(value), digit(!value));
    }
    return values.isEmpty()
               ? Words::tr("The line before is %1, and yours is %2.").arg(digit(value), digit(!value))
               : Words::tr("With %1, the line before is %2 and yours is %3.")
                     .arg(values, digit(value), digit(!value));
}

Caption captionFrom(const Judgement& judgement, const Evidence& evidence, const Speller& spell) {
    assert(!judgement.accepts());
    const MistakeWords words = wordsFor(judgement.mistake.value_or(Mistake::OutOfTurn));
    // If the line may have been misread, that matters more than the rule which it seems to break.
    const bool isInDoubt = judgement.diagnostic && judgement.witness;
    return {"✗ " + words.title + u'.', filled(words.sentence, evidence),
            (filled(isInDoubt ? "{error}" : words.reason, evidence) + u' ' + witnessText(judgement, spell))
                .trimmed()};
}

Caption rewritingCaption(const Turn& turn, const Speller& spell) {
    const Judgement& judgement = turn.judgement;
    const Formula& before = std::get<RewritingExercise>(*turn.before).formula();
    const auto& after = std::get<RewritingExercise>(*turn.after);
    const NodeId site = after.latest().site;
    const QString same = Words::tr("The two lines have the same value under all assignments.");
    const FormWords form = wordsFor(after.target().value_or(NormalForm::Cnf));
    if (after.isFinished()) {
        const QString all = Words::tr("Every line has the same value as the first under all assignments.");
        return after.goal()
                   ? Caption{Words::tr("Proved."), Words::tr("You have reached the right side."), all}
                   : Caption{form.title + u'.', form.definition, all};
    }
    if (judgement.remark == Remark::AwayFromForm) {
        const Op outer = outerOf(after.target().value_or(NormalForm::Cnf));
        return {lawTitle(Law::Distribute) + u'.',
                Words::tr("That is legal, but it leads away from %1.").arg(form.abbreviation),
                Words::tr("For %1, distribute %2 over %3. Undo takes this step back.")
                    .arg(form.abbreviation, spell(dualOf(outer)), spell(outer))};
    }
    if (judgement.law) {
        // A typed line may eliminate by another textbook's rule, so it gets no schema.
        const bool hasSchema =
            judgement.law != Law::Eliminate || std::holds_alternative<LawMove>(turn.entry.move);
        return {ruleText(judgement) + u'.', Words::tr("The rule applies to %1.").arg(spell(before, site)),
                hasSchema ? schemaFor(*judgement.law, before, site, turn, spell) : same};
    }
    return {Words::tr("Equivalent."),
            judgement.remark == Remark::Reordered
                ? Words::tr("Only the order of operands has changed.")
                : Words::tr("That is not one step of one rule, but it is accepted."),
            same};
}

Caption definitionCaption(const TseitinExercise& after, const Speller& spell) {
    const QString definition = definitionText(after.done().back(), spell);
    if (after.isFinished()) {
        return {Words::tr("Encoded."),
                Words::tr("The unit clause %1 says that the whole formula is true.").arg(definition),
                Words::tr("The clauses have a model exactly if the formula has one.")};
    }
    return {Words::tr("Defined."), Words::tr("Your clauses say exactly %1.").arg(definition),
            Words::tr("From now on the name stands for the subformula.")};
}

Caption decisionCaption(const Turn& turn, Literal literal, const Speller& spell) {
    const QString level = Words::tr("This guess opens level %1 and may be taken back.")
                              .arg(std::get<SearchExercise>(*turn.after).level());
    const bool hadPure = turn.judgement.remark == Remark::PureWasThere;
    return {Words::tr("Decision."), Words::tr("Nothing is forced, so try %1.").arg(spell.equation(literal)),
            hadPure ? level + u' ' +
                          Words::tr("%1 was pure, and would have needed no guess.")
                              .arg(spell(turn.judgement.literals.front()))
                    : level};
}

Caption captionOfMove(const Turn& turn, const Caption& shown, const Speller& spell) {
    if (std::holds_alternative<MethodExercise>(*turn.before)) {
        return shown;
    }
    if (std::holds_alternative<RewritingExercise>(*turn.before)) {
        return rewritingCaption(turn, spell);
    }
    if (const auto* encoding = std::get_if<TseitinExercise>(turn.after.get())) {
        return definitionCaption(*encoding, spell);
    }
    if (const auto* cell = std::get_if<CellMove>(&turn.entry.move)) {
        const auto& exercise = std::get<TableExercise>(*turn.before);
        return {Words::tr("Right."),
                Words::tr("%1 is %2.").arg(calculationOf(exercise, *cell, spell), digit(cell->value)),
                Words::tr("So %1 is %2 in the row with %3.")
                    .arg(spell(exercise.table()->formula(), exercise.nodeOf(cell->column)),
                         digit(cell->value), rowText(*exercise.table(), cell->row, spell))};
    }
    if (std::holds_alternative<UipMove>(turn.entry.move)) {
        return {Words::tr("First UIP."),
                Words::tr("Every path from the latest decision to the conflict passes %1.")
                    .arg(spell(turn.judgement.literals.front())),
                Words::tr("No such node lies nearer to the conflict.")};
    }
    // The caption mentions no proof check, since each of the student's moves has been checked.
    if (const Timeline& run = *transcriptOf(*turn.after)->run();
        run.answer().verdict == Verdict::Unsatisfiable) {
        return {shown.title, shown.sentence, viewOf(run.options().method).refuted() + u'.'};
    }
    const auto* assign = std::get_if<AssignMove>(&turn.entry.move);
    return assign != nullptr && assign->cause == Cause::Decision
               ? decisionCaption(turn, assign->literal, spell)
               : shown;
}

} // namespace

Caption mistakeCaption(const Turn& turn, const Speller& spell) {
    return captionFrom(turn.judgement, evidenceOf(turn, spell), spell);
}

Caption mistakeCaption(const Judgement& judgement, std::string_view typed, const Speller& spell) {
    return captionFrom(judgement, evidenceOf(judgement, typed, spell), spell);
}

Caption acceptanceCaption(const Turn& turn, const Caption& shown, const Speller& spell) {
    assert(turn.advances());
    Caption caption = captionOfMove(turn, shown, spell);
    caption.title.prepend(turn.entry.kind == EntryKind::Try ? "✓ " : "");
    return caption;
}

} // namespace satlens
