#pragma once

#include "core/practice/method_exercise.h"
#include "core/solve/tableau/tableau.h"

namespace satlens {

enum class TableauMistake : std::uint8_t {
    OtherBranch,
    NothingNew,
    SplitForAlpha,
    NoSplitForBeta,
    WrongSigns,
    RuleOfOpposite,
    WrongCases,
    BetaBeforeAlpha,
    MissedClosure,
    NoContradiction,
    ClosedAcrossBranches,
    OpenTooEarly,
    ClosedTooEarly,
    NoOpenBranch,
};

/// The student says what a line gives. `Alpha` and `Beta` give the first operand one value and the others
/// one. `Cases` has a branch with these two values, and a branch with their opposites.
struct RuleChoice {
    enum class Kind : std::uint8_t { Alpha, Beta, Cases };

    Kind kind;
    bool first;
    bool others;

    auto operator<=>(const RuleChoice&) const = default;
};

/// The rule must not be that of an atom.
RuleChoice choiceOf(const TableauRule& rule);

/// Without a choice, the move closes the branch on the line.
struct TableauMove {
    TableauLineId line;
    std::optional<RuleChoice> choice{};

    MethodMove written() const;
    static std::optional<TableauMove> read(const Move& move);
};

/// The student works on the leftmost open branch, and may take its pending rules of one kind in any order.
class TableauExercise {
public:
    explicit TableauExercise(Tableau tableau) : tableau_(std::move(tableau)) {}

    const Tableau& tableau() const { return tableau_; }
    /// This is the step of the latest move, or a `GapStep` if that has changed nothing.
    const Step& latest() const { return latest_; }
    /// Returns the right choice among typical wrong ones, in an order that does not give it away.
    std::vector<RuleChoice> choicesFor(TableauLineId line) const;

    bool isFinished() const { return isFinished_; }
    /// A mistake's `Judgement::level` is the number of the other line that it is about.
    Judgement attempt(const Move& move);
    Move advice() const;

private:
    Judgement claim(Claim claim);
    Judgement close(TableauLineId line);
    Judgement useRule(TableauLineId line, RuleChoice choice);
    Judgement take(const Step& step);

    Tableau tableau_;
    Step latest_;
    bool isFinished_ = false;
};

extern const ExerciseInfo tableauExercise;

} // namespace satlens
