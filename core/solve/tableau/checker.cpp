// The checker knows no α or β. It tests what makes a closed tableau a refutation:
//
// 1. The first line says that the formula is true.
// 2. Whenever a line is true, so are all lines of one of the branches that were added for it further down.
// 3. Each leaf has two lines above it that cannot both be true.

#include "core/solve/tableau/checker.h"

#include "core/formula/traversal.h"

#include <algorithm>
#include <set>

namespace satlens {

namespace {

/// A statement gives a value to a node that is no negation.
using Statement = std::pair<NodeId, bool>;
using Statements = std::set<Statement>;

class TableauChecker {
public:
    TableauChecker(const Formula& formula, const TableauProof& proof) : formula_(formula), proof_(proof) {}

    bool check() {
        return isATree() && statementOf({}) == statementOf(formula_.root(), true) && allRulesAreSound() &&
               allLeavesAreClosed();
    }

private:
    /// Also numbers the lines in preorder, so that those under a line form a range.
    bool isATree() {
        const std::vector<TableauLine>& lines = proof_.lines;
        sizes_.assign(lines.size(), 1);
        for (std::size_t line = lines.size(); line-- > 0;) {
            if (indexOf(lines[line].formula.node) >= formula_.arenaSize() ||
                (line > 0 && indexOf(lines[line].above) >= line)) {
                return false;
            }
            if (line > 0) {
                sizes_[indexOf(lines[line].above)] += sizes_[line];
            }
        }
        starts_.assign(lines.size(), 0);
        std::vector<std::size_t> taken(lines.size(), 1);
        for (std::size_t line = 1; line < lines.size(); ++line) {
            const std::size_t above = indexOf(lines[line].above);
            starts_[line] = starts_[above] + std::exchange(taken[above], taken[above] + sizes_[line]);
        }
        return !lines.empty();
    }

    bool isAtOrAbove(TableauLineId upper, TableauLineId lower) const {
        return std::max(indexOf(upper), indexOf(lower)) < starts_.size() &&
               starts_[indexOf(lower)] >= starts_[indexOf(upper)] &&
               starts_[indexOf(lower)] < starts_[indexOf(upper)] + sizes_[indexOf(upper)];
    }

    Statement statementOf(NodeId node, bool value) const {
        for (; formula_[node].op == Op::Not; node = formula_[node].first) {
            value = !value;
        }
        return {node, value};
    }
    Statement statementOf(TableauLineId line) const {
        return statementOf(proof_[line].formula.node, proof_[line].formula.value);
    }

    bool allRulesAreSound() const {
        for (std::size_t line = 1; line < proof_.lines.size();) {
            const TableauLine& first = proof_.lines[line];
            std::vector<Statements> branches;
            for (; line < proof_.lines.size() && proof_.lines[line].firstOfRule == first.firstOfRule;
                 ++line) {
                const TableauLineId above = proof_.lines[line].above;
                if (proof_.lines[line].source != first.source ||
                    (above != first.above && indexOf(above) != line - 1)) {
                    return false;
                }
                branches.resize(branches.size() + (above == first.above ? 1 : 0));
                branches.back().insert(statementOf(idAt<TableauLineId>(line)));
            }
            if (!isAtOrAbove(first.source, first.above) || !covers(branches, statementOf(first.source))) {
                return false;
            }
        }
        return true;
    }

    /// Tests whether some branch is true in each way in which the statement can be.
    bool covers(const std::vector<Statements>& branches, Statement statement) const {
        const auto holdsGiven = [&](const Statements& known) {
            return std::ranges::any_of(
                branches, [&](const Statements& branch) { return std::ranges::includes(known, branch); });
        };
        const auto [id, value] = statement;
        const Formula::Node& node = formula_[id];
        if (holdsGiven({statement})) {
            return true;
        }
        if (node.first == noNode) {
            return false;
        }
        if (isChain(node.op)) {
            Statements operands;
            for (const NodeId operand : chainOperands(formula_, id, node.op)) {
                operands.insert(statementOf(operand, value));
            }
            const std::set<Statements> distinct(branches.begin(), branches.end());
            return value == (node.op == Op::And) ? holdsGiven(operands)
                                                 : std::ranges::all_of(operands, [&](Statement one) {
                                                       return distinct.contains({one});
                                                   });
        }
        return std::ranges::all_of(std::array{0, 1, 2, 3}, [&, wanted = value](int row) {
            return applyBinary(node.op, row > 1, row % 2 == 1) != wanted ||
                   holdsGiven({statementOf(node.first, row > 1), statementOf(node.last, row % 2 == 1)});
        });
    }

    /// Spells a subformula in prefix form, with no brackets inside a chain.
    std::vector<std::size_t> spellingOf(NodeId top) const {
        constexpr std::size_t end = std::numeric_limits<std::size_t>::max();
        std::vector<std::size_t> spelling;
        const auto counts = [&](NodeId id) { return id == top || !continuesChain(formula_, id); };
        walk(
            formula_, top,
            [&](NodeId id) {
                if (const Formula::Node& node = formula_[id]; counts(id)) {
                    spelling.insert(spelling.end(),
                                    {indexOf(node.op), node.op == Op::Variable ? indexOf(node.variable) : 0});
                }
                return Visit::Descend;
            },
            [&](NodeId id) { spelling.insert(spelling.end(), counts(id) ? 1 : 0, end); });
        return spelling;
    }

    bool contradict(Statement one, Statement other) const {
        const bool isFalseConstant = formula_[one.first].op == (one.second ? Op::False : Op::True);
        return isFalseConstant ||
               (one.second != other.second && spellingOf(one.first) == spellingOf(other.first));
    }

    bool allLeavesAreClosed() const {
        std::vector<bool> isClosed(sizes_.size());
        for (const auto& [leaf, first, second] : proof_.closures) {
            if (!isAtOrAbove(first, leaf) || !isAtOrAbove(second, leaf) ||
                !contradict(statementOf(first), statementOf(second))) {
                return false;
            }
            isClosed[indexOf(leaf)] = true;
        }
        for (std::size_t line = 0; line < sizes_.size(); ++line) {
            if (sizes_[line] == 1 && !isClosed[line]) {
                return false;
            }
        }
        return true;
    }

    const Formula& formula_;
    const TableauProof& proof_;
    /// Each line has its place in preorder, and the number of lines at and under it.
    std::vector<std::size_t> starts_;
    std::vector<std::size_t> sizes_;
};

} // namespace

bool isClosedTableauOf(const Formula& formula, const TableauProof& proof) {
    return TableauChecker(formula, proof).check();
}

} // namespace satlens
