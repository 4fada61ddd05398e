#include "core/search/bits.h"

namespace satlens {

std::uint32_t fitnessOf(const Bits& bits, const Cnf& cnf) {
    std::uint32_t fitness = 0;
    cnf.forEach([&](ClauseId, Clause clause) { fitness += isTrueIn(bits, clause) ? 1U : 0U; });
    return fitness;
}

Bits randomBits(std::size_t count, Random& random) {
    Bits bits;
    while (bits.size() < count) {
        bits.push_back(random.below(2) == 1);
    }
    return bits;
}

Bits crossover(const Bits& mother, const Bits& father, std::span<const Variable> order, std::size_t cut) {
    Bits child = father;
    for (const Variable variable : order.first(cut)) {
        child[indexOf(variable)] = mother[indexOf(variable)];
    }
    return child;
}

Assignment assignmentOf(const Bits& bits) {
    Assignment assignment;
    for (std::size_t index = 0; index < bits.size(); ++index) {
        assignment.makeTrue({idAt<Variable>(index), bits[index]});
    }
    return assignment;
}

} // namespace satlens
