#pragma once

#include "core/cnf/assignment.h"
#include "core/practice/move.h"
#include "core/read/diagnostic.h"

#include <optional>

namespace satlens {

/// Why a move is refused.
enum class Mistake : std::uint8_t {
    // These five are no errors of logic, and the summary does not count them.
    /// The exercise has no such move now. Only a file can hold one.
    OutOfTurn,
    Unreadable,
    UnknownName,
    Unchanged,
    TooLarge,

    LawDoesNotFit,
    NotYetCnf,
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

/// What is worth saying about a move that is accepted.
enum class Remark : std::uint8_t { None, Reordered, SeveralSteps, AwayFromCnf, PureWasThere };

/// Values under which two lines differ.
struct Witness {
    std::vector<Literal> values;
    /// Of the line that was there first.
    bool value;
};

/// The verdict on a move, with the evidence that its words and its picture need.
struct Judgement {
    std::optional<Mistake> mistake{};
    std::optional<ClauseId> clause{};
    std::vector<Literal> literals{};
    Level level = 0;
    /// A subformula, and what the student made of it. They have no roots unless the mistake is about them.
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
