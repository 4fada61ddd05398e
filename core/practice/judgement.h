#pragma once

#include "core/cnf/assignment.h"
#include "core/practice/move.h"
#include "core/read/diagnostic.h"

#include <optional>

namespace satlens {

/// A method that brings its own exercise names its mistakes itself, in its `ExerciseInfo`.
enum class Mistake : std::uint8_t {
    // The first seven are no errors of logic, so they are not counted. Only a file can be out of turn.
    OutOfTurn,
    Unreadable,
    UnknownName,
    Unchanged,
    OtherReading,
    NotOneStep,
    TooLarge,

    LawDoesNotFit,
    NotYetCnf,
    NotYetNnf,
    NotYetDnf,
    DeMorganKeepsConnective,
    DeMorganLosesNegation,
    DeMorganKeepsNegation,
    NegationDropped,
    ImplicationWrongSide,
    ImplicationWithoutNegation,
    ImplicationAsConjunction,
    ImplicationReversed,
    NegationIntoImplication,
    EquivalenceOneWay,
    EquivalenceWrongConnective,
    EquivalenceForXor,
    XorAsOr,
    HalfDoubleNegation,
    DistributionOverOneBranch,
    DistributionSwapsConnectives,
    DistributionMissesPairs,
    AbsorptionKeepsWrongPart,
    ComplementCancelled,
    ConstantMisread,
    BracketsMoved,
    SignSlip,
    ConnectiveSlip,
    OperandLost,
    NotEquivalent,

    DefinitionOneWay,
    DefinitionOfOtherConnective,
    DefinitionOtherVariable,
    DefinitionWrongClause,
    DefinitionLacksClause,
    WholeNotAsserted,

    AlreadyAssigned,
    ClauseIsTrue,
    NotUnit,
    FalseLiteralPropagated,
    NotPure,
    PureInNoClause,
    DecisionBeforeUnit,
    NothingLeftToDo,
    MissedConflict,
    NoConflict,
    BacktrackTooFar,
    FlippedTwice,
    FlipOfForced,
    SatisfiableTooEarly,
    UnsatisfiableTooEarly,
    UnsatisfiableWithoutConflict,

    UipAtLevelZero,
    UipOfEarlierLevel,
    UipOffThePaths,
    UipBypassed,
    LaterUip,
    LearnedNoClause,
    LearnedWrongSign,
    LearnedTooEarly,
    LearnedWithoutUip,
    LearnedExtraLiteral,
    LearnedMissingLiteral,
    JumpTooFar,
    JumpTooShort,
    JumpNotBack,

    TwoPivots,
    PivotWithSameSign,
    PivotInOneClause,
    NoPivot,
    ResolventNoClause,
    PivotKept,
    ResolventWrongSign,
    ResolventExtraLiteral,
    ResolventMissingLiteral,
    NotSaturated,

    OperandOpen,
    NegationNotApplied,
    AndForOr,
    OrForAnd,
    OrTakenAsExclusive,
    XorTakenAsInclusive,
    FalsePremise,
    ImplicationValue,
    EquivalenceOfFalse,
    WrongValue,
};
inline constexpr std::size_t mistakeCount = indexOf(Mistake::WrongValue) + 1;

constexpr bool isCounted(Mistake mistake) {
    return mistake > Mistake::TooLarge;
}

enum class Remark : std::uint8_t {
    None,
    Reordered,
    SeveralSteps,
    /// One law has been applied at several places.
    Repeated,
    /// The law has been applied from its right side to its left.
    Backwards,
    /// The lines are equivalent, but too long to look for a law.
    Unexplained,
    AwayFromForm,
    PureWasThere
};

/// A witness gives values under which two lines differ, and the value of the earlier line.
struct Witness {
    std::vector<Literal> values;
    bool value;
};

/// A judgement accepts or refuses a move, with the evidence that its caption and its picture need.
struct Judgement {
    std::optional<Mistake> mistake{};
    std::optional<ClauseId> clause{};
    std::vector<Literal> literals{};
    Level level = 0;
    /// A mistake in rewriting sets these to the subformula and to what the student made of it.
    Formula subject{};
    Formula written{};
    std::optional<Witness> witness{};
    std::optional<Diagnostic> diagnostic{};
    std::string name{};

    std::optional<Law> law{};
    Remark remark = Remark::None;

    bool accepts() const { return !mistake; }
};

} // namespace satlens
