#pragma once

#include "app/diagram/glide.h"

namespace satlens {

/// Stages a rewrite that carries pieces of a tree to new places: room is made, each piece travels along a
/// free lane to the places that need it, and then all settle. `tops` are the results of the rewrite in
/// `after`. Returns a single glide if nothing travels.
std::vector<Glide> deliveryGlides(const Figure& before, const Figure& after, std::span<const Key> tops);

/// Returns the room that these glides need, with their lanes.
QSizeF sizeOfDelivery(const Figure& before, const Figure& after, std::span<const Key> tops);

} // namespace satlens
