#include "app/scenes/search/scenes.h"

#include "app/captions/titles.h"
#include "app/scenes/check/scenes.h"
#include "app/scenes/search/clause_marks.h"

namespace satlens {

namespace {

Diagram bars(const SceneContext& context, std::vector<Score> scores, bool pointing) {
    const Heuristic heuristic = context.decisionStrategy().heuristic;
    const bool changes = context.step().is<BumpStep, DecayStep>();
    const auto valueOf = [&](const Score& score) { return pointing && changes ? score.before : score.value; };
    const auto* decision = context.stepIf<AssignStep>();
    const bool decides = decision != nullptr && decision->cause == Cause::Decision;
    const Assignment assignment =
        context.segment->stateAt(decides ? context.index - 1 : context.index).assignment;
    // Both diagrams use one scale, so that bars are seen to grow and shrink.
    float longest = 0;
    for (const Score& score : scores) {
        longest = std::max({longest, score.value, score.before});
    }
    const bool isQueue = std::ranges::any_of(scores, &Score::isPlace);
    if (!isQueue) {
        std::ranges::stable_sort(scores, std::greater(), valueOf);
    }

    Diagram::Node card{
        {.key = keyOf(KeyFamily::Scores),
         .shape = Shape::Card,
         .label = isQueue ? Words::tr("Queue")
                          : wordsFor(heuristicOption).choices.at(static_cast<qsizetype>(heuristic))}};
    for (const Score& score : scores) {
        const bool wins = decides && decision->basis <= Basis::SavedPhase && card.rows.empty();
        const bool rises = context.stepIf<BumpStep>() != nullptr && score.value > score.before;
        card.rows.push_back(
            {.key = keyOf(KeyFamily::ScoreRow, score.literal.index()),
             .shape = Shape::CardRow,
             .label = context.spell(score.literal),
             .note = scoreText(valueOf(score)),
             .tone = changes || assignment[score.literal] == Truth::Unassigned ? Tone::Accent : Tone::Muted,
             .glows = wins || rises,
             .link = {.variable = score.literal.variable()},
             .bar = longest > 0 && !isQueue ? valueOf(score) / longest : 0});
    }
    if (card.rows.empty()) {
        card.rows.push_back(noteRow(keyOf(KeyFamily::Scores, 1), Words::tr("no decision yet")));
    }
    return {.nodes = {std::move(card)}};
}

/// The heuristic's best candidates are drawn as bars.
Picture scorePicture(const SceneContext& context) {
    const bool isVsids = context.decisionStrategy().heuristic == Heuristic::Vsids;
    const std::vector<Score> scores = context.scores();
    // The card is as large as this with any scores, so that the panes hold still.
    constexpr QSizeF size(230, 302);
    return {.id = "scores",
            .title = isVsids ? Words::tr("Scores") : Words::tr("Latest scores"),
            .pointed = bars(context, scores, true),
            .rest = bars(context, scores, false),
            .weight = 2,
            .fitting = Fitting::Search,
            .claim = RoomClaim{.forms = {size}, .isOptional = true}};
}

/// The literal leaves its reason for the trail and the tree. A decision goes from the tree to the trail.
std::vector<Flight> flightsOf(const AssignStep& step, const SceneContext& context) {
    const QString lane = "trail";
    const QString label = context.spell(step.literal);
    const Flight::End chip{"trail", keyOf(KeyFamily::TrailChip, context.index)};
    const Flight::End card{
        "search",
        keyOf(KeyFamily::Branch, context.segment->search().latestAt(context.index).before.branches)};
    if (step.branches()) {
        return {{card, chip, label, lane}};
    }
    std::optional<ClauseId> source = step.info().clause;
    const Assignment before = context.segment->stateAt(context.previous()).assignment;
    for (std::size_t index = 0; !source && index < context.clauses().countAt(context.index); ++index) {
        const Clause clause = context.clauses()[idAt<ClauseId>(index)];
        if (std::ranges::count(clause, step.literal) > 0 && !statusOf(clause, before).satisfied) {
            source = idAt<ClauseId>(index);
        }
    }
    const Flight::End origin{"clauses", literalKey(source.value_or(ClauseId()), step.literal)};
    const Flight::End row{"search", keyOf(KeyFamily::BranchRow, context.index)};
    return {{origin, chip, label, lane}, {origin, opensBranch(step) ? card : row, label, lane}};
}

/// Makes the chosen view the one that is always shown.
void chooseView(Scene& scene, const SceneContext& context, std::vector<Picture> views) {
    const auto isOptional = [](const Picture& picture) { return picture.claim && picture.claim->isOptional; };
    const ViewChoice table{"trace", Words::tr("Trace table")};
    const ViewChoice transitions{"transitions", "M ∥ F"};
    const QString usual = std::ranges::find_if_not(views, isOptional)->id;
    for (const Picture& picture : views) {
        scene.views.insert(picture.id == usual ? scene.views.begin() : scene.views.end(),
                           {picture.id, picture.title});
    }
    scene.views.insert(scene.views.end(), {table, transitions});
    const bool isOffered = std::ranges::count(scene.views, context.viewing.view, &ViewChoice::id) > 0;
    scene.view = isOffered ? context.viewing.view : usual;
    if (scene.view == table.id || scene.view == transitions.id) {
        const bool isTable = scene.view == table.id;
        views.insert(views.begin(), tracePicture(context, isTable ? table : transitions,
                                                 isTable ? TraceForm::Table : TraceForm::Transitions));
    }
    for (Picture& picture : views) {
        picture.claim = picture.claim.value_or(RoomClaim());
        picture.claim->isOptional = picture.id != scene.view;
        scene.pictures.push_back(std::move(picture));
    }
}

/// The answer to a small problem is a strip. That to a large one needs the room of the clauses.
void addAnswer(Scene& scene, const SceneContext& context) {
    constexpr std::size_t mostValuesInAStrip = 30;
    std::vector<ListPanel> witnesses = witnessLists(context);
    if (context.spell.symbols().size() <= mostValuesInAStrip) {
        scene.pictures.push_back(answerStrip(context));
        for (ListPanel& list : witnesses) {
            list.isOptional = !context.answer().counterexample;
        }
    } else {
        const Diagram answer = verdictDiagram(context);
        scene.pictures.front() = {"verdict", Words::tr("Answer"), answer, answer, 4};
    }
    std::ranges::move(witnesses, std::back_inserter(scene.lists));
}

} // namespace

Scene searchScene(const SceneContext& context, std::vector<Picture> views, const Pseudocode& code) {
    Scene scene;
    scene.pictures = {clausePicture(context)};
    // A fixed order has no scores.
    if (context.decisionStrategy().heuristic != Heuristic::Order) {
        views.push_back(scorePicture(context));
    }
    chooseView(scene, context, std::move(views));
    scene.lists = {algorithmList(code)};
    scene.lists.front().isOptional = true;
    if (context.stepIf<VerdictStep>()) {
        addAnswer(scene, context);
        return scene;
    }
    scene.pictures.push_back(trailPicture(context));
    if (const auto* assign = context.stepIf<AssignStep>()) {
        scene.flights = flightsOf(*assign, context);
    }
    return scene;
}

} // namespace satlens
