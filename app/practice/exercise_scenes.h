#pragma once

#include "app/scenes/scene.h"
#include "core/practice/exercise.h"

namespace satlens {

/// How an exercise is looked at.
struct Viewpoint {
    Speller spell;
    Link cursor;
    const OpenedFolds& opened;
};

/// The demonstration's scenes for a move from one state to the next, without what would give the next move
/// away. The last shows `after`, and is the only one if the two are the same.
std::vector<Scene> scenesBetween(const Exercise& before, const Exercise& after, std::optional<Law> law,
                                 const Viewpoint& view);

} // namespace satlens
