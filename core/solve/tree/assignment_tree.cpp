#include "core/solve/tree/assignment_tree.h"

#include "core/formula/traversal.h"

#include <algorithm>

namespace satlens {
namespace {

void makeConstant(Formula& formula, NodeId node, bool value) {
    while (formula[node].first != noNode) {
        formula.detach(formula[node].first);
    }
    formula.setOp(node, value ? Op::True : Op::False);
}

void replace(Formula& formula, NodeId node, NodeId descendant) {
    formula.detach(descendant);
    formula.attach(descendant, formula.detach(node));
}

/// With one operand constant, a connective is a constant, its other operand, or the negation of that.
void foldConstant(Formula& formula, NodeId node, NodeId constant, NodeId other) {
    const Remainder left =
        remainderOf(formula[node].op, formula[constant].op == Op::True, formula[node].first == constant);
    if (left == Remainder::False || left == Remainder::True) {
        makeConstant(formula, node, left == Remainder::True);
    } else if (isConstant(formula[other].op)) {
        makeConstant(formula, node, (formula[other].op == Op::True) == (left == Remainder::Other));
    } else if (left == Remainder::Other) {
        replace(formula, node, other);
    } else if (formula[other].op == Op::Not) {
        replace(formula, node, formula[other].first);
    } else {
        formula.detach(constant);
        formula.setOp(node, Op::Not);
    }
}

} // namespace

Remainder remainderOf(Op op, bool known, bool knownIsLeft) {
    const auto valueIf = [&](bool other) {
        return knownIsLeft ? applyBinary(op, known, other) : applyBinary(op, other, known);
    };
    if (valueIf(false)) {
        return valueIf(true) ? Remainder::True : Remainder::NegatedOther;
    }
    return valueIf(true) ? Remainder::Other : Remainder::False;
}

void simplifyUnder(const Assignment& assignment, Formula& formula) {
    std::vector<NodeId> operandsFirst;
    walk(
        formula, formula.root(), [](NodeId) { return Visit::Descend; },
        [&](NodeId node) { operandsFirst.push_back(node); });
    for (const NodeId id : operandsFirst) {
        const Formula::Node node = formula[id];
        if (node.first == noNode) {
            if (node.op == Op::Variable && assignment[node.variable] != Truth::Unassigned) {
                makeConstant(formula, id, assignment.completed(node.variable));
            }
        } else if (node.op == Op::Not && formula[node.first].op == Op::Not) {
            replace(formula, id, formula[node.first].first);
        } else if (isConstant(formula[node.first].op)) {
            if (node.op == Op::Not) {
                makeConstant(formula, id, formula[node.first].op == Op::False);
            } else {
                foldConstant(formula, id, node.first, node.last);
            }
        } else if (isConstant(formula[node.last].op)) {
            foldConstant(formula, id, node.last, node.first);
        }
    }
}

AssignmentTree::AssignmentTree(Formula formula, std::vector<Literal> order, bool simplifies)
    : formula_(std::move(formula)), order_(std::move(order)), ranks_(order_.size()), simplifies_(simplifies) {
    for (std::uint32_t rank = 0; const Literal literal : order_) {
        ranks_[indexOf(literal.variable())] = rank++;
    }
}

void AssignmentTree::descend(Literal literal) {
    path_.push_back(literal);
    assignment_.makeTrue(literal);
}

void AssignmentTree::ascend() {
    if (!simplified_.empty() && simplified_.back().first == path_.size()) {
        formula_.rollBack(simplified_.back().second);
        simplified_.pop_back();
    }
    assignment_.unassign(path_.back().variable());
    path_.pop_back();
}

void AssignmentTree::goTo(std::span<const Literal> path) {
    const auto shared = static_cast<std::size_t>(std::ranges::mismatch(path, path_).in1 - path.begin());
    while (path_.size() > shared) {
        ascend();
    }
    for (const Literal literal : path.subspan(shared)) {
        descend(literal);
    }
}

const Formula& AssignmentTree::formula() {
    if (simplifies_ && (simplified_.empty() || simplified_.back().first < path_.size())) {
        simplified_.emplace_back(path_.size(), formula_.checkpoint());
        simplifyUnder(assignment_, formula_);
    }
    return formula_;
}

std::optional<bool> AssignmentTree::value() {
    if (!simplifies_) {
        return path_.size() == order_.size() ? std::optional(satisfies(assignment_, formula_)) : std::nullopt;
    }
    const Formula& left = formula();
    const Op op = left[left.root()].op;
    return isConstant(op) ? std::optional(op == Op::True) : std::nullopt;
}

Literal AssignmentTree::leftBranch() {
    if (!simplifies_) {
        return order_[path_.size()];
    }
    std::size_t first = order_.size();
    const Formula& left = formula();
    forEachNode(left, left.root(), [&](NodeId node) {
        first = left[node].op == Op::Variable ? std::min(first, rankOf(left[node].variable)) : first;
    });
    return order_[first];
}

} // namespace satlens
