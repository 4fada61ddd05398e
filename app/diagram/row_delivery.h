#pragma once

#include "app/diagram/glide.h"

namespace satlens {

/// Stages a rewrite whose result is written in rows, as one would on a board: each part goes to its row, and
/// the shared one is then copied straight up or down into the gaps that were left for it.
std::vector<Glide> rowDeliveryGlides(const Figure& before, const Figure& after);

} // namespace satlens
