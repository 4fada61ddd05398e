#pragma once

#include "core/cnf/cnf.h"

#include <optional>
#include <vector>

namespace satlens {

/// Clauses in a trie of their sorted literals, so that finding a subset looks only at paths within the query.
///
/// Precondition for all: the literals are sorted.
class SubsetIndex {
public:
    /// Replaces an equal clause. Without an id, it removes that.
    void set(Clause literals, std::optional<ClauseId> id);
    std::optional<ClauseId> find(Clause literals) const;
    std::optional<ClauseId> findSubsetOf(Clause literals) const;

private:
    /// 0 is the root, which is nobody's child.
    using Place = std::uint32_t;

    struct Node {
        Literal literal{};
        Place firstChild = 0;
        /// Siblings are sorted.
        Place next = 0;
        std::optional<ClauseId> clause{};
    };

    std::vector<Node> nodes_{1};
};

} // namespace satlens
