#pragma once

#include "core/method/method.h"
#include "core/solve/cdcl/options.h"

namespace satlens {

/// Of CDCL's techniques, the presets classic and fast give these methods VSIDS and restarts.
inline CdclStrategy qbfStrategy(const Options& options) {
    const bool fast = options[presetOption] >= Preset::Classic;
    return {.decisions = {.heuristic = fast ? Heuristic::Vsids : Heuristic::Order,
                          .interval = options[intervalOption],
                          .seed = options[seedOption]},
            .restarts = fast};
}

extern const MethodInfo twoQbfOneMethod, twoQbfTwoMethod, qdpllMethod;

} // namespace satlens
