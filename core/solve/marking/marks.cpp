#include "core/solve/marking/marks.h"

namespace satlens {

Assignment Marks::model() const {
    Assignment model;
    for (const GateId id : order_) {
        if (dag_[id].op == Op::Variable) {
            model.makeTrue({dag_[id].variable, (*this)[id] == Truth::True});
        }
    }
    return model;
}

void Marks::mark(GateId gate, bool value, MarkRule rule, GateId site) {
    if (clash_ || (*this)[gate] == truthOf(value)) {
        return;
    }
    clash_ = (*this)[gate] != Truth::Unassigned;
    report(sink_,
           MarkStep{gate, site, static_cast<std::uint32_t>(order_.size() + 1), value, rule, trial_, clash_});
    if (clash_) {
        ++statistics_.conflicts;
        return;
    }
    ++(rule == MarkRule::Trial ? statistics_.decisions : statistics_.propagations);
    values_[indexOf(gate)] = truthOf(value);
    order_.push_back(gate);
}

void Marks::spread() {
    for (; spread_ < order_.size() && !clash_; ++spread_) {
        if (budget_.spent()) {
            return;
        }
        const GateId gate = order_[spread_];
        inspect(gate);
        for (const GateId parent : dag_.parentsOf(gate)) {
            inspect(parent);
        }
    }
    if (!clash_) {
        report(sink_, SettleStep{trial_, static_cast<std::uint32_t>(dag_.size() - order_.size())});
    }
}

void Marks::inspect(GateId site) {
    ++statistics_.work.count;
    const Dag::Gate& gate = dag_[site];
    if (gate.isLeaf()) {
        return;
    }
    const Truth own = (*this)[site];
    const Truth left = (*this)[gate.left];
    const Truth right = (*this)[gate.right];
    if (gate.op == Op::Not) {
        if (own != Truth::Unassigned) {
            mark(gate.left, own == Truth::False, MarkRule::NotDown, site);
        } else {
            mark(site, left == Truth::False, MarkRule::NotUp, site);
        }
    } else if (own == Truth::True) {
        mark(gate.left, true, MarkRule::AndDown, site);
        mark(gate.right, true, MarkRule::AndDown, site);
    } else if (left == Truth::False || right == Truth::False) {
        mark(site, false, MarkRule::FalseChild, site);
    } else if (left == Truth::True && right == Truth::True) {
        mark(site, true, MarkRule::BothTrue, site);
    } else if (own == Truth::False && left != right) {
        mark(left == Truth::True ? gate.right : gate.left, false, MarkRule::OtherChild, site);
    }
}

void Marks::beginTrial(GateId gate, bool value) {
    permanent_ = order_.size();
    trial_ = value ? Trial::True : Trial::False;
    mark(gate, value, MarkRule::Trial, gate);
}

void Marks::endTrial() {
    for (; order_.size() > permanent_; order_.pop_back()) {
        values_[indexOf(order_.back())] = Truth::Unassigned;
    }
    spread_ = permanent_;
    trial_ = Trial::None;
    clash_ = false;
}

} // namespace satlens
