#pragma once

#include "app/scenes/scene.h"

namespace satlens {

Scene walkSatScene(const SceneContext& context);

} // namespace satlens
