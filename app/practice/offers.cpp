#include "app/practice/offers.h"

#include "app/captions/words.h"
#include "app/practice/method_exercise_view.h"
#include "app/practice/words/exercise_words.h"

#include "core/read/pasted/derivation_text.h"
#include <set>

namespace satlens {

namespace {

using Phase = SearchExercise::Phase;

Offers offersOf(const RewritingExercise& exercise, const Cursor& cursor, const Speller& spell) {
    const Formula& formula = exercise.formula();
    const NodeId node = cursor.link().node;
    Offers offers{Words::tr("Pick a node and a rule, or type the next line."), spell(formula, node)};
    for (std::size_t index = 0; index < lawCount; ++index) {
        const auto law = idAt<Law>(index);
        offers.buttons.push_back({QString("law%1").arg(index + 1), lawTitle(law),
                                  LawMove{law, pathTo(formula, node)},
                                  lawSchema(law, formula[node].op, exercise.iff(), spell)});
    }
    if (const std::optional<NormalForm> target = exercise.target()) {
        offers.buttons.push_back(claimOffer(formClaims[*target]));
    }
    offers.field = {Words::tr("Next line"), fromUtf8(toText(formula, spell.symbols()))};
    return offers;
}

/// A pasted derivation may begin with the line that the student has already.
std::vector<Move> linesOfDerivation(std::string_view text, RewritingExercise exercise) {
    std::vector<Move> moves;
    try {
        for (const MappedText& line : splitDerivation(text)) {
            moves.emplace_back(LineMove{std::string(line.text())});
        }
    } catch (const Refusal&) {
        return {};
    }
    if (moves.size() > 1 && exercise.attempt(moves.front()).mistake == Mistake::Unchanged) {
        moves.erase(moves.begin());
    }
    return moves;
}

Offers offersOf(const TseitinExercise& exercise, const Cursor& /*cursor*/, const Speller& spell) {
    const TseitinExercise::Definition next = exercise.next();
    if (!next.name) {
        return {.prompt = Words::tr("Write the clause which says that the whole formula is true."),
                .field = Offers::Field{Words::tr("Clause")}};
    }
    return {.prompt = Words::tr("Write the clauses, with commas between them, of"),
            .subject = definitionText(next, spell),
            .field = Offers::Field{Words::tr("Clauses")}};
}

Offers assignmentOffers(const SearchExercise& exercise, const Link& place, const Speller& spell) {
    const ClauseId id = place.clause.value_or(ClauseId());
    const Clause clause = exercise.transcript().clauses()[id];
    // If a tautology has both literals of the variable, either one will do.
    const auto literal = std::ranges::find(clause, place.variable, &Literal::variable);
    const bool onLiteral = literal != clause.end();
    const auto assigning = [&](Cause cause, bool negated = false) {
        return onLiteral ? std::optional<Move>(AssignMove{cause, negated ? ~*literal : *literal, id})
                         : std::nullopt;
    };
    Offers offers{Words::tr("Pick a literal in a clause, and say what happens.")};
    if (place.clause) {
        offers.subject =
            onLiteral ? Words::tr("%1 in %2").arg(spell(*literal), spell.name(id)) : spell.name(id);
    }
    if (exercise.conventions().propagates) {
        offers.buttons.push_back({"propagate", Words::tr("Propagate it"), assigning(Cause::Unit)});
    }
    if (exercise.conventions().hasPureRule) {
        offers.buttons.push_back({"pure", Words::tr("It is pure"), assigning(Cause::Pure)});
    }
    offers.buttons.push_back({"decide", Words::tr("Decide it"), assigning(Cause::Decision)});
    offers.buttons.push_back(
        {"opposite", Words::tr("Decide the opposite"), assigning(Cause::Decision, true)});
    offers.buttons.push_back({"conflict", Words::tr("Conflict here"),
                              place.clause ? std::optional<Move>(ConflictMove{id}) : std::nullopt});
    offers.buttons.push_back(claimOffer(Claim::Satisfiable));
    offers.buttons.push_back(claimOffer(Claim::Unsatisfiable));
    return offers;
}

Offers trailOffers(const SearchExercise& exercise, const Link& place, const Speller& spell) {
    Offers offers;
    if (exercise.learns()) {
        offers.prompt = Words::tr("Pick the first UIP in the graph, or give the answer.");
        offers.buttons = {{"uip", Words::tr("It is the first UIP"), {}}};
    } else {
        offers.prompt = Words::tr("Pick in the search tree where to backtrack to, or give the answer.");
        offers.buttons = {{"flip", Words::tr("Backtrack and flip it"), {}}};
    }
    for (const AssignStep& step : exercise.trail()) {
        if (const Variable variable = step.literal.variable(); variable == place.variable) {
            offers.subject = spell(step.literal) + " @" + QString::number(step.level);
            offers.buttons.front().move = exercise.learns() ? Move(UipMove{variable}) : FlipMove{variable};
        }
    }
    offers.buttons.push_back(claimOffer(Claim::Unsatisfiable));
    return offers;
}

QString learningPrompt(Learning learning) {
    if (learning == Learning::FirstUip) {
        return Words::tr("Write the learned clause, with ! for ¬ and | for ∨.");
    }
    return learning == Learning::LastUip
               ? Words::tr("Write the clause of the last UIP, with ! for ¬ and | for ∨.")
               : Words::tr("Write the clause of the decisions, with ! for ¬ and | for ∨.");
}

Offers offersOf(const SearchExercise& exercise, const Cursor& cursor, const Speller& spell) {
    switch (exercise.phase()) {
    case Phase::Learn:
        return {.prompt = learningPrompt(exercise.conventions().learning),
                .field = Offers::Field{Words::tr("Learned clause")}};
    case Phase::Jump:
        return {.prompt = Words::tr("Which level does the search jump back to?"),
                .field = Offers::Field{Words::tr("Level"), {}, true}};
    case Phase::Assign:
        return assignmentOffers(exercise, cursor.link(), spell);
    default:
        return trailOffers(exercise, cursor.link(), spell);
    }
}

Offers offersOf(const ResolutionExercise& exercise, const Cursor& cursor, const Speller& spell) {
    const std::vector<ClauseId>& picked = cursor.picked();
    const ClauseBook& book = exercise.transcript().clauses();
    const QStringList clauses =
        stringListOf(picked, [&](ClauseId id) { return spell.name(id) + ": " + spell(book[id]); });
    if (picked.size() < 2) {
        Offer saturated = claimOffer(Claim::Satisfiable);
        saturated.label = Words::tr("Nothing new follows: satisfiable");
        return {picked.empty() ? Words::tr("Pick two clauses, with a click or with Space.")
                               : Words::tr("Pick a second clause."),
                clauses.join(u' '),
                {saturated}};
    }
    return {.prompt = Words::tr("Write the resolvent, or 0 for the empty clause."),
            .subject = clauses.join(",\u00A0\u00A0 "),
            .field = Offers::Field{Words::tr("Resolvent")}};
}

Offers offersOf(const TableExercise& exercise, const Cursor& cursor, const Speller& spell) {
    const Row row = cursor.link().row.value_or(0);
    const std::size_t column = exercise.columnOf(cursor.link().node).value_or(0);
    Offers offers{Words::tr("Type 0 or 1, or F or T, for the marked cell."),
                  spell(exercise.table()->formula(), exercise.nodeOf(column))};
    for (const bool value : {false, true}) {
        offers.buttons.push_back(
            {value ? "true" : "false",
             value ? Words::tr("true") : Words::tr("false"),
             exercise.isOpen(row, column) ? std::optional<Move>(CellMove{row, column, value}) : std::nullopt,
             {},
             value ? u'1' : u'0',
             value ? "tv" : "f"});
    }
    return offers;
}

Offers offersOf(const MethodExercise& exercise, const Cursor& cursor, const Speller& spell) {
    return viewOf(exercise).offers(exercise, cursor.link(), spell);
}

} // namespace

Offer claimOffer(Claim claim) {
    return {fromUtf8(claimNames[claim]), claimTitle(claim), ClaimMove{claim}};
}

Offers offersIn(const Exercise& exercise, const Cursor& cursor, const Speller& spell) {
    if (isFinished(exercise)) {
        return {};
    }
    Offers offers = std::visit([&](const auto& kind) { return offersOf(kind, cursor, spell); }, exercise);
    for (char16_t digit = u'1'; Offer & offer : offers.buttons) {
        offer.key = offer.key.isNull() && digit <= u'9' ? QChar(digit++) : offer.key;
    }
    return offers;
}

std::vector<Move> typedMoves(const Exercise& exercise, const Cursor& cursor, const QString& typed) {
    const std::string text = typed.toStdString();
    if (const auto* search = std::get_if<SearchExercise>(&exercise)) {
        return {search->phase() == Phase::Jump ? Move(JumpMove{typed.toUInt()}) : LearnMove{text}};
    }
    if (std::holds_alternative<ResolutionExercise>(exercise)) {
        return {ResolventMove{cursor.picked().at(0), cursor.picked().at(1), text}};
    }
    const auto* rewriting = std::get_if<RewritingExercise>(&exercise);
    std::vector<Move> moves = rewriting ? linesOfDerivation(text, *rewriting) : std::vector<Move>();
    return moves.empty() ? std::vector<Move>{LineMove{text}} : moves;
}

} // namespace satlens
