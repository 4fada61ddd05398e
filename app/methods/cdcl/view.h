#pragma once

#include "app/captions/method_view.h"
#include "app/captions/step_view.h"
#include "app/scenes/scene_context.h"

namespace satlens {

FamilyView cdclView();

std::vector<StepView> learningStepViews();
std::vector<StepView> preprocessingStepViews();
std::vector<StepView> phaseStepViews();

enum class CdclKey : std::uint8_t {
    ConflictNode = firstOwnKey,
    AnalysedClause,
    AnalysedLiteral,
    AnalysisLabel,
    FixedValues,
    GraphFold,
    Implied,
    WatchCell,
    WatchLabel,
    WatchRing,
    Watches
};

/// The literals of the latest level have this tone, in the graph and in the analysis.
inline constexpr Tone conflictLevelTone = Tone::PartD;

Scene cdclScene(const SceneContext& context);

/// The graph is laid out for all that will be propagated before the next decision or conflict, so that it
/// grows in place. From a conflict to its backjump it shows the cut, and dims what has no part in the
/// conflict.
Picture implicationPicture(const SceneContext& context);

/// The strip sets each resolution as an inference, and then shows the levels of the learned clause.
Picture analysisPicture(const SceneContext& context);

/// Each clause is a row with a ring on each watch. If there are many, only the visited ones are shown.
Picture watchPicture(const SceneContext& context);

/// The picture leads from the clauses that the step uses to those that it makes.
Picture preprocessPicture(const SceneContext& context);

} // namespace satlens
