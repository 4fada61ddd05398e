#pragma once

#include "core/formula/formula.h"
#include "core/solve/tableau/proof.h"

#include <array>

namespace satlens {

/// A rule lists what it adds to each branch. An α rule has one branch, a β rule more, and an atom none.
struct TableauRule {
    std::vector<std::vector<SignedNode>> branches;

    bool isAlpha() const { return branches.size() == 1; }
    bool isBeta() const { return branches.size() > 1; }
};

/// Knows the rule for each subformula of one formula, and which subformulas are written alike.
class TableauRules {
public:
    TableauRules(Formula formula, bool isSigned);

    const Formula& formula() const { return formula_; }
    bool isSigned() const { return isSigned_; }

    /// Without signs, "¬A is true" and "A is false" are the same line, which is kept as the latter.
    SignedNode asWritten(SignedNode line) const;
    const TableauRule& ruleOf(SignedNode line) const {
        return rules_[indexOf(line.node)].at(line.value ? 1 : 0);
    }

    /// Lines that are written alike have the same text number, which is less than `textCount`.
    std::size_t textOf(SignedNode line) const;
    std::size_t textCount() const { return 2 * negations_.size(); }
    /// Returns the texts that contradict a line: its negation, and what it is the negation of.
    std::array<std::size_t, 2> oppositesOf(SignedNode line) const;
    bool isFalseConstant(SignedNode line) const;

private:
    Formula formula_;
    bool isSigned_;
    /// Equal subformulas have the same form, however their chains are bracketed.
    std::vector<std::uint32_t> forms_;
    /// For each form, this is some node that negates it, or `noNode`.
    std::vector<NodeId> negations_;
    std::vector<std::array<TableauRule, 2>> rules_;
};

} // namespace satlens
