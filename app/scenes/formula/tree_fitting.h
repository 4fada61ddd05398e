#pragma once

#include "app/scenes/scene.h"

namespace satlens {

/// These are the trees of one step, drawn for their room. They share one form, so that whatever the step
/// leaves alone looks the same from its pointing to its rest.
struct FittedTrees {
    Diagram pointed;
    Diagram rest;
    /// There are none if the step rewrites within rows.
    std::optional<OpenedTrees> opened{};
    /// If no form fits, the camera has to follow the action.
    bool fits = true;
};

FittedTrees fittedTrees(const Picture& picture, QSizeF capacity);

} // namespace satlens
