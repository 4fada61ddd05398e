#pragma once

#include "core/solve/solver.h"

#include <span>
#include <string_view>

namespace satlens {

enum class Method : std::uint8_t {
    Dpll,
    Cdcl,
    Table,
    SemanticTree,
    Quine,
    Resolution,
    DavisPutnam,
    Linear,
    Cubic,
    WalkSat,
    Genetic
};

using ClauseSolver = Answer (*)(const SolverTask&);

struct MethodInfo {
    /// As `--method` spells it.
    std::string_view name;
    /// The method that a class learns most from seeing beside it.
    Method rival;
    /// One of the two is null.
    ClauseSolver solveClauses = nullptr;
    Answer (*solveFormula)(const FormulaTask&) = nullptr;
    /// It decides and takes back.
    bool searches = false;
    /// One run answers every question, so the formula is never negated.
    bool tabulates = false;
    /// It can find out that there is no model, and its proof is checked.
    bool proves = false;

    bool listsModels() const { return searches || tabulates; }
};

/// In the order of `Method`.
std::span<const MethodInfo> methodTable();

inline const MethodInfo& methodInfo(Method method) {
    return methodTable()[indexOf(method)];
}

} // namespace satlens
