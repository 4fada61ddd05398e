#pragma once

#include "core/cnf/cnf.h"
#include "core/formula/excerpt.h"

#include <optional>
#include <set>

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

/// The assignments and the clauses that explain an assignment.
struct Chain {
    std::set<Variable> variables;
    std::set<ClauseId> clauses;

    bool contains(const Link& link) const {
        return (link.variable || link.clause) && (!link.variable || variables.contains(*link.variable)) &&
               (!link.clause || clauses.contains(*link.clause));
    }
};

/// What the user is pointing at.
struct Highlight {
    Link pointed;
    /// The subformula at `pointed.node`.
    NodeSet nodes;
    /// Lit for as long as nothing is pointed at.
    Chain chain{};

    bool lights(const Link& link) const {
        if (pointed.variable) {
            return link.variable == pointed.variable;
        }
        return (pointed.clause && link.clause == pointed.clause) || nodes.contains(link.node) ||
               chain.contains(link);
    }
};

} // namespace satlens
