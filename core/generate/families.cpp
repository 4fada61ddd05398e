#include "core/generate/families.h"

#include "core/cnf/random.h"
#include "core/formula/enum_table.h"
#include "core/generate/factoring.h"
#include <algorithm>
#include <numeric>
#include <set>

namespace satlens {
namespace {

Literal holds(std::size_t index, bool positive = true) {
    return {idAt<Variable>(index), positive};
}

/// Makes a variable for each cell, named by its row and column.
Instance grid(char letter, std::size_t rows, std::size_t width) {
    Instance instance{rows * width, [=](std::size_t index) {
                          return letter + std::to_string(index / width + 1) + '_' +
                                 std::to_string(index % width + 1);
                      }};
    // Every puzzle on a grid wants a true variable in each row.
    std::vector<Literal> clause;
    for (std::size_t index = 0; index < instance.variables; ++index) {
        clause.push_back(holds(index));
        if (clause.size() == width) {
            instance.cnf.add(clause);
            clause.clear();
        }
    }
    return instance;
}

void forbidBoth(Cnf& cnf, std::size_t first, std::size_t second) {
    cnf.add(std::array{holds(first, false), holds(second, false)});
}

/// The clauses are about `count` variables that are `stride` apart.
void addAtMostOne(Cnf& cnf, std::size_t first, std::size_t stride, std::size_t count) {
    for (std::size_t one = 0; one < count; ++one) {
        for (std::size_t other = one + 1; other < count; ++other) {
            forbidBoth(cnf, first + one * stride, first + other * stride);
        }
    }
}

/// Draws `count` different numbers below `bound` by Floyd's method.
std::set<std::size_t> sample(std::size_t count, std::size_t bound, Random& random) {
    std::set<std::size_t> chosen;
    for (std::size_t top = bound - count; top < bound; ++top) {
        if (!chosen.insert(random.below(top + 1)).second) {
            chosen.insert(top);
        }
    }
    return chosen;
}

Instance randomClauses(Numbers numbers, std::uint32_t seed) {
    Random random(seed);
    Instance instance{numbers[0], [](std::size_t index) { return 'x' + std::to_string(index + 1); }};
    std::vector<Literal> clause;
    while (instance.cnf.size() < numbers[1]) {
        clause.clear();
        for (const std::size_t variable : sample(numbers[2], instance.variables, random)) {
            clause.push_back(holds(variable, random.below(2) == 0));
        }
        instance.cnf.add(clause);
    }
    return instance;
}

Instance pigeonhole(Numbers numbers, std::uint32_t /*seed*/) {
    const std::size_t holes = numbers[0];
    Instance instance = grid('p', numbers[1], holes);
    for (std::size_t hole = 0; hole < holes; ++hole) {
        addAtMostOne(instance.cnf, hole, holes, numbers[1]);
    }
    return instance;
}

Instance queens(Numbers numbers, std::uint32_t /*seed*/) {
    const std::size_t size = numbers[0];
    Instance instance = grid('q', size, size);
    for (std::size_t line = 0; line < size; ++line) {
        addAtMostOne(instance.cnf, line * size, 1, size);
        addAtMostOne(instance.cnf, line, size, size);
        addAtMostOne(instance.cnf, line, size + 1, size - line);
        addAtMostOne(instance.cnf, line, size - 1, line + 1);
        if (line > 0) {
            addAtMostOne(instance.cnf, line * size, size + 1, size - line);
            addAtMostOne(instance.cnf, line * size + size - 1, size - 1, size - line);
        }
    }
    return instance;
}

std::uint32_t pairsOf(std::uint64_t count) {
    return static_cast<std::uint32_t>(count * (count - 1) / 2);
}

Instance colouring(Numbers numbers, std::uint32_t seed) {
    Random random(seed);
    const std::size_t colours = numbers[2];
    Instance instance = grid('v', numbers[0], colours);
    for (std::size_t vertex = 0; vertex < numbers[0]; ++vertex) {
        addAtMostOne(instance.cnf, vertex * colours, 1, colours);
    }
    std::size_t higher = 1;
    for (const std::size_t pair : sample(numbers[1], pairsOf(numbers[0]), random)) {
        while (pairsOf(higher + 1) <= pair) {
            ++higher;
        }
        for (std::size_t colour = 0; colour < colours; ++colour) {
            forbidBoth(instance.cnf, (pair - pairsOf(higher)) * colours + colour, higher * colours + colour);
        }
    }
    return instance;
}

/// Sums the variables in this order, with the partial sums from `firstSum` on, and fixes the last.
void addParityChain(Cnf& cnf, std::span<const std::size_t> order, std::size_t firstSum, bool odd) {
    std::size_t sum = order.front();
    for (std::size_t next = firstSum; const std::size_t term : order.subspan(1)) {
        for (const bool first : {true, false}) {
            for (const bool second : {true, false}) {
                cnf.add(std::array{holds(sum, !first), holds(term, !second), holds(next, first != second)});
            }
        }
        sum = next++;
    }
    cnf.add(std::array{holds(sum, odd)});
}

Instance parity(Numbers numbers, std::uint32_t seed) {
    const std::size_t count = numbers[0];
    Instance instance{3 * count - 2, [count](std::size_t index) {
                          if (index < count) {
                              return 'x' + std::to_string(index + 1);
                          }
                          return (index < 2 * count - 1 ? 'y' : 'z') +
                                 std::to_string((index - count) % (count - 1) + 2);
                      }};
    std::vector<std::size_t> order(count);
    std::iota(order.begin(), order.end(), 0);
    addParityChain(instance.cnf, order, count, true);
    Random random(seed);
    for (std::size_t left = count; left > 1; --left) {
        std::swap(order[left - 1], order[random.below(left)]);
    }
    addParityChain(instance.cnf, order, 2 * count - 1, false);
    return instance;
}

/// The variable l2_1 says that element 2 is less than element 1.
Instance ordering(Numbers numbers, std::uint32_t /*seed*/) {
    const std::size_t count = numbers[0];
    Instance instance{count * (count - 1), [count](std::size_t index) {
                          const std::size_t lower = index / (count - 1);
                          const std::size_t other = index % (count - 1);
                          return 'l' + std::to_string(lower + 1) + '_' +
                                 std::to_string(other + (other < lower ? 1 : 2));
                      }};
    const auto less = [count](std::size_t lower, std::size_t higher) {
        return holds(lower * (count - 1) + higher - (higher < lower ? 0 : 1));
    };
    for (std::size_t first = 0; first < count; ++first) {
        std::vector<Literal> someIsLess;
        for (std::size_t second = 0; second < count; ++second) {
            if (second == first) {
                continue;
            }
            someIsLess.push_back(less(second, first));
            if (first < second) {
                instance.cnf.add(std::array{~less(first, second), ~less(second, first)});
            }
            for (std::size_t third = 0; third < count; ++third) {
                if (third != first && third != second) {
                    instance.cnf.add(
                        std::array{~less(first, second), ~less(second, third), less(first, third)});
                }
            }
        }
        instance.cnf.add(someIsLess);
    }
    return instance;
}

Instance factoringOf(Numbers numbers, std::uint32_t /*seed*/) {
    return factoring(numbers[0]);
}

template <std::uint32_t Value>
std::uint32_t always(Numbers /*earlier*/) {
    return Value;
}

std::uint64_t randomLiterals(Numbers numbers) {
    return std::uint64_t{numbers[1]} * numbers[2];
}
std::uint64_t pigeonholeLiterals(Numbers numbers) {
    return std::uint64_t{numbers[0]} * numbers[1] * numbers[1];
}
std::uint64_t queensLiterals(Numbers numbers) {
    const std::uint64_t size = numbers[0];
    return size * size + 2 * size * (size - 1) * (5 * size - 1) / 3;
}
std::uint64_t colouringLiterals(Numbers numbers) {
    return (std::uint64_t{numbers[0]} * numbers[2] + 2 * std::uint64_t{numbers[1]}) * numbers[2];
}
std::uint64_t parityLiterals(Numbers numbers) {
    return 24 * (std::uint64_t{numbers[0]} - 1) + 2;
}
std::uint64_t orderingLiterals(Numbers numbers) {
    const std::uint64_t count = numbers[0];
    return count * (count - 1) * (3 * count - 4);
}
std::uint64_t factoringLiterals(Numbers numbers) {
    return factoring(numbers[0]).cnf.literalCount();
}

/// At 4.26 clauses a variable, about half of all random 3-SAT instances have a model.
std::uint32_t hardestClauses(Numbers earlier) {
    return (earlier[0] * 426 + 50) / 100;
}
std::uint32_t usualWidth(Numbers earlier) {
    return std::min(earlier[0], 3U);
}
std::uint32_t mostWidth(Numbers earlier) {
    return earlier[0];
}
std::uint32_t onePigeonTooMany(Numbers earlier) {
    return earlier[0] + 1;
}
std::uint32_t mostEdges(Numbers earlier) {
    return pairsOf(earlier[0]);
}
std::uint32_t usualEdges(Numbers earlier) {
    return std::min(2 * earlier[0], mostEdges(earlier));
}

constexpr std::vector<InstanceFamily> familyRows() {
    return {
        {FamilyId::Random,
         "random",
         {{"variables", 1, always<12>, always<1'000'000>},
          {"clauses", 1, hardestClauses, always<5'000'000>},
          {"width", 1, usualWidth, mostWidth}},
         true,
         randomLiterals,
         randomClauses},
        {FamilyId::Pigeonhole,
         "pigeonhole",
         {{"holes", 1, always<3>, always<1000>}, {"pigeons", 1, onePigeonTooMany, always<1001>}},
         false,
         pigeonholeLiterals,
         pigeonhole},
        {FamilyId::Queens, "queens", {{"size", 1, always<4>, always<1000>}}, false, queensLiterals, queens},
        {FamilyId::Colouring,
         "colouring",
         {{"vertices", 1, always<6>, always<50'000>},
          {"edges", 0, usualEdges, mostEdges},
          {"colours", 1, always<3>, always<100>}},
         true,
         colouringLiterals,
         colouring},
        {FamilyId::Parity,
         "parity",
         {{"variables", 2, always<4>, always<500'000>}},
         true,
         parityLiterals,
         parity},
        {FamilyId::Ordering,
         "ordering",
         {{"elements", 2, always<3>, always<1000>}},
         false,
         orderingLiterals,
         ordering},
        {FamilyId::Factoring,
         "factoring",
         {{"number", 4, always<15>, always<2'147'483'647>}},
         false,
         factoringLiterals,
         factoringOf},
    };
}
static_assert(isIndexedBy<familyRows, &InstanceFamily::id>());

} // namespace

std::span<const InstanceFamily> familyTable() {
    static const std::vector<InstanceFamily> table = familyRows();
    return table;
}

} // namespace satlens
