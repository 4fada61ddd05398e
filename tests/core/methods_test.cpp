#include "core/read/finding.h"
#include "core/rewrite/steps.h"
#include "core/run/anchor.h"
#include "core/run/enumeration.h"
#include "core/run/pipeline.h"
#include "core/run/recorder.h"
#include "core/solve/local/methods.h"
#include "core/solve/marking/methods.h"
#include "core/solve/marking/steps.h"
#include "core/solve/resolution/methods.h"
#include "core/solve/tree/methods.h"
#include "tests/support/runs.h"
#include "tests/support/suites.h"
#include <QTest>

namespace satlens {
namespace {

/// Only these methods may give up or refuse, and each must still answer this many of 100 random inputs, which
/// is a little less than it does. Any other method, a new one too, must answer them all.
std::optional<int> leastPercentAnswered(Method method) {
    static const std::map<std::string_view, int> incomplete{
        {"linear", 37}, {"cubic", 67}, {"walksat", 74}, {"genetic", 73}, {"horn", 40}};
    const auto found = incomplete.find(method->name);
    return found == incomplete.end() ? std::nullopt : std::optional(found->second);
}

/// Returns options for every method but the table, with settings drawn at random.
std::vector<Options> everyMethod(InputGenerator& random) {
    std::vector<Options> all;
    for (const Method method : methodTable()) {
        if (!method->tabulates) {
            all.push_back(Options{.method = method,
                                  .encoding = random.below(3) == 0 ? Encoding::Tseitin : Encoding::Auto}
                              .with(seedOption, static_cast<std::uint32_t>(random.below(1000)))
                              .with(eliminationOption, idAt<Elimination>(random.below(2)))
                              .with(noEarlyExitOption, random.below(2) == 0)
                              .with(budgetOption, 40)
                              .with(noiseOption, static_cast<std::uint32_t>(random.below(101)))
                              .with(populationOption, static_cast<std::uint32_t>(3 + random.below(8))));
        }
    }
    return all;
}

/// Compares the method's answer with the truth table, and returns whether it had an answer.
bool checkAgainstTable(const Problem& problem, const QString& rows, const Options& options) {
    const Answer answer = run(problem, options);
    const Formula formula = problem.toFormula();
    const bool canBeTrue = rows.contains(u'1');
    const bool canBeFalse = rows.contains(u'0');
    const Conclusion eitherWay = canBeFalse ? Conclusion::Contingent : Conclusion::Valid;
    const std::array right{canBeTrue ? Conclusion::Satisfiable : Conclusion::Unsatisfiable,
                           canBeFalse ? Conclusion::NotValid : Conclusion::Valid,
                           canBeTrue ? eitherWay : Conclusion::Unsatisfiable};
    [&] {
        if (answer.verdict == Verdict::Unknown) {
            QVERIFY(leastPercentAnswered(options.method) && !answer.wasStopped());
            return;
        }
        QCOMPARE(answer.conclusion(), right.at(indexOf(options.question)));
        QCOMPARE(answer.checked, answer.verdict == Verdict::Satisfiable || options.method->proves ||
                                     options.method->name == "tableau");
        QVERIFY(answer.verdict == Verdict::Unsatisfiable ||
                satisfies(answer.model, formula) != answer.negated);
    }();
    return answer.verdict != Verdict::Unknown;
}

class MethodsTest : public QObject {
    Q_OBJECT

private slots:
    static void completeMethodsAgreeWithTheTableAndTheOthersAreNeverWrong() {
        InputGenerator random(71);
        std::map<Method, int> answered;
        constexpr int rounds = 4000;
        for (int round = 0; round < rounds; ++round) {
            // Compilers differ in which argument they work out first, and all must count on the same inputs.
            const bool isFormula = round % 2 == 0;
            const std::size_t size = isFormula ? 1 + random.below(6) : random.below(30);
            const std::size_t variables = 1 + random.below(isFormula ? 5 : 8);
            const std::string text =
                isFormula ? random.formula(variables, size) : random.dimacs(variables, size);
            const Problem problem = readProblem(text);
            const QString rows = truthTable(problem.toFormula(), problem.symbols.size());
            for (Options options : everyMethod(random)) {
                options.question = problem.dimacs ? Question::Satisfiable : idAt<Question>(random.below(3));
                options = options.with(noSubsumptionOption,
                                       problem.dimacs && problem.symbols.size() < 6 && random.below(2) == 0);
                try {
                    answered[options.method] += checkAgainstTable(problem, rows, options) ? 1 : 0;
                } catch (const Refusal& refusal) {
                    QVERIFY(options.method->requireFit && refusal.diagnostic().finding == Finding::OfMethod);
                }
                QVERIFY2(!QTest::currentTestFailed(), qPrintable(argumentsOf(options) + u' ' + text.c_str()));
            }
        }
        // Saying "unknown" every time would never be wrong either.
        for (const auto& [method, count] : answered) {
            QVERIFY2(100 * count >= leastPercentAnswered(method).value_or(100) * rounds,
                     qPrintable(QString("%1 answers %2").arg(std::string(method->name).c_str()).arg(count)));
        }
    }

    static void theSemanticTreeEvaluatesOnlyAtItsLeaves() {
        const auto timeline = recordRun("!p & q & !q", {.method = &semanticTreeMethod});
        QCOMPARE(stepsOf<LeafStep>(*timeline).size(), 4U);
        QVERIFY(std::ranges::all_of(stepsOf<LeafStep>(*timeline),
                                    [](const auto& leaf) { return leaf.second.level == 2; }));
        QCOMPARE(timeline->answer().statistics.decisions, 3U);
        QCOMPARE(timeline->overview().counts().conflicts, 4U);
    }

    static void quinePrunesAndPassesOverVariablesThatHaveDroppedOut() {
        const auto timeline = recordRun("(p -> q & !q) & (!p -> !r & s)", {.method = &quineMethod});
        QStringList walk;
        for (const auto& [index, step] : stepsOf<AssignStep>(*timeline)) {
            walk << literalText(step.literal, timeline->problem().symbols);
        }
        QCOMPARE(walk.join(u' '), "p q !q !p r !r s");
        QCOMPARE(timeline->answer().statistics.conflicts, 3U);
    }

    static void bothTreesFollowAGivenOrderAndListAllModels() {
        InputGenerator random(72);
        for (const Method method : {&semanticTreeMethod, &quineMethod}) {
            const auto timeline = recordRun("a | b | c", {.method = method, .order = "!c"});
            QCOMPARE(literalText(stepsOf<AssignStep>(*timeline).front().second.literal,
                                 timeline->problem().symbols),
                     "!c");
            for (int round = 0; round < 200; ++round) {
                const Problem problem = readProblem(random.formula(5, 8));
                const Enumeration found =
                    enumerateModels(problem, {.method = method}, 100, [](const Assignment&) {});
                QVERIFY(found.complete);
                QCOMPARE(found.models, static_cast<std::uint64_t>(
                                           truthTable(problem.formula, problem.symbols.size()).count(u'1')));
            }
        }
    }

    static void aTimeLimitIsToldFromGivingUp() {
        const Problem problem = readProblem(samples::pigeonhole(9));
        for (const Method method : {&semanticTreeMethod, &quineMethod, &resolutionMethod, &davisPutnamMethod,
                                    &walkSatMethod, &geneticMethod}) {
            QCOMPARE(
                run(problem, Options{.method = method, .timeLimit = 1e-3}.with(budgetOption, 4'000'000'000))
                    .unknownReason,
                timeLimitReached);
        }
        QCOMPARE(run(problem, {.method = &linearMethod}).unknownReason, markingIsStuck);
        QCOMPARE(run(problem, Options{.method = &walkSatMethod}.with(budgetOption, 5)).unknownReason,
                 outOfTries);
        QCOMPARE(run(readProblem("{{p}, {}}"), {.method = &walkSatMethod}).unknownReason, nothingToFlip);
    }

    static void aClassificationThatGivesUpShowsTheSideThatDid() {
        const auto timeline = recordRun("p & q", {.question = Question::Classify, .method = &linearMethod});
        QCOMPARE(timeline->answer().unknownReason, markingIsStuck);
        QCOMPARE(stepsOf<NegateStep>(*timeline).size(), 1U);
        QCOMPARE(stepsOf<SettleStep>(*timeline).size(), 1U);
    }

    static void everyStepIsFoundAgainByItsAnchor() {
        InputGenerator random(73);
        for (Options options : everyMethod(random)) {
            options.encoding = options.method->requireFit ? Encoding::Auto : options.encoding;
            const auto timeline =
                recordRun(options.method->requireFit ? random.horn() : samples::pigeonhole(2), options);
            for (StepIndex index = 0; index < timeline->size(); ++index) {
                QCOMPARE(AnchorFinder(anchorOf(*timeline, index))
                             .find(*timeline, true)
                             .value_or(AnchorFinder::Match{0, false})
                             .step,
                         index);
            }
        }
    }

    static void everyMethodKeepsToTheMemoryBudget() {
        constexpr std::size_t budget = 100'000;
        for (const auto& [method, holes] : {std::pair{&semanticTreeMethod, 3U},
                                            {&quineMethod, 5U},
                                            {&resolutionMethod, 4U},
                                            {&davisPutnamMethod, 5U},
                                            {&cubicMethod, 6U},
                                            {&walkSatMethod, 4U},
                                            {&geneticMethod, 4U}}) {
            const auto whole = recordRun(samples::pigeonhole(holes), {.method = method, .noCheck = true});
            const auto kept = recordRun(samples::pigeonhole(holes), whole->options(), budget);
            QVERIFY2(whole->bytes() > 2 * budget && kept->bytes() < whole->bytes() / 2 &&
                         !kept->gaps().empty(),
                     std::string(method->name).c_str());
            QCOMPARE(kept->size(), whole->size());
            QCOMPARE(kept->answer().verdict, whole->answer().verdict);
        }
    }
};

const bool methodsIsRegistered = registerSuite<MethodsTest>("methods");

} // namespace
} // namespace satlens

#include "methods_test.moc"
