#pragma once

#include "core/formula/formula.h"
#include "core/solve/marking/steps.h"
#include "core/steps/budget.h"

#include <map>
#include <span>
#include <vector>

namespace satlens {

/// The DAG is a formula in ¬ and ∧ alone, with equal subformulas shared. Children come before their parents.
class Dag {
public:
    struct Gate {
        /// It is Not, And, a variable or a constant.
        Op op;
        Variable variable{};
        /// A ¬ has its child in both.
        GateId left{};
        GateId right{};
        /// Translating this node of the syntax tree made the gate.
        NodeId source = noNode;

        bool isLeaf() const { return op != Op::Not && op != Op::And; }
    };

    /// An image says what has become of a node of the syntax tree.
    struct Image {
        GateId gate{};
        /// This is the node's place in postorder.
        std::uint32_t turn = 0;

        bool shared = false;
    };

    /// If the budget ends the construction, the result must not be used.
    explicit Dag(const Formula& formula, Budget* budget = nullptr);

    std::size_t size() const { return gates_.size(); }
    GateId root() const { return root_; }
    const Gate& operator[](GateId id) const { return gates_[indexOf(id)]; }
    std::span<const GateId> parentsOf(GateId id) const {
        return std::span(parents_).subspan(parentStarts_[indexOf(id)],
                                           parentStarts_[indexOf(id) + 1] - parentStarts_[indexOf(id)]);
    }
    const Image& imageOf(NodeId node) const { return images_[indexOf(node)]; }
    /// Returns the nodes of the tree that are rewritten or shared, in postorder.
    const std::vector<NodeId>& changes() const { return changes_; }

private:
    GateId translate(const Formula::Node& node);
    GateId connective(Op op, GateId left, GateId right);
    /// Returns the conjunction that is true in just one row of the two operands.
    GateId minterm(unsigned row, GateId left, GateId right);
    GateId negation(GateId child) { return gate({Op::Not, {}, child, child}); }
    GateId gate(const Gate& wanted);
    std::optional<GateId>& entryFor(const Gate& wanted);
    void listParents();

    std::vector<Gate> gates_;
    /// During construction, these find a gate by its variable or constant, and by its operand.
    std::vector<std::optional<GateId>> leaves_;
    std::vector<std::optional<GateId>> negations_;
    /// A gate is the later operand of few conjunctions, as a rule. It keeps its first one beside it, where no
    /// hashing is needed.
    std::vector<std::optional<GateId>> firstConjunctions_;
    std::map<std::pair<GateId, GateId>, std::optional<GateId>> otherConjunctions_;
    std::vector<GateId> parents_;
    std::vector<std::uint32_t> parentStarts_;
    std::vector<Image> images_;
    std::vector<NodeId> changes_;
    GateId root_{};
};

} // namespace satlens
