#pragma once

#include "app/diagram/glide.h"

namespace satlens {

/// Leads from one figure of a formula to another, in which other subformulas may be rows. A subtree turns
/// into its row where it stands, rows move whole, and a row opens only in its new place. So no literal is
/// ever far from the rest of its clause.
std::vector<Glide> reshapingGlides(const Figure& from, const Figure& to);

} // namespace satlens
