#pragma once

#include "core/cnf/cnf.h"
#include "core/formula/excerpt.h"

#include <optional>

namespace satlens {

/// What something on the screen stands for, so that all views can light it together.
struct Link {
    std::optional<Variable> variable{};
    std::optional<ClauseId> clause{};
    NodeId node = noNode;

    bool operator==(const Link&) const = default;
};

inline Link linkTo(const Formula::Node& node, NodeId id) {
    return {.variable = node.op == Op::Variable ? std::optional(node.variable) : std::nullopt, .node = id};
}

/// What the user is pointing at.
struct Highlight {
    Link pointed;
    /// The subformula at `pointed.node`.
    NodeSet nodes;

    bool lights(const Link& link) const {
        if (pointed.variable) {
            return link.variable == pointed.variable;
        }
        return (pointed.clause && link.clause == pointed.clause) || nodes.contains(link.node);
    }
};

} // namespace satlens
