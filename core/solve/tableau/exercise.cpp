#include "core/solve/tableau/exercise.h"

#include "core/practice/random_inputs.h"
#include "core/read/finding.h"
#include "core/run/run_model.h"
#include "core/solve/tableau/methods.h"

#include <set>

namespace satlens {

namespace {

using Kind = RuleChoice::Kind;

/// The first three are in the order of `RuleChoice::Kind`.
constexpr std::array<std::string_view, 4> verbs{"alpha", "beta", "cases", "close"};

constexpr auto mistakeNames =
    enumTable<TableauMistake>({{TableauMistake::OtherBranch, "other-branch"},
                               {TableauMistake::NothingNew, "nothing-new"},
                               {TableauMistake::SplitForAlpha, "split-for-alpha"},
                               {TableauMistake::NoSplitForBeta, "no-split-for-beta"},
                               {TableauMistake::WrongSigns, "wrong-signs"},
                               {TableauMistake::RuleOfOpposite, "rule-of-opposite"},
                               {TableauMistake::WrongCases, "wrong-cases"},
                               {TableauMistake::BetaBeforeAlpha, "beta-before-alpha"},
                               {TableauMistake::MissedClosure, "missed-closure"},
                               {TableauMistake::NoContradiction, "no-contradiction"},
                               {TableauMistake::ClosedAcrossBranches, "closed-across-branches"},
                               {TableauMistake::OpenTooEarly, "open-too-early"},
                               {TableauMistake::ClosedTooEarly, "closed-too-early"},
                               {TableauMistake::NoOpenBranch, "no-open-branch"}});

Judgement refusedAs(TableauMistake mistake, TableauLineId other = {}) {
    return {.mistake = mistakeOf({&tableauMethod, indexOf(mistake)}),
            .level = static_cast<Level>(lineNumber(other))};
}

TableauMistake diagnose(RuleChoice given, RuleChoice right, RuleChoice ofOpposite) {
    if (right.kind == Kind::Cases) {
        return given.kind == Kind::Cases ? TableauMistake::WrongCases : TableauMistake::NoSplitForBeta;
    }
    if (given.kind == right.kind) {
        return TableauMistake::WrongSigns;
    }
    if (given == ofOpposite) {
        return TableauMistake::RuleOfOpposite;
    }
    return right.kind == Kind::Alpha ? TableauMistake::SplitForAlpha : TableauMistake::NoSplitForBeta;
}

MethodExercise startAfter(const Timeline& demonstration, StepIndex last) {
    RunModel run(demonstration);
    if (run.solverFormula().arenaSize() > limits::practisedNodes) {
        refuse(Finding::PracticeNodes, std::nullopt, {std::to_string(limits::practisedNodes)});
    }
    Tableau tableau = tableauFor(run.solverFormula(), demonstration.options());
    for (StepIndex index = 0; index <= last; ++index) {
        tableau.apply(demonstration[index]);
    }
    return {&tableauMethod, TableauExercise(std::move(tableau))};
}

/// A drill is a formula and the negation of another. It splits, closes a branch, and is not too long.
std::optional<std::string> drawFormula(Difficulty difficulty, Random& random) {
    const std::size_t level = indexOf(difficulty);
    FormulaSize size{level == 0 ? 2U : 3U, 2 + level, {Op::And, Op::Or, Op::Implies}};
    size.connectives.insert(size.connectives.end(), difficulty == Difficulty::Hard ? 1 : 0, Op::Iff);
    const std::string premise = randomFormula(size, random);
    const std::string input = '(' + premise + ") & !(" + randomFormula(size, random) + ')';

    TableauExercise exercise(Tableau(readProblem(input).formula, false));
    while (!exercise.isFinished()) {
        exercise.attempt(exercise.advice());
    }
    const TableauProof& proof = exercise.tableau().proof();
    const std::size_t leastClosures = level + (exercise.tableau().isClosed() ? 2 : 1);
    // Most formulas have a model, so most of those are passed over.
    const bool isWanted = exercise.tableau().isClosed() || random.below(3) == 0;
    return isWanted && proof.closures.size() >= leastClosures && proof.lines.size() <= 8 + 6 * level
               ? std::optional(input)
               : std::nullopt;
}

} // namespace

constexpr ExerciseInfo tableauExercise{verbs, mistakeNames.values, startAfter, drawFormula};

RuleChoice choiceOf(const TableauRule& rule) {
    const std::vector<SignedNode>& left = rule.branches.front();
    if (rule.isBeta() && left.size() > 1) {
        return {Kind::Cases, left.front().value, left.back().value};
    }
    return {rule.isBeta() ? Kind::Beta : Kind::Alpha, left.front().value, rule.branches.back().back().value};
}

MethodMove TableauMove::written() const {
    if (!choice) {
        return {verbs.back(), {lineNumber(line)}};
    }
    return {verbs.at(indexOf(choice->kind)),
            {lineNumber(line), choice->first ? 1U : 0U, choice->others ? 1U : 0U}};
}

std::optional<TableauMove> TableauMove::read(const Move& move) {
    const auto* own = std::get_if<MethodMove>(&move);
    if (own == nullptr || own->numbers.empty()) {
        return std::nullopt;
    }
    TableauMove result{idAt<TableauLineId>(own->numbers.front() - 1)};
    for (const Kind kind : {Kind::Alpha, Kind::Beta, Kind::Cases}) {
        if (own->verb == verbs.at(indexOf(kind)) && own->numbers.size() == 3) {
            result.choice = {kind, own->numbers[1] == 1, own->numbers[2] == 1};
        }
    }
    return result.written() == *own ? std::optional(result) : std::nullopt;
}

std::vector<RuleChoice> TableauExercise::choicesFor(TableauLineId line) const {
    if (tableau_.ruleOf(line).branches.empty()) {
        return {};
    }
    const RuleChoice right = choiceOf(tableau_.ruleOf(line));
    if (tableau_.rules().formula()[tableau_.proof()[line].formula.node].op == Op::Not) {
        return {{Kind::Alpha, true, true}, {Kind::Alpha, false, false}};
    }
    if (right.kind == Kind::Cases) {
        return {{Kind::Alpha, true, true},
                {Kind::Alpha, true, false},
                {Kind::Cases, true, true},
                {Kind::Cases, true, false}};
    }
    std::set<RuleChoice> choices;
    for (const Kind kind : {Kind::Alpha, Kind::Beta}) {
        choices.insert(
            {{kind, right.first, right.others}, {kind, !right.first, !right.others}, {kind, true, true}});
    }
    return {choices.begin(), choices.end()};
}

Judgement TableauExercise::attempt(const Move& move) {
    if (const auto* claimed = std::get_if<ClaimMove>(&move)) {
        return claim(claimed->claim);
    }
    const std::optional<TableauMove> own = TableauMove::read(move);
    if (!own || indexOf(own->line) >= tableau_.proof().lines.size() ||
        (own->choice && std::ranges::count(choicesFor(own->line), *own->choice) == 0)) {
        return {Mistake::OutOfTurn};
    }
    if (tableau_.isClosed()) {
        return refusedAs(TableauMistake::NoOpenBranch);
    }
    if (std::ranges::count(tableau_.branch(), own->line) == 0) {
        return refusedAs(TableauMistake::OtherBranch, tableau_.branch().back());
    }
    return own->choice ? useRule(own->line, *own->choice) : close(own->line);
}

Judgement TableauExercise::claim(Claim claim) {
    if (claim != Claim::Satisfiable && claim != Claim::Unsatisfiable) {
        return {Mistake::OutOfTurn};
    }
    if (tableau_.isClosed()) {
        isFinished_ = claim == Claim::Unsatisfiable;
        return isFinished_ ? take(GapStep()) : refusedAs(TableauMistake::NoOpenBranch);
    }
    if (claim == Claim::Unsatisfiable) {
        return refusedAs(TableauMistake::ClosedTooEarly, tableau_.branch().back());
    }
    const Step next = tableau_.nextStep();
    if (const auto* closing = next.as<CloseBranchStep>()) {
        return refusedAs(TableauMistake::MissedClosure, closing->closure.second);
    }
    if (const auto* rule = next.as<TableauRuleStep>()) {
        return refusedAs(TableauMistake::OpenTooEarly, rule->source);
    }
    isFinished_ = true;
    return take(next);
}

Judgement TableauExercise::close(TableauLineId line) {
    const TableauRules& rules = tableau_.rules();
    const SignedNode formula = tableau_.proof()[line].formula;
    if (const auto other = rules.isFalseConstant(formula) ? line : tableau_.oppositeOf(formula)) {
        return take(
            CloseBranchStep{{tableau_.branch().back(), std::min(line, *other), std::max(line, *other)}});
    }
    for (std::size_t index = 0; const TableauLine& each : tableau_.proof().lines) {
        if (std::ranges::count(rules.oppositesOf(formula), rules.textOf(each.formula)) > 0) {
            return refusedAs(TableauMistake::ClosedAcrossBranches, idAt<TableauLineId>(index));
        }
        ++index;
    }
    return refusedAs(TableauMistake::NoContradiction);
}

Judgement TableauExercise::useRule(TableauLineId line, RuleChoice choice) {
    const Step next = tableau_.nextStep();
    if (const auto* closing = next.as<CloseBranchStep>()) {
        return refusedAs(TableauMistake::MissedClosure, closing->closure.second);
    }
    if (const RuleChoice right = choiceOf(tableau_.ruleOf(line)); choice != right) {
        const auto [node, value] = tableau_.proof()[line].formula;
        return refusedAs(diagnose(choice, right, choiceOf(tableau_.rules().ruleOf({node, !value}))));
    }
    if (!tableau_.isPending(line)) {
        return refusedAs(TableauMistake::NothingNew);
    }
    if (const auto due = next.get<TableauRuleStep>(); !due.splits && tableau_.ruleOf(line).isBeta()) {
        return refusedAs(TableauMistake::BetaBeforeAlpha, due.source);
    }
    return take(tableau_.stepFor(line));
}

Judgement TableauExercise::take(const Step& step) {
    tableau_.apply(step);
    latest_ = step;
    return {};
}

Move TableauExercise::advice() const {
    if (tableau_.isClosed()) {
        return ClaimMove{Claim::Unsatisfiable};
    }
    const Step next = tableau_.nextStep();
    if (const auto* rule = next.as<TableauRuleStep>()) {
        return TableauMove{rule->source, choiceOf(tableau_.ruleOf(rule->source))}.written();
    }
    const auto* closing = next.as<CloseBranchStep>();
    return closing ? Move(TableauMove{closing->closure.second}.written()) : ClaimMove{Claim::Satisfiable};
}

} // namespace satlens
