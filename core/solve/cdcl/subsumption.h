#pragma once

#include "core/solve/cdcl/clause_pool.h"

namespace satlens {

void removeTautologies(ClausePool& pool, StepSink* sink);

/// Uses each clause from `first` on, new ones too, to remove the clauses that it subsumes and to shorten
/// those that it subsumes but for one sign.
void subsumeFrom(ClausePool::Index first, ClausePool& pool, StepSink* sink);

} // namespace satlens
