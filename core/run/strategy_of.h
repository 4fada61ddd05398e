#pragma once

#include "core/run/options.h"

namespace satlens {

/// Settles what the options leave to the preset.
Strategy strategyOf(const Options& options);

} // namespace satlens
