// Factoring as a circuit. It multiplies as one does on paper: bit i of a and bit j of b give a product in
// column i + j, and adders reduce each column to one bit and carry into the next. Unit clauses then fix those
// bits to the bits of the number.

#include "core/generate/factoring.h"

#include <bit>
#include <deque>

namespace satlens {
namespace {

class Multiplier {
public:
    /// Returns the bits of a factor, lowest first.
    std::vector<Literal> factor(char letter, int width) {
        std::vector<Literal> bits;
        while (std::ssize(bits) < width) {
            bits.push_back(newVariable(letter + std::to_string(bits.size())));
        }
        cnf_.add(Clause(bits).subspan(1));
        return bits;
    }

    void fixProduct(Clause first, Clause second, std::uint64_t product) {
        std::vector<std::deque<Literal>> columns(first.size() + second.size() + 1);
        for (std::size_t row = 0; row < first.size(); ++row) {
            for (std::size_t place = 0; place < second.size(); ++place) {
                columns[row + place].push_back(carryOf(std::array{first[row], second[place]}));
            }
        }
        for (std::size_t place = 0; place + 1 < columns.size(); ++place) {
            std::deque<Literal>& column = columns[place];
            while (column.size() > 1) {
                const auto end = column.begin() + std::min<std::ptrdiff_t>(3, std::ssize(column));
                const std::vector<Literal> terms(column.begin(), end);
                column.erase(column.begin(), end);
                column.push_front(sumOf(terms));
                columns[place + 1].push_back(carryOf(terms));
            }
            for (const Literal bit : column) {
                cnf_.add(std::array{(product >> place & 1U) == 1 ? bit : ~bit});
            }
        }
    }

    Instance instance() && {
        return {names_.size(), [names = names_](std::size_t index) { return names[index]; }, std::move(cnf_)};
    }

private:
    Literal newVariable(std::string name) {
        names_.push_back(std::move(name));
        return {idAt<Variable>(names_.size() - 1), true};
    }
    Literal newGate() { return newVariable('g' + std::to_string(++gates_)); }

    /// The gate is true if an odd number of the terms are.
    Literal sumOf(Clause terms) {
        const Literal sum = newGate();
        for (unsigned values = 0; values < 1U << terms.size(); ++values) {
            std::vector<Literal> clause;
            for (const Literal term : terms) {
                clause.push_back((values >> clause.size() & 1U) == 1 ? ~term : term);
            }
            clause.push_back(std::popcount(values) % 2 == 1 ? sum : ~sum);
            cnf_.add(clause);
        }
        return sum;
    }

    /// The gate is true if at least two of the two or three terms are.
    Literal carryOf(Clause terms) {
        const Literal carry = newGate();
        for (std::size_t one = 0; one < terms.size(); ++one) {
            for (const Literal other : terms.subspan(one + 1)) {
                cnf_.add(std::array{~terms[one], ~other, carry});
            }
            std::vector<Literal> others(terms.begin(), terms.end());
            others[one] = ~carry;
            cnf_.add(others);
        }
        return carry;
    }

    std::vector<std::string> names_;
    std::size_t gates_ = 0;
    Cnf cnf_;
};

} // namespace

Instance factoring(std::uint32_t number) {
    // The smaller factor is at most the square root, and the larger at most half of the number.
    const auto width = static_cast<int>(std::bit_width(number));
    Multiplier circuit;
    const std::vector<Literal> smaller = circuit.factor('a', (width + 1) / 2);
    const std::vector<Literal> larger = circuit.factor('b', width - 1);
    circuit.fixProduct(smaller, larger, number);
    return std::move(circuit).instance();
}

} // namespace satlens
