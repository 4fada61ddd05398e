#include "app/scenes/scene_builder.h"

#include "app/captions/why_captions.h"
#include "app/captions/words.h"
#include "app/scenes/cdcl_scene.h"
#include "app/scenes/dpll_scene.h"
#include "app/scenes/model_scene.h"
#include "app/scenes/parse_scene.h"
#include "app/scenes/proof_scene.h"
#include "app/scenes/rewrite_scene.h"
#include "app/scenes/table_scene.h"
#include "app/scenes/tseitin_scene.h"
#include "app/scenes/verdict_picture.h"
#include "core/formula/traversal.h"

namespace satlens {

namespace {

/// In the order of `Method`.
constexpr std::array methodScenes{dpllScene, cdclScene, tableScene};

constexpr std::size_t mostLitNodes = 5000;

/// For a run whose last steps are not on record, so that there is no state to show.
Scene bareVerdictScene(const SceneContext& context) {
    Scene scene;
    scene.pictures = {{"verdict", {}, {}, verdictDiagram(context)}};
    scene.lists = witnessLists(context);
    return scene;
}

} // namespace

SceneBuilder::SceneBuilder(std::shared_ptr<const Timeline> timeline, Notation notation)
    : timeline_(std::move(timeline)), narrator_(timeline_->problem(), timeline_->options(), notation) {}

Scene SceneBuilder::sceneAt(StepIndex index) {
    static const std::set<Variable> noChain;
    const Explanation* explanation = explanation_ && explanation_->step == index ? &*explanation_ : nullptr;
    const SceneContext context{*timeline_, index,     narrator_.spell(),
                               opened_,    narrator_, explanation ? explanation->chain.variables : noChain};
    Scene scene = picturesOf(context);
    if (stageOf(context.step()) < Stage::Solve) {
        context.historyAt(index);
    }
    const std::vector<Literal> resolvent = timeline_->resolventAt(index);
    const std::vector<Score> scores = timeline_->scores().at(index);
    scene.caption = explanation ? explanation->caption
                                : narrator_.caption(context.step(), {narrator_.spell(), narrator_.strategy(),
                                                                     index, timeline_->clauses(),
                                                                     timeline_->answer(), resolvent, scores});
    if (context.stepIf<VerdictStep>() != nullptr && timeline_->droppedSteps() > 0) {
        scene.caption.reason =
            Words::tr("The %1 steps before this one did not fit in the recording's memory.")
                .arg(numberText(timeline_->droppedSteps()));
    }
    return scene;
}

Scene SceneBuilder::picturesOf(const SceneContext& context) const {
    const Stage stage = stageOf(context.step());
    if (stage == Stage::Tseitin) {
        return tseitinScene(context);
    }
    if (isAnyOf<CoreStep, ProofStep>(context.step())) {
        return proofScene(context);
    }
    if (context.stepIf<ValueStep>()) {
        return modelScene(context);
    }
    if (stage < Stage::Solve) {
        return context.stepIf<ParseStep>() ? parseScene(context) : rewriteScene(context);
    }
    const bool cutShort =
        context.stepIf<VerdictStep>() != nullptr &&
        (timeline_->startOf(Stage::Solve) == context.index || timeline_->droppedSteps() > 0);
    return cutShort ? bareVerdictScene(context)
                    : methodScenes.at(indexOf(timeline_->options().method))(context);
}

Highlight SceneBuilder::highlightFor(const Link& link, StepIndex index) {
    Highlight highlight{link, {}, explanation_ && link == Link() ? explanation_->chain : Chain()};
    if (link.node == noNode || link.variable) {
        return highlight;
    }
    // The solver's views refer to the tree as it was read.
    FormulaHistory& history = narrator_.history();
    history.seek(*timeline_, stageOf((*timeline_)[index]) >= Stage::Solve ? timeline_->landing() : index);
    if (indexOf(link.node) < history.formula().arenaSize()) {
        walk(history.formula(), link.node, [&](NodeId node) {
            highlight.nodes.insert(node);
            return highlight.nodes.size() < mostLitNodes ? Visit::Descend : Visit::Stop;
        });
    }
    return highlight;
}

void SceneBuilder::explain(Variable variable, StepIndex index) {
    const ImplicationGraph graph(*timeline_, index);
    if (const auto node = graph.nodeOf(variable)) {
        Chain chain;
        for (const std::size_t link : graph.chainOf(*node)) {
            const AssignStep& step = graph.nodes()[link].assignment;
            chain.variables.insert(step.literal.variable());
            if (step.cause == Cause::Unit) {
                chain.clauses.insert(step.reason);
            }
        }
        explanation_ = {index, whyCaption(graph, *node, narrator_.spell()), std::move(chain)};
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
