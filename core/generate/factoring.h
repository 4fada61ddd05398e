#pragma once

#include "core/generate/families.h"

namespace satlens {

/// Says that a × b is `number`, with both factors above 1. The number must be at least 4.
Instance factoring(std::uint32_t number);

} // namespace satlens
