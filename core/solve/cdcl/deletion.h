#pragma once

#include "core/solve/cdcl/trail.h"

namespace satlens {

/// The worse half of the learned clauses, by their activity over the cube of their glue. Reasons stay, and so
/// do clauses of two literals.
std::vector<ClauseRef> clausesToDelete(const ClauseStore& store, const Trail& trail);

} // namespace satlens
