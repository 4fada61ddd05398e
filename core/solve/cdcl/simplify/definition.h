#pragma once

#include "core/solve/cdcl/simplify/clause_pool.h"

namespace satlens {

/// Returns clauses that fix the variable's value whatever values the others have, as those of a gate do. The
/// result is empty if it finds none.
std::vector<ClausePool::Index> definitionOf(Variable variable, ClausePool& pool);

} // namespace satlens
