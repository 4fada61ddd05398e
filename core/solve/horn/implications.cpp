#include "core/solve/horn/implications.h"

namespace satlens {

namespace {

struct Operand {
    NodeId node;
    bool value;
};

/// Takes a negation apart, and a conjunction if `needsAll` is set or else a disjunction. Its operands go on
/// the stack with the first on top. Returns false for anything else.
bool takeApart(const Formula& formula, Operand whole, bool needsAll, std::vector<Operand>& stack) {
    const auto [id, value] = whole;
    const Formula::Node& node = formula[id];
    if (node.op == Op::Not) {
        stack.push_back({node.first, !value});
        return true;
    }
    const bool isConjunction = (node.op == Op::And) == value;
    if ((!isChain(node.op) && node.op != Op::Implies && node.op != Op::ImpliedBy) ||
        isConjunction != needsAll) {
        return false;
    }
    const NodeId premise = node.op == Op::Implies ? node.first : node.last;
    for (NodeId operand = node.last; operand != noNode; operand = formula[operand].previous) {
        stack.push_back({operand, value != (!isChain(node.op) && operand == premise)});
    }
    return true;
}

/// Returns false if the member is no clause. One that holds a true constant adds nothing.
bool addMember(const Formula& formula, Operand member, Cnf& cnf) {
    std::vector<Literal> clause;
    bool isTrue = false;
    for (std::vector stack{member}; !stack.empty();) {
        const Operand next = stack.back();
        stack.pop_back();
        if (const Formula::Node& node = formula[next.node]; node.op == Op::Variable) {
            clause.emplace_back(node.variable, next.value);
        } else if (isConstant(node.op)) {
            isTrue = isTrue || (node.op == Op::True) == next.value;
        } else if (!takeApart(formula, next, false, stack)) {
            return false;
        }
    }
    if (!isTrue) {
        cnf.add(clause);
    }
    return true;
}

} // namespace

std::optional<Cnf> readImplications(const Formula& formula) {
    Cnf cnf;
    for (std::vector stack{Operand{formula.root(), true}}; !stack.empty();) {
        const Operand next = stack.back();
        stack.pop_back();
        if (!takeApart(formula, next, true, stack) && !addMember(formula, next, cnf)) {
            return std::nullopt;
        }
    }
    return cnf;
}

} // namespace satlens
