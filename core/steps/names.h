#pragma once

#include "core/steps/step.h"
#include <array>
#include <string_view>

namespace satlens {

/// As `trace --json` and lesson files spell them, in the order of `Stage`.
inline constexpr std::array<std::string_view, stageCount> stageNames{
    "parse",      "expand",   "prenex",  "eliminate", "de-morgan", "double-negation",
    "distribute", "simplify", "tseitin", "solve",     "check"};

std::string_view kindName(const Step& step);

} // namespace satlens
