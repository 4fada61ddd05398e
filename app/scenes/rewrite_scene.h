#pragma once

#include "app/scenes/scene.h"
#include "core/run/formula_history.h"

namespace satlens {

/// The scene of a step before the solver's. The derivation's rows move `history` when they are read.
Scene rewriteScene(const SceneContext& context, FormulaHistory& history);

} // namespace satlens
