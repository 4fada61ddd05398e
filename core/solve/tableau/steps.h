#pragma once

#include "core/solve/tableau/proof.h"
#include "core/steps/step.h"

namespace satlens {

/// The rule for the line `source` extends the leftmost open branch, or splits it.
struct TableauRuleStep {
    TableauLineId source;
    TableauLineId firstAdded;
    bool splits;

    StepInfo info() const {
        return {splits ? "beta" : "alpha", Stage::Solve, Detail::Conflicts,
                Subject::unique("line #", lineNumber(firstAdded))};
    }
};

struct CloseBranchStep {
    TableauClosure closure;

    StepInfo info() const {
        return {"close", Stage::Solve, Detail::Conflicts,
                Subject::unique("line #", lineNumber(closure.leaf))};
    }
};

/// No rule adds anything to the branch, and nothing on it is contradicted.
struct OpenBranchStep {
    TableauLineId leaf;

    static StepInfo info() { return {"open-branch", Stage::Solve, Detail::Conflicts, {}}; }
};

using TableauSteps = StepList<TableauRuleStep, CloseBranchStep, OpenBranchStep>;

} // namespace satlens
