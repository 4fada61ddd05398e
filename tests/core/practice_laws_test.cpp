#include "core/cnf/conversion.h"
#include "core/cnf/resolvent.h"
#include "core/formula/print.h"
#include "core/practice/entry_text.h"
#include "core/practice/exercise_start.h"
#include "core/rewrite/steps.h"
#include "core/run/formula_history.h"
#include "core/solve/cdcl/methods.h"
#include "core/solve/table/methods.h"
#include "core/solve/table/steps.h"
#include "core/steps/visit.h"
#include "tests/support/practising.h"
#include "tests/support/runs.h"
#include "tests/support/suites.h"

#include <QTest>

#include <set>

namespace satlens {

namespace {

constexpr std::size_t lawVariables = 4;

const Formula& formulaIn(const Exercise& exercise) {
    return std::get<RewritingExercise>(exercise).formula();
}

/// Empty if the formula is past a limit of practice.
std::optional<Practice> rewritingOf(const std::string& input, const Options& options = {}) {
    try {
        // The prefix fixes the variables' numbers.
        return practised(Topic::Cnf, "(a | b | c | d | 1) & " + input, "constant 1; constant", options);
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

/// One character of the text changed, as a careless hand would.
std::string slipped(std::string text, InputGenerator& random) {
    constexpr std::array<std::string_view, 3> kinds{"abcd", "&|^", "! "};
    char& letter = text[random.below(text.size())];
    for (const std::string_view kind : kinds) {
        letter = kind.find(letter) == std::string_view::npos ? letter : kind[random.below(kind.size())];
    }
    return text;
}

/// Whether each model of the input satisfies the clause, by trying all assignments.
bool follows(Clause clause, const std::vector<Assignment>& models) {
    return std::ranges::all_of(models,
                               [&](const Assignment& model) { return statusOf(clause, model).satisfied; });
}

/// The textbook's conditions for the moves between two conflicts, with no word of the judge's.
bool isLegal(const AssignMove& move, const SearchExercise& exercise) {
    const Transcript& transcript = exercise.transcript();
    const Assignment values = transcript.segment().stateAt(transcript.last()).assignment;
    std::set<Literal> occurring;
    std::set<std::size_t> sizes;
    for (const ClauseId id : transcript.live()) {
        if (const ClauseStatus status = statusOf(transcript.clauses()[id], values); !status.satisfied) {
            sizes.insert(status.unassigned);
            occurring.insert(transcript.clauses()[id].begin(), transcript.clauses()[id].end());
        }
    }
    if (exercise.phase() != SearchExercise::Phase::Assign || sizes.contains(0) ||
        values[move.literal] != Truth::Unassigned) {
        return false;
    }
    if (move.cause == Cause::Unit) {
        return statusOf(transcript.clauses()[move.clause], values).unit();
    }
    if (move.cause == Cause::Pure) {
        return !exercise.learns() && occurring.contains(move.literal) && !occurring.contains(~move.literal);
    }
    return !sizes.contains(1) && (exercise.learns() || !sizes.empty());
}

/// Tries every offered move on a copy, and gives those that are accepted.
std::vector<Move> acceptedMoves(const Exercise& exercise) {
    std::vector<Move> moves = offeredMoves(exercise);
    std::erase_if(moves, [&](const Move& move) {
        Exercise copy = exercise;
        return !attempt(copy, move).accepts();
    });
    return moves;
}

void checkAnswer(const Practice& practice) {
    const Transcript& transcript = *transcriptOf(practice.exercise());
    const Cnf& cnf = *transcript.run()->cnf();
    const std::vector<Assignment> models = allModels(cnf, transcript.variables());
    const Answer& answer = transcript.run()->answer();
    QCOMPARE(answer.verdict, models.empty() ? Verdict::Unsatisfiable : Verdict::Satisfiable);
    QVERIFY(models.empty() || satisfies(answer.model, cnf));
    for (const ClauseId id : transcript.live()) {
        QVERIFY(follows(transcript.clauses()[id], models));
    }
}

/// The step of a solver as a student's move, if it is one.
std::optional<Move> moveOf(const Step& step) {
    using Found = std::optional<Move>;
    return visitStep(
        step,
        [](const AssignStep& assign) {
            return assign.cause == Cause::Flip ? Found()
                                               : AssignMove{assign.cause, assign.literal, assign.reason};
        },
        [](const ConflictStep& conflict) -> Found { return ConflictMove{conflict.clause}; },
        [](const BacktrackStep& back) -> Found { return FlipMove{back.decision.variable()}; },
        [](const VerdictStep& end) -> Found {
            return ClaimMove{end.verdict == Verdict::Satisfiable ? Claim::Satisfiable : Claim::Unsatisfiable};
        });
}

/// The properties that hold for any input and any student.
class PracticeLawsTest : public QObject {
    Q_OBJECT

private slots:
    static void pickedLawsKeepTheMeaningAndHelpFinishes() {
        InputGenerator random(81);
        std::set<Law> used;
        for (int round = 0; round < 400; ++round) {
            std::optional<Practice> practice =
                rewritingOf('(' + random.formula(lawVariables, 2 + random.below(5)) + ')',
                            {.iff = idAt<IffExpansion>(random.below(2))});
            if (!practice) {
                continue;
            }
            const QString meaning = truthTable(practice->problem().formula, lawVariables);
            for (std::size_t left = random.below(5); left > 0 && !isFinished(practice->exercise()); --left) {
                const std::vector<Move> moves = acceptedMoves(practice->exercise());
                practice->take({EntryKind::Try, moves[random.below(moves.size())]});
            }
            practice->finish();
            QVERIFY(isFinished(practice->exercise()));
            for (const Turn& turn : practice->turns()) {
                QCOMPARE(truthTable(formulaIn(*turn.after), lawVariables), meaning);
                used.insert(turn.judgement.law.value_or(Law::Eliminate));
            }
            const Formula& result = formulaIn(practice->exercise());
            QVERIFY(isCnf(result) || isConstant(result[result.root()].op));
        }
        QCOMPARE(used.size(), lawCount);
    }

    static void aLineIsAcceptedExactlyIfItIsEquivalent() {
        InputGenerator random(82);
        std::array<int, 2> outcomes{};
        for (int round = 0; round < 3000; ++round) {
            const std::optional<Practice> practice =
                rewritingOf('(' + random.formula(lawVariables, 2 + random.below(4)) + ')');
            if (!practice) {
                continue;
            }
            const Symbols& symbols = practice->problem().symbols;
            Exercise next = practice->exercise();
            attempt(next, adviceFor(next));
            const std::string line = slipped(toText(formulaIn(next), symbols), random);
            Exercise tried = practice->exercise();
            const Judgement judgement = attempt(tried, LineMove{line});
            if (judgement.mistake && !isCounted(*judgement.mistake)) {
                continue;
            }
            const std::string before = toText(formulaIn(practice->exercise()), symbols);
            QVERIFY2(judgement.accepts() == equivalent(before, line),
                     std::string(before).append(" / ").append(line).c_str());
            ++outcomes.at(judgement.accepts() ? 1 : 0);
            QCOMPARE(judgement.witness.has_value(), !judgement.accepts());
            Assignment values;
            std::ranges::for_each(judgement.witness.value_or(Witness()).values,
                                  [&](Literal literal) { values.makeTrue(literal); });
            const bool typed = satisfies(values, readProblem("(a | b | c | d | 1) & (" + line + ')').formula);
            QCOMPARE(satisfies(values, formulaIn(tried)), judgement.accepts() ? typed : !typed);
        }
        QVERIFY(std::ranges::min(outcomes) > 300);
    }

    static void eachLineOfTheDemonstrationIsOneStep() {
        InputGenerator random(83);
        int steps = 0;
        for (int round = 0; round < 300; ++round) {
            const Options options{.encoding = Encoding::Distribute,
                                  .iff = idAt<IffExpansion>(random.below(2))};
            const auto run = recordRun(random.formula(lawVariables, 2 + random.below(3)), options);
            Practice practice(run->sharedProblem(), options, {Topic::Cnf});
            FormulaHistory history(run->problem());
            for (const auto& [index, step] : stepsOf<RewriteStep>(*run)) {
                history.seek(*run, index);
                const std::string line = toText(history.formula(), run->problem().symbols);
                practice.take({EntryKind::Try, LineMove{line}});
                const Judgement& judgement = practice.turns().back().judgement;
                const bool onlyBrackets = step.rule == Rule::FlattenAnd || step.rule == Rule::FlattenOr;
                QVERIFY2(onlyBrackets ? judgement.mistake == Mistake::Unchanged : judgement.accepts(),
                         line.c_str());
                // A constant may swallow several operands of a flat chain, which the demonstration takes in
                // turn.
                QVERIFY2(judgement.law || step.stage == Stage::Simplify, line.c_str());
                ++steps;
            }
        }
        QVERIFY(steps > 1500);
    }

    static void eachStepOfDpllIsAccepted() {
        InputGenerator random(84);
        for (std::uint32_t round = 0; round < 300; ++round) {
            const Options options = Options()
                                        .with(heuristicOption, idAt<Heuristic>(random.below(7)))
                                        .with(noPureOption, round % 2 == 0)
                                        .with(seedOption, round);
            const auto run = recordRun(random.dimacs(8, 10 + random.below(26)), options);
            Practice practice(run->sharedProblem(), options, {Topic::Dpll});
            for (StepIndex index = 0; index < run->size(); ++index) {
                const std::optional<Move> move = moveOf((*run)[index]);
                QVERIFY(!move || (practice.take({EntryKind::Try, *move}) &&
                                  practice.turns().back().judgement.accepts()));
            }
            QCOMPARE(story(*transcriptOf(practice.exercise())->run()), story(*run));
        }
    }

    static void eachLessonOfCdclIsAccepted() {
        InputGenerator random(85);
        int lessons = 0;
        for (int round = 0; round < 150; ++round) {
            const Options options = optionsFor(
                Topic::Cdcl, Options().with(minimiseOption, round % 2 == 0 ? Switch::On : Switch::Off));
            const auto run = recordRun(random.hardDimacs(14), options);
            const Symbols& symbols = run->problem().symbols;
            for (const auto& [index, jump] : stepsOf<BackjumpStep>(*run)) {
                const Clause learned = run->lastSegment().clauses()[jump.learned];
                Cnf clause;
                clause.add(learned);
                // Two steps before the jump, the analysis is under way.
                Exercise exercise =
                    startOf(run->sharedProblem(), options, taskAt(*run, index - 2, Topic::Cdcl));
                QVERIFY(attempt(exercise, UipMove{learned.front().variable()}).accepts());
                QVERIFY(attempt(exercise, LearnMove{toText(formulaOf(clause), symbols)}).accepts());
                QVERIFY(attempt(exercise, JumpMove{jump.level}).accepts());
                ++lessons;
            }
        }
        QVERIFY(lessons > 300);
    }

    static void anySearchOfAcceptedMovesIsRight() {
        InputGenerator random(86);
        for (int round = 0; round < 300; ++round) {
            Practice practice = practised(round % 2 == 0 ? Topic::Dpll : Topic::Cdcl,
                                          random.dimacs(6, 10 + random.below(20)));
            while (!isFinished(practice.exercise())) {
                const auto exercise = std::get<SearchExercise>(practice.exercise());
                for (const Move& move : offeredMoves(exercise)) {
                    const auto* assign = std::get_if<AssignMove>(&move);
                    QVERIFY(assign == nullptr ||
                            SearchExercise(exercise).attempt(move).accepts() == isLegal(*assign, exercise));
                }
                const std::vector<Move> moves = acceptedMoves(exercise);
                practice.take(moves.empty() ? Entry{EntryKind::AskMove}
                                            : Entry{EntryKind::Try, moves[random.below(moves.size())]});
            }
            checkAnswer(practice);
        }
    }

    static void onlyClausesThatFollowAreLearned() {
        InputGenerator random(87);
        int accepted = 0;
        for (int round = 0; round < 150; ++round) {
            Practice practice = practised(Topic::Cdcl, random.hardDimacs(7));
            const std::vector<Assignment> models = allModels(*practice.problem().dimacs, 7);
            for (; !isFinished(practice.exercise()); practice.take({EntryKind::AskMove})) {
                const auto exercise = std::get<SearchExercise>(practice.exercise());
                for (int guess = 0; exercise.phase() == SearchExercise::Phase::Learn && guess < 60; ++guess) {
                    std::vector<Literal> literals;
                    std::ranges::transform(exercise.trail(), std::back_inserter(literals),
                                           [](const AssignStep& step) { return ~step.literal; });
                    std::erase_if(literals, [&](Literal) { return random.below(2) == 0; });
                    Cnf clause;
                    clause.add(literals);
                    const bool isAccepted =
                        SearchExercise(exercise)
                            .attempt(LearnMove{toText(formulaOf(clause), practice.problem().symbols)})
                            .accepts();
                    QVERIFY(!isAccepted || follows(literals, models));
                    accepted += isAccepted ? 1 : 0;
                }
            }
        }
        QVERIFY(accepted > 100);
    }

    static void aPairIsResolvedExactlyIfItClashes() {
        InputGenerator random(88);
        for (int round = 0; round < 200; ++round) {
            Practice practice = practised(Topic::Resolution, random.dimacs(5, 3 + random.below(14)));
            for (int left = 30; left > 0 && !isFinished(practice.exercise()); --left) {
                const std::vector<Move> moves = offeredMoves(practice.exercise());
                const Move& move = moves[random.below(moves.size())];
                const auto* pair = std::get_if<ResolveMove>(&move);
                if (pair != nullptr && practice.take({EntryKind::Try, move})) {
                    const ClauseBook& book = transcriptOf(practice.exercise())->clauses();
                    const auto clashes = [&](Literal literal) {
                        return literal.variable() == pair->pivots.front() &&
                               std::ranges::count(book[pair->second], ~literal) > 0;
                    };
                    QCOMPARE(practice.turns().back().judgement.accepts(),
                             std::ranges::any_of(book[pair->first], clashes));
                }
            }
            practice.finish();
            checkAnswer(practice);
        }
    }

    static void aCellTakesOnlyItsValue() {
        InputGenerator random(89);
        for (int round = 0; round < 100; ++round) {
            Practice practice = practised(Topic::Table, random.formula(3, 1 + random.below(6)));
            const auto exercise = std::get<TableExercise>(practice.exercise());
            const TruthTable& table = *exercise.table();
            for (const Move& move : offeredMoves(exercise)) {
                const auto* cell = std::get_if<CellMove>(&move);
                QVERIFY(cell == nullptr ||
                        TableExercise(exercise).attempt(move).accepts() ==
                            (cellsOf(table, exercise.columns(),
                                     cell->row)[table.columns().size() + cell->column] == cell->value));
            }
            practice.finish();
            QCOMPARE(practice.turns().size(), exercise.columns().size() * table.rowCount());
        }
    }

    static void anyStepOfAnyMethodIsTakenOverAndSaved() {
        InputGenerator random(90);
        std::set<Topic> topics;
        for (int round = 0; round < 800; ++round) {
            Options options = round % 3 == 0
                                  ? randomCdclOptions(random)
                                  : Options{.method = methodTable()[random.below(methodTable().size())]};
            options.question = idAt<Question>(random.below(2));
            const bool isFormula = round % 2 == 0 || options.question == Question::Valid ||
                                   options.method->solveClauses == nullptr;
            std::string input = isFormula ? random.formula(4, 2 + random.below(3)) : random.hardDimacs(7);
            if (options.method->requireFit) {
                input = random.horn();
                options.question = Question::Satisfiable;
            }
            // The last rounds reach the topics that need options of their own.
            if (round >= 600) {
                options = std::array{Options{.target = NormalForm::Nnf}, Options{.target = NormalForm::Dnf},
                                     Options{.encoding = Encoding::Tseitin},
                                     Options{.question = Question::Equivalent}}
                              .at(random.below(4));
                input = random.formula(3, 2 + random.below(3));
                input = options.question == Question::Equivalent
                            ? QString("!!(%1) ≡ (%1)").arg(input.c_str()).toStdString()
                            : input;
            }
            const auto run = recordRun(input, options);
            const StepIndex step = random.below(run->size());
            Task task = taskAt(*run, step, topicAt(*run, step));
            Practice practice(run->sharedProblem(), options, task);
            practice.finish();
            QVERIFY2(isFinished(practice.exercise()), qPrintable(argumentsOf(options)));
            if (transcriptOf(practice.exercise())) {
                checkAnswer(practice);
            }
            task.work = practice.work();
            QVERIFY(isFinished(Practice(run->sharedProblem(), options, task).exercise()));
            topics.insert(task.topic);
        }
        QCOMPARE(topics.size(), topicNames().size());
    }

    static void takingOverKeepsTheState() {
        const auto search = recordRun(samples::backtracking);
        for (const auto& [index, step] : stepsOf<AssignStep>(*search)) {
            const Exercise exercise =
                startOf(search->sharedProblem(), {}, taskAt(*search, index, Topic::Dpll));
            QCOMPARE(std::get<SearchExercise>(exercise).trail().size(),
                     search->solverStateAt(index).trail.size());
            QCOMPARE(std::get<SearchExercise>(exercise).trail().back().literal, step.literal);
        }
        const auto rewriting = recordRun(samples::lecture);
        const Exercise exercise =
            startOf(rewriting->sharedProblem(), {}, taskAt(*rewriting, rewriting->landing() + 1, Topic::Cnf));
        QCOMPARE(toText(formulaIn(exercise), rewriting->problem().symbols), "!p | !(q | !r) | (s & t)");
        const auto table = recordRun("(p & q) | !p", {.method = &tableMethod, .row = "10"});
        const auto cells = std::get<TableExercise>(
            startOf(table->sharedProblem(), table->options(),
                    taskAt(*table, stepsOf<EvaluateStep>(*table)[2].first, Topic::Table)));
        QCOMPARE(std::tuple(cells.isOpen(2, 0), cells.isOpen(2, 1), cells.isOpen(3, 0)),
                 std::tuple(false, true, true));
    }
};

const bool practiceLawsIsRegistered = registerSuite<PracticeLawsTest>("practice_laws");

} // namespace

} // namespace satlens

#include "practice_laws_test.moc"
