#pragma once

#include <cstdint>

namespace satlens {

/// Why a proof is no refutation.
enum class Flaw : std::uint8_t {
    /// Unit propagation does not confirm a clause, and it is no resolution asymmetric tautology either.
    NotImplied,
    /// The hints of an LRAT line do not lead to a conflict.
    BadHints,
    UnknownHint,
    NumberInUse,
    UnfinishedLine,
    NoEmptyClause,
};

} // namespace satlens
