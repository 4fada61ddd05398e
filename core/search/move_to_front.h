#pragma once

#include "core/method/task.h"
#include "core/search/search_view.h"

namespace satlens {

/// Keeps the variables in a queue, and moves those of each conflict to its front. That follows the latest
/// conflicts more closely than VSIDS does, and it needs no heap.
///
/// Source: Biere and Fröhlich, "Evaluating CDCL variable scoring schemes", 2015.
class MoveToFront {
public:
    MoveToFront(const SolverTask& task, const SearchView& view, bool firstValue);

    /// Makes the queue anew from the variables of the open clauses. They keep their order.
    void keepToOpenClauses();
    void afterConflict(Clause involved);
    void unassigned(Variable variable) {
        // The user may have a variable decided that was in no open clause, and a blocking clause then holds
        // it.
        if (links_[indexOf(variable)].stamp == 0) {
            putInFront(static_cast<Index>(variable));
        }
        if (links_[indexOf(variable)].stamp > links_[cursor_].stamp) {
            cursor_ = static_cast<Index>(variable);
        }
    }

    /// Returns the first unassigned variables, with their places among those as scores. The result is valid
    /// until the next call.
    std::span<const Score> best(std::size_t count);

private:
    using Index = std::uint32_t;

    struct Link {
        Index ahead = 0;
        Index behind = 0;
        /// The stamps rise towards the front. A variable that is not in the queue has 0.
        std::uint64_t stamp = 0;
    };

    std::span<const Score> firstFrom(Index first, std::size_t count, bool onlyUnassigned);
    void putInFront(Index variable);
    void sortByStamp(std::vector<Index>& variables) const;

    const SolverTask& task_;
    const SearchView& view_;
    bool firstValue_;
    /// The links form a ring. It is closed by an extra link, which is ahead of the first variable.
    std::vector<Link> links_;
    Index end_;
    /// All variables ahead of this one are assigned.
    Index cursor_;
    std::uint64_t stamps_ = 0;
    std::vector<Index> moving_;
    std::vector<Score> shown_;
};

} // namespace satlens
