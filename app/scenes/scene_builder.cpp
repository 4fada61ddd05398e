#include "app/scenes/scene_builder.h"

#include "app/captions/solver_captions.h"
#include "app/captions/words.h"
#include "app/scenes/dpll_scene.h"
#include "app/scenes/rewrite_scene.h"
#include "app/scenes/verdict_picture.h"
#include "core/formula/traversal.h"

namespace satlens {

namespace {

/// In the order of `Method`.
constexpr std::array methodScenes{dpllScene};

constexpr std::size_t mostLitNodes = 5000;

/// For a run whose last steps are not on record, so that there is no state to show.
Scene bareVerdictScene(const SceneContext& context) {
    Scene scene;
    scene.pictures = {{"verdict", {}, {}, verdictDiagram(context)}};
    if (context.timeline.answer().verdict == Verdict::Satisfiable) {
        scene.lists = {modelList(context)};
    }
    return scene;
}

} // namespace

SceneBuilder::SceneBuilder(std::shared_ptr<const Timeline> timeline, Notation notation)
    : timeline_(std::move(timeline)), spell_(timeline_->problem().symbols, notation) {}

Scene SceneBuilder::sceneAt(StepIndex index) {
    const SceneContext context{*timeline_, index, spell_, opened_};
    if (stageOf(context.step()) != Stage::Solve) {
        return rewriteScene(context, history());
    }
    const bool cutShort = context.stepIf<VerdictStep>() != nullptr &&
                          (timeline_->search().size() == 0 || timeline_->droppedSteps() > 0);
    Scene scene =
        cutShort ? bareVerdictScene(context) : methodScenes.at(indexOf(timeline_->options().method))(context);
    scene.caption =
        solverCaption(context.step(), {spell_, timeline_->options(), timeline_->cnf(), timeline_->answer()});
    if (cutShort && timeline_->droppedSteps() > 0) {
        scene.caption.reason =
            Words::tr("The %1 steps before this one did not fit in the recording's memory.")
                .arg(numberText(timeline_->droppedSteps()));
    }
    return scene;
}

Highlight SceneBuilder::highlightFor(const Link& link, StepIndex index) {
    Highlight highlight{link, {}};
    if (link.node == noNode || link.variable) {
        return highlight;
    }
    const bool rewriting = stageOf((*timeline_)[index]) != Stage::Solve;
    if (rewriting) {
        history().seek(*timeline_, index);
    }
    const Formula& formula = rewriting ? history().formula() : timeline_->problem().formula;
    if (indexOf(link.node) < formula.arenaSize()) {
        walk(formula, link.node, [&](NodeId node) {
            highlight.nodes.insert(node);
            return highlight.nodes.size() < mostLitNodes ? Visit::Descend : Visit::Stop;
        });
    }
    return highlight;
}

FormulaHistory& SceneBuilder::history() {
    return history_ ? *history_ : history_.emplace(timeline_->problem());
}

} // namespace satlens
