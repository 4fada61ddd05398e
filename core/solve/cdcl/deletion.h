#pragma once

#include "core/solve/cdcl/trail.h"

namespace satlens {

/// The half of the learned clauses that has gone unused for longest. Reasons stay, and so do clauses that
/// span at most two decision levels.
std::vector<ClauseRef> clausesToDelete(const ClauseStore& store, const Trail& trail);

} // namespace satlens
