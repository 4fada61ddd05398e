#pragma once

#include "app/captions/speller.h"
#include "app/diagram/rich_text.h"
#include "core/solve/tableau/exercise.h"

namespace satlens {

/// Writes the lines and the rules of one tableau, with or without signs.
class TableauText {
public:
    TableauText(const Tableau& tableau, const Speller& spell)
        : tableau_(tableau), spell_(spell.with(Chains::Flat)) {}

    /// A very long formula is cut short.
    RichText spansOf(TableauLineId line) const;
    QString operator()(TableauLineId line) const;
    static QString number(TableauLineId line) { return QString::number(lineNumber(line)); }

    /// These write a line, and what a choice would add for it, in the letters of a rule: "¬(A → B)", "A, ¬B".
    QString formOf(TableauLineId line) const;
    QString resultOf(TableauLineId line, RuleChoice choice) const;
    /// Says in a sentence what the right rule adds.
    QString ruleOf(TableauLineId line) const;

    /// The step must be one of a tableau's own, and have been applied.
    Caption captionOf(const Step& step) const;

private:
    RichText withSign(RichText formula, bool value, bool needsBrackets) const;
    QString letter(std::size_t operand, bool value) const;
    std::size_t operandCountOf(TableauLineId line) const;
    Caption captionOf(const TableauRuleStep& step) const;
    Caption captionOf(const TableauClosure& closure) const;

    const Tableau& tableau_;
    Speller spell_;
};

} // namespace satlens
