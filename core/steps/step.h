#pragma once

#include "core/cnf/cnf.h"
#include "core/formula/operators.h"
#include "core/steps/text_range.h"

#include <array>
#include <string_view>
#include <variant>

namespace satlens {

/// In the order a run passes through them.
enum class Stage : std::uint8_t {
    Parse,
    Eliminate,
    DeMorgan,
    DoubleNegation,
    Distribute,
    Simplify,
    Tseitin,
    Solve
};
inline constexpr std::size_t stageCount = indexOf(Stage::Solve) + 1;

enum class Rule : std::uint8_t {
    Implication,
    ReverseImplication,
    Xor,
    IffAsXor,
    IffAsImplications,
    NotIff,
    Nand,
    Nor,
    Greater,
    Less,
    GreaterEqual,
    LessEqual,
    DeMorganAnd,
    DeMorganOr,
    DoubleNegation,
    DistributeLeft,
    DistributeRight,
    NotTrue,
    NotFalse,
    AndTrue,
    TrueAnd,
    AndFalse,
    FalseAnd,
    OrTrue,
    TrueOr,
    OrFalse,
    FalseOr,
    FlattenAnd,
    FlattenOr,
    Tautology,
    RepeatedLiteral,
    RepeatedClause,
};

enum class Verdict : std::uint8_t { Satisfiable, Unsatisfiable, Unknown };
enum class Cause : std::uint8_t { Decision, Flip, Unit, Pure };

/// A decision level: the number of decisions and flips on the trail.
using Level = std::uint32_t;
using StepIndex = std::size_t;

enum class ParseAction : std::uint8_t { Begin, Operand, Open, Wait, Pop, Close, Postfix };

/// Why an operator waits or is popped.
enum class ParseReason : std::uint8_t { NoRival, Prefix, Tighter, Grouping, Separator, Bracket, End };

/// One move of the shunting yard.
struct ParseStep {
    ParseAction action;
    ParseReason reason = ParseReason::NoRival;
    Op op = Op::Variable;
    /// The operator that it was compared with.
    Op rival = Op::Variable;
    TextRange token{};
    /// What it puts on the output, if anything.
    NodeId node = noNode;
};

/// The syntax tree is finished.
struct ReadStep {};

/// The formula is negated, to be proved by refutation.
struct NegateStep {};

/// One rule at one node. `applyRewrite` turns it into the full account of what moved.
struct RewriteStep {
    Stage stage;
    Rule rule;
    NodeId node;
    /// The earlier literal or clause that `node` repeats or contradicts.
    NodeId twin = noNode;
};

/// Tseitin's encoding begins. The two counts are of the clauses that each encoding gives.
struct EncodeStep {
    std::uint64_t byDistribution;
    std::uint64_t byTseitin;
};

/// A subformula gets a fresh variable as its name.
struct NameStep {
    NodeId node;
    Variable name;
    /// The first of the clauses that define it.
    ClauseId firstClause;
};

/// The literal that stands for the whole formula becomes a unit clause.
struct DemandStep {
    Literal literal;
    ClauseId clause;
};

/// The truth table is laid out.
struct TableStep {};

/// The stack machine runs one instruction, in whichever row the user has chosen.
struct EvaluateStep {
    std::uint32_t instruction;
};

/// The solver has its clauses.
struct StartStep {};

struct AssignStep {
    Cause cause;
    Literal literal;
    Level level;
    /// The unit clause, if that is the cause.
    ClauseId reason{};
};

struct ConflictStep {
    ClauseId clause;
};

struct BacktrackStep {
    /// The highest level whose assignments remain.
    Level level;
    /// The decision that is about to be flipped.
    Literal decision;
};

struct VerdictStep {
    Verdict verdict;
};

using Step =
    std::variant<ParseStep, ReadStep, NegateStep, RewriteStep, EncodeStep, NameStep, DemandStep, TableStep,
                 EvaluateStep, StartStep, AssignStep, ConflictStep, BacktrackStep, VerdictStep>;

Stage stageOf(const Step& step);
bool isBranching(const Step& step);

/// Receives the steps of an algorithm. Algorithms take a pointer, and null means that nobody watches.
class StepSink {
public:
    virtual ~StepSink() = default;
    virtual void record(const Step& step) = 0;
};

inline void report(StepSink* sink, const Step& step) {
    if (sink) {
        sink->record(step);
    }
}

/// Joins lambdas into one visitor for `std::visit`.
template <class... Cases>
struct Overloaded : Cases... {
    using Cases::operator()...;
};
template <class... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

} // namespace satlens
