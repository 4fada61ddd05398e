#pragma once

#include "app/scenes/scene.h"

namespace satlens {

/// The numbered clauses as running text, or of many the ones near the current one.
/// Empty if the scene has a headline, or lists no clauses.
RichText recapOf(const Scene& scene);

/// The headline, or else the recap.
RichText formulaLineOf(const Scene& scene);

} // namespace satlens
