#pragma once

#include "core/steps/step.h"

#include <deque>
#include <optional>
#include <ranges>

namespace satlens {

/// Branches are numbered as they are opened, so a subtree is a range of them. The root is 0.
enum class BranchId : std::uint32_t {};
inline constexpr BranchId rootBranch{0};

/// An index over the solver's steps. It only grows, and answers for any step so far without a replay.
class SearchTree {
public:
    static constexpr StepIndex never = std::numeric_limits<StepIndex>::max();

    /// A decision, a flip or a literal that a learned clause asserts (for the root, the start), with the
    /// assignments that follow from it.
    struct Branch {
        StepIndex first;
        BranchId parent;
        Level level;
        /// How many conflicts and assignments came before it was opened.
        std::uint32_t earlierConflicts;
        std::uint32_t earlierAssignments;
        /// The conflict that ends it, or the step that ends the search.
        StepIndex leaf = never;
        StepIndex undoneAt = never;
    };

    using Assignments = std::ranges::subrange<std::deque<std::uint32_t>::const_iterator>;

    struct Extent {
        std::size_t branches;
        std::size_t conflicts;
    };

    /// Precondition: steps come in order, beginning with the StartStep.
    void add(StepIndex index, const Step& step);

    const Branch& operator[](BranchId id) const { return branches_[indexOf(id)]; }
    std::size_t size() const { return branches_.size(); }

    /// The steps of a branch that assign, up to `step`.
    Assignments assignmentsOf(BranchId id, StepIndex step = never) const;
    /// The latest step at or before `step` that assigns, or else the start.
    StepIndex latestAssignmentAt(StepIndex step) const;
    std::size_t bytes() const {
        return branches_.size() * sizeof(Branch) + assignments_.size() * sizeof(std::uint32_t);
    }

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
    /// The recording's budget keeps step numbers within 32 bits.
    std::deque<std::uint32_t> assignments_;
    std::vector<BranchId> path_;
    std::uint32_t conflicts_ = 0;
};

} // namespace satlens
