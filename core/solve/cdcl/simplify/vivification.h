#pragma once

#include "core/solve/cdcl/clause_registry.h"

namespace satlens {

/// Shortens learned clauses with about `effort` visits to clauses. It adds each result to the store, and
/// marks the old clause as deleted. No active clause may hold
/// a variable that has a value.
void vivify(const SolverTask& task, ClauseStore& store, ClauseRegistry& registry, std::uint64_t effort);

} // namespace satlens
