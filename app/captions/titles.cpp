#include "app/captions/titles.h"

#include "app/captions/method_words.h"
#include "app/captions/words.h"

namespace satlens {

namespace {

QStringList methodTitles() {
    QStringList titles;
    for (std::size_t index = 0; index < methodTable().size(); ++index) {
        titles << wordsFor(idAt<Method>(index)).title;
    }
    return titles;
}

} // namespace

QString stageTitle(Stage stage) {
    switch (stage) {
    case Stage::Parse:
        return Words::tr("Parse");
    case Stage::Expand:
        return Words::tr("Expand");
    case Stage::Prenex:
        return Words::tr("Prenex");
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
    case Stage::Check:
        return Words::tr("Check");
    }
    Q_UNREACHABLE();
}

OptionWords wordsFor(OptionId option) {
    const QStringList switches{Words::tr("As the preset has it"), Words::tr("On"), Words::tr("Off")};
    switch (option) {
    case OptionId::Question:
        return {Words::tr("Question"),
                Words::tr("What to ask about the formula"),
                {Words::tr("Satisfiable?"), Words::tr("Valid?"), Words::tr("Classify")}};
    case OptionId::Method:
        return {Words::tr("Method"), Words::tr("How to find the answer"), methodTitles()};
    case OptionId::Encoding:
        return {Words::tr("Encoding"),
                Words::tr("How to turn the formula into clauses"),
                {Words::tr("Automatic"), Words::tr("Distribution"), Words::tr("Tseitin")}};
    case OptionId::Iff:
        return {Words::tr("Eliminate ↔ as"),
                Words::tr("What an equivalence is rewritten to"),
                {Words::tr("Negated exclusive or"), Words::tr("Two implications")}};
    case OptionId::Heuristic:
        return {Words::tr("Heuristic"),
                Words::tr("How to choose a decision"),
                {Words::tr("Automatic"), Words::tr("Fixed order"), Words::tr("Random"), Words::tr("DLIS"),
                 Words::tr("Jeroslow–Wang"), Words::tr("MOMS"), Words::tr("VSIDS")}};
    case OptionId::Preset:
        return {Words::tr("CDCL preset"),
                Words::tr("Which techniques CDCL uses"),
                {Words::tr("Textbook"), Words::tr("Chaff"), Words::tr("Fast")}};
    case OptionId::Minimise:
        return {Words::tr("Minimise learned clauses"),
                Words::tr("Drop the literals of a learned clause that its others imply"), switches};
    case OptionId::Restarts:
        return {Words::tr("Restarts"), Words::tr("Take back all decisions now and then"), switches};
    case OptionId::Deletion:
        return {Words::tr("Clause deletion"), Words::tr("Delete unused learned clauses now and then"),
                switches};
    case OptionId::Preprocess:
        return {Words::tr("Preprocessing"),
                Words::tr("Subsumption, strengthening and variable elimination before the search"), switches};
    case OptionId::Phases:
        return {Words::tr("Saved phases"), Words::tr("Decide a variable with the value that it had last"),
                switches};
    case OptionId::Blockers:
        return {Words::tr("Blocking literals"),
                Words::tr("Let a watch remember a literal that may show its clause to be true"), switches};
    case OptionId::Interval:
        return {
            Words::tr("Conflict interval"),
            Words::tr(
                "Conflicts before the first restart, deletion and halving; 0 leaves each to its default")};
    case OptionId::Seed:
        return {Words::tr("Seed"), Words::tr("The number that fixes all random choices")};
    case OptionId::NoCheck:
        return {Words::tr("No check"), Words::tr("Leave out the check of the answer")};
    case OptionId::Exclude:
        return {Words::tr("Excluded models"),
                Words::tr("Models to rule out, such as 011,100, with the variables in natural order")};
    case OptionId::WhatIf:
        return {Words::tr("Replaced decisions"),
                Words::tr("Literals in place of decisions; 2=!p makes !p the second")};
    case OptionId::Detail:
        return {Words::tr("Detail"),
                Words::tr("Which steps of a search to show"),
                {Words::tr("Conflicts"), Words::tr("Decisions"), Words::tr("Propagations"),
                 Words::tr("Watches")}};
    case OptionId::Order:
        return {Words::tr("Decision order"),
                Words::tr("Literals to decide first, such as p,!q; the rest follow in natural order")};
    case OptionId::NoPure:
        return {Words::tr("No pure literals"), Words::tr("Leave out the pure-literal rule")};
    case OptionId::Elimination:
        return {Words::tr("Variable to eliminate"),
                Words::tr("Which variable Davis–Putnam takes next"),
                {Words::tr("The next in order"), Words::tr("The one with the fewest pairs")}};
    case OptionId::NoSubsumption:
        return {Words::tr("No subsumption"),
                Words::tr("When resolving, drop only tautologies and repeated clauses")};
    case OptionId::NoEarlyExit:
        return {Words::tr("No early exit"), Words::tr("The cubic solver takes no trial for a model")};
    case OptionId::Budget:
        return {Words::tr("Budget"),
                Words::tr("Flips or generations before giving up; 0 goes by the number of variables")};
    case OptionId::Noise:
        return {Words::tr("Noise"), Words::tr("How many of WalkSAT's flips are random, in per cent")};
    case OptionId::Population:
        return {Words::tr("Population"), Words::tr("How many assignments the genetic search keeps")};
    case OptionId::Mutation:
        return {Words::tr("Mutation"), Words::tr("How many children have a value flipped, in per cent")};
    case OptionId::ChosenRow:
        return {Words::tr("Row to evaluate"),
                Words::tr("The row of the truth table for the stack machine, such as 011")};
    case OptionId::TimeLimit:
        return {Words::tr("Time limit"), Words::tr("Give up after this many seconds; 0 is no limit")};
    }
    Q_UNREACHABLE();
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
    }
    Q_UNREACHABLE();
}

} // namespace satlens
