#include "core/practice/drills.h"

#include "core/practice/clauses/expected_analysis.h"
#include "core/practice/exercise_start.h"
#include "core/practice/practice.h"
#include "core/practice/random_inputs.h"

#include <algorithm>
#include <map>
#include <set>

namespace satlens {

namespace {

using enum Difficulty;

struct Range {
    std::size_t least;
    std::size_t most;

    bool holds(std::size_t count) const { return count >= least && count <= most; }
};

template <class Value>
Value by(Difficulty difficulty, const Value& easy, const Value& medium, const Value& hard) {
    if (difficulty == Easy) {
        return easy;
    }
    return difficulty == Medium ? medium : hard;
}

Drill drillOn(std::string input, Topic topic) {
    return {std::move(input),
            optionsFor(topic, {.iff = IffExpansion::Implications,
                               .style = topic > Topic::Table ? Style::Textbook : Style::Passes}),
            {topic}};
}

Practice practiceOf(const Drill& drill) {
    return {std::make_shared<const Problem>(readProblem(drill.input)), drill.options, drill.task};
}

class Solution {
public:
    explicit Solution(Practice practice) : practice_(std::move(practice)) { practice_.finish(); }

    const std::vector<Turn>& turns() const { return practice_.turns(); }
    bool refutes() const {
        return transcriptOf(practice_.exercise())->run()->answer().verdict == Verdict::Unsatisfiable;
    }

    template <class Kind, class Fits>
    std::size_t count(Fits fits) const {
        return static_cast<std::size_t>(std::ranges::count_if(turns(), [&](const Turn& turn) {
            const auto* move = std::get_if<Kind>(&turn.entry.move);
            return move != nullptr && fits(*move);
        }));
    }
    std::size_t count(Law law) const {
        return count<LawMove>([law](const LawMove& move) { return move.law == law; });
    }
    std::size_t count(Cause cause) const {
        return count<AssignMove>([cause](const AssignMove& move) { return move.cause == cause; });
    }

private:
    Practice practice_;
};

bool dependsOnAllVariables(const TruthTable& table) {
    std::set<std::size_t> mattering;
    for (Row row = 0; row < table.rowCount(); ++row) {
        for (std::size_t bit = 0; bit < table.columns().size(); ++bit) {
            if (table.machine().valuesIn(row ^ (Row{1} << bit)).back() !=
                table.machine().valuesIn(row).back()) {
                mattering.insert(bit);
            }
        }
    }
    return mattering.size() == table.columns().size();
}

/// No variable occurs twice, so no simplification lets the student skip a law.
std::optional<Drill> rewritingDrill(Topic topic, Difficulty difficulty, Random& random) {
    const auto variables = by<std::size_t>(difficulty, 3, 4, 4);
    std::vector connectives{Op::And, Op::Or, Op::Implies};
    connectives.resize(difficulty == Hard ? 4 : 3, Op::Iff);
    Drill drill = drillOn(randomFormula({variables, variables, connectives}, random), topic);
    if (std::ranges::count(drill.input, '<') != (difficulty == Hard ? 1 : 0)) {
        return std::nullopt;
    }
    const Solution solution(practiceOf(drill));
    const bool hasItsLength =
        topic == Topic::Nnf ? by<Range>(difficulty, {4, 5}, {7, 8}, {10, 14}).holds(solution.turns().size())
                            : by<Range>(difficulty, {topic == Topic::Dnf ? 1U : 0U, 1}, {1, 3}, {2, 4})
                                      .holds(solution.count(Law::Distribute)) &&
                                  by<Range>(difficulty, {4, topic == Topic::Dnf ? 6U : 5U}, {7, 9}, {11, 15})
                                      .holds(solution.turns().size());
    const bool fits = hasItsLength && solution.count(Law::Eliminate) > 0 &&
                      solution.count(Law::DeMorgan) >= by<std::size_t>(difficulty, 1, 1, 2) &&
                      solution.count(Law::DoubleNegation) >= by<std::size_t>(difficulty, 0, 1, 1);
    return fits ? std::optional(std::move(drill)) : std::nullopt;
}

/// Each connective of the formula is another one, and no negation needs a name of its own.
std::optional<Drill> encodingDrill(Difficulty difficulty, Random& random) {
    const auto size =
        by<FormulaSize>(difficulty, {3, 3, {Op::And, Op::Or}}, {4, 4, {Op::And, Op::Or, Op::Implies}},
                        {4, 5, {Op::And, Op::Or, Op::Implies, Op::Iff}});
    Drill drill = drillOn(randomFormula(size, random), Topic::Tseitin);
    const bool hasAll = std::ranges::all_of(size.connectives, [&](Op op) {
        return drill.input.find(' ' + std::string(symbolOf(op, Notation::Ascii))) != std::string::npos;
    });
    return hasAll && Solution(practiceOf(drill)).turns().size() == size.leaves
               ? std::optional(std::move(drill))
               : std::nullopt;
}

/// Formulas are drawn until two have the same truth table, in which all three variables matter.
Drill proofDrill(Difficulty difficulty, Random& random) {
    const auto lines = by<Range>(difficulty, {2, 3}, {4, 5}, {6, 8});
    std::map<std::vector<bool>, std::string> drawn;
    for (;;) {
        const std::size_t leaves = 3 + (difficulty == Easy ? 0 : random.below(2));
        const std::string text = randomFormula({3, leaves, {Op::And, Op::Or, Op::Implies}}, random);
        const Problem problem = readProblem(text);
        const TruthTable table(problem.formula, problem.symbols);
        std::vector<bool> column(table.rowCount());
        for (Row row = 0; row < table.rowCount(); ++row) {
            column[row] = table.machine().valuesIn(row).back();
        }
        const std::string earlier = std::exchange(drawn[column], text);
        if (earlier.empty() || !dependsOnAllVariables(table)) {
            continue;
        }
        Drill drill = drillOn(std::string(earlier).append(" ≡ ").append(text), Topic::Equivalence);
        const Solution solution(practiceOf(drill));
        if (lines.holds(solution.turns().size()) &&
            std::ranges::all_of(solution.turns(),
                                [](const Turn& turn) { return turn.judgement.law.has_value(); })) {
            return drill;
        }
    }
}

/// Whichever variable is decided first, another decision has to follow.
bool needsTwoDecisions(const Drill& drill) {
    const Practice start = practiceOf(drill);
    for (std::size_t variable = 0; variable < start.problem().symbols.size(); ++variable) {
        Practice practice = start;
        practice.take({EntryKind::Try, AssignMove{Cause::Decision, {idAt<Variable>(variable), true}}});
        if (Solution(practice).count(Cause::Decision) == 1) {
            return false;
        }
    }
    return true;
}

/// An easy drill needs all three rules. The others have no model, so no lucky guess avoids backtracking.
std::optional<Drill> searchDrill(Difficulty difficulty, Random& random) {
    const ClauseList clauses =
        difficulty == Easy
            ? randomClauses({6, {1, 2, 2, 2, 3, 3}}, 7, random)
            : randomCore(difficulty == Medium ? ClausesSize{5, {2, 2, 3}} : ClausesSize{5, {2, 3, 3, 3}},
                         random);
    if (!by<Range>(difficulty, {7, 7}, {6, 7}, {9, 10}).holds(clauses.size())) {
        return std::nullopt;
    }
    Drill drill = drillOn(textOf(clauses), Topic::Dpll);
    const Solution solution(practiceOf(drill));
    const std::size_t decisions = solution.count(Cause::Decision);
    const auto* firstMove = std::get_if<AssignMove>(&solution.turns().front().entry.move);
    const bool fits = by(difficulty,
                         !solution.refutes() && decisions == 1 && solution.count(Cause::Pure) > 0 &&
                             solution.count(Cause::Unit) >= 3 && firstMove->cause == Cause::Unit,
                         decisions == 1 && solution.count(Cause::Unit) >= 5,
                         difficulty == Hard && decisions <= 3 && needsTwoDecisions(drill));
    return fits ? std::optional(std::move(drill)) : std::nullopt;
}

/// Tests that the hints lead to the same conflict as the solver, which propagates in its watches' order.
bool isReachedByHand(Drill drill) {
    const Exercise shown = practiceOf(drill).exercise();
    drill.task.from.reset();
    Practice byHand = practiceOf(drill);
    while (!isFinished(byHand.exercise()) && !transcriptOf(byHand.exercise())->latest().is<ConflictStep>()) {
        byHand.take({EntryKind::AskMove});
    }
    return std::ranges::equal(std::get<SearchExercise>(shown).trail(),
                              std::get<SearchExercise>(byHand.exercise()).trail(), {}, &AssignStep::literal,
                              &AssignStep::literal);
}

/// The drill starts at a conflict, so that no choice of decisions avoids the analysis.
std::optional<Drill> learningDrill(Difficulty difficulty, const Options& course, Random& random) {
    Drill drill = drillOn(textOf(randomClauses({by<std::size_t>(difficulty, 6, 7, 9), {2, 2, 3}},
                                               by<std::size_t>(difficulty, 6, 8, 10), random)),
                          Topic::Cdcl);
    drill.options = withConventionsOf(course, drill.options);
    Options unchecked = drill.options;
    unchecked.noCheck = true;
    Timeline run(std::make_shared<const Problem>(readProblem(drill.input)), unchecked);
    record(run);
    StepIndex step = run.startOf(Stage::Solve).value_or(0);
    while (step < run.size() && !run[step].is<ConflictStep>()) {
        ++step;
    }
    const std::optional<ConflictStep> conflict = run.stepIf<ConflictStep>(step);
    if (!conflict || conflict->level < 2) {
        return std::nullopt;
    }
    const ImplicationGraph graph(run.lastSegment(), step);
    StepIndex jumpAt = step;
    while (!run[jumpAt].is<BackjumpStep>()) {
        ++jumpAt;
    }
    const auto jump = run[jumpAt].get<BackjumpStep>();
    const std::size_t resolutions = jumpAt - step - 2;
    const bool fits = jump.level > 0 && resolutions >= 2 &&
                      run.answer().statistics.conflicts <= by<std::size_t>(difficulty, 1, 2, 2) &&
                      (difficulty == Easy ||
                       graph.conflictOf(run.lastSegment().clauses()[conflict->clause]).uips.size() > 1) &&
                      (difficulty != Hard || jump.from - jump.level > 1);
    drill.task = taskAt(run, step, Topic::Cdcl);
    return fits && isReachedByHand(drill) ? std::optional(std::move(drill)) : std::nullopt;
}

/// Every clause is needed. Only easy drills have a unit clause, and hard ones have a pair with two clashes.
std::optional<Drill> resolutionDrill(Difficulty difficulty, Random& random) {
    const ClauseList clauses =
        randomCore(by<ClausesSize>(difficulty, {3, {1, 2, 2, 3}}, {4, {2, 2, 2, 3}}, {5, {2, 2, 3}}), random);
    const bool hasTrap = std::ranges::any_of(clauses, [&](Clause first) {
        return std::ranges::any_of(clauses,
                                   [&](Clause second) { return clashesOf(first, second).size() > 1; });
    });
    if (clauses.size() != by<std::size_t>(difficulty, 4, 5, 7) || (difficulty == Hard && !hasTrap)) {
        return std::nullopt;
    }
    Drill drill = drillOn(textOf(clauses), Topic::Resolution);
    // The worked solution makes no detour.
    const Solution solution(practiceOf(drill));
    std::set<ClauseId> parents;
    for (const Turn& turn : solution.turns()) {
        const auto& move = std::get<ResolveMove>(turn.entry.move);
        parents.insert({move.first, move.second});
    }
    const bool fits = parents.size() + 1 == clauses.size() + solution.turns().size() &&
                      solution.turns().size() <= clauses.size() + 1;
    return fits ? std::optional(std::move(drill)) : std::nullopt;
}

/// No column is constant, and the last depends on every variable.
bool isInstructive(const TableExercise& exercise) {
    const TruthTable& table = *exercise.table();
    std::set<std::pair<std::size_t, bool>> values;
    for (Row row = 0; row < table.rowCount(); ++row) {
        const std::vector<bool> cells = table.machine().valuesIn(row);
        for (const std::size_t column : exercise.columns()) {
            values.emplace(column, cells[column]);
        }
    }
    return values.size() == 2 * exercise.columns().size() && dependsOnAllVariables(table);
}

std::optional<Drill> tableDrill(Difficulty difficulty, Random& random) {
    const std::vector basic{Op::And, Op::Or, Op::Implies};
    const auto size = by<FormulaSize>(difficulty, {2, 3, basic}, {3, 4, basic},
                                      {3, 5, {Op::And, Op::Or, Op::Implies, Op::Iff, Op::Xor}});
    Drill drill = drillOn(randomFormula(size, random), Topic::Table);
    const Practice practice = practiceOf(drill);
    const auto& exercise = std::get<TableExercise>(practice.exercise());
    std::set<Op> connectives;
    for (std::size_t column = 0; column < exercise.columns().size(); ++column) {
        connectives.insert(exercise.table()->formula()[exercise.nodeOf(column)].op);
    }
    const bool fits = connectives.contains(Op::Implies) && connectives.size() == size.leaves &&
                      exercise.columns().size() <= size.leaves + indexOf(difficulty) / 2 &&
                      isInstructive(exercise);
    return fits ? std::optional(std::move(drill)) : std::nullopt;
}

std::optional<Drill> drawDrill(Topic topic, Difficulty difficulty, const Options& course, Random& random) {
    if (const Method owner = ownerOf(topic)) {
        const std::optional<std::string> input = owner->exercise->drawInput(difficulty, random);
        return input ? std::optional(drillOn(*input, topic)) : std::nullopt;
    }
    switch (topic) {
    case Topic::Cnf:
    case Topic::Nnf:
    case Topic::Dnf:
        return rewritingDrill(topic, difficulty, random);
    case Topic::Tseitin:
        return encodingDrill(difficulty, random);
    case Topic::Equivalence:
        return proofDrill(difficulty, random);
    case Topic::Dpll:
        return searchDrill(difficulty, random);
    case Topic::Cdcl:
        return learningDrill(difficulty, course, random);
    case Topic::Resolution:
        return resolutionDrill(difficulty, random);
    case Topic::Table:
        break;
    }
    return tableDrill(difficulty, random);
}

} // namespace

Drill drillOf(Topic topic, Difficulty difficulty, std::uint32_t seed, const Options& course) {
    // The number of a method's topic changes when another method is added, so all of them draw alike.
    const std::size_t number = indexOf(ownerOf(topic) ? Topic::Cnf : topic);
    Random random((std::uint64_t{seed} << 8U) + number * difficultyNames.values.size() + indexOf(difficulty));
    for (;;) {
        if (std::optional<Drill> drill = drawDrill(topic, difficulty, course, random)) {
            drill->options = withConventionsOf(course, drill->options);
            return std::move(*drill);
        }
    }
}

} // namespace satlens
