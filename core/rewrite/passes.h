#pragma once

#include "core/formula/formula.h"
#include "core/rewrite/rules.h"
#include "core/steps/budget.h"

namespace satlens {

/// Rewrites the formula to CNF in five passes, one rule a step. Returns false if the budget ran out.
///
/// A formula that is in CNF already keeps its clauses and their order.
/// The result can be exponentially large: see `forecastDistribution` first.
bool rewriteToCnf(Formula& formula, IffExpansion iff, StepSink* sink, Budget& budget);

} // namespace satlens
