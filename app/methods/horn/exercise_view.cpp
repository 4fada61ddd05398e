#include "app/methods/horn/view.h"
#include "app/practice/method_exercise_view.h"
#include "core/solve/horn/exercise.h"

namespace satlens {

namespace {

const Cnf& clausesIn(const MethodExercise& exercise) {
    return exercise.as<HornExercise>().marks().cnf();
}

HornMove hornMoveOf(const Move& move) {
    return HornMove::read(move).value_or(HornMove());
}

QStringList implicationsOf(const MethodExercise& exercise, const Speller& spell) {
    QStringList texts;
    clausesIn(exercise).forEach([&](ClauseId id, Clause clause) {
        texts << QString(spell.name(id) + ": " + implicationText(clause, spell.unabridged()))
                     .replace(u' ', u'\u00A0');
    });
    return texts;
}

Link atomOfMove(const MethodExercise& exercise, const MethodMove& move) {
    const auto [id, place] = hornMoveOf(move);
    const Clause clause = clausesIn(exercise)[id];
    return linkToAtom(place == 0 ? headOf(clause) : bodyOf(clause)[place - 1], id);
}

Places atomsOf(const MethodExercise& exercise) {
    Places places;
    clausesIn(exercise).forEach([&](ClauseId id, Clause clause) {
        std::ranges::transform(bodyOf(clause), std::back_inserter(places.emplace_back()),
                               [id](Variable atom) { return linkToAtom(atom, id); });
        places.back().push_back(linkToAtom(headOf(clause), id));
    });
    return places;
}

QString textOfMark(const MethodExercise& before, const MethodMove& move, const Speller& spell) {
    const Link place = atomOfMove(before, move);
    return Words::tr("Mark %1 by %2")
        .arg(atomText(place.variable, spell), spell.name(hornMoveOf(move).clause));
}

Offers offersForAtom(const MethodExercise& exercise, const Link& cursor, const Speller& spell) {
    Offers offers{Words::tr("Pick an atom in a clause that marks it, or give the answer."),
                  {},
                  {{"mark", Words::tr("Mark it"), {}},
                   claimOffer(Claim::Satisfiable),
                   claimOffer(Claim::Unsatisfiable)}};
    if (cursor.clause) {
        const Clause clause = clausesIn(exercise)[*cursor.clause];
        const std::vector<Variable> body = bodyOf(clause);
        const auto place =
            static_cast<std::size_t>(std::ranges::find(body, cursor.variable) - body.begin()) + 1;
        offers.subject =
            Words::tr("%1 in %2").arg(atomText(cursor.variable, spell), spell.name(*cursor.clause));
        offers.buttons.front().move =
            HornMove{*cursor.clause, cursor.variable == headOf(clause) || place > body.size() ? 0 : place}
                .written();
    }
    return offers;
}

Scene sceneOfMark(const MethodExercise& before, const MethodExercise& after, const Viewpoint& view) {
    using enum HornMoment::Phase;
    const auto exercise = std::make_shared<const HornExercise>(after.as<HornExercise>());
    const HornMarks& marks = exercise->marks();
    HornMoment moment{{exercise, &marks},
                      marks.reasons().size(),
                      marks.reasons().empty() ? Resting : Marking,
                      view.cursor.clause};
    if (after.isFinished()) {
        moment.phase = marks.isRefuted() ? Chain : LeastModel;
    }
    Scene scene;
    scene.pictures = hornPictures(moment, view.spell);
    std::ranges::for_each(scene.pictures, [&](Picture& picture) { picture.holdsStill = &before == &after; });
    scene.caption = moment.phase == Resting ? Caption() : hornCaption(moment, view.spell);
    return scene;
}

Hint hornHint(const MethodExercise& /*exercise*/, const Move& advice, const Speller& spell) {
    const auto* claim = std::get_if<ClaimMove>(&advice);
    if (claim == nullptr) {
        return {Words::tr("Look at clause %1.").arg(spell.name(hornMoveOf(advice).clause)),
                Words::tr("Its whole body is marked."),
                Words::tr("A clause marks its head once all atoms of its body are marked.")};
    }
    if (claim->claim == Claim::Unsatisfiable) {
        return {Words::tr("Look at the latest mark."), Words::tr("⊥ is marked."),
                Words::tr("Every model would have to make ⊥ true, and none can.")};
    }
    return {Words::tr("Look at the clauses whose heads have no mark."),
            Words::tr("Each has an atom without a mark in its body."),
            Words::tr("When nothing more can be marked, the marked atoms are the least model.")};
}

MistakeWords hornMistakeWords(std::size_t index) {
    const QString rule = Words::tr("A clause marks its head once all atoms of its body are marked.");
    switch (idAt<HornMistake>(index)) {
    case HornMistake::BodyNotMarked:
        return {Words::tr("A head marked too early"),
                Words::tr("In the body of {clause}, there is no mark on {literals}."), rule};
    case HornMistake::MarkedBackwards:
        return {Words::tr("An implication read backwards"),
                Words::tr("{first} stands in the body of {clause}."),
                Words::tr("Marks go from the body to the head, and never the other way.")};
    case HornMistake::AlreadyMarked:
        return {Words::tr("An atom marked twice"), Words::tr("{first} has its mark already."),
                Words::tr("A mark holds in every clause that has the atom.")};
    case HornMistake::ModelTooEarly:
        return {Words::tr("Stopped before the last mark"),
                Words::tr("The whole body of {clause} is marked, but its head is not."), rule};
    case HornMistake::BottomOverlooked:
        return {Words::tr("A clause with the head ⊥ overlooked"),
                Words::tr("The whole body of {clause} is marked, so ⊥ must be marked."),
                Words::tr("With the marked atoms true, that clause is false.")};
    case HornMistake::RefutedTooEarly:
        return {Words::tr("Refuted without a mark on ⊥"), Words::tr("⊥ is not marked."),
                Words::tr("A clause with the head ⊥ does no harm while an atom of its body has no mark.")};
    case HornMistake::PastBottom:
        return {Words::tr("Going on after ⊥"), Words::tr("{clause} has marked ⊥."),
                Words::tr("Every model would have to make ⊥ true, and none can.")};
    }
    Q_UNREACHABLE();
}

} // namespace

constexpr MethodExerciseView hornExerciseView{
    .task = Words::later("Find out by marking whether the Horn clauses have a model."),
    .rules = Words::later("Name the clause that gives each mark. End with the least model, or with ⊥."),
    .givens = implicationsOf,
    .places = atomsOf,
    .placeOf = atomOfMove,
    .offers = offersForAtom,
    .scene = sceneOfMark,
    .moveText = textOfMark,
    .hint = hornHint,
    .mistakeWords = hornMistakeWords};

} // namespace satlens
