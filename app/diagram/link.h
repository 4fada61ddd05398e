#pragma once

#include "core/cnf/cnf.h"
#include "core/formula/excerpt.h"

#include <algorithm>
#include <optional>
#include <set>

namespace satlens {

/// A link says what an item on the screen stands for, so that all views can highlight it together.
struct Link {
    std::optional<Variable> variable{};
    std::optional<ClauseId> clause{};
    NodeId node = noNode;
    /// Together with `node`, this names a cell of a truth table. It also tells apart items that nothing else
    /// would.
    std::optional<std::uint64_t> row{};

    bool operator==(const Link&) const = default;
};

inline Link linkTo(const Formula::Node& node, NodeId id) {
    return {.variable = node.op == Op::Variable || isQuantifier(node.op) ? std::optional(node.variable)
                                                                         : std::nullopt,
            .node = id};
}

/// Holds the assignments and the clauses that explain why a literal was assigned.
struct ReasonChain {
    std::set<Variable> variables;
    std::set<ClauseId> clauses;

    bool contains(const Link& link) const {
        return (link.variable || link.clause) && (!link.variable || variables.contains(*link.variable)) &&
               (!link.clause || clauses.contains(*link.clause));
    }
};

/// Holds what the user is pointing at or has selected.
struct Highlight {
    Link pointed;
    /// These are the nodes of the subformula at `pointed.node`.
    NodeSet nodes;
    /// The chain is highlighted while nothing is pointed at.
    ReasonChain chain{};
    /// In an exercise, the next move applies to the cursor and to the picked clauses.
    Link cursor{};
    std::vector<ClauseId> picked{};

    bool isUnderCursor(const Link& link) const {
        if (cursor.node != noNode) {
            return link.node == cursor.node && link.row == cursor.row;
        }
        if (cursor.clause) {
            return link.clause == cursor.clause && (!link.variable || link.variable == cursor.variable) &&
                   (!link.row || link.row == cursor.row);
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
