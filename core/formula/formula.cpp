#include "core/formula/formula.h"

#include <cassert>

namespace satlens {

std::vector<NodeId> Formula::children(NodeId id) const {
    std::vector<NodeId> result;
    for (NodeId child = (*this)[id].first; child != noNode; child = (*this)[child].next) {
        result.push_back(child);
    }
    return result;
}

NodeId Formula::add(Op op, std::initializer_list<NodeId> operands) {
    const auto id = idAt<NodeId>(nodes_.size());
    nodes_.push_back({.op = op});
    for (const NodeId operand : operands) {
        append(id, operand);
    }
    return id;
}

NodeId Formula::add(Variable variable) {
    const NodeId id = add(Op::Variable);
    nodes_.back().variable = variable;
    return id;
}

NodeId Formula::addLike(Node original) {
    const NodeId id = add(original.op);
    nodes_.back().variable = original.variable;
    return id;
}

void Formula::setOp(NodeId id, Op op) {
    edit(id).op = op;
}

void Formula::setVariable(NodeId id, Variable variable) {
    Node& node = edit(id);
    assert(isQuantifier(node.op) || node.first == noNode);
    node.op = isQuantifier(node.op) ? node.op : Op::Variable;
    node.variable = variable;
}

void Formula::attach(NodeId id, Slot slot) {
    assert((*this)[id].parent == noNode);
    if (slot.parent == noNode) {
        root_ = id;
        return;
    }
    const NodeId previous = slot.next == noNode ? (*this)[slot.parent].last : (*this)[slot.next].previous;
    Node& node = edit(id);
    node.parent = slot.parent;
    node.previous = previous;
    node.next = slot.next;
    (previous == noNode ? edit(slot.parent).first : edit(previous).next) = id;
    (slot.next == noNode ? edit(slot.parent).last : edit(slot.next).previous) = id;
}

Formula::Slot Formula::detach(NodeId id) {
    const Node old = (*this)[id];
    if (old.parent != noNode) {
        (old.previous == noNode ? edit(old.parent).first : edit(old.previous).next) = old.next;
        (old.next == noNode ? edit(old.parent).last : edit(old.next).previous) = old.previous;
        Node& node = edit(id);
        node.parent = node.previous = node.next = noNode;
    }
    return {old.parent, old.next};
}

Formula::Checkpoint Formula::checkpoint() {
    checkpointedNodes_ = nodes_.size();
    return {nodes_.size(), forgottenEdits_ + edits_.size(), root_};
}

void Formula::rollBack(const Checkpoint& checkpoint) {
    assert(checkpoint.nodes <= nodes_.size() && checkpoint.edits >= forgottenEdits_);
    for (; forgottenEdits_ + edits_.size() > checkpoint.edits; edits_.pop_back()) {
        nodes_[indexOf(edits_.back().first)] = edits_.back().second;
    }
    nodes_.resize(checkpoint.nodes);
    root_ = checkpoint.root;
    checkpointedNodes_ = checkpoint.nodes;
}

void Formula::forgetBefore(const Checkpoint& checkpoint) {
    edits_.erase(edits_.begin(),
                 edits_.begin() + static_cast<std::ptrdiff_t>(checkpoint.edits - forgottenEdits_));
    forgottenEdits_ = checkpoint.edits;
}

Formula::Node& Formula::edit(NodeId id) {
    Node& node = nodes_[indexOf(id)];
    if (indexOf(id) < checkpointedNodes_) {
        edits_.emplace_back(id, node);
    }
    return node;
}

} // namespace satlens
