#include "core/practice/drills.h"
#include "core/practice/practice.h"
#include "core/read/finding.h"
#include "core/run/pipeline.h"
#include "core/solve/horn/exercise.h"
#include "core/solve/horn/methods.h"
#include "core/solve/horn/steps.h"
#include "tests/support/runs.h"
#include "tests/support/suites.h"

#include <QTest>

namespace satlens {

namespace {

std::vector<std::size_t> markingClausesOf(const Timeline& run) {
    std::vector<std::size_t> numbers;
    for (const auto& [index, step] : stepsOf<MarkHeadStep>(run)) {
        numbers.push_back(clauseNumber(step.clause));
    }
    return numbers;
}

class HornTest : public QObject {
    Q_OBJECT

private slots:
    static void theWorkedExampleMarksPAndQ() {
        const auto run = recordRun("p & (p -> q) & (q & r -> s) & !s", {.method = &hornMethod});
        QCOMPARE(markingClausesOf(*run), (std::vector<std::size_t>{1, 2}));
        QCOMPARE(run->answer().verdict, Verdict::Satisfiable);
        for (std::size_t atom = 0; atom < 4; ++atom) {
            QCOMPARE(run->answer().model.completed(idAt<Variable>(atom)), atom < 2);
        }
    }

    static void implicationsKeepTheirNumbersAndTheChainLeavesOutTheRest() {
        const auto run =
            recordRun("p, u -> p, t, q & p -> 0, p -> q", {.method = &hornMethod, .style = Style::Textbook});
        QCOMPARE(markingClausesOf(*run), (std::vector<std::size_t>{1, 3, 5, 4}));
        HornMarks marks(*run->cnf());
        for (const auto& [index, step] : stepsOf<MarkHeadStep>(*run)) {
            marks.markHeadOf(step.clause);
        }
        QCOMPARE(marks.chain(), (std::vector{ClauseId{0}, ClauseId{4}, ClauseId{3}}));
        QVERIFY(run->answer().verdict == Verdict::Unsatisfiable && run->answer().checked);
    }

    static void anEntailmentIsProvedByItsNegation() {
        QCOMPARE(run(readProblem("(p & (p -> q) & (q -> r)) -> (q & r)"),
                     {.question = Question::Valid, .method = &hornMethod})
                     .conclusion(),
                 Conclusion::Valid);
    }

    static void theFirstClauseThatIsNotHornIsNamed() {
        try {
            run(readProblem("p, p -> q | r, s | t"), {.method = &hornMethod});
            QFAIL("The clauses were taken.");
        } catch (const Refusal& refusal) {
            QCOMPARE(refusal.diagnostic().finding, Finding::OfMethod);
            QCOMPARE(refusal.diagnostic().arguments,
                     (std::vector<std::string>{"horn", "2", "¬p ∨ q ∨ r", "q", "r", "0"}));
        }
    }

    static void theMarksAreTheAtomsThatEveryModelMakesTrue() {
        InputGenerator random(23);
        std::size_t refuted = 0;
        for (int round = 0; round < 5000; ++round) {
            const std::string text = random.horn();
            const Problem problem = readProblem(text);
            const std::size_t atoms = problem.symbols.size();
            std::optional<std::size_t> common;
            for (std::size_t row = 0; row < std::size_t{1} << atoms; ++row) {
                Assignment values;
                for (std::size_t atom = 0; atom < atoms; ++atom) {
                    values.makeTrue({idAt<Variable>(atom), ((row >> atom) & 1U) != 0});
                }
                common = satisfies(values, problem.formula) ? common.value_or(row) & row : common;
            }
            const Answer answer = run(problem, {.method = &hornMethod});
            QVERIFY2(answer.checked && (answer.verdict == Verdict::Satisfiable) == common.has_value(),
                     text.c_str());
            for (std::size_t atom = 0; common && atom < atoms; ++atom) {
                QVERIFY2(answer.model.completed(idAt<Variable>(atom)) == (((*common >> atom) & 1U) != 0),
                         text.c_str());
            }
            refuted += common ? 0U : 1U;
        }
        QVERIFY(refuted > 500 && refuted < 4500);
    }

    static void eachMistakeIsNamed() {
        using enum HornMistake;
        const auto problem = std::make_shared<const Problem>(readProblem("p, p -> q, r -> p, q -> 0"));
        const std::vector<std::pair<HornMistake, std::vector<std::string>>> samples{
            {BodyNotMarked, {"mark 2 0"}},
            {MarkedBackwards, {"mark 1 0", "mark 3 1"}},
            {AlreadyMarked, {"mark 1 0", "mark 1 0"}},
            {ModelTooEarly, {"mark 1 0", "answer satisfiable"}},
            {BottomOverlooked, {"mark 1 0", "mark 2 0", "answer satisfiable"}},
            {RefutedTooEarly, {"answer unsatisfiable"}},
            {PastBottom, {"mark 1 0", "mark 2 0", "mark 4 0", "answer satisfiable"}}};
        for (const auto& [mistake, work] : samples) {
            const Practice practice(problem, {}, {findTopic("horn").value_or(Topic()), {}, work});
            QVERIFY(practice.turns().back().judgement.mistake == mistakeOf({&hornMethod, indexOf(mistake)}));
            QCOMPARE(practice.summary(work.size()).mistakeTotal(), 1U);
            QCOMPARE(practice.work(), work);
        }
        QCOMPARE(samples.size(), hornExercise.mistakes.size());
    }

    static void drillsHaveBothOutcomesAtEachDifficulty() {
        for (const Difficulty difficulty : {Difficulty::Easy, Difficulty::Medium, Difficulty::Hard}) {
            std::set<Verdict> verdicts;
            for (std::uint32_t seed = 0; seed < 20; ++seed) {
                const Drill drill = drillOf(findTopic("horn").value_or(Topic()), difficulty, seed);
                verdicts.insert(run(readProblem(drill.input), drill.options).verdict);
            }
            QCOMPARE(verdicts.size(), 2U);
        }
    }
};

const bool hornIsRegistered = registerSuite<HornTest>("horn");

} // namespace

} // namespace satlens

#include "horn_test.moc"
