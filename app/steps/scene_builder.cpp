#include "app/steps/scene_builder.h"

#include "app/captions/method_view.h"
#include "app/scenes/check/scenes.h"
#include "app/scenes/formula/scenes.h"
#include "app/scenes/method_scene.h"
#include "app/scenes/room_sharing.h"
#include "app/scenes/unfolding.h"
#include "app/steps/step_text.h"
#include "core/formula/traversal.h"

namespace satlens {

namespace {

constexpr std::size_t mostLitNodes = 5000;

/// A run that was stopped before its search began has nothing to show but the verdict.
Scene bareVerdictScene(const SceneContext& context) {
    Scene scene;
    scene.pictures = {{"verdict", {}, {}, verdictDiagram(context)}};
    scene.lists = witnessLists(context);
    return scene;
}

/// The grid or the graph of a puzzle takes the place of a third picture, unless that is a strip or can give
/// way by itself.
void addPuzzle(Scene& scene, const SceneContext& context) {
    if (std::optional<Picture> puzzle = puzzlePicture(context)) {
        if (scene.views.empty()) {
            scene.pictures.resize(std::min<std::size_t>(scene.pictures.size(), 2));
        }
        // In the end the puzzle is the answer, and gets the room of the search too.
        const bool isSolved = scene.pictures.front().id == "verdict";
        if (isSolved) {
            scene.pictures.resize(1);
            scene.views.clear();
        }
        scene.pictures.front().weight = isSolved ? 2 : puzzle->weight + 1;

        if (!scene.table && !isSolved) {
            puzzle->claim = RoomClaim{.forms = {sizeOfDiagram(puzzle->rest)}};
        }
        scene.pictures.push_back(std::move(*puzzle));
    }
}

void keepOnlyTheChief(Scene& scene) {
    if (std::ranges::any_of(scene.pictures, &Picture::isChief)) {
        std::erase_if(scene.pictures, [](const Picture& picture) { return !picture.isChief; });
        scene.views.clear();
    }
    for (Picture& picture : scene.pictures) {
        if (picture.claim) {
            picture.claim->isOptional = false;
        }
    }
}

Scene picturesOf(const SceneContext& context) {
    const Stage stage = stageOf(context.step());
    if (context.run.isExpansion(context.step())) {
        return expansionScene(context);
    }
    if (stage == Stage::Tseitin) {
        return tseitinScene(context);
    }
    if (context.step().is<CoreStep, ProofStep>()) {
        return proofScene(context);
    }
    if (context.stepIf<ValueStep>()) {
        return modelScene(context);
    }
    if (stage < Stage::Solve) {
        return context.stepIf<ParseStep>() ? parseScene(context) : rewriteScene(context);
    }
    const bool cutShort =
        context.step().is<VerdictStep>() && context.timeline.startOf(Stage::Solve) == context.index;
    return cutShort ? bareVerdictScene(context) : context.view.scene(context);
}

Scene gapScene(StepIndex index) {
    const Item banner{.key = keyOf(KeyFamily::Verdict),
                      .shape = Shape::Banner,
                      .label = Words::tr("Rerunning…"),
                      .tone = Tone::Operator};
    const Diagram diagram{.nodes = {{banner}}};
    Scene scene;
    scene.caption = {Words::tr("Rerun."),
                     Words::tr("Step %1 no longer fits in the recording's memory.").arg(numberText(index)),
                     Words::tr("The solver always takes the same steps, so it runs again up to this one.")};
    scene.pictures = {{"gap", {}, diagram, diagram}};
    scene.isGap = true;
    return scene;
}

} // namespace

SceneBuilder::SceneBuilder(std::shared_ptr<const Timeline> timeline, Notation notation)
    : timeline_(std::move(timeline)), model_(*timeline_), spell_(Speller::of(*timeline_, notation)) {}

std::shared_ptr<SceneBuilder> SceneBuilder::onCopyOf(const Timeline& timeline, Notation notation) {
    const auto copy = std::make_shared<Timeline>(timeline);
    auto builder = std::make_shared<SceneBuilder>(copy, notation);
    builder->copy_ = copy;
    return builder;
}

void SceneBuilder::catchUpWith(const Timeline& timeline) {
    if (copy_) {
        *copy_ = timeline;
    }
}

void SceneBuilder::takeViewOf(const SceneBuilder& other) {
    viewing_ = other.viewing_;
    opened_ = other.opened_;
    explanation_ = other.explanation_;
    chooseRow(other.row());
}

Scene SceneBuilder::sceneAt(StepIndex index) {
    if (!timeline_->holds(index)) {
        return gapScene(index);
    }
    // The clauses of a run that is being recorded come later than its first steps.
    if (timeline_->cnf() != nullptr && !std::exchange(knowsClauses_, true)) {
        spell_ = Speller::of(*timeline_, spell_.notation());
    }
    static const std::set<Variable> noChain;
    const Explanation* explanation = explanation_ && explanation_->step == index ? &*explanation_ : nullptr;
    const SceneContext context{
        {model_, index, spell_}, opened_, explanation ? explanation->chain.variables : noChain, viewing_};
    Scene scene = picturesOf(context);
    if (stageOf(context.step()) >= Stage::Solve) {
        addClaims(scene, context, picturesOf);
    }
    // The grid shows a model, so it has no place beside an answer of another kind.
    if (stageOf(context.step()) >= Stage::Solve && context.view.answer == nullptr) {
        addPuzzle(scene, context);
    }
    if (viewing_.showsOnlyTheChief) {
        keepOnlyTheChief(scene);
    }
    shareRoom(scene, viewing_);
    scene.caption = explanation ? explanation->caption : stepCaption(context);
    return scene;
}

Highlight SceneBuilder::highlightFor(const Link& link, StepIndex index) {
    Highlight highlight{link, {}, explanation_ && link == Link() ? explanation_->chain : ReasonChain()};
    if (link.node == noNode || link.variable) {
        return highlight;
    }
    // The solver's views refer to the tree as it was read.
    const FormulaHistory& history =
        model_.historyAt(stageOf((*timeline_)[index]) >= Stage::Solve ? timeline_->landing() : index);
    if (indexOf(link.node) < history.formula().arenaSize()) {
        walk(history.formula(), link.node, [&](NodeId node) {
            highlight.nodes.insert(node);
            return highlight.nodes.size() < mostLitNodes ? Visit::Descend : Visit::Stop;
        });
    }
    return highlight;
}

void SceneBuilder::explain(Variable variable, StepIndex index) {
    if (!timeline_->hasStateAt(index)) {
        return;
    }
    const ImplicationGraph graph(*timeline_->segmentAt(index), index);
    if (const auto node = graph.nodeOf(variable)) {
        ReasonChain chain;
        for (const std::size_t link : graph.chainOf(*node)) {
            const AssignStep& step = graph.nodes()[link].assignment;
            chain.variables.insert(step.literal.variable());
            if (step.cause == Cause::Unit) {
                chain.clauses.insert(step.reason);
            }
        }
        explanation_ = {index, whyCaption(graph, *node, spell_), std::move(chain)};
    }
}

bool SceneBuilder::dropExplanationUnlessAt(StepIndex index) {
    const bool outdated = explanation_ && explanation_->step != index;
    if (outdated) {
        explanation_.reset();
    }
    return outdated;
}

} // namespace satlens
