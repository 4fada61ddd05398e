#pragma once

#include "core/cnf/assignment.h"
#include "core/steps/budget.h"
#include "core/steps/step.h"

namespace satlens {

struct Statistics {
    std::uint64_t decisions = 0;
    std::uint64_t propagations = 0;
    std::uint64_t conflicts = 0;
    std::uint64_t flips = 0;
    std::uint64_t pureLiterals = 0;
};

struct Answer {
    Verdict verdict = Verdict::Unknown;
    /// Variables that it leaves unassigned may take either value.
    Assignment model{};
    /// Whether something other than the solver has confirmed the verdict.
    bool checked = false;
    Statistics statistics{};
};

/// What every method is given.
struct SolverTask {
    const Cnf& cnf;
    /// All variables, in natural order.
    std::vector<Variable> order;
    /// To be decided first, with these signs.
    std::vector<Literal> preferred;
    bool pureLiterals;
    StepSink* sink;
    Budget& budget;
};

} // namespace satlens
