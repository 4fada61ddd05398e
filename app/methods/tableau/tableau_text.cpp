#include "app/methods/tableau/tableau_text.h"

#include "app/scenes/formula/rule_letters.h"

namespace satlens {

namespace {

/// A rule is written out with up to this many letters.
constexpr std::size_t mostOperands = 4;

QString betweenBranches() {
    return "\u00A0\u00A0│\u00A0\u00A0";
}

} // namespace

RichText TableauText::withSign(RichText formula, bool value, bool needsBrackets) const {
    if (tableau_.rules().isSigned()) {
        formula.insert(formula.begin(), {.text = value ? "T:\u00A0" : "F:\u00A0"});
    } else if (!value) {
        formula.insert(formula.begin(), {.text = spell_(Op::Not) + (needsBrackets ? "(" : "")});
        formula.insert(formula.end(), needsBrackets ? 1 : 0, {.text = ")"});
    }
    return formula;
}

RichText TableauText::spansOf(TableauLineId line) const {
    constexpr std::size_t mostNodes = 100;
    const auto [node, value] = tableau_.proof()[line].formula;
    const Formula& formula = tableau_.rules().formula();
    const Excerpt excerpt = excerptAround(formula, node, node, mostNodes);
    RichText text;
    int depth = 0;
    const auto add = [&](Piece piece, NodeId id) {
        depth += (piece == Piece::Open ? 1 : 0) - (piece == Piece::Close ? 1 : 0);
        text.push_back({.text = spell_.piece(piece, excerpt, id), .depth = depth});
    };
    forEachPiece(excerpt.tree, excerpt.tree.root(), add, Chains::Flat);
    return withSign(std::move(text), value, formula[node].first != formula[node].last);
}

QString TableauText::operator()(TableauLineId line) const {
    const auto [node, value] = tableau_.proof()[line].formula;
    const Formula& formula = tableau_.rules().formula();
    return plainTextOf(withSign({{spell_(formula, node)}}, value, formula[node].first != formula[node].last));
}

std::size_t TableauText::operandCountOf(TableauLineId line) const {
    const auto& branches = tableau_.ruleOf(line).branches;
    return branches.empty() ? 0 : std::max(branches.size(), branches.front().size());
}

QString TableauText::letter(std::size_t operand, bool value) const {
    if (operand == mostOperands) {
        return ellipsis;
    }
    return plainTextOf(withSign({{RuleLetters(spell_.symbols())[idAt<Part>(operand)]}}, value, false));
}

QString TableauText::formOf(TableauLineId line) const {
    const auto [node, value] = tableau_.proof()[line].formula;
    const QString connective = spell_(tableau_.rules().formula()[node].op);
    const RuleLetters letters(spell_.symbols());
    QStringList operands;
    for (std::size_t operand = 0; operand < std::min(operandCountOf(line), mostOperands + 1); ++operand) {
        operands << (operand == mostOperands ? QString(ellipsis) : letters[idAt<Part>(operand)]);
    }
    const QString form = operands.size() == 1 ? connective + operands.front()
                                              : operands.join(u'\u00A0' + connective + u'\u00A0');
    return plainTextOf(withSign({{form}}, value, operands.size() > 1));
}

QString TableauText::resultOf(TableauLineId line, RuleChoice choice) const {
    const auto partsWith = [&](bool first, bool others) {
        QStringList parts;
        for (std::size_t operand = 0; operand < std::min(operandCountOf(line), mostOperands + 1); ++operand) {
            parts << letter(operand, operand == 0 ? first : others);
        }
        return parts.join(choice.kind == RuleChoice::Kind::Beta ? betweenBranches() : ",\u00A0");
    };
    const QString parts = partsWith(choice.first, choice.others);
    return choice.kind == RuleChoice::Kind::Cases
               ? parts + betweenBranches() + partsWith(!choice.first, !choice.others)
               : parts;
}

QString TableauText::ruleOf(TableauLineId line) const {
    const TableauRule& rule = tableau_.ruleOf(line);
    return (rule.isBeta() ? Words::tr("%1 can hold in several ways, and each gets a branch: %2.")
                          : Words::tr("%1 can hold in only one way: %2."))
        .arg(formOf(line), resultOf(line, choiceOf(rule)));
}

Caption TableauText::captionOf(const TableauRuleStep& step) const {
    const std::size_t branches = tableau_.ruleOf(step.source).branches.size();
    if (step.splits) {
        return {
            Words::tr("β rule."),
            Words::tr("Line %1 splits the branch into %2.").arg(number(step.source), numberText(branches)),
            ruleOf(step.source)};
    }
    const std::size_t added = operandCountOf(step.source);
    const QString last = number(idAt<TableauLineId>(indexOf(step.firstAdded) + added - 1));
    const QString sentence = added == 2 ? Words::tr("Line %1 adds the lines %2 and %3 to the branch.")
                                        : Words::tr("Line %1 adds the lines %2 to %3 to the branch.");
    return {Words::tr("α rule."),
            added == 1 ? Words::tr("Line %1 adds line %2 to the branch.").arg(number(step.source), last)
                       : sentence.arg(number(step.source), number(step.firstAdded), last),
            ruleOf(step.source)};
}

Caption TableauText::captionOf(const TableauClosure& closure) const {
    return {Words::tr("Closed branch."),
            closure.first == closure.second
                ? Words::tr("%1 in line %2 never holds.").arg((*this)(closure.first), number(closure.first))
                : Words::tr("%1 in line %2 contradicts line %3.")
                      .arg((*this)(closure.second), number(closure.second), number(closure.first)),
            Words::tr("No values make all lines of this branch hold, so it needs no more rules.")};
}

Caption TableauText::captionOf(const Step& step) const {
    if (const auto* rule = step.as<TableauRuleStep>()) {
        return captionOf(*rule);
    }
    if (const auto* closing = step.as<CloseBranchStep>()) {
        return captionOf(closing->closure);
    }
    const std::vector<Literal> literals = tableau_.literalsOnBranch();
    return {Words::tr("Open branch."),
            literals.empty() ? Words::tr("It asks nothing of any variable.")
                             : Words::tr("Its literals give the model %1.").arg(spell_.equations(literals)),
            Words::tr("No rule adds anything to it, and no two of its lines contradict each other.")};
}

} // namespace satlens
