#include "core/run/decision_point.h"

namespace satlens {
namespace {

std::optional<StepIndex> nearestDecision(const Reel& reel, StepIndex index) {
    const SearchTree& tree = reel.search();
    for (Branch branch = tree.latestAt(index); !branch.isRoot(); branch = tree.latestAt(branch.first - 1)) {
        if (isDecision(reel[branch.first])) {
            return branch.first;
        }
    }
    return tree.nextAfter(index);
}

} // namespace

std::optional<DecisionPoint> decisionNear(const Timeline& timeline, StepIndex index) {
    index = std::max(index, timeline.searchStart().value_or(0));
    if (!timeline.hasStateAt(index)) {
        return std::nullopt;
    }
    std::shared_ptr<const Reel> reel = timeline.reelAt(index);
    // The first decision may be what begins the second reel.
    const StepIndex step = nearestDecision(*reel, index).value_or(reel->end());
    reel = timeline.reelAt(step);
    if (!reel) {
        return std::nullopt;
    }
    DecisionPoint point{step, reel->countsAt(step).decisions, reel->assignmentAt(step).literal, {}};
    std::vector<bool> held(timeline.cnf()->variableCount());
    for (const ClauseId id : reel->clauses().liveAt(step)) {
        for (const Literal literal : reel->clauses()[id]) {
            held[indexOf(literal.variable())] = true;
        }
    }
    const Assignment assignment = reel->stateAt(step - 1).assignment;
    for (const Variable variable : timeline.problem().symbols.naturalOrder(held.size())) {
        if (held[indexOf(variable)] && assignment[variable] == Truth::Unassigned) {
            point.free.push_back(variable);
        }
    }
    return point;
}

} // namespace satlens
