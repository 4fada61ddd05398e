#pragma once

#include "core/cnf/cnf.h"
#include "core/rewrite/apply.h"
#include "core/steps/budget.h"

namespace satlens {

/// The clauses that make `step.name` equivalent to the subformula at `step.node`.
/// Precondition: the operands of that node are literals.
Cnf definitionOf(const Formula& formula, const NameStep& step);

/// Replaces the subformula by its name.
Rewrite applyNaming(Formula& formula, const NameStep& step);

std::uint64_t tseitinClauseCount(const Formula& formula);

/// Tseitin's encoding: names each subformula that is no literal, innermost first, and demands the last name.
/// The names are the variables from `firstName` on. Empty if the budget ran out.
std::optional<Cnf> encodeByTseitin(Formula& formula, Variable firstName, StepSink* sink, Budget& budget);

} // namespace satlens
