#pragma once

#include "app/captions/caption.h"
#include "app/captions/speller.h"
#include "core/steps/step.h"

namespace satlens {

/// For the start, an assignment, a conflict or a backtrack.
Caption solverCaption(const Step& step, const Cnf& cnf, const Speller& spell);

} // namespace satlens
