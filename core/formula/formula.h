#pragma once

#include "core/formula/ids.h"
#include "core/formula/operators.h"

#include <initializer_list>
#include <utility>
#include <vector>

namespace satlens {

/// A formula is a syntax tree in an arena. It is edited in place, so that nodes keep their identity. ∧ and ∨
/// have two operands until they are flattened. Nodes that an edit cuts off stay in the arena.
class Formula {
public:
    struct Node {
        /// While lists unfold, a Variable with operands is a list quantifier, named by its text.
        Op op = Op::False;
        Variable variable{};
        NodeId parent = noNode;
        NodeId first = noNode;
        NodeId last = noNode;
        NodeId previous = noNode;
        NodeId next = noNode;
    };

    /// A subtree hangs under `parent` and before `next`. With `noNode`, it is the root or the last operand.
    struct Slot {
        NodeId parent;
        NodeId next;
    };

    struct Checkpoint {
        std::size_t nodes;
        std::size_t edits;
        NodeId root;
    };

    NodeId root() const { return root_; }
    const Node& operator[](NodeId id) const { return nodes_[indexOf(id)]; }
    std::size_t arenaSize() const { return nodes_.size(); }
    std::vector<NodeId> children(NodeId id) const;

    NodeId add(Op op, std::initializer_list<NodeId> operands = {});
    NodeId add(Variable variable);
    void reserve(std::size_t nodes) { nodes_.reserve(nodes); }
    /// Copies the operator and the variable, but not the operands.
    NodeId addLike(Node original);
    void setRoot(NodeId id) { root_ = id; }
    void setOp(NodeId id, Op op);
    /// A quantifier then binds this variable, and a leaf becomes it.
    void setVariable(NodeId id, Variable variable);

    void attach(NodeId id, Slot slot);
    void append(NodeId parent, NodeId child) { attach(child, {parent, noNode}); }
    /// Returns the slot that `id` leaves.
    Slot detach(NodeId id);

    /// From here on, edits are remembered so that `rollBack` can undo them.
    Checkpoint checkpoint();
    /// Checkpoints must be rolled back latest first.
    void rollBack(const Checkpoint& checkpoint);
    /// Frees the memory of the edits before this checkpoint. Earlier ones can no longer be rolled back.
    void forgetBefore(const Checkpoint& checkpoint);

private:
    Node& edit(NodeId id);

    std::vector<Node> nodes_;
    NodeId root_ = noNode;
    std::vector<std::pair<NodeId, Node>> edits_;
    std::size_t forgottenEdits_ = 0;
    /// Nodes from here on are newer than the last checkpoint, so their edits need no record.
    std::size_t checkpointedNodes_ = 0;
};

} // namespace satlens
