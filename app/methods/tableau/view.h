#pragma once

#include "app/captions/method_view.h"
#include "app/captions/step_view.h"
#include "app/scenes/scene_context.h"

namespace satlens {

FamilyView tableauView();

std::vector<StepView> tableauStepViews();
Scene tableauScene(const SceneContext& context);

extern const MethodExerciseView tableauExerciseView;

} // namespace satlens
