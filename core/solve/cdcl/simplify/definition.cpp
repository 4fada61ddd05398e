// Some clauses define a variable if, with that variable struck out, they have no model. Elimination then
// needs only the resolvents that have a parent in the definition, since those imply the rest.
//
// The search starts from each short clause of the variable, and takes all its clauses that bring in no
// further variable. That finds equivalences and the gates for and, or and xor.
//
// Source: Eén and Biere, "Effective preprocessing in SAT through variable and clause elimination", 2005.

#include "core/solve/cdcl/simplify/definition.h"

namespace satlens {

namespace {

using Index = ClausePool::Index;

/// A truth table of six variables has one bit for each row.
using Rows = std::uint64_t;
constexpr std::array<Rows, 6> rowsWhereTrue{0xAAAA'AAAA'AAAA'AAAA, 0xCCCC'CCCC'CCCC'CCCC,
                                            0xF0F0'F0F0'F0F0'F0F0, 0xFF00'FF00'FF00'FF00,
                                            0xFFFF'0000'FFFF'0000, 0xFFFF'FFFF'0000'0000};

/// Returns the rows that satisfy the clause without `variable`, or nothing if it has more than the inputs.
std::optional<Rows> rowsOf(Clause clause, Variable variable, std::span<const Variable> inputs) {
    Rows rows = 0;
    for (const Literal literal : clause) {
        if (const auto input = std::ranges::find(inputs, literal.variable()); input != inputs.end()) {
            const Rows whereTrue = rowsWhereTrue[static_cast<std::size_t>(input - inputs.begin())];
            rows |= literal.positive() ? whereTrue : ~whereTrue;
        } else if (literal.variable() != variable) {
            return std::nullopt;
        }
    }
    return rows;
}

std::vector<Index> definitionFrom(Index first, std::span<const Index> clauses, Variable variable,
                                  const ClausePool& pool) {
    std::vector<Variable> inputs;
    for (const Literal literal : pool[first].literals) {
        inputs.push_back(literal.variable());
    }
    std::erase(inputs, variable);
    std::vector<Index> definition;
    Rows models = ~Rows{0};
    for (const Index clause : clauses) {
        if ((pool[clause].signature & ~pool[first].signature) != 0) {
            continue;
        }
        if (const auto rows = rowsOf(pool[clause].literals, variable, inputs);
            rows && (models & ~*rows) != 0) {
            models &= *rows;
            definition.push_back(clause);
        }
    }
    return models == 0 ? definition : std::vector<Index>();
}

} // namespace

std::vector<Index> definitionOf(Variable variable, ClausePool& pool) {
    std::vector<Index> clauses = pool.clausesWith({variable, true});
    std::ranges::copy(pool.clausesWith({variable, false}), std::back_inserter(clauses));
    for (const Index first : clauses) {
        if (pool[first].literals.size() <= rowsWhereTrue.size() + 1 && pool.mayWork(clauses.size())) {
            if (std::vector<Index> found = definitionFrom(first, clauses, variable, pool); !found.empty()) {
                return found;
            }
        }
    }
    return {};
}

} // namespace satlens
