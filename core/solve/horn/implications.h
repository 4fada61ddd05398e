#pragma once

#include "core/cnf/cnf.h"
#include "core/formula/formula.h"

#include <optional>

namespace satlens {

/// Reads a conjunction whose members are each one clause already, however it is written: p ∧ q → r, ¬(p ∧ q)
/// or p → ⊥. So the user's implications keep their order and their numbers. Returns nothing for other
/// formulas.
std::optional<Cnf> readImplications(const Formula& formula);

} // namespace satlens
