#include "core/run/search_tree.h"

#include <algorithm>

namespace satlens {

void SearchTree::add(StepIndex index, const Step& step) {
    if (std::holds_alternative<StartStep>(step) || isBranching(step)) {
        const BranchId parent = path_.empty() ? rootBranch : path_.back();
        path_.push_back(idAt<BranchId>(branches_.size()));
        branches_.push_back({index, index + 1, parent, conflicts_});
    } else if (std::holds_alternative<AssignStep>(step)) {
        branches_.back().end = index + 1;
    } else if (std::holds_alternative<ConflictStep>(step)) {
        ++conflicts_;
    } else if (const auto* backtrack = std::get_if<BacktrackStep>(&step)) {
        for (; path_.size() > std::size_t{backtrack->level} + 1; path_.pop_back()) {
            branches_[indexOf(path_.back())].undoneAt = index;
        }
    }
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
