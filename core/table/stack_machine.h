#pragma once

#include "core/formula/formula.h"

#include <span>

namespace satlens {

/// The highest bit of a row is the value of the first column.
using Row = std::uint64_t;

/// Evaluates one row at a time: operands push, operators pop and push.
class StackMachine {
public:
    struct Instruction {
        NodeId node;
        Op op;
        std::uint8_t arity;
        std::uint8_t truthTable;
        /// A variable's value is this bit of the row.
        std::uint8_t bit;
    };

    /// Every ∧ and ∨ must have two operands, and `columns` must hold every variable.
    StackMachine(const Formula& formula, std::span<const Variable> columns);

    const std::vector<Instruction>& program() const { return program_; }

    /// `stack` is scratch space, passed in so that a loop over rows allocates once.
    bool evaluate(Row row, std::vector<std::uint8_t>& stack) const;
    std::vector<bool> valuesIn(Row row) const;
    static constexpr std::size_t rowsAtOnce = 64;
    /// Does the same for several rows in one pass. Each row has a bit, the first row the lowest.
    std::vector<std::uint64_t> valuesIn(std::span<const Row> rows) const;
    /// Returns the instructions whose values are on the stack once `executed` have run, bottom first.
    std::vector<std::size_t> stackAfter(std::size_t executed) const;

private:
    std::vector<Instruction> program_;
    std::size_t deepest_ = 0;
};

} // namespace satlens
