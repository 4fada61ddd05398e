#include "app/captions/titles.h"

#include "core/search/decision_strategy.h"

namespace satlens {

QString stageTitle(Stage stage) {
    static constexpr auto titles =
        enumTable<Stage, Words::Phrase>({{Stage::Parse, Words::later("Parse")},
                                         {Stage::Expand, Words::later("Expand")},
                                         {Stage::Prenex, Words::later("Prenex")},
                                         {Stage::Eliminate, Words::later("Eliminate")},
                                         {Stage::DeMorgan, Words::later("De Morgan")},
                                         {Stage::DoubleNegation, Words::later("Double negation")},
                                         {Stage::Distribute, Words::later("Distribute")},
                                         {Stage::Simplify, Words::later("Simplify")},
                                         {Stage::Tseitin, Words::later("Tseitin")},
                                         {Stage::Solve, Words::later("Solve")},
                                         {Stage::Check, Words::later("Check")}});
    return titles[stage]();
}

std::vector<OptionWords> sharedOptionWords() {
    return {
        {&questionOption,
         Words::tr("Question"),
         Words::tr("What to ask about the formula"),
         {Words::tr("Satisfiable?"), Words::tr("Valid?"), Words::tr("Classify"), Words::tr("Equivalent?")}},
        {&methodOption, Words::tr("Method"), Words::tr("How to find the answer"),
         stringListOf(methodTable(), [](Method method) { return viewOf(method).title(); })},
        {&encodingOption,
         Words::tr("Encoding"),
         Words::tr("How to turn the formula into clauses"),
         {Words::tr("Automatic"), Words::tr("Distribution"), Words::tr("Tseitin")}},
        {&iffOption,
         Words::tr("Eliminate ↔ as"),
         Words::tr("What an equivalence is rewritten to"),
         {Words::tr("Negated exclusive or"), Words::tr("Two implications")}},
        {&styleOption,
         Words::tr("Style of rewriting"),
         Words::tr("Five passes over a binary tree, or as a textbook derives it"),
         {Words::tr("Five passes"), Words::tr("Textbook")}},
        {&targetOption,
         Words::tr("Normal form"),
         Words::tr("The form to derive; a run to NNF or DNF ends there"),
         {Words::tr("CNF"), Words::tr("NNF"), Words::tr("DNF")}},
        {&paceOption,
         Words::tr("Pace"),
         Words::tr("One rewrite a step, or one rule wherever it applies"),
         {Words::tr("One rewrite a step"), Words::tr("One line a step")}},
        {&rewriteOption, Words::tr("Chosen rewrites"),
         Words::tr(
             "Laws in place of rewrites; 3=absorption@2 makes the third an absorption of the second operand")},
        {&heuristicOption,
         Words::tr("Heuristic"),
         Words::tr("How to choose a decision"),
         {Words::tr("Automatic"), Words::tr("Fixed order"), Words::tr("Random"), Words::tr("DLIS"),
          Words::tr("Jeroslow–Wang"), Words::tr("MOMS"), Words::tr("VSIDS")}},
        {&intervalOption, Words::tr("Conflict interval"),
         Words::tr("Conflicts before the first restart, deletion and halving; 0 leaves each to its default")},
        {&seedOption, Words::tr("Seed"), Words::tr("The number that fixes all random choices")},
        {&noCheckOption, Words::tr("No check"), Words::tr("Leave out the check of the answer")},
        {&excludeOption, Words::tr("Excluded models"),
         Words::tr("Models to rule out, such as 011,100, with the variables in natural order")},
        {&whatIfOption, Words::tr("Replaced decisions"),
         Words::tr("Literals in place of decisions; 2=!p makes !p the second")},
        {&detailOption,
         Words::tr("Detail"),
         Words::tr("Which steps of a search to show"),
         {Words::tr("Conflicts"), Words::tr("Decisions"), Words::tr("Propagations"), Words::tr("Watches")}},
        {&orderOption, Words::tr("Decision order"),
         Words::tr("Literals to decide first, such as p,!q; the rest follow in natural order")},
        {&noPureOption, Words::tr("No pure literals"), Words::tr("Leave out the pure-literal rule")},
        {&pureFirstOption, Words::tr("Pure literals first"),
         Words::tr("DPLL takes a pure literal before a unit clause")},
        {&pureOption, Words::tr("Pure literals"), Words::tr("CDCL uses the pure-literal rule too")},
        {&noPropagationOption, Words::tr("No propagation"), Words::tr("DPLL only decides and backtracks")},
        {&firstValueOption,
         Words::tr("First value"),
         Words::tr("The value that a decision tries first, where the order and the heuristic leave it open"),
         {Words::tr("True first"), Words::tr("False first")}},
        {&flipOption,
         Words::tr("Flipped literals"),
         Words::tr("A flipped literal keeps its level, or joins the level below"),
         {Words::tr("Flips are decisions"), Words::tr("Flips are implied")}},
        {&learnOption,
         Words::tr("Learned clause"),
         Words::tr("Where conflict analysis stops"),
         {Words::tr("First UIP"), Words::tr("Last UIP"), Words::tr("Decisions only")}},
        {&unitOrderOption,
         Words::tr("Order of unit clauses"),
         Words::tr("Which of several unit clauses goes first; by default CDCL follows its watches"),
         {Words::tr("Automatic"), Words::tr("Units by clause"), Words::tr("Units by variable")}},
        {&clauseNotationOption,
         Words::tr("Clause notation"),
         Words::tr("Write a clause with ∨, or as a set"),
         {Words::tr("Clauses with ∨"), Words::tr("Clauses as sets")}},
        {&clauseNameOption, Words::tr("Clause name"),
         Words::tr("The letter before a clause's number, such as c, C or ω")},
        {&readOption, Words::tr("Reading of the text"),
         Words::tr(
             "How to read a doubtful text; no- in front of a reading declines it, and literal turns every guess off")},
        {&rowOption, Words::tr("Row to evaluate"),
         Words::tr("The row of the truth table for the stack machine, such as 011")},
        {&timeLimitOption, Words::tr("Time limit"),
         Words::tr("Give up after this many seconds; 0 is no limit")}};
}

FamilyWords wordsFor(FamilyId family) {
    switch (family) {
    case FamilyId::Random:
        return {Words::tr("Random k-SAT"),
                Words::tr("Clauses of different variables, with random signs"),
                {Words::tr("Variables"), Words::tr("Clauses"), Words::tr("Literals in a clause")}};
    case FamilyId::Pigeonhole:
        return {Words::tr("Pigeonhole"),
                Words::tr("Each pigeon sits in a hole, and no two share one"),
                {Words::tr("Holes"), Words::tr("Pigeons")}};
    case FamilyId::Queens:
        return {Words::tr("Queens"),
                Words::tr("A queen in each row of a board, and no two attack each other"),
                {Words::tr("Size of the board")}};
    case FamilyId::Colouring:
        return {Words::tr("Graph colouring"),
                Words::tr("Each vertex of a random graph has one colour, and neighbours differ"),
                {Words::tr("Vertices"), Words::tr("Edges"), Words::tr("Colours")}};
    case FamilyId::Parity:
        return {Words::tr("Parity"),
                Words::tr("The same bits, summed in two orders, are both odd and even"),
                {Words::tr("Variables")}};
    case FamilyId::Ordering:
        return {Words::tr("Ordering principle"),
                Words::tr("Finitely many elements are ordered, and yet each has a smaller one"),
                {Words::tr("Elements")}};
    case FamilyId::Factoring:
        return {Words::tr("Factoring"),
                Words::tr("A circuit multiplies two numbers above 1, and must give this number"),
                {Words::tr("Number to factor")}};
    }
    Q_UNREACHABLE();
}

} // namespace satlens
