#pragma once

#include "app/scenes/scene.h"

namespace satlens {

/// The scene's pictures as one graph in Graphviz's language.
QString toDot(const Scene& scene, const Theme& theme);

} // namespace satlens
