#pragma once

#include "core/cnf/assignment.h"
#include "core/cnf/random.h"
#include "core/steps/sink.h"

#include <algorithm>

namespace satlens {

inline bool isTrueIn(const Bits& bits, Literal literal) {
    return bits[indexOf(literal.variable())] == literal.positive();
}

inline bool isTrueIn(const Bits& bits, Clause clause) {
    return std::ranges::any_of(clause, [&](Literal literal) { return isTrueIn(bits, literal); });
}

inline void makeTrueIn(Bits& bits, Literal literal) {
    bits[indexOf(literal.variable())] = literal.positive();
}

/// The fitness is the number of true clauses.
std::uint32_t fitnessOf(const Bits& bits, const Cnf& cnf);
Bits randomBits(std::size_t count, Random& random);
/// The child has the first `cut` variables of `order` from the mother, and the rest from the father.
Bits crossover(const Bits& mother, const Bits& father, std::span<const Variable> order, std::size_t cut);
Assignment assignmentOf(const Bits& bits);

} // namespace satlens
