#pragma once

#include "core/read/problem.h"
#include "core/steps/sink.h"

namespace satlens {

/// Dijkstra's shunting-yard algorithm over the operator table. Throws Refusal.
Problem parseFormula(std::string_view text, StepSink* sink = nullptr);

} // namespace satlens
