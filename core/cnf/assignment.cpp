#include "core/cnf/assignment.h"

#include "core/formula/traversal.h"

#include <algorithm>

namespace satlens {

ClauseStatus statusOf(Clause clause, const Assignment& assignment) {
    ClauseStatus status;
    for (const Literal literal : clause) {
        const Truth value = assignment[literal];
        status.satisfied = status.satisfied || value == Truth::True;
        status.unassigned += value == Truth::Unassigned ? 1 : 0;
    }
    return status;
}

std::vector<bool> valuesOf(const Assignment& assignment, const Formula& formula) {
    const auto evaluate = [&](NodeId id, std::span<const Truth> operands) {
        const Formula::Node& node = formula[id];
        if (operands.empty()) {
            return truthOf(node.op == Op::Variable ? assignment.completed(node.variable)
                                                   : node.op == Op::True);
        }
        bool value = operands.front() == Truth::True;
        for (const Truth operand : operands.subspan(1)) {
            value = applyBinary(node.op, value, operand == Truth::True);
        }
        return truthOf(node.op == Op::Not ? !value : value);
    };
    std::vector<bool> values(formula.arenaSize());
    foldUp<Truth>(formula, formula.root(), [&](NodeId id, std::span<const Truth> operands) {
        const Truth value = evaluate(id, operands);
        values[indexOf(id)] = value == Truth::True;
        return value;
    });
    return values;
}

bool satisfies(const Assignment& assignment, const Formula& formula) {
    return valuesOf(assignment, formula)[indexOf(formula.root())];
}

bool satisfies(const Assignment& assignment, const Cnf& cnf) {
    bool all = true;
    cnf.forEach([&](ClauseId, Clause clause) {
        all = all && std::ranges::any_of(clause, [&](Literal literal) {
                  return assignment.completed(literal.variable()) == literal.positive();
              });
    });
    return all;
}

} // namespace satlens
