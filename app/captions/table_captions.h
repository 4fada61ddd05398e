#pragma once

#include "app/captions/caption.h"
#include "app/captions/speller.h"
#include "core/solve/table/truth_table.h"
#include "core/steps/step.h"

namespace satlens {

/// For a TableStep or an EvaluateStep. `values` are those that the machine pushes in `row`.
Caption tableCaption(const Step& step, const TruthTable& table, Row row, const std::vector<bool>& values,
                     const Speller& spell);

} // namespace satlens
