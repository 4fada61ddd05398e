#include "core/run/search_tree.h"

#include <algorithm>

namespace satlens {

void SearchTree::add(StepIndex index, const Step& step) {
    const auto* assign = std::get_if<AssignStep>(&step);
    if (std::holds_alternative<StartStep>(step) || isBranching(step) ||
        (assign != nullptr && assign->basis == Basis::Learned)) {
        const BranchId parent = path_.empty() ? rootBranch : path_.back();
        path_.push_back(idAt<BranchId>(branches_.size()));
        branches_.push_back({index, parent, assign ? assign->level : 0, conflicts_,
                             static_cast<std::uint32_t>(assignments_.size())});
    }
    if (assign) {
        assignments_.push_back(static_cast<std::uint32_t>(index));
    } else if (isAnyOf<ConflictStep, ClaimStep, VerdictStep>(step) && !branches_.empty()) {
        conflicts_ += std::holds_alternative<ConflictStep>(step) ? 1U : 0U;
        branches_.back().leaf = std::min(branches_.back().leaf, index);
    } else if (const auto kept = levelKeptBy(step)) {
        for (; (*this)[path_.back()].level > *kept; path_.pop_back()) {
            branches_[indexOf(path_.back())].undoneAt = index;
        }
    }
}

SearchTree::Assignments SearchTree::assignmentsOf(BranchId id, StepIndex step) const {
    const std::size_t next = indexOf(id) + 1;
    const auto first = assignments_.begin() + (*this)[id].earlierAssignments;
    const auto end =
        next < size() ? assignments_.begin() + branches_[next].earlierAssignments : assignments_.end();
    return {first, std::upper_bound(first, end, step)};
}

StepIndex SearchTree::latestAssignmentAt(StepIndex step) const {
    const auto next = std::ranges::upper_bound(assignments_, step);
    return next == assignments_.begin() ? branches_.front().first : *std::prev(next);
}

std::size_t SearchTree::firstAfter(StepIndex step) const {
    return static_cast<std::size_t>(std::ranges::upper_bound(branches_, step, {}, &Branch::first) -
                                    branches_.begin());
}

std::size_t SearchTree::conflictsBefore(std::size_t branch) const {
    return branch < branches_.size() ? branches_[branch].earlierConflicts : conflicts_;
}

BranchId SearchTree::latestAt(StepIndex step) const {
    return idAt<BranchId>(firstAfter(step) - 1);
}

std::vector<BranchId> SearchTree::pathAt(StepIndex step) const {
    std::vector<BranchId> path;
    for (BranchId id = latestAt(step); id != rootBranch; id = (*this)[id].parent) {
        if ((*this)[id].undoneAt > step) {
            path.push_back(id);
        }
    }
    path.push_back(rootBranch);
    std::ranges::reverse(path);
    return path;
}

std::vector<BranchId> SearchTree::childrenAt(BranchId parent, StepIndex step) const {
    std::vector<BranchId> children;
    std::size_t child = indexOf(parent) + 1;
    while (child < size() && branches_[child].parent == parent && branches_[child].first <= step) {
        children.push_back(idAt<BranchId>(child));
        child = firstAfter(branches_[child].undoneAt);
    }
    return children;
}

SearchTree::Extent SearchTree::extentOf(BranchId undone) const {
    const std::size_t end = firstAfter((*this)[undone].undoneAt);
    return {end - indexOf(undone), conflictsBefore(end) - (*this)[undone].earlierConflicts};
}

} // namespace satlens
