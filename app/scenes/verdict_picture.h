#pragma once

#include "app/scenes/scene.h"

namespace satlens {

/// The answer in large letters, above the model or the effort that it took.
Diagram verdictDiagram(const SceneContext& context);

/// The value of every input variable. Precondition: the answer has a model.
ListPanel modelList(const SceneContext& context);

} // namespace satlens
