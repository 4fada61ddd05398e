#pragma once

#include "core/solve/solver.h"

namespace satlens {

/// Conflict-driven clause learning. The task's strategy says which techniques join the textbook's loop.
Answer solveByCdcl(const SolverTask& task);

} // namespace satlens
