#include "core/table/stack_machine.h"

#include "core/formula/traversal.h"

#include <algorithm>
#include <array>
#include <cassert>

namespace satlens {

StackMachine::StackMachine(const Formula& formula, std::span<const Variable> columns) {
    std::size_t depth = 0;
    walk(
        formula, formula.root(), [](NodeId) { return Visit::Descend; },
        [&](NodeId id) {
            const Operator& row = operatorOf(formula[id].op);
            const auto bit = row.op == Op::Variable
                                 ? columns.end() - 1 - std::ranges::find(columns, formula[id].variable)
                                 : 0;
            program_.push_back({id, row.op, row.arity, row.truthTable, static_cast<std::uint8_t>(bit)});
            depth = depth + 1 - row.arity;
            deepest_ = std::max(deepest_, depth);
        });
}

bool StackMachine::evaluate(Row row, std::vector<std::uint8_t>& stack) const {
    stack.resize(deepest_);
    auto top = stack.begin();
    for (const Instruction& instruction : program_) {
        std::uint64_t value = 0;
        if (instruction.arity == 2) {
            top -= 2;
            value = std::uint64_t{instruction.truthTable} >> (2 * top[0] + top[1]);
        } else if (instruction.arity == 1) {
            value = ~std::uint64_t{*--top};
        } else {
            value = instruction.op == Op::Variable ? row >> instruction.bit : instruction.truthTable;
        }
        *top++ = static_cast<std::uint8_t>(value & 1U);
    }
    return stack.front() != 0;
}

std::vector<bool> StackMachine::valuesIn(Row row) const {
    std::vector<bool> values;
    for (const std::uint64_t value : valuesIn({&row, 1})) {
        values.push_back((value & 1U) != 0);
    }
    return values;
}

std::vector<std::uint64_t> StackMachine::valuesIn(std::span<const Row> rows) const {
    assert(rows.size() <= rowsAtOnce);
    std::array<std::uint64_t, 64> ofBit{};
    for (std::size_t place = 0; place < rows.size(); ++place) {
        for (std::size_t bit = 0; bit < ofBit.size(); ++bit) {
            ofBit[bit] |= (rows[place] >> bit & 1U) << place;
        }
    }
    std::vector<std::uint64_t> values;
    values.reserve(program_.size());
    std::vector<std::uint64_t> stack(deepest_);
    auto top = stack.begin();
    for (const Instruction& instruction : program_) {
        const auto where = [&](unsigned row) { return -std::uint64_t{instruction.truthTable >> row & 1U}; };
        top -= instruction.arity;
        if (instruction.arity == 2) {
            *top = (~top[0] & ((where(0) & ~top[1]) | (where(1) & top[1]))) |
                   (top[0] & ((where(2) & ~top[1]) | (where(3) & top[1])));
        } else if (instruction.arity == 1) {
            *top = ~*top;
        } else {
            *top = instruction.op == Op::Variable ? ofBit[instruction.bit] : where(0);
        }
        values.push_back(*top++);
    }
    return values;
}

std::vector<std::size_t> StackMachine::stackAfter(std::size_t executed) const {
    std::vector<std::size_t> stack;
    for (std::size_t index = 0; index < executed; ++index) {
        stack.resize(stack.size() - program_[index].arity);
        stack.push_back(index);
    }
    return stack;
}

} // namespace satlens
