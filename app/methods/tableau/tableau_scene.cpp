#include "app/methods/tableau/recorded_tableau.h"
#include "app/methods/tableau/view.h"
#include "app/scenes/method_scene.h"
#include "core/solve/tableau/methods.h"

namespace satlens {

namespace {

Pseudocode tableauPseudocode(const SceneContext& context) {
    const auto* rule = context.stepIf<TableauRuleStep>();
    Pseudocode code;
    code.add(Words::tr("take the leftmost open branch"), context.step().is<StartStep>());
    code.add("↳ " + Words::tr("a contradiction: close it"), context.step().is<CloseBranchStep>());
    code.add("↳ " + Words::tr("an α rule: extend it"), rule != nullptr && !rule->splits);
    code.add("↳ " + Words::tr("a β rule: split it"), rule != nullptr && rule->splits);
    code.add("↳ " + Words::tr("none of these: a model"),
             context.step().is<OpenBranchStep>() || context.hasEnded(Verdict::Satisfiable));
    code.add(Words::tr("all closed: unsatisfiable"), context.hasEnded(Verdict::Unsatisfiable));
    return code;
}

Picture pictureOfTableau(const SceneContext& context) {
    if (const std::size_t nodes = context.run.solverFormula().arenaSize(); nodes > mostTableauLines) {
        const Diagram fold{
            .nodes = {{ellipsisFold({}, Words::tr("%Ln node(s)", nullptr, pluralCount(nodes)))}}};
        return {"tableau", Words::tr("Tableau"), fold, fold};
    }
    RecordedTableau& recorded = RecordedTableau::of(context);
    TableauChange change = recorded.changeAt(context.whileSolving());
    change.isOver = context.step().is<VerdictStep>();
    return tableauPicture(change, recorded.sizes(context.spell), context.spell);
}

} // namespace

Scene tableauScene(const SceneContext& context) {
    Scene scene = methodScene(context, {pictureOfTableau(context)}, tableauPseudocode(context), {});
    scene.lists.front().isOptional = true;
    return scene;
}

} // namespace satlens
