#include "app/captions/titles.h"

#include "app/captions/words.h"

namespace satlens {

QString stageTitle(Stage stage) {
    switch (stage) {
    case Stage::Parse:
        return Words::tr("Parse");
    case Stage::Eliminate:
        return Words::tr("Eliminate");
    case Stage::DeMorgan:
        return Words::tr("De Morgan");
    case Stage::DoubleNegation:
        return Words::tr("Double negation");
    case Stage::Distribute:
        return Words::tr("Distribute");
    case Stage::Simplify:
        return Words::tr("Simplify");
    case Stage::Tseitin:
        return Words::tr("Tseitin");
    case Stage::Solve:
        return Words::tr("Solve");
    }
    Q_UNREACHABLE();
}

OptionWords wordsFor(OptionId option) {
    switch (option) {
    case OptionId::Question:
        return {Words::tr("Question"),
                Words::tr("What to ask about the formula"),
                {Words::tr("Satisfiable?"), Words::tr("Valid?"), Words::tr("Classify")}};
    case OptionId::Method:
        return {Words::tr("Method"),
                Words::tr("How to find the answer"),
                {Words::tr("DPLL"), Words::tr("Truth table")}};
    case OptionId::Encoding:
        return {Words::tr("Encoding"),
                Words::tr("How to turn the formula into clauses"),
                {Words::tr("Automatic"), Words::tr("Distribution"), Words::tr("Tseitin")}};
    case OptionId::Iff:
        return {Words::tr("Eliminate ↔ as"),
                Words::tr("What an equivalence is rewritten to"),
                {Words::tr("Negated exclusive or"), Words::tr("Two implications")}};
    case OptionId::Heuristic:
        return {Words::tr("Heuristic"), Words::tr("How to choose a decision"), {Words::tr("Fixed order")}};
    case OptionId::Order:
        return {Words::tr("Decision order"),
                Words::tr("Literals to decide first, such as p,!q; the rest follow in natural order")};
    case OptionId::NoPure:
        return {Words::tr("No pure literals"), Words::tr("Leave out the pure-literal rule")};
    case OptionId::ChosenRow:
        return {Words::tr("Row to evaluate"),
                Words::tr("The row of the truth table for the stack machine, such as 011")};
    case OptionId::TimeLimit:
        return {Words::tr("Time limit"), Words::tr("Give up after this many seconds; 0 is no limit")};
    }
    Q_UNREACHABLE();
}

} // namespace satlens
