#pragma once

#include "core/proof/proof_log.h"

#include <optional>
#include <string_view>

namespace satlens {

struct ProofReport {
    /// A refutation has no flaw.
    std::optional<Flaw> flaw;
    /// The flaw is on this line, counted from 1. In a binary proof each step counts as a line.
    std::size_t line = 0;
    std::vector<Literal> clause{};
};

bool isBinaryProof(std::string_view bytes);

/// Checks DRAT or LRAT, as text or binary; the content tells which. Throws Refusal if it is neither.
ProofReport checkProof(const Cnf& cnf, std::string_view proof);

} // namespace satlens
