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
    explicit SubsetIndex(std::size_t variables) : nodes_(1 + 2 * variables) {}

    /// Replaces an equal clause. Without an id, it removes that.
    void set(Clause literals, std::optional<ClauseId> id);
    std::optional<ClauseId> find(Clause literals) const;
    std::optional<ClauseId> findSubsetOf(Clause literals) const;

private:
    /// 0 is the root, which is nobody's child. Its children follow it by literal, since they are too many to
    /// search.
    using Place = std::uint32_t;

    static Place topOf(Clause literals) {
        return literals.empty() ? 0 : static_cast<Place>(1 + literals.front().index());
    }

    struct Node {
        Literal literal{};
        Place firstChild = 0;
        /// Siblings are sorted.
        Place next = 0;
        std::optional<ClauseId> clause{};
    };

    std::vector<Node> nodes_;
};

} // namespace satlens
