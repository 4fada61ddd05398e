#pragma once

#include "app/practice/exercise_scenes.h"
#include "core/practice/practice.h"

namespace satlens {

/// What the student saw on reaching the state after so many turns: the scenes of the move, if it was one.
/// The last has the caption, the work so far and, at the end, the summary. Their lists read from `practice`.
std::vector<Scene> scenesOfTurn(const Practice& practice, std::size_t turns, const Viewpoint& view);
/// The last of those with no motion, and with the cursor in view.
Scene sceneAtRest(const Practice& practice, std::size_t turns, const Viewpoint& view);

} // namespace satlens
