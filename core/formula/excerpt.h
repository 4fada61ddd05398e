#pragma once

#include "core/formula/formula.h"

#include <span>
#include <unordered_set>

namespace satlens {

using NodeSet = std::unordered_set<NodeId>;

/// Adds up to `budget` nodes of the subtree at `top` to `shown`, nearest to the seeds first.
void showAround(const Formula& formula, NodeId top, std::span<const NodeId> seeds, std::size_t budget,
                NodeSet& shown);

/// A small copy of part of a formula, with placeholders for the rest.
struct Excerpt {
    struct Source {
        NodeId node;
        /// How many neighbouring operands, from `node` on, this placeholder folds; 0 if it is `node` itself.
        std::size_t folded;
    };

    Formula tree;
    /// By the ids of `tree`.
    std::vector<Source> sources;

    const Source& sourceOf(NodeId id) const { return sources[indexOf(id)]; }
};

/// Copies the nodes that hang together with `anchor` in `shown`, staying within the subtree at `top`.
Excerpt excerptOf(const Formula& formula, NodeId top, NodeId anchor, const NodeSet& shown);

/// The subtree at `top`, cut down to about `budget` nodes around `anchor`.
Excerpt excerptAround(const Formula& formula, NodeId top, NodeId anchor, std::size_t budget);

} // namespace satlens
