#pragma once

#include "core/formula/formula.h"
#include "core/solve/tableau/proof.h"

namespace satlens {

/// Returns whether the tableau shows that the formula has no model. It shares no code with the builder.
bool isClosedTableauOf(const Formula& formula, const TableauProof& proof);

} // namespace satlens
