#pragma once

#include "core/formula/formula.h"
#include "core/rewrite/rules.h"

namespace satlens {

struct PartAt {
    Part part;
    NodeId node;
};

struct Origin {
    NodeId node;
    /// The node that it copies, or the operator that it grew out of.
    NodeId source;
};

/// What one step did to the tree. A node that is in the tree before and after has survived.
struct Rewrite {
    /// The top of the subformula before and after.
    NodeId site = noNode;
    NodeId result = noNode;
    /// The operators that the rule matched, and those that it left in their place.
    std::vector<NodeId> matched;
    std::vector<NodeId> built;
    std::vector<PartAt> partsBefore;
    std::vector<PartAt> partsAfter;
    /// One for each new node, in the order of their ids.
    std::vector<Origin> origins;
};

/// Precondition: `rule` is a pattern rule.
bool matches(const Formula& formula, NodeId node, const RuleInfo& rule);

/// Precondition: the step's rule applies at its node.
Rewrite applyRewrite(Formula& formula, const RewriteStep& step);

/// Takes away the quantifiers at the root. They are the nodes that it matches, outermost first.
Rewrite dropPrefix(Formula& formula);

/// Puts a ¬ above the root.
Rewrite negate(Formula& formula);

} // namespace satlens
