#include "core/run/pipeline.h"
#include "core/search/bits.h"
#include "core/solve/cdcl/methods.h"
#include "core/solve/local/methods.h"
#include "core/solve/local/steps.h"
#include "core/steps/visit.h"
#include "tests/support/runs.h"
#include "tests/support/suites.h"
#include <QTest>

namespace satlens {
namespace {

/// Counted the slow way.
std::uint32_t breaksOf(Literal literal, const Bits& values, const Cnf& cnf) {
    Bits flipped = values;
    makeTrueIn(flipped, literal);
    std::uint32_t breaks = 0;
    cnf.forEach([&](ClauseId, Clause clause) {
        breaks += isTrueIn(values, clause) && !isTrueIn(flipped, clause) ? 1U : 0U;
    });
    return breaks;
}

void checkWalk(const Timeline& timeline) {
    const Segment& segment = timeline.lastSegment();
    const Cnf& cnf = *timeline.cnf();
    Bits values = segment.populations().at(stepsOf<GuessStep>(timeline).front().first)->members.front();
    for (const auto& [index, walk] : stepsOf<WalkStep>(timeline)) {
        const Clause picked = cnf[segment[index - 1].get<PickStep>().clause];
        QVERIFY(!isTrueIn(values, picked) && std::ranges::count(picked, walk.literal) == 1);
        QVERIFY(segment.populations().at(index)->step != index - 1 ||
                segment.populations().at(index)->members.front() == values);
        QCOMPARE(walk.breaks, breaksOf(walk.literal, values, cnf));
        QCOMPARE(segment.scores().at(index).size(), picked.size());
        for (const Score& score : segment.scores().at(index)) {
            QCOMPARE(score.value, static_cast<float>(breaksOf(score.literal, values, cnf)));
            QVERIFY(walk.atRandom || static_cast<float>(walk.breaks) <= score.value);
        }
        makeTrueIn(values, walk.literal);
        QCOMPARE(walk.falseClauses, cnf.size() - fitnessOf(values, cnf));
    }
}

class LocalSearchTest : public QObject {
    Q_OBJECT

private slots:
    static void walkSatCountsRightAndFlipsTheLeastHarmful() {
        InputGenerator random(77);
        for (std::uint32_t seed = 0; seed < 100; ++seed) {
            checkWalk(
                *recordRun(random.dimacs(12, 50),
                           Options{.method = &walkSatMethod}.with(seedOption, seed).with(budgetOption, 300)));
        }
    }

    static void noiseIsTheShareOfRandomFlips() {
        for (const std::uint32_t noise : {0U, 30U, 100U}) {
            const auto flips = stepsOf<WalkStep>(*recordRun(
                samples::pigeonhole(3),
                Options{.method = &walkSatMethod}.with(budgetOption, 10'000).with(noiseOption, noise)));
            QCOMPARE(flips.size(), 10'000U);
            const auto atRandom =
                std::ranges::count_if(flips, [](const auto& flip) { return flip.second.atRandom; });
            QVERIFY(std::abs(atRandom - 100 * std::int64_t{noise}) <= (noise == 30 ? 200 : 0));
        }
    }

    static void theStepsOfAGenerationMakeTheNextOne() {
        const auto timeline =
            recordRun(samples::pigeonhole(3),
                      Options{.method = &geneticMethod}.with(seedOption, 5).with(budgetOption, 50));
        const Segment& segment = timeline->lastSegment();
        const std::vector<Variable> order = timeline->problem().symbols.naturalOrder(12);
        std::vector<Bits> parents;
        std::vector<Bits> children;
        std::uint32_t best = 0;
        const auto fitness = [&](Individual individual) {
            return fitnessOf(parents[indexOf(individual)], *timeline->cnf());
        };
        for (StepIndex index = 0; index < timeline->size(); ++index) {
            visitStep(
                segment[index],
                [&](const GenerationStep& step) {
                    parents = segment.populations().at(index)->members;
                    QVERIFY(step.generation == 0 || std::exchange(children, {}) == parents);
                    QVERIFY(step.best == fitness(step.fittest) &&
                            std::exchange(best, step.best) <= step.best);
                },
                [&](const EliteStep& step) { children.push_back(parents[indexOf(step.fittest)]); },
                [&](const SelectStep& step) {
                    QVERIFY(fitness(step.mother) >= fitness(step.mothersRival) &&
                            fitness(step.father) >= fitness(step.fathersRival) && step.mother != step.father);
                },
                [&](const CrossoverStep& step) {
                    children.push_back(crossover(parents[indexOf(step.mother)], parents[indexOf(step.father)],
                                                 order, step.cut));
                },
                [&](const MutationStep& step) {
                    QVERIFY(!isTrueIn(children.back(), step.literal));
                    makeTrueIn(children.back(), step.literal);
                });
        }
        QCOMPARE(stepsOf<GenerationStep>(*timeline).size(), 51U);
        QCOMPARE(timeline->answer().unknownReason, outOfTries);
    }

    static void bothFindMostModelsWithinTheirUsualBudgets() {
        InputGenerator random(78);
        std::map<Method, int> found;
        for (int round = 0; round < 100; ++round) {
            const Problem problem = readProblem(random.hardDimacs(16));
            for (const Method method : {&cdclMethod, &walkSatMethod, &geneticMethod}) {
                found[method] += run(problem, {.method = method}).verdict == Verdict::Satisfiable ? 1 : 0;
            }
        }
        QVERIFY(found[&cdclMethod] > 20);
        QCOMPARE(found[&walkSatMethod], found[&cdclMethod]);
        QVERIFY(2 * found[&geneticMethod] > found[&cdclMethod]);
    }
};

const bool localSearchIsRegistered = registerSuite<LocalSearchTest>("local_search");

} // namespace
} // namespace satlens

#include "local_search_test.moc"
