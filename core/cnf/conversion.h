#pragma once

#include "core/cnf/cnf.h"
#include "core/formula/formula.h"

#include <optional>

namespace satlens {

/// The literal that a node spells: a variable, or ¬ directly above one.
std::optional<Literal> literalAt(const Formula& formula, NodeId node);

/// Whether the formula is a conjunction of disjunctions of literals, however it is bracketed.
bool isCnf(const Formula& formula);

/// Precondition: the formula is in CNF, or a lone constant.
Cnf clausesOf(const Formula& formula);

Formula formulaOf(const Cnf& cnf);

} // namespace satlens
