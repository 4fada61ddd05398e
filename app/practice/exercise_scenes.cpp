#include "app/practice/exercise_scenes.h"

#include "app/practice/method_exercise_view.h"
#include "app/scenes/formula/change_picture.h"
#include "app/scenes/room_sharing.h"
#include "app/steps/scene_builder.h"
#include "core/practice/clauses/expected_analysis.h"

#include <algorithm>

namespace satlens {

namespace {

/// A move that has the shape of one of De Morgan's laws or of a double negation is staged like that rule.
Rewrite stagedAs(std::optional<Law> law, Rewrite rewrite) {
    if (rewrite.matched.size() == 2 && (law == Law::DeMorgan || law == Law::DoubleNegation)) {
        rewrite.rule = law == Law::DeMorgan ? Rule::DeMorganAnd : Rule::DoubleNegation;
    }
    return rewrite;
}

Scene rewritingScene(const RewritingExercise& before, const RewritingExercise& after, std::optional<Law> law,
                     const Viewpoint& view) {
    const Formula& formula = after.formula();
    Scene scene;
    if (&before != &after) {
        scene = ChangeDrawer({stagedAs(law, after.latest())}, TreeView::Flat, view.opened, view.spell)
                    .before(before.formula())
                    .after(formula);
    } else {
        const NodeId anchor = view.cursor.node == noNode ? formula.root() : view.cursor.node;
        const Excerpt excerpt =
            excerptOf(formula, formula.root(), anchor,
                      nodesToShow(formula, std::span(&anchor, 1), view.opened, TreeView::Flat));
        const Diagram tree =
            formulaDiagram(formula, excerpt, {{anchor, {.site = true}}}, view.spell, TreeView::Flat);
        scene.pictures = {
            {.id = "formula", .title = {}, .pointed = tree, .rest = tree, .fitting = Fitting::Tree}};
        scene.pointedHeadline = scene.headline = formulaText(formula, excerpt, {}, view.spell);
    }
    scene.pictures.front().isChief = true;
    if (const std::optional<Formula>& goal = after.goal()) {
        RichText text =
            formulaText(*goal, excerptAround(*goal, goal->root(), goal->root(), mostShown), {}, view.spell);
        // The goal's nodes are not those of the tree, so pointing at them must light nothing.
        std::ranges::for_each(text, [](Span& span) { span.link = {}; });
        scene.lists.push_back({"goal", Words::tr("Goal"), ListPanel::Style::Framed, 1,
                               [text](std::size_t) { return ListRow{text}; }});
    }
    return scene;
}

/// The subformula that is to be defined next is marked, and each name says what it stands for.
Diagram encodingTree(const TseitinExercise& exercise, const Excerpt& excerpt, const Viewpoint& view) {
    const NodeMarks marks{{exercise.site(), {.tone = Tone::PartA, .glows = !exercise.isFinished()}}};
    Diagram tree = formulaDiagram(exercise.formula(), excerpt, marks, view.spell);
    for (Diagram::Node& node : tree.nodes) {
        const auto definition =
            std::ranges::find(exercise.done(), node.item.link.variable, &TseitinExercise::Definition::name);
        if (node.item.link.variable && definition != exercise.done().end()) {
            node.item.shape = Shape::Named;
            node.item.note = view.spell(definition->subformula, definition->subformula.root());
        }
    }
    return tree;
}

Scene encodingScene(const TseitinExercise& before, const TseitinExercise& after, const Viewpoint& view) {
    const auto excerptFor = [&](const TseitinExercise& exercise) {
        const Formula& formula = exercise.formula();
        const NodeId site = exercise.site();
        return excerptOf(formula, formula.root(), site,
                         nodesToShow(formula, std::span(&site, 1), view.opened));
    };
    Scene scene;
    scene.pictures = {{.id = "formula",
                       .title = {},
                       .pointed = encodingTree(before, excerptFor(before), view),
                       .rest = encodingTree(after, excerptFor(after), view),
                       .isChief = true}};
    scene.pointedHeadline = formulaText(before.formula(), excerptFor(before), {}, view.spell);
    scene.headline =
        formulaText(after.formula(), excerptFor(after), {{after.site(), {.tone = Tone::PartA}}}, view.spell);
    return scene;
}

/// The tree beside the table shows the values that are already filled in for the cursor's row.
Scene fillingScene(const TableExercise& exercise, const Viewpoint& view) {
    const Formula& formula = exercise.table()->formula();
    const Row row = view.cursor.row.value_or(exercise.rows().first);
    const NodeId anchor = view.cursor.node == noNode ? formula.root() : view.cursor.node;
    const auto isOpen = [exercise](Row where, NodeId node) {
        const std::optional<std::size_t> column = exercise.columnOf(node);
        return !column || exercise.isOpen(where, *column);
    };
    const Excerpt excerpt =
        excerptOf(formula, formula.root(), anchor, nodesToShow(formula, std::span(&anchor, 1), view.opened));
    Diagram tree =
        formulaDiagram(formula, excerpt, {{anchor, {.glows = !exercise.isFinished()}}}, view.spell);
    tree.leastScale = 0.55;
    const std::vector<bool> values = valuesOf(exercise.table()->assignmentOf(row), formula);
    for (Diagram::Node& node : tree.nodes) {
        if (const NodeId id = node.item.link.node;
            id != noNode && (formula[id].first == noNode || !isOpen(row, id))) {
            // Red would say that the student is wrong, so the value is written without its colour.
            node.item.tag = digit(values[indexOf(id)]);
        }
    }
    const auto& program = exercise.table()->machine().program();
    Scene scene;
    scene.pictures = {{"machine", Words::tr("The marked row"), tree, tree, 1}};
    scene.table = {
        exercise.table(),
        nullptr,
        view.spell,
        row,
        static_cast<std::size_t>(std::ranges::find(program, anchor, &StackMachine::Instruction::node) -
                                 program.begin()),
        Blanks{exercise.rows(), isOpen}};
    scene.pointedHeadline = scene.headline = formulaText(formula, excerpt, {}, view.spell);
    return scene;
}

std::shared_ptr<SceneBuilder> builderOf(const Transcript& transcript, const Viewpoint& view) {
    auto builder = std::make_shared<SceneBuilder>(transcript.run(), view.spell.notation());
    builder->setViewing(view.viewing);
    for (const Key key : view.opened.all()) {
        builder->openFold(key);
    }
    return builder;
}

Picture* pictureIn(Scene& scene, const QString& id) {
    const auto found = std::ranges::find(scene.pictures, id, &Picture::id);
    return found == scene.pictures.end() ? nullptr : &*found;
}

/// The cut is hidden until the student has found the UIP, and then has a question mark in place of its
/// clause.
void hideAnalysis(Diagram& graph, bool hasUip) {
    const QString question = graph.isTransposed ? "" : "?";
    graph.cut = hasUip ? std::optional(question) : std::nullopt;
    for (Diagram::Node& node : graph.nodes) {
        node.item.glows = node.item.glows && !hasUip;
        node.beyondCut = node.beyondCut && hasUip;
    }
    for (Diagram::Edge& edge : graph.edges) {
        edge.tone = edge.tone == Tone::False ? Tone::Plain : edge.tone;
    }
}

/// Once the UIP is known, the graph is that at the end of the analysis.
void hideAnswers(Scene& scene, const SearchExercise& exercise, const Viewpoint& view) {
    Picture* graph = pictureIn(scene, "implication");
    const bool hasUip = exercise.phase() == SearchExercise::Phase::Learn;
    if (graph != nullptr && hasUip) {
        Transcript analysed = exercise.transcript();
        analysed.add(ExpectedAnalysis(analysed).resolutions());
        Scene later = builderOf(analysed, view)->sceneAt(analysed.last());
        const Picture* cut = pictureIn(later, "implication");
        graph->rest = cut ? cut->rest : graph->rest;
    }
    if (graph != nullptr) {
        hideAnalysis(graph->rest, hasUip);
    }
}

void holdStill(Picture& picture, const Link& cursor) {
    const Highlight chosen{.pointed = {}, .nodes = {}, .cursor = cursor};
    const auto isChosen = [&](const Diagram::Node& node) { return chosen.isUnderCursor(node.item.link); };
    // If the cursor is in this picture, the camera follows it.
    if (std::ranges::any_of(picture.rest.nodes, isChosen)) {
        for (Diagram::Node& node : picture.rest.nodes) {
            node.item.watched = isChosen(node);
        }
    }
    picture.pointed = picture.rest;
    picture.opened.reset();
}

/// Hides the notes that would give away a move. The rows keep their `builder` alive.
ListPanel withoutNotes(ListPanel list, const std::shared_ptr<SceneBuilder>& builder, const Link& cursor) {
    list.row = [builder, shown = std::move(list.row)](std::size_t index) {
        ListRow row = shown(index);
        if (row.note == Words::tr("unit") || row.note == Words::tr("empty")) {
            row.note.clear();
        }
        return row;
    };
    if (list.id == "clauses") {
        list.weight = static_cast<int>(std::clamp<std::size_t>(list.rowCount, 4, 9));
        list.focus = cursor.clause ? indexOf(*cursor.clause) : list.focus;
    }
    return list;
}

std::vector<Scene> clauseScenes(const Exercise& before, const Exercise& after, const Viewpoint& view) {
    const Transcript& transcript = *transcriptOf(after);
    const std::shared_ptr<SceneBuilder> builder = builderOf(transcript, view);
    const auto* search = std::get_if<SearchExercise>(&after);
    std::vector<Scene> scenes;
    for (StepIndex step = std::min(transcriptOf(before)->last() + 1, transcript.last());
         step <= transcript.last(); ++step) {
        Scene& scene = scenes.emplace_back(builder->sceneAt(step));
        std::erase_if(scene.lists,
                      [](const ListPanel& list) { return list.id == "algorithm" || list.id == "visits"; });
        for (ListPanel& list : scene.lists) {
            list = withoutNotes(std::move(list), builder, view.cursor);
        }
        if (search != nullptr && transcript.segment()[step].is<ConflictStep>()) {
            hideAnswers(scene, *search, view);
        }
        if (transcriptOf(before)->last() == transcript.last()) {
            scene.flights.clear();
            std::ranges::for_each(scene.pictures, [&](Picture& picture) { holdStill(picture, view.cursor); });
        }
    }
    return scenes;
}

} // namespace

Speller spellerOf(const Practice& practice, Notation notation) {
    const Transcript* transcript = transcriptOf(*practice.stateAfter(0));
    return transcript ? Speller::of(*transcript->run(), notation)
                      : Speller(practice.problem().symbols, notation);
}

std::vector<Scene> scenesBetween(const Exercise& before, const Exercise& after, std::optional<Law> law,
                                 const Viewpoint& view) {
    if (const auto* rewriting = std::get_if<RewritingExercise>(&after)) {
        return {rewritingScene(std::get<RewritingExercise>(before), *rewriting, law, view)};
    }
    if (const auto* own = std::get_if<MethodExercise>(&after)) {
        Scene scene = viewOf(*own).scene(std::get<MethodExercise>(before), *own, view);
        shareRoom(scene, view.viewing);
        return {std::move(scene)};
    }
    if (const auto* table = std::get_if<TableExercise>(&after)) {
        return {fillingScene(*table, view)};
    }
    if (const auto* encoding = std::get_if<TseitinExercise>(&after)) {
        return {encodingScene(std::get<TseitinExercise>(before), *encoding, view)};
    }
    return clauseScenes(before, after, view);
}

} // namespace satlens
