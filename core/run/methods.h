#pragma once

#include "core/solve/solver.h"

#include <span>
#include <string_view>

namespace satlens {

enum class Method : std::uint8_t { Dpll, Cdcl, Table };

using ClauseSolver = Answer (*)(const SolverTask&);

struct MethodInfo {
    /// As `--method` spells it.
    std::string_view name;
    /// One of the two is null.
    ClauseSolver solveClauses;
    Answer (*solveFormula)(const FormulaTask&);
};

/// In the order of `Method`.
std::span<const MethodInfo> methodTable();

} // namespace satlens
