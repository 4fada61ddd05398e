// A semantic tableau tries to make a formula true, and takes it apart to see what that needs.
//
//     write the formula as the first line
//     while some branch is open, take the leftmost:
//         if it has a formula and its negation, close it
//         else if an α rule is pending, add its parts to the branch
//         else if a β rule is pending, split the branch, with one part on each side
//         else the branch is finished, and its literals are a model
//     all branches are closed, so there is no model

#include "core/solve/tableau/tableau.h"

#include <algorithm>

namespace satlens {

Tableau::Tableau(Formula formula, bool isSigned, bool isProof)
    : rules_(std::make_shared<const TableauRules>(std::move(formula), isSigned)),
      onBranch_(rules_->textCount()), waiting_{{0, 1, 0, {}}} {
    const NodeId root = rules_->formula().root();
    const Formula::Node& top = rules_->formula()[root];
    const SignedNode first =
        isProof && top.op == Op::Not ? SignedNode{top.first, false} : SignedNode{root, true};
    proof_.lines.push_back({rules_->asWritten(first), {}, {}, {}});
    enterNextBranch();
}

std::optional<TableauLineId> Tableau::oppositeOf(SignedNode line) const {
    const auto [one, other] = rules_->oppositesOf(line);
    return onBranch_[one] ? onBranch_[one] : onBranch_[other];
}

bool Tableau::isPending(TableauLineId line) const {
    const auto isThere = [this](SignedNode part) { return onBranch_[rules_->textOf(part)].has_value(); };
    const auto& branches = ruleOf(line).branches;
    return !branches.empty() && std::ranges::none_of(branches, [&](const auto& parts) {
        return std::ranges::all_of(parts, isThere);
    });
}

std::vector<Literal> Tableau::literalsOnBranch() const {
    std::vector<Literal> literals;
    for (const TableauLineId line : branch_) {
        const SignedNode formula = proof_[line].formula;
        if (const Formula::Node& node = rules_->formula()[formula.node];
            node.op == Op::Variable && onBranch_[rules_->textOf(formula)] == line) {
            literals.emplace_back(node.variable, formula.value);
        }
    }
    return literals;
}

/// The tableau stays small if a split leaves few branches open. Of equally good lines, the highest is taken.
TableauLineId Tableau::bestBeta() const {
    // A step must not take longer as the branch grows.
    constexpr std::size_t mostLookedAt = 256;
    const auto staysOpen = [this](const std::vector<SignedNode>& parts) {
        return std::ranges::none_of(
            parts, [this](SignedNode part) { return oppositeOf(part) || rules_->isFalseConstant(part); });
    };
    const auto lines = std::span(branch_).subspan(progress_.beta);
    return std::ranges::min(lines.first(std::min(lines.size(), mostLookedAt)), {}, [&](TableauLineId line) {
        return isPending(line) ? std::ranges::count_if(ruleOf(line).branches, staysOpen)
                               : std::numeric_limits<std::ptrdiff_t>::max();
    });
}

Step Tableau::nextStep() const {
    assert(!isClosed());
    if (contradiction_) {
        return CloseBranchStep{{branch_.back(), contradiction_->first, contradiction_->second}};
    }
    if (progress_.alpha < branch_.size()) {
        return stepFor(branch_[progress_.alpha]);
    }
    if (progress_.beta < branch_.size()) {
        return stepFor(bestBeta());
    }
    return OpenBranchStep{branch_.back()};
}

TableauRuleStep Tableau::stepFor(TableauLineId line) const {
    return {line, idAt<TableauLineId>(proof_.lines.size()), ruleOf(line).isBeta()};
}

void Tableau::apply(const Step& step) {
    if (const auto* rule = step.as<TableauRuleStep>()) {
        extend(rule->source);
        enterNextBranch();
    } else if (const auto* closing = step.as<CloseBranchStep>()) {
        proof_.closures.push_back(closing->closure);
        contradiction_.reset();
        enterNextBranch();
    }
}

void Tableau::extend(TableauLineId source) {
    const auto firstOfRule = idAt<TableauLineId>(proof_.lines.size());
    const auto waitingBefore = std::ssize(waiting_);
    for (const std::vector<SignedNode>& parts : ruleOf(source).branches) {
        waiting_.push_back(
            {proof_.lines.size(), proof_.lines.size() + parts.size(), branch_.size(), progress_});
        for (TableauLineId above = branch_.back(); const SignedNode part : parts) {
            const auto added = idAt<TableauLineId>(proof_.lines.size());
            proof_.lines.push_back(
                {rules_->asWritten(part), std::exchange(above, added), source, firstOfRule});
        }
    }
    std::reverse(waiting_.begin() + waitingBefore, waiting_.end());
}

void Tableau::enterNextBranch() {
    const Waiting next = waiting_.empty() ? Waiting() : waiting_.back();
    waiting_.resize(waiting_.size() - (waiting_.empty() ? 0 : 1));
    for (; branch_.size() > next.depth; branch_.pop_back()) {
        std::optional<TableauLineId>& highest = onBranch_[rules_->textOf(proof_[branch_.back()].formula)];
        highest = highest == branch_.back() ? std::nullopt : highest;
    }
    for (std::size_t index = next.first; index < next.end; ++index) {
        const TableauLineId line = branch_.emplace_back(idAt<TableauLineId>(index));
        const SignedNode formula = proof_[line].formula;
        const std::optional<TableauLineId> opposite =
            rules_->isFalseConstant(formula) ? line : oppositeOf(formula);
        if (opposite && !contradiction_) {
            contradiction_ = {line, *opposite, line};
        }
        std::optional<TableauLineId>& highest = onBranch_[rules_->textOf(formula)];
        highest = highest.value_or(line);
    }
    progress_ = next.progress;
    const auto skipDone = [this](std::size_t& place, bool (TableauRule::*isOfKind)() const) {
        while (place < branch_.size() &&
               !((ruleOf(branch_[place]).*isOfKind)() && isPending(branch_[place]))) {
            ++place;
        }
    };
    skipDone(progress_.alpha, &TableauRule::isAlpha);
    skipDone(progress_.beta, &TableauRule::isBeta);
}

} // namespace satlens
