#pragma once

#include "core/cnf/literal.h"
#include "core/read/problem.h"

namespace satlens {

struct DecisionOrder {
    std::vector<Literal> literals;
    /// One for each entry that names no variable of the problem.
    std::vector<Diagnostic> unknown;
};

/// Reads a list such as "p, !q". The variables of a DIMACS file also go by their numbers.
DecisionOrder readDecisionOrder(std::string_view text, const Problem& problem);

} // namespace satlens
