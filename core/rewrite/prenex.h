#pragma once

#include "core/cnf/prefix.h"
#include "core/read/problem.h"
#include "core/steps/budget.h"
#include "core/steps/sink.h"

namespace satlens {

/// Moves the quantifiers to the front, one connective a step, and takes them off. First ↔ and ⊕ above them
/// are eliminated, and the bound variables get names of their own. Empty if the budget ran out.
///
/// Precondition: the formula is the problem's or its negation. Throws Refusal if it would grow too large.
std::optional<Prefix> splitOffPrefix(Formula& formula, const Problem& problem, StepSink* sink,
                                     Budget& budget);

} // namespace satlens
