#pragma once

#include "core/solve/solver.h"

#include <span>
#include <string_view>

namespace satlens {

enum class Method : std::uint8_t { Dpll };

struct MethodInfo {
    /// As `--method` spells it.
    std::string_view name;
    Answer (*solve)(const SolverTask&);
};

/// In the order of `Method`.
std::span<const MethodInfo> methodTable();

} // namespace satlens
