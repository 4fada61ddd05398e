#include "core/solve/marking/dag.h"

#include "core/formula/traversal.h"

#include <bit>
#include <numeric>

namespace satlens {

Dag::Dag(const Formula& formula, Budget* budget) : images_(formula.arenaSize()) {
    std::uint32_t turn = 0;
    walk(
        formula, formula.root(),
        [&](NodeId) { return budget != nullptr && budget->spent() ? Visit::Stop : Visit::Descend; },
        [&](NodeId id) {
            const Formula::Node& node = formula[id];
            const std::size_t before = size();
            root_ = translate(node);
            const bool shared = indexOf(root_) < before;
            images_[indexOf(id)] = {root_, turn++, shared};
            for (Gate& made : std::span(gates_).subspan(before)) {
                made.source = id;
            }
            if (shared || node.op != (*this)[root_].op) {
                changes_.push_back(id);
            }
        });
    for (auto* index : {&leaves_, &negations_, &firstConjunctions_}) {
        *index = std::vector<std::optional<GateId>>();
    }
    otherConjunctions_.clear();
    listParents();
}

GateId Dag::translate(const Formula::Node& node) {
    if (node.first == noNode) {
        return gate({node.op, node.op == Op::Variable ? node.variable : Variable()});
    }
    const GateId left = imageOf(node.first).gate;
    return node.op == Op::Not ? negation(left) : connective(node.op, left, imageOf(node.last).gate);
}

GateId Dag::connective(Op op, GateId left, GateId right) {
    const unsigned trueRows = operatorOf(op).truthTable;
    const unsigned falseRows = ~trueRows & 0b1111U;
    if (std::has_single_bit(trueRows)) {
        return minterm(static_cast<unsigned>(std::countr_zero(trueRows)), left, right);
    }
    if (std::has_single_bit(falseRows)) {
        return negation(minterm(static_cast<unsigned>(std::countr_zero(falseRows)), left, right));
    }
    // An equivalence is two implications, and exclusive or is its negation.
    const GateId forwards = negation(minterm(0b10U, left, right));
    const GateId backwards = negation(gate({Op::And, {}, right, negation(left)}));
    const GateId both = gate({Op::And, {}, forwards, backwards});
    return applyBinary(op, true, true) ? both : negation(both);
}

GateId Dag::minterm(unsigned row, GateId left, GateId right) {
    const GateId first = (row & 0b10U) != 0 ? left : negation(left);
    const GateId second = (row & 0b01U) != 0 ? right : negation(right);
    return gate({Op::And, {}, first, second});
}

GateId Dag::gate(const Gate& wanted) {
    const GateId id = entryFor(wanted).value_or(idAt<GateId>(size()));
    if (indexOf(id) == size()) {
        entryFor(wanted) = id;
        gates_.push_back(wanted);
        negations_.emplace_back();
        firstConjunctions_.emplace_back();
    }
    return id;
}

std::optional<GateId>& Dag::entryFor(const Gate& wanted) {
    if (wanted.isLeaf()) {
        const std::size_t constant = wanted.op == Op::True ? 1 : 0;
        const std::size_t place = wanted.op == Op::Variable ? indexOf(wanted.variable) + 2 : constant;
        leaves_.resize(std::max(leaves_.size(), place + 1));
        return leaves_[place];
    }
    if (wanted.op == Op::Not) {
        return negations_[indexOf(wanted.left)];
    }
    std::optional<GateId>& first = firstConjunctions_[indexOf(std::max(wanted.left, wanted.right))];
    const bool isTaken =
        first && ((*this)[*first].left != wanted.left || (*this)[*first].right != wanted.right);
    return isTaken ? otherConjunctions_[{wanted.left, wanted.right}] : first;
}

void Dag::listParents() {
    const auto forEachEdge = [this](const auto& visit) {
        for (std::size_t index = size(); index-- > 0;) {
            if (const Gate& parent = gates_[index]; !parent.isLeaf()) {
                visit(idAt<GateId>(index), indexOf(parent.left));
                if (parent.right != parent.left) {
                    visit(idAt<GateId>(index), indexOf(parent.right));
                }
            }
        }
    };
    parentStarts_.resize(size() + 1);
    forEachEdge([this](GateId, std::size_t child) { ++parentStarts_[child]; });
    std::partial_sum(parentStarts_.begin(), parentStarts_.end(), parentStarts_.begin());
    parents_.resize(parentStarts_.back());
    forEachEdge([this](GateId parent, std::size_t child) { parents_[--parentStarts_[child]] = parent; });
}

} // namespace satlens
