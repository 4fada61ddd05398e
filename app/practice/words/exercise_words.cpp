#include "app/practice/words/exercise_words.h"

#include "app/captions/words.h"
#include "app/practice/method_exercise_view.h"
#include "app/scenes/formula/rule_letters.h"
#include "core/formula/overloaded.h"
#include "core/read/parser.h"

namespace satlens {

namespace {

using Sides = std::pair<std::string_view, std::string_view>;

Sides sidesOf(Rule rule) {
    return {ruleInfo(rule).from, ruleInfo(rule).to};
}

std::vector<Sides> sidesOf(Law law, Op op, IffExpansion iff) {
    switch (law) {
    case Law::Eliminate:
        for (const RuleInfo* rule : rulesOfPass(Stage::Eliminate, iff)) {
            if (rule->fromPattern.front().op == op) {
                return {sidesOf(rule->rule)};
            }
        }
        return {sidesOf(Rule::Implication),
                sidesOf(iff == IffExpansion::Xor ? Rule::IffAsXor : Rule::IffAsImplications)};
    case Law::DeMorgan:
        return {sidesOf(Rule::DeMorganAnd), sidesOf(Rule::DeMorganOr)};
    case Law::DoubleNegation:
        return {sidesOf(Rule::DoubleNegation)};
    case Law::Distribute:
        return {sidesOf(Rule::DistributeLeft), {"A & (B | C)", "(A & B) | (A & C)"}};
    case Law::Absorption:
        return {{"A & (A | B)", "A"}, {"A | (A & B)", "A"}};
    case Law::Repetition:
        return {sidesOf(Rule::RepeatedLiteral), sidesOf(Rule::RepeatedClause)};
    case Law::Complement:
        return {{"A | !A", "1"}, {"A & !A", "0"}};
    case Law::Constant:
        break;
    }
    return {sidesOf(Rule::AndTrue), sidesOf(Rule::AndFalse), sidesOf(Rule::OrTrue), sidesOf(Rule::OrFalse)};
}

QString assignmentText(const AssignMove& move, const Speller& spell) {
    if (move.cause == Cause::Unit) {
        return Words::tr("Propagate %1 from %2").arg(spell(move.literal), spell.name(move.clause));
    }
    return (move.cause == Cause::Pure ? Words::tr("%1 is pure") : Words::tr("Decide %1"))
        .arg(spell(move.literal));
}

QString resolutionText(const ResolveMove& move, const Speller& spell) {
    return Words::tr("Resolve %1 and %2 on %3")
        .arg(spell.name(move.first), spell.name(move.second), stringListOf(move.pivots, spell).join(", "));
}

QString moveText(const Turn& turn, const Speller& spell) {
    const auto onTrail = [&](Variable variable) {
        const Transcript& before = *transcriptOf(*turn.before);
        return spell(
            Literal(variable, before.segment().stateAt(before.last()).assignment.completed(variable)));
    };
    return std::visit(
        Overloaded{
            [](const ClaimMove& move) { return claimTitle(move.claim); },
            [&](const LawMove& move) {
                const Formula& formula = std::get<RewritingExercise>(*turn.before).formula();
                return lawTitle(move.law) + ": " + spell(formula, nodeAt(formula, move.at));
            },
            [](const LineMove& move) { return fromUtf8(move.text).simplified(); },
            [&](const AssignMove& move) { return assignmentText(move, spell); },
            [&](const ConflictMove& move) {
                return Words::tr("Conflict in %1").arg(spell.name(move.clause));
            },
            [&](const FlipMove& move) {
                return Words::tr("Backtrack and flip %1").arg(onTrail(move.variable));
            },
            [&](const UipMove& move) { return Words::tr("First UIP at %1").arg(onTrail(move.variable)); },
            [&](const LearnMove& move) {
                const Transcript& after = *transcriptOf(*turn.after);
                return Words::tr("Learn %1")
                    .arg(turn.advances() ? spell(after.clauses()[after.live().back()])
                                         : fromUtf8(move.text).simplified());
            },
            [](const JumpMove& move) { return Words::tr("Jump to level %1").arg(move.level); },
            [&](const ResolveMove& move) { return resolutionText(move, spell); },
            [&](const ResolventMove& move) {
                return Words::tr("%1 and %2 give %3")
                    .arg(spell.name(move.first), spell.name(move.second),
                         turn.advances() ? spell(turn.judgement.literals) : fromUtf8(move.text).simplified());
            },
            [&](const CellMove& move) {
                const auto& exercise = std::get<TableExercise>(*turn.before);
                return Words::tr("%1 is %2 in row %3")
                    .arg(spell(exercise.table()->formula(), exercise.nodeOf(move.column)),
                         move.value ? "1" : "0", numberText(move.row + 1));
            },
            [&](const MethodMove& move) {
                const auto& exercise = std::get<MethodExercise>(*turn.before);
                return viewOf(exercise).moveText(exercise, move, spell);
            },
        },
        turn.entry.move);
}

} // namespace

TopicWords wordsFor(Topic topic) {
    if (const Method owner = ownerOf(topic)) {
        return {viewOf(owner).title(), viewOf(owner).exercise->task()};
    }
    switch (topic) {
    case Topic::Cnf:
        return {Words::tr("Rewrite to CNF"),
                Words::tr("Bring the formula into conjunctive normal form, one rule at a time.")};
    case Topic::Nnf:
        return {Words::tr("Rewrite to NNF"),
                Words::tr("Bring the formula into negation normal form, one rule at a time.")};
    case Topic::Dnf:
        return {Words::tr("Rewrite to DNF"),
                Words::tr("Bring the formula into disjunctive normal form, one rule at a time.")};
    case Topic::Equivalence:
        return {Words::tr("Prove an equivalence"),
                Words::tr("Rewrite the left side into the right side, with one law in each line.")};
    case Topic::Tseitin:
        return {
            Words::tr("Tseitin’s encoding"),
            Words::tr("Name each subformula, innermost first, and write the clauses that define the name.")};
    case Topic::Dpll:
        return {"DPLL", Words::tr("Find out by DPLL whether the clauses have a model.")};
    case Topic::Cdcl:
        return {"CDCL", Words::tr("Find out by CDCL whether the clauses have a model.")};
    case Topic::Resolution:
        return {Words::tr("Resolution"),
                Words::tr("Resolve pairs of clauses until the empty clause comes, or nothing new does.")};
    case Topic::Table:
        break;
    }
    return {Words::tr("Truth table"), Words::tr("Fill in the value of each subformula in each row.")};
}

QString difficultyTitle(Difficulty difficulty) {
    static constexpr auto titles =
        enumTable<Difficulty, Words::Phrase>({{Difficulty::Easy, Words::later("easy")},
                                              {Difficulty::Medium, Words::later("medium")},
                                              {Difficulty::Hard, Words::later("hard")}});
    return titles[difficulty]();
}

QString drillTitle(Topic topic, Difficulty difficulty, std::uint32_t seed) {
    return Words::tr("%1, %2, seed %3")
        .arg(wordsFor(topic).title, difficultyTitle(difficulty), QString::number(seed));
}

QString lawTitle(Law law) {
    static constexpr auto titles =
        enumTable<Law, Words::Phrase>({{Law::Eliminate, Words::later("Eliminate")},
                                       {Law::DeMorgan, Words::later("De Morgan")},
                                       {Law::DoubleNegation, Words::later("Double negation")},
                                       {Law::Distribute, Words::later("Distribute")},
                                       {Law::Absorption, Words::later("Absorption")},
                                       {Law::Repetition, Words::later("Repetition")},
                                       {Law::Complement, Words::later("Complement")},
                                       {Law::Constant, Words::later("Constant")}});
    return titles[law]();
}

QString lawSchema(Law law, Op op, IffExpansion iff, const Speller& spell) {
    const RuleLetters letters(spell.symbols());
    const auto printed = [&](std::string_view side) { return plainTextOf(letters.write(side, spell)); };
    QStringList schemas;
    for (const auto& [from, to] : sidesOf(law, op, iff)) {
        schemas << printed(from) + " ≡ " + printed(to);
    }
    return schemas.join(";\u00A0\u00A0 ");
}

QString claimTitle(Claim claim) {
    static constexpr auto titles =
        enumTable<Claim, Words::Phrase>({{Claim::Cnf, Words::later("It is CNF")},
                                         {Claim::Nnf, Words::later("It is NNF")},
                                         {Claim::Dnf, Words::later("It is DNF")},
                                         {Claim::Satisfiable, Words::later("Satisfiable")},
                                         {Claim::Unsatisfiable, Words::later("Unsatisfiable")}});
    return titles[claim]();
}

QString turnText(const Turn& turn, const Speller& spell) {
    switch (turn.entry.kind) {
    case EntryKind::AskWhere:
        return Words::tr("Hint: where?");
    case EntryKind::AskRule:
        return Words::tr("Hint: which rule?");
    case EntryKind::Undo:
        return Words::tr("Undo");
    default:
        return moveText(turn, spell);
    }
}

QStringList summaryLines(const WorkSummary& summary) {
    QStringList lines{Words::tr("%Ln move(s) of your own", nullptr, pluralCount(summary.ownMoves))};
    if (summary.shownMoves > 0) {
        lines << Words::tr("%Ln move(s) done for you", nullptr, pluralCount(summary.shownMoves));
    }
    if (summary.hints > 0) {
        lines << Words::tr("%Ln hint(s)", nullptr, pluralCount(summary.hints));
    }
    if (summary.undone > 0) {
        lines << Words::tr("%Ln move(s) undone", nullptr, pluralCount(summary.undone));
    }
    const std::size_t mistakes = summary.mistakeTotal();
    return lines << (mistakes == 0 ? Words::tr("no mistakes")
                                   : Words::tr("%Ln mistake(s)", nullptr, pluralCount(mistakes)));
}

QString ruleText(const Judgement& judgement) {
    if (judgement.law) {
        const QString law = lawTitle(*judgement.law);
        if (judgement.remark == Remark::Repeated) {
            return Words::tr("%1, at several places").arg(law);
        }
        return judgement.remark == Remark::Backwards ? Words::tr("%1, from right to left").arg(law) : law;
    }
    if (judgement.mistake == Mistake::Unchanged) {
        return Words::tr("The same, apart from brackets");
    }
    if (judgement.remark == Remark::Reordered) {
        return Words::tr("Commutativity");
    }
    return judgement.remark == Remark::Unexplained ? Words::tr("Equivalent, but too long to name a rule")
                                                   : Words::tr("Equivalent, by several rules");
}

QString definitionText(const TseitinExercise::Definition& definition, const Speller& spell) {
    const Formula& formula = definition.subformula;
    const QString text = spell(formula, formula.root());
    const bool isBinary = operatorOf(formula[formula.root()].op).arity == 2;
    return definition.name ? spell(*definition.name) + u' ' + spell(Op::Iff) + u' ' +
                                 (isBinary ? u'(' + text + u')' : text)
                           : text;
}

} // namespace satlens
