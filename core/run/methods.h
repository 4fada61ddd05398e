#pragma once

#include "core/solve/solver.h"

#include <span>
#include <string_view>

namespace satlens {

enum class Method : std::uint8_t { Dpll, Table };

struct MethodInfo {
    /// As `--method` spells it.
    std::string_view name;
    /// One of the two is null.
    Answer (*solveClauses)(const SolverTask&);
    Answer (*solveFormula)(const FormulaTask&);
};

/// In the order of `Method`.
std::span<const MethodInfo> methodTable();

} // namespace satlens
