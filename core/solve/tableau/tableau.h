#pragma once

#include "core/cnf/assignment.h"
#include "core/solve/tableau/rules.h"
#include "core/solve/tableau/steps.h"

#include <memory>

namespace satlens {

struct Options;

/// A tableau grows at its leftmost open branch, which is "the branch" below. The solver, the exercise and the
/// pictures all build theirs by the same steps.
class Tableau {
public:
    /// The formula of a proof is a negation, and with signs its first line says that the claim is false.
    Tableau(Formula formula, bool isSigned, bool isProof = false);

    const TableauRules& rules() const { return *rules_; }
    const TableauProof& proof() const { return proof_; }
    const TableauRule& ruleOf(TableauLineId line) const { return rules_->ruleOf(proof_[line].formula); }

    /// The branch runs from the first line down. It is empty once all branches are closed.
    const std::vector<TableauLineId>& branch() const { return branch_; }
    bool isClosed() const { return branch_.empty(); }
    /// Returns the line on the branch that contradicts this one.
    std::optional<TableauLineId> oppositeOf(SignedNode line) const;
    /// A rule is pending unless the branch already has all that one of the rule's branches would add.
    bool isPending(TableauLineId line) const;
    /// Returns the values of the variables that stand on the branch by themselves.
    std::vector<Literal> literalsOnBranch() const;

    /// Returns the step that the method takes next. The tableau must not be closed.
    Step nextStep() const;
    TableauRuleStep stepFor(TableauLineId line) const;
    /// A step of another kind changes nothing.
    void apply(const Step& step);

private:
    /// The lines of the branch above these places have no pending rule of that kind.
    struct Progress {
        std::size_t alpha = 0;
        std::size_t beta = 0;
    };

    /// The lines from `first` up to `end` wait under the first `depth` lines of the branch.
    struct Waiting {
        std::size_t first;
        std::size_t end;
        std::size_t depth;
        Progress progress;
    };

    void extend(TableauLineId source);
    void enterNextBranch();
    TableauLineId bestBeta() const;

    std::shared_ptr<const TableauRules> rules_;
    TableauProof proof_;
    std::vector<TableauLineId> branch_;
    /// For each text, this is the highest line of the branch that has it.
    std::vector<std::optional<TableauLineId>> onBranch_;
    std::optional<TableauClosure> contradiction_;
    Progress progress_;
    /// The leftmost branch comes last.
    std::vector<Waiting> waiting_;
};

/// Returns the first line of a run with these options.
Tableau tableauFor(const Formula& formula, const Options& options);

} // namespace satlens
