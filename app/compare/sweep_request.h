#pragma once

#include "core/compare/sweep.h"

#include <QString>

namespace satlens {

/// A sweep as the user asks for it.
struct SweepRequest {
    const InstanceFamily* family;
    /// Random 3-SAT with `variables`, by its ratio of clauses to variables. Otherwise the family's first
    /// number grows.
    bool byRatio = false;
    /// "FROM..TO", "FROM..TO:STEP" or a list with commas.
    QString values = usualValues();
    std::uint32_t variables = 50;
    std::uint32_t samples = byRatio ? 31 : 5;
    std::uint32_t seed = 0;

    static constexpr std::uint32_t mostSamples = 10'000;

    QString usualValues() const;
    /// Throws Failure.
    Sweep sweep() const;
};

} // namespace satlens
