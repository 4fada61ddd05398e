#pragma once

#include "core/read/lists/program.h"

namespace satlens {

/// Returns notices about what is allowed but seldom meant, at most one of each kind.
/// Throws Refusal if the variable of a quantifier over truth values is an argument, as it would be in
/// first-order logic, or if a variable stands for a list.
std::vector<Diagnostic> checkScopes(const Program& program);

} // namespace satlens
