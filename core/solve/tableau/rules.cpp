// The rules follow from the truth table of each connective. If it has the wanted value in one row, both
// operands must have that row's values (α). If it has it in three rows, one operand must differ from the
// fourth (β). If it has it in two, as ↔ does, each row is a branch (β).

#include "core/solve/tableau/rules.h"

#include "core/formula/traversal.h"

#include <map>

namespace satlens {

namespace {

TableauRule chainRule(Op op, const std::vector<NodeId>& operands, bool value) {
    const bool needsAll = value == (op == Op::And);
    TableauRule rule;
    for (const NodeId operand : operands) {
        rule.branches.resize(needsAll ? 1 : rule.branches.size() + 1);
        rule.branches.back().push_back({operand, value});
    }
    return rule;
}

TableauRule binaryRule(Op op, NodeId left, NodeId right, bool value) {
    TableauRule rows;
    TableauRule others;
    for (const bool first : {true, false}) {
        for (const bool second : {true, false}) {
            if (applyBinary(op, first, second) == value) {
                rows.branches.push_back({{left, first}, {right, second}});
            } else {
                others.branches = {{{left, !first}}, {{right, !second}}};
            }
        }
    }
    return rows.branches.size() == 3 ? others : rows;
}

TableauRule ruleFor(Op op, const std::vector<NodeId>& operands, bool value) {
    if (operands.empty()) {
        return {};
    }
    if (op == Op::Not) {
        return {{{{operands.front(), !value}}}};
    }
    return isChain(op) ? chainRule(op, operands, value)
                       : binaryRule(op, operands.front(), operands.back(), value);
}

} // namespace

TableauRules::TableauRules(Formula formula, bool isSigned)
    : formula_(std::move(formula)), isSigned_(isSigned), forms_(formula_.arenaSize()), rules_(forms_.size()) {
    std::map<std::vector<std::size_t>, std::uint32_t> known;
    const auto leave = [&](NodeId id) {
        const Formula::Node& node = formula_[id];
        if (continuesChain(formula_, id)) {
            return;
        }
        const std::vector<NodeId> operands =
            isChain(node.op) ? chainOperands(formula_, id, node.op) : formula_.children(id);
        std::vector<std::size_t> key{indexOf(node.op), node.op == Op::Variable ? indexOf(node.variable) : 0};
        for (const NodeId operand : operands) {
            key.push_back(forms_[indexOf(operand)]);
        }
        forms_[indexOf(id)] = known.try_emplace(key, known.size()).first->second;
        negations_.resize(known.size(), noNode);
        if (node.op == Op::Not) {
            negations_[key.back()] = id;
        }
        rules_[indexOf(id)] = {ruleFor(node.op, operands, false), ruleFor(node.op, operands, true)};
    };
    walk(formula_, formula_.root(), [](NodeId) { return Visit::Descend; }, leave);
}

SignedNode TableauRules::asWritten(SignedNode line) const {
    const Formula::Node& node = formula_[line.node];
    return !isSigned_ && line.value && node.op == Op::Not ? SignedNode{node.first, false} : line;
}

std::size_t TableauRules::textOf(SignedNode line) const {
    const SignedNode written = asWritten(line);
    return 2 * std::size_t{forms_[indexOf(written.node)]} + (written.value ? 1 : 0);
}

std::array<std::size_t, 2> TableauRules::oppositesOf(SignedNode line) const {
    const SignedNode written = asWritten(line);
    const std::size_t opposite = textOf({written.node, !written.value});
    // Without signs, ¬A is also contradicted by ¬¬A.
    const NodeId negation = isSigned_ || written.value ? noNode : negations_[forms_[indexOf(written.node)]];
    return {opposite, negation == noNode ? opposite : textOf({negation, false})};
}

bool TableauRules::isFalseConstant(SignedNode line) const {
    const SignedNode written = asWritten(line);
    return formula_[written.node].op == (written.value ? Op::False : Op::True);
}

} // namespace satlens
