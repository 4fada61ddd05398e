#include "tests/support/practising.h"

#include "core/formula/traversal.h"
#include "tests/support/formulas.h"

#include <QStringList>

namespace satlens {

namespace {

void addMoves(const RewritingExercise& exercise, std::vector<Move>& moves) {
    forEachNode(exercise.formula(), exercise.formula().root(), [&](NodeId node) {
        for (std::size_t law = 0; law < lawCount; ++law) {
            moves.emplace_back(LawMove{idAt<Law>(law), pathTo(exercise.formula(), node)});
        }
    });
}

void addMoves(const SearchExercise& exercise, std::vector<Move>& moves) {
    const Transcript& transcript = exercise.transcript();
    for (const ClauseId id : transcript.live()) {
        moves.emplace_back(ConflictMove{id});
        for (const Literal literal : transcript.clauses()[id]) {
            moves.emplace_back(AssignMove{Cause::Unit, literal, id});
        }
    }
    for (Level index = 0; index < transcript.variables(); ++index) {
        const auto variable = idAt<Variable>(index);
        for (const bool positive : {true, false}) {
            moves.emplace_back(AssignMove{Cause::Decision, {variable, positive}});
            moves.emplace_back(AssignMove{Cause::Pure, {variable, positive}});
        }
        moves.insert(moves.end(), {FlipMove{variable}, UipMove{variable}, JumpMove{index}});
    }
}

void addMoves(const ResolutionExercise& exercise, std::vector<Move>& moves) {
    const Transcript& transcript = exercise.transcript();
    for (const ClauseId first : transcript.live()) {
        for (const ClauseId second : transcript.live()) {
            for (const Literal literal : transcript.clauses()[first]) {
                moves.emplace_back(ResolveMove{first, second, {literal.variable()}});
            }
        }
    }
}

void addMoves(const TseitinExercise& /*exercise*/, std::vector<Move>& /*moves*/) {}

/// Adds each verb of the method with all short lists of small numbers.
void addMoves(const MethodExercise& exercise, std::vector<Move>& moves) {
    constexpr std::size_t mostFirst = 30;
    for (const std::string_view verb : exercise.method()->exercise->verbs) {
        for (std::size_t first = 0; first <= mostFirst; ++first) {
            moves.emplace_back(MethodMove{verb, {first}});
            for (std::size_t bits = 0; bits < 4; ++bits) {
                moves.emplace_back(MethodMove{verb, {first, bits}});
                moves.emplace_back(MethodMove{verb, {first, bits / 2, bits % 2}});
            }
        }
    }
}

void addMoves(const TableExercise& exercise, std::vector<Move>& moves) {
    for (std::size_t column = 0; column < exercise.columns().size(); ++column) {
        for (Row row = 0; row < exercise.rows().count; ++row) {
            for (const bool value : {false, true}) {
                moves.emplace_back(CellMove{exercise.rows().first + row, column, value});
            }
        }
    }
}

} // namespace

Practice practised(Topic topic, const std::string& input, const QString& work, const Options& options) {
    Task task{topic};
    for (const QString& entry : work.split(u';', Qt::SkipEmptyParts)) {
        task.work.push_back(entry.trimmed().toStdString());
    }
    return {std::make_shared<const Problem>(readProblem(input)), options, task};
}

std::vector<MistakeSample> mistakeSamples() {
    using enum Mistake;
    using enum Topic;
    const char* search = samples::backtracking;
    const std::string conflict = "decide a; propagate b 1; propagate c 2;";
    const char* square = "(a|b) & (a|!b) & (!a|b) & (!a|!b)";
    const char* nested = "(!a|!b|c) & (!a|!b|!c) & (a|b)";
    const std::string deep = "decide a; decide b; propagate c 1; conflict 2;";
    // GRASP's example: x9 to x13 are false at the levels 1 to 5, and x1 at level 6.
    const char* grasp = samples::grasp;
    const std::string graph =
        "decide !x9; decide !x10; decide !x11; decide !x12; decide !x13; decide !x1;"
        "propagate x2 1; propagate x3 2; propagate x4 3; propagate x5 4; propagate x6 5; conflict 6;";
    const std::string learned = graph + "uip x4; learn !x4 | x10 | x11;";
    // clang-format off
    return {
        {Unreadable,                   Cnf, "p -> q",              "line !p |"},
        {UnknownName,                  Cnf, "p -> q",              "line !p | r"},
        {Unchanged,                    Cnf, "p -> q",              "line (p) implies q"},
        {TooLarge,                     Cnf, "p -> q",              "line (p -> q) & (1 | (p^q^p^q^p^q^p^q^p^q^p^q^p^q))"},
        {LawDoesNotFit,                Cnf, "!(p -> q)",           "de-morgan"},
        {LawDoesNotFit,                Cnf, "(p | !p) & q",        "complement"},
        {NotYetCnf,                    Cnf, "p | (q & r)",         "answer cnf"},
        {DeMorganKeepsConnective,      Cnf, "!(p & q) | r",        "line (!p & !q) | r"},
        {DeMorganKeepsConnective,      Cnf, "!(p | !q | r)",       "line !p | q | !r"},
        {DeMorganKeepsConnective,      Cnf, "(p | q) -> r",        "line !p | !q | r"},
        {DeMorganLosesNegation,        Cnf, "!(p & q) & r",        "line (!p | q) & r"},
        {DeMorganLosesNegation,        Cnf, "!(p | q | r)",        "line !p & !q & r"},
        {DeMorganKeepsNegation,        Cnf, "!(p & q)",            "line !(!p | !q)"},
        {NegationDropped,              Cnf, "!(p & q)",            "line p | q"},
        {ImplicationWrongSide,         Cnf, "(p & q) -> r",        "line (p & q) | !r"},
        {ImplicationWrongSide,         Cnf, "(p -> q) & (r -> s)", "line (!p | q) & (r | !s)"},
        {ImplicationWithoutNegation,   Cnf, "p -> q",              "line q | p"},
        {ImplicationAsConjunction,     Cnf, "p -> q",              "line !p & q"},
        {ImplicationReversed,          Cnf, "p -> q",              "line !p -> !q"},
        {NegationIntoImplication,      Cnf, "!(p -> q)",           "line !p -> !q"},
        {EquivalenceOneWay,            Cnf, "p <-> q",             "line p -> q"},
        {EquivalenceWrongConnective,   Cnf, "p <-> q",             "line (p -> q) | (q -> p)"},
        {EquivalenceForXor,            Cnf, "p <-> q",             "line (p | q) & (!p | !q)"},
        {XorAsOr,                      Cnf, "p ^ q",               "line p | q"},
        {HalfDoubleNegation,           Cnf, "!!p | q",             "line !p | q"},
        {DistributionOverOneBranch,    Cnf, "p | (q & r)",         "line (p | q) & r"},
        {DistributionSwapsConnectives, Cnf, "p | (q & r)",         "line (p & q) | (p & r)"},
        {DistributionMissesPairs,      Cnf, "(p & q) | (r & s)",   "line (p | r) & (q | s)"},
        {AbsorptionKeepsWrongPart,     Cnf, "p & (p | q)",         "line p | q"},
        {ComplementCancelled,          Cnf, "(p | !p | q) & r",    "line q & r"},
        {ConstantMisread,              Cnf, "(p | 1) & q",         "line p & q"},
        {BracketsMoved,                Cnf, "(p | q) & r -> s",    "line p | q & r -> s"},
        {BracketsMoved,                Cnf, "p & q -> r",          "line !p & q | r"},
        {SignSlip,                     Cnf, "(p -> q) & !r",       "line (!p | q) & r"},
        {ConnectiveSlip,               Cnf, "(p | q) -> r",        "line (p & q) -> r"},
        {OperandLost,                  Cnf, "(p -> q) & r & s",    "line (!p | q) & s"},
        {NotEquivalent,                Cnf, "(p -> q) & r",        "line q ^ r ^ p"},

        {AlreadyAssigned,              Dpll, search, "decide a; decide !a"},
        {ClauseIsTrue,                 Dpll, search, "decide a; propagate d 4"},
        {ClauseIsTrue,                 Dpll, search, "decide a; conflict 4"},
        {NotUnit,                      Dpll, search, "propagate b 1"},
        {FalseLiteralPropagated,       Dpll, search, "decide a; propagate !a 1"},
        {NotPure,                      Dpll, search, "pure d"},
        {PureInNoClause,               Dpll, "(a|b) & (c|d)", "pure a; pure b"},
        {DecisionBeforeUnit,           Dpll, search, "decide a; decide e"},
        {NothingLeftToDo,              Dpll, "a | b", "pure a; decide b"},
        {MissedConflict,               Dpll, search, conflict + "decide e"},
        {NoConflict,                   Dpll, search, "decide a; conflict 1"},
        {BacktrackTooFar,              Dpll, nested, deep + "flip a"},
        {BacktrackTooFar,              Dpll, "(!a|b) & (!a|!b) & (a|!b|c) & (a|!b|!c)",
         "decide a; propagate b 1; conflict 2; flip a; decide b; propagate c 3; conflict 4; flip a"},
        {FlippedTwice,                 Dpll, square, "decide a; propagate b 3; conflict 4; flip a; propagate b 1; conflict 2; flip a"},
        {FlipOfForced,                 Dpll, nested, deep + "flip c"},
        {SatisfiableTooEarly,          Dpll, search, "decide a; answer satisfiable"},
        {UnsatisfiableTooEarly,        Dpll, search, conflict + "conflict 3; answer unsatisfiable"},
        {UnsatisfiableWithoutConflict, Dpll, square, "answer unsatisfiable"},

        {UipAtLevelZero,               Cdcl, "a & !a", "propagate a 1; conflict 2; uip a"},
        {UipOfEarlierLevel,            Cdcl, grasp, graph + "uip x10"},
        {UipOffThePaths,               Cdcl, "(!a|b) & (!a|c) & (!a|!c)", "decide a; propagate b 1; propagate c 2; conflict 3; uip b"},
        {UipBypassed,                  Cdcl, grasp, graph + "uip x5"},
        {LaterUip,                     Cdcl, grasp, graph + "uip x1"},
        {LearnedNoClause,              Cdcl, grasp, graph + "uip x4; learn !x4 & x10 & x11"},
        {LearnedWrongSign,             Cdcl, grasp, graph + "uip x4; learn x4 | !x10 | !x11"},
        {LearnedTooEarly,              Cdcl, grasp, graph + "uip x4; learn !x5 | !x6"},
        {LearnedWithoutUip,            Cdcl, grasp, graph + "uip x4; learn x1 | x9 | x10 | x11"},
        {LearnedExtraLiteral,          Cdcl, grasp, graph + "uip x4; learn !x4 | x9 | x10 | x11"},
        {LearnedMissingLiteral,        Cdcl, grasp, graph + "uip x4; learn !x4 | x10"},
        {JumpTooFar,                   Cdcl, grasp, learned + "backjump 2"},
        {JumpTooShort,                 Cdcl, grasp, learned + "backjump 5"},
        {JumpNotBack,                  Cdcl, grasp, learned + "backjump 6"},

        {TwoPivots,                    Resolution, square, "resolve 1 4 a b"},
        {PivotWithSameSign,            Resolution, square, "resolve 1 2 a"},
        {PivotInOneClause,             Resolution, search, "resolve 1 4 d"},
        {PivotWithSameSign,            Resolution, "(a|b) & (a|c)", "resolvent 1 2 b | c"},
        {TwoPivots,                    Resolution, square, "resolvent 1 4 {}"},
        {NoPivot,                      Resolution, "(a|b) & (c|d)", "resolvent 1 2 b | d"},
        {ResolventNoClause,            Resolution, "(a|b) & (!a|c)", "resolvent 1 2 b & c"},
        {PivotKept,                    Resolution, "(a|b) & (!a|c)", "resolvent 1 2 a | b | c"},
        {ResolventWrongSign,           Resolution, "(a|b) & (!a|c)", "resolvent 1 2 !b | c"},
        {ResolventExtraLiteral,        Resolution, "(a|b) & (!a|c) & d", "resolvent 1 2 b | c | d"},
        {ResolventMissingLiteral,      Resolution, "(a|b) & (!a|c)", "resolvent 1 2 {b}"},
        {ResolventMissingLiteral,      Resolution, "(a|b) & !a", "resolvent 1 2 0"},
        {NotSaturated,                 Resolution, square, "answer satisfiable"},

        {OtherReading,                 Cnf, "p | !q", "line ~(~p ^ q)"},
        {NotYetNnf,                    Nnf, "!(p & q)", "answer nnf"},
        {NotYetDnf,                    Dnf, "p & (q | r)", "answer dnf"},
        {DistributionOverOneBranch,    Dnf, "p & (q | r)", "line (p & q)"},
        {DistributionSwapsConnectives, Dnf, "p & (q | r)", "line (p | q) & (p | r)"},
        {NotOneStep,                   Equivalence, "p -> (q -> r) ≡ (p & q) -> r", "line (p & q) -> r"},
        {DefinitionOneWay,             Tseitin, "p & q", "line !t1 | p, !t1 | q"},
        {DefinitionOfOtherConnective,  Tseitin, "p & q", "line t1 | !p, t1 | !q, !t1 | p | q"},
        {DefinitionOtherVariable,      Tseitin, "p & q | r", "line !t1 | r"},
        {DefinitionWrongClause,        Tseitin, "p & q", "line !t1 | p, !t1 | q, t1 | p | q"},
        {DefinitionLacksClause,        Tseitin, "p & q", "line !t1 | p, t1 | !p | !q"},
        {NotYetCnf,                    Tseitin, "p & q", "line t1 <-> (p & q)"},
        {WholeNotAsserted,             Tseitin, "!(p & q)", "line {{!t1, p}, {!t1, q}, {t1, !p, !q}};line t1"},

        {OperandOpen,                  Table, "!(p & q)", "cell #11 2 1"},
        {NegationNotApplied,           Table, "!p",      "cell #1 1 1"},
        {AndForOr,                     Table, "p | q",   "cell #01 1 0"},
        {OrForAnd,                     Table, "p & q",   "cell #10 1 1"},
        {OrTakenAsExclusive,           Table, "p | q",   "cell #11 1 0"},
        {XorTakenAsInclusive,          Table, "p ^ q",   "cell #11 1 1"},
        {FalsePremise,                 Table, "p -> q",  "cell #00 1 0"},
        {FalsePremise,                 Table, "p <- q",  "cell #10 1 0"},
        {ImplicationValue,             Table, "p -> q",  "cell #10 1 1"},
        {EquivalenceOfFalse,           Table, "p <-> q", "cell #00 1 0"},
        {WrongValue,                   Table, "p nand q", "cell #11 1 1"},
    };
    // clang-format on
}

std::vector<Move> offeredMoves(const Exercise& exercise) {
    std::vector<Move> moves{ClaimMove{Claim::Cnf}, ClaimMove{Claim::Nnf}, ClaimMove{Claim::Dnf},
                            ClaimMove{Claim::Satisfiable}, ClaimMove{Claim::Unsatisfiable}};
    std::visit([&](const auto& kind) { addMoves(kind, moves); }, exercise);
    return moves;
}

} // namespace satlens
