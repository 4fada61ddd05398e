#include "app/methods/tableau/tableau_picture.h"
#include "app/methods/tableau/tableau_text.h"
#include "app/methods/tableau/view.h"
#include "app/practice/method_exercise_view.h"

namespace satlens {

namespace {

const Tableau& tableauIn(const MethodExercise& exercise) {
    return exercise.as<TableauExercise>().tableau();
}

TableauLineId lineAt(const Link& cursor) {
    return idAt<TableauLineId>(cursor.row.value_or(0));
}

TableauMove tableauMoveOf(const Move& move) {
    return TableauMove::read(move).value_or(TableauMove());
}

QStringList firstLine(const MethodExercise& exercise, const Speller& spell) {
    return {plainTextOf(TableauText(tableauIn(exercise), spell.unabridged()).spansOf({}))};
}

/// The arrow keys go through the marked branch first, since the next move is made there.
Places linesOf(const MethodExercise& exercise) {
    const Tableau& tableau = tableauIn(exercise);
    std::vector<TableauLineId> lines = tableau.branch();
    for (std::size_t index = 0; index < tableau.proof().lines.size(); ++index) {
        if (const auto line = idAt<TableauLineId>(index);
            !std::ranges::binary_search(tableau.branch(), line)) {
            lines.push_back(line);
        }
    }
    Places places;
    for (const TableauLineId line : lines) {
        places.push_back({linkToLine(tableau, line)});
    }
    return places;
}

Link lineOfMove(const MethodExercise& exercise, const MethodMove& move) {
    return linkToLine(tableauIn(exercise), tableauMoveOf(move).line);
}

Offers offersForLine(const MethodExercise& exercise, const Link& cursor, const Speller& spell) {
    const TableauText text(tableauIn(exercise), spell);
    const TableauLineId line = lineAt(cursor);
    const std::vector<RuleChoice> choices = exercise.as<TableauExercise>().choicesFor(line);
    Offers offers{
        Words::tr(
            "Pick a line of the marked branch, and say what it gives. A β rule makes a branch on each side of the bar."),
        TableauText::number(line) + ".\u00A0" + (choices.empty() ? text(line) : text.formOf(line))};
    offers.buttons = {{"close", Words::tr("It closes the branch"), TableauMove{line}.written()},
                      claimOffer(Claim::Satisfiable),
                      claimOffer(Claim::Unsatisfiable)};
    for (const RuleChoice choice : choices) {
        offers.buttons.push_back(
            {QString("result%1").arg(offers.buttons.size()),
             (choice.kind == RuleChoice::Kind::Alpha ? "α: " : "β: ") + text.resultOf(line, choice),
             TableauMove{line, choice}.written()});
    }
    return offers;
}

Scene sceneOfMove(const MethodExercise& before, const MethodExercise& after, const Viewpoint& view) {
    const auto tableau = std::make_shared<const Tableau>(tableauIn(after));
    const Step& step = after.as<TableauExercise>().latest();
    TableauChange change{tableau, TableauExtent::of(tableauIn(before)), TableauExtent::of(*tableau), step,
                         lineAt(view.cursor)};
    change.isOver = after.isFinished();
    Scene scene;
    scene.pictures = {tableauPicture(change, sizesOfTableau(*tableau, view.spell), view.spell)};
    scene.pictures.front().holdsStill = &before == &after;
    if (!step.is<GapStep>()) {
        scene.caption = TableauText(*tableau, view.spell).captionOf(step);
    } else if (after.isFinished()) {
        scene.caption = {Words::tr("Closed tableau."), viewOf(after.method()).refuted() + u'.',
                         Words::tr("So no values make the first line hold.")};
    }
    return scene;
}

QString textOfMove(const MethodExercise& before, const MethodMove& written, const Speller& spell) {
    const TableauText text(tableauIn(before), spell);
    const auto [line, choice] = tableauMoveOf(written);
    return choice ? Words::tr("Line %1: %2 gives %3")
                        .arg(TableauText::number(line), text.formOf(line), text.resultOf(line, *choice))
                  : Words::tr("Close the branch on line %1").arg(TableauText::number(line));
}

Hint tableauHint(const MethodExercise& exercise, const Move& advice, const Speller& spell) {
    if (const auto* claim = std::get_if<ClaimMove>(&advice)) {
        return claim->claim == Claim::Unsatisfiable
                   ? Hint{Words::tr("Look at the end of each branch."), Words::tr("No branch is left open."),
                          Words::tr("A tableau whose branches are all closed shows that there is no model.")}
                   : Hint{Words::tr("Go through the lines of the marked branch."),
                          Words::tr("No rule adds anything to it."),
                          Words::tr("A finished branch that stays open gives a model.")};
    }
    const TableauText text(tableauIn(exercise), spell);
    const auto [line, choice] = tableauMoveOf(advice);
    const QString where = Words::tr("Look at line %1.").arg(TableauText::number(line));
    if (!choice) {
        return {where, Words::tr("It cannot hold together with the lines above it."),
                Words::tr("A branch closes if it has a formula and its negation.")};
    }
    return {where,
            choice->kind == RuleChoice::Kind::Alpha ? Words::tr("It needs an α rule.")
                                                    : Words::tr("It needs a β rule."),
            Words::tr("Ask which values of its operands make %1 hold.").arg(text.formOf(line))};
}

MistakeWords tableauMistakeWords(std::size_t index) {
    const QString gives = Words::tr("{form} does not give {given}.");
    switch (idAt<TableauMistake>(index)) {
    case TableauMistake::OtherBranch:
        return {Words::tr("A line of another branch"),
                Words::tr("Line {line} is not on the branch that ends in line {level}."),
                Words::tr("Finish the leftmost open branch first. It can use only the lines above its end.")};
    case TableauMistake::NothingNew:
        return {Words::tr("A rule that adds nothing"),
                Words::tr("The branch already has what line {line} asks for."),
                Words::tr("A line is used at most once on a branch.")};
    case TableauMistake::SplitForAlpha:
        return {Words::tr("A split for an α formula"), gives, "{rule}"};
    case TableauMistake::NoSplitForBeta:
        return {Words::tr("No split for a β formula"), gives, "{rule}"};
    case TableauMistake::WrongSigns:
        return {Words::tr("Parts with the wrong signs"), gives, "{rule}"};
    case TableauMistake::RuleOfOpposite:
        return {Words::tr("The rule of the opposite formula"), gives, "{rule}"};
    case TableauMistake::WrongCases:
        return {Words::tr("Equal and unequal sides mixed up"), gives, "{rule}"};
    case TableauMistake::BetaBeforeAlpha:
        return {Words::tr("A split before an α rule"), Words::tr("Line {level} still has an α rule."),
                Words::tr("After a split, that rule would have to be used on each branch.")};
    case TableauMistake::MissedClosure:
        return {Words::tr("A contradiction overlooked"), Words::tr("Line {level} closes this branch."),
                Words::tr("A branch closes if it has a formula and its negation.")};
    case TableauMistake::NoContradiction:
        return {Words::tr("Closed without a contradiction"),
                Words::tr("No line of this branch contradicts line {line}."),
                Words::tr("A branch closes if it has a formula and its negation.")};
    case TableauMistake::ClosedAcrossBranches:
        return {Words::tr("Closed across two branches"),
                Words::tr("Line {level} contradicts line {line}, but is on another branch."),
                Words::tr("Two branches are two different cases, so they may well disagree.")};
    case TableauMistake::OpenTooEarly:
        return {Words::tr("A model from an unfinished branch"),
                Words::tr("Line {level} has not been used on this branch."),
                Words::tr("Its rule may still close the branch.")};
    case TableauMistake::ClosedTooEarly:
        return {Words::tr("Refuted with a branch still open"),
                Words::tr("The branch that ends in line {level} is not closed."),
                Words::tr("A tableau whose branches are all closed shows that there is no model.")};
    case TableauMistake::NoOpenBranch:
        return {Words::tr("A closed tableau overlooked"), Words::tr("No branch is left open."),
                Words::tr("A tableau whose branches are all closed shows that there is no model.")};
    }
    Q_UNREACHABLE();
}

Evidence tableauEvidence(const MethodExercise& exercise, const Move& move, const Speller& spell) {
    const TableauText text(tableauIn(exercise), spell);
    const auto [line, choice] = tableauMoveOf(move);
    Evidence evidence{{"line", TableauText::number(line)}};
    if (choice) {
        evidence.insert({{"form", text.formOf(line)},
                         {"given", text.resultOf(line, *choice)},
                         {"rule", text.ruleOf(line)}});
    }
    return evidence;
}

} // namespace

constexpr MethodExerciseView tableauExerciseView{
    .task = Words::later("Find out by a tableau whether the formula has a model."),
    .rules =
        Words::later("Number the lines, and name the line that each comes from. Use α rules before β rules."),
    .givens = firstLine,
    .places = linesOf,
    .placeOf = lineOfMove,
    .offers = offersForLine,
    .scene = sceneOfMove,
    .moveText = textOfMove,
    .hint = tableauHint,
    .mistakeWords = tableauMistakeWords,
    .evidence = tableauEvidence};

} // namespace satlens
