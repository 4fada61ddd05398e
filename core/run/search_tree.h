#pragma once

#include "core/steps/step.h"

#include <deque>
#include <optional>

namespace satlens {

/// Branches are numbered as they are opened, so a subtree is a range of them. The root is 0.
enum class BranchId : std::uint32_t {};
inline constexpr BranchId rootBranch{0};

/// An index over the solver's steps. It only grows, and answers for any step so far without a replay.
class SearchTree {
public:
    /// A decision or flip (for the root, the start) with the assignments that follow from it.
    struct Branch {
        /// Its assignments are the steps from `first` up to `end`.
        StepIndex first;
        StepIndex end;
        BranchId parent;
        /// How many conflicts came before it was opened.
        std::uint32_t earlierConflicts;
        /// The step that undoes it, if one has come.
        StepIndex undoneAt = std::numeric_limits<StepIndex>::max();
    };

    struct Extent {
        std::size_t branches;
        std::size_t conflicts;
    };

    /// Precondition: steps come in order, beginning with the StartStep.
    void add(StepIndex index, const Step& step);

    const Branch& operator[](BranchId id) const { return branches_[indexOf(id)]; }
    std::size_t size() const { return branches_.size(); }

    /// The latest branch opened at or before `step`.
    BranchId latestAt(StepIndex step) const;
    /// The branches whose assignments hold after `step`, from the root down.
    std::vector<BranchId> pathAt(StepIndex step) const;
    /// The children opened at or before `step`.
    std::vector<BranchId> childrenAt(BranchId parent, StepIndex step) const;
    /// The size of a subtree that has been searched to its end.
    Extent extentOf(BranchId undone) const;

    /// The first branch opened after `step`; `size()` if there is none.
    std::size_t firstAfter(StepIndex step) const;
    /// How many conflicts came before the branch with this index, which may be `size()`.
    std::size_t conflictsBefore(std::size_t branch) const;

private:
    std::deque<Branch> branches_;
    std::vector<BranchId> path_;
    std::uint32_t conflicts_ = 0;
};

} // namespace satlens
