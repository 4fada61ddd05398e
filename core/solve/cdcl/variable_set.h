#pragma once

#include "core/cnf/cnf.h"

namespace satlens {

/// Keeps at most one literal of each variable, in the order in which they came. Clearing costs only as much
/// as the set holds.
class VariableSet {
public:
    explicit VariableSet(std::size_t variables) : holds_(variables) {}

    bool contains(Literal literal) const { return holds_[indexOf(literal.variable())]; }
    const std::vector<Literal>& literals() const { return literals_; }

    void insert(Literal literal) {
        if (!contains(literal)) {
            holds_[indexOf(literal.variable())] = true;
            literals_.push_back(literal);
        }
    }

    void clear() {
        for (const Literal literal : literals_) {
            holds_[indexOf(literal.variable())] = false;
        }
        literals_.clear();
    }

private:
    std::vector<bool> holds_;
    std::vector<Literal> literals_;
};

} // namespace satlens
