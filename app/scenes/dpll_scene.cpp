#include "app/scenes/dpll_scene.h"

#include "app/captions/words.h"
#include "app/scenes/clause_picture.h"
#include "app/scenes/search_picture.h"
#include "app/scenes/solver_lists.h"
#include "app/scenes/verdict_picture.h"

namespace satlens {

namespace {

ListPanel pseudocode(const SceneContext& context) {
    const auto* assign = context.stepIf<AssignStep>();
    const auto* end = context.stepIf<VerdictStep>();
    const auto causedBy = [&](Cause cause) { return assign != nullptr && assign->cause == cause; };
    const auto ends = [&](Verdict verdict) { return end != nullptr && end->verdict == verdict; };

    QStringList lines;
    std::optional<std::size_t> current;
    const auto line = [&](const QString& text, bool isCurrent) {
        current = isCurrent ? static_cast<std::size_t>(lines.size()) : current;
        lines << text;
    };
    line(Words::tr("a clause is empty: backtrack and flip"), context.stepIf<ConflictStep>() != nullptr ||
                                                                 context.stepIf<BacktrackStep>() != nullptr ||
                                                                 causedBy(Cause::Flip));
    line("↳ " + Words::tr("nothing to flip: unsatisfiable"), ends(Verdict::Unsatisfiable));
    line(Words::tr("no clause is left: satisfiable"), ends(Verdict::Satisfiable));
    line(Words::tr("a clause is unit: propagate it"), causedBy(Cause::Unit));
    if (!context.timeline.options().noPure) {
        line(Words::tr("a literal is pure: assign it"), causedBy(Cause::Pure));
    }
    line(Words::tr("otherwise: decide"), causedBy(Cause::Decision));
    return algorithmList(lines, current);
}

} // namespace

Scene dpllScene(const SceneContext& context) {
    const auto state = std::make_shared<const SolverState>(context.timeline.solverStateAt(context.index));
    Scene scene;
    scene.pictures = {clausePicture(context), searchPicture(context)};
    scene.lists = {pseudocode(context), clauseList(context, state), trailList(context, state)};
    if (const auto* end = context.stepIf<VerdictStep>()) {
        scene.pictures.front().title = Words::tr("Answer");
        scene.pictures.front().rest = verdictDiagram(context);
        // A finished search has no trail any more.
        if (end->verdict != Verdict::Unknown) {
            scene.lists.pop_back();
            std::ranges::move(witnessLists(context), std::back_inserter(scene.lists));
        }
    }
    return scene;
}

} // namespace satlens
