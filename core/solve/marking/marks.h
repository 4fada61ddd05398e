#pragma once

#include "core/method/task.h"
#include "core/solve/marking/dag.h"

#include <vector>

namespace satlens {

/// Keeps the marks on a DAG, and applies the rules that spread them.
class Marks {
public:
    Marks(const Dag& dag, StepSink* sink, Statistics& statistics, Budget& budget)
        : dag_(dag), sink_(sink), statistics_(statistics), budget_(budget),
          values_(dag.size(), Truth::Unassigned) {}

    Truth operator[](GateId gate) const { return values_[indexOf(gate)]; }
    /// Returns the marked gates, oldest first.
    const std::vector<GateId>& order() const { return order_; }
    bool hasClash() const { return clash_; }
    bool isComplete() const { return !clash_ && order_.size() == dag_.size(); }
    Assignment model() const;

    /// Does nothing if the gate has this mark, or after a clash.
    void mark(GateId gate, bool value, MarkRule rule, GateId site);
    /// Applies the rules until there is a clash or none applies. Each new mark looks once at its gate and
    /// once at each parent, so the work is linear.
    void spread();

    /// Marks are temporary from here until `endTrial`.
    void beginTrial(GateId gate, bool value);
    void endTrial();

private:
    void inspect(GateId site);

    const Dag& dag_;
    StepSink* sink_;
    Statistics& statistics_;
    Budget& budget_;
    std::vector<Truth> values_;
    std::vector<GateId> order_;
    /// This many marks have been propagated.
    std::size_t spread_ = 0;
    std::size_t permanent_ = 0;
    Trial trial_ = Trial::None;
    bool clash_ = false;
};

} // namespace satlens
