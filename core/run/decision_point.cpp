#include "core/run/decision_point.h"

namespace satlens {

std::optional<DecisionPoint> decisionNear(const Timeline& timeline, StepIndex index) {
    const SearchTree& tree = timeline.search();
    std::optional<DecisionPoint> point;
    for (std::size_t branch = 1; branch < tree.size(); ++branch) {
        const StepIndex step = tree[idAt<BranchId>(branch)].first;
        if (point && step > index) {
            break;
        }
        if (const auto& assign = std::get<AssignStep>(timeline[step]); assign.cause == Cause::Decision) {
            point = {step, point ? point->number + 1 : 1, assign.literal, {}};
        }
    }
    if (!point) {
        return point;
    }
    const ClauseBook& book = timeline.clauses();
    std::vector<bool> held(timeline.cnf()->variableCount());
    for (std::size_t clause = 0, count = book.countAt(point->step); clause < count; ++clause) {
        const auto id = idAt<ClauseId>(clause);
        for (const Literal literal : book.isRemovedAt(id, point->step) ? Clause() : book[id]) {
            held[indexOf(literal.variable())] = true;
        }
    }
    const Assignment assignment = timeline.solverStateAt(point->step - 1).assignment;
    for (const Variable variable : timeline.problem().symbols.naturalOrder(held.size())) {
        if (held[indexOf(variable)] && assignment[variable] == Truth::Unassigned) {
            point->free.push_back(variable);
        }
    }
    return point;
}

} // namespace satlens
