#pragma once

#include "core/read/diagnostic.h"

namespace satlens {

/// A finding says what is wrong or worth a notice. The comments name its arguments.
enum class Finding : std::uint8_t {
    EmptyInput,
    BadEncoding,
    UnknownSymbol, // symbol
    UnclosedComment,
    BadNumber,            // number
    NameStartsWithDigit,  // name
    MissingOperandAfter,  // operator
    MissingOperandBefore, // operator
    MissingOperator,      // left token, right token
    UnclosedBracket,
    UnopenedBracket,
    MismatchedBracket, // closing, opening
    EmptyBrackets,
    FormulaTooLong,    // limit in MiB
    NestedTooDeep,     // limit
    UnknownCommand,    // command
    MisspelledCommand, // command, suggestion
    StrayPrime,
    MisplacedComma,
    MisplacedTurnstile, // turnstile
    SeveralConclusions,
    MissingBoundName,   // quantifier
    TooManyQuantifiers, // limit

    ExpectedValue,
    ExpectedCondition,
    ExpectedList,
    ExpectedListName,
    ExpectedSign,  // sign
    SignInComment, // sign, the comment's mark
    ChainedComparison,
    AmbiguousSign,   // sign
    NotANumber,      // name
    NumberTooLarge,  // limit
    NumberAsFormula, // name, number
    ListAsFormula,   // name, as for the next eight
    MemberAsList,
    NamedFormulaInRule,
    UnknownList,
    UnknownCountedList,
    CircularDefinition,
    DefinedTwice,
    UnboundVariable,
    FunctionSymbol,
    WrongArity,   // name, expected, given
    CapturedName, // name, as for the next
    QuantifierNeedsList,
    MisplacedNumber,
    NegatedGoal,
    SeveralHeads,
    FormulaBesideQuery,
    OnlyDefinitions,
    ExpansionClauses, // limit, as for the next two
    ExpansionNodes,
    ExpansionTries,
    ExpansionStopped,

    UnknownPredicate, // name, as for all of these notices
    UnusedListVariable,
    ListVariableOutOfScope,
    FreeBehindQuantifier,
    StrayConstant,
    ListAsArgument,
    MembersAsFormulas,
    SubscriptIsName, // name, variable

    Comparison, // symbol, as for all of these notices
    CaretIsAnd,
    PrimeIsNot,
    LetterIsVariable,
    DashIsTurnstile,
    SetIsConjunction,
    BareClauses,

    /// A reading is offered, guessed for a text that has no other, or taken because the other is nonsense.
    ReadingOffered, // text, the reading's name, as for the next two
    ReadingGuessed,
    ReadingTaken,
    ReadAs, // text, meaning, as for the next two
    WordIsVariable,
    LookalikeName,
    LeftOut, // text, as for all of these
    HeadingLeftOut,
    HeadingIsVariable,
    CommentedFormula,
    JoinsWholeFormulas,
    OnlyMath,
    AlignmentMark,
    LostFont,
    InferenceBar,
    NegatedTurnstile,
    ShiftIsImplication,
    CallIsConnective,
    Sentence,
    RepeatsTooMuch,
    /// These refuse a text of another format or another logic.
    GraphFile, // text, as for all of these
    XorClause,
    WeightedCnf,
    IncrementalCnf,
    PseudoBoolean,
    CircuitFile,
    SmtLib,
    Tptp,
    ProgramText,
    BigConnective,
    Ellipsis,
    ComputedIndex,
    ModalOperator,
    MintermList,

    BadHeader,
    SecondHeader,
    BadLiteral,       // token
    VariableTooLarge, // number, limit
    BoundTwice,       // number
    BadBoundVariable, // token
    LatePrefix,
    MissingHeader,
    MissingFinalZero,
    StrayZero,
    ClausePerLine,
    LinesAreClauses,
    TextAfterEnd,
    WrongClauseCount,   // declared, found
    WrongVariableCount, // declared, highest

    TooManyClauses,       // count, limit
    TooManyTerms,         // count, limit
    PrefixTooLarge,       // limit
    TreeTooLarge,         // count, limit
    UnknownOrderVariable, // name
    TseitinForClauses,    // clauses by distribution, clauses by Tseitin, nodes by distribution
    TseitinForNodes,      // likewise
    TableTooLarge,        // variables, limit
    BadRow,               // row, variables
    BadWhatIf,            // entry
    WhatIfAssigned,       // decision
    BadRewrite,           // entry
    RewriteDoesNotApply,  // entry
    BadExclusion,         // entry, variables
    ExclusionUnfit,
    /// The next two are about quantified input.
    PropositionalMethod, // method
    PropositionalTask,
    NotTwoQbf,
    OfMethod, // method, and then what its view needs to word the refusal
    QueryHasNoMethod,
    QueryHasNoExercise,
    NoEquivalence,
    SidesDiffer,
    BadBinaryProof, // byte

    PracticeVariables, // limit, as for the next three
    PracticeNodes,
    PracticeClauses,
    PracticeColumns,
    PracticeStep, // limit
    BadWork,      // number, entry

    OutOfMemory,
    ModelCheckFailed,
    ProofCheckFailed,
};

} // namespace satlens
