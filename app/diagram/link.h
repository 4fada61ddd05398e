#pragma once

#include "core/cnf/cnf.h"
#include "core/formula/excerpt.h"

#include <algorithm>
#include <optional>
#include <set>

namespace satlens {

/// What something on the screen stands for, so that all views can light it together.
struct Link {
    std::optional<Variable> variable{};
    std::optional<ClauseId> clause{};
    NodeId node = noNode;
    /// With `node`, a cell of a truth table.
    std::optional<std::uint64_t> row{};

    bool operator==(const Link&) const = default;
};

inline Link linkTo(const Formula::Node& node, NodeId id) {
    return {.variable = node.op == Op::Variable || isQuantifier(node.op) ? std::optional(node.variable)
                                                                         : std::nullopt,
            .node = id};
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
    /// In an exercise, what the next move is about, and the clauses that are picked for it.
    Link cursor{};
    std::vector<ClauseId> picked{};

    bool isUnderCursor(const Link& link) const {
        if (cursor.node != noNode) {
            return link.node == cursor.node && link.row == cursor.row;
        }
        if (cursor.clause) {
            return link.clause == cursor.clause && (!link.variable || link.variable == cursor.variable);
        }
        return cursor.variable && link.variable == cursor.variable;
    }

    bool lights(const Link& link) const {
        if (link.clause && std::ranges::count(picked, *link.clause) > 0) {
            return true;
        }
        if (pointed.variable) {
            return link.variable == pointed.variable;
        }
        return (pointed.clause && link.clause == pointed.clause) || nodes.contains(link.node) ||
               chain.contains(link);
    }
};

} // namespace satlens
