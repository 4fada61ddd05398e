#include "core/read/finding.h"
#include "core/run/breakpoints.h"
#include "core/run/choices.h"
#include "core/run/decision_point.h"
#include "core/run/enumeration.h"
#include "core/run/implication_graph.h"
#include "core/search/decision_strategy.h"
#include "core/solve/cdcl/methods.h"
#include "tests/support/runs.h"
#include "tests/support/suites.h"

#include <QTest>

#include <set>

namespace satlens {

namespace {

std::vector<StepIndex> stopsOf(const Timeline& timeline, const Breakpoints& breakpoints) {
    std::vector<StepIndex> stops;
    const StepIndex start = timeline.startOf(Stage::Solve).value_or(0);
    for (StepIndex index = start; index < timeline.size(); ++index) {
        if (breakpoints.hits(timeline, index)) {
            stops.push_back(index - start);
        }
    }
    return stops;
}

} // namespace

class SteeringTest : public QObject {
    Q_OBJECT

private slots:
    static void theClausesOfAQueryIncludeTheExclusions() {
        QCOMPARE(resolveOptions({.exclude = "11"}, readProblem("a. b :- a. ?- b.")).exclusions.size(), 1U);
    }

    static void aWhatIfReplacesOneDecision() {
        QCOMPARE(
            story(*recordRun(samples::backtracking, {.whatIf = "2=!e"})),
            "decide a; unit b; unit c; conflict 3; back to 0; flip !a; unit d; unit b; unit !c; decide !e; unit f; sat");
    }

    static void aWhatIfKeepsThePastAndTheVerdict() {
        InputGenerator random(50);
        for (int round = 0; round < 400; ++round) {
            const std::string text = random.hardDimacs(25);
            Options options = round % 2 == 0 ? Options() : randomCdclOptions(random);
            const auto first = recordRun(text, options);
            const std::optional<DecisionPoint> point = decisionNear(*first, random.below(first->size()));
            if (!point || point->free.empty()) {
                continue;
            }
            const Literal literal(point->free[random.below(point->free.size())], random.below(2) == 0);
            options.whatIf = whatIfsText({{point->number, literal}}, first->problem().symbols);
            const auto second = recordRun(text, options);
            QCOMPARE(second->solverStateAt(point->step - 1).trail,
                     first->solverStateAt(point->step - 1).trail);
            QCOMPARE((*second)[point->step].get<AssignStep>().literal, literal);
            QCOMPARE(second->answer().verdict, first->answer().verdict);
            QVERIFY(second->answer().checked);
        }
    }

    static void aWhatIfThatCannotBeIsRefused() {
        QCOMPARE(refusalOf([] { recordRun(samples::backtracking, {.whatIf = "2=d"}); }).finding,
                 Finding::WhatIfAssigned);
        QCOMPARE(resolveOptions({.whatIf = "1=p,0=p,2=z,1=!p,q"}, readProblem("p | q")).misfits.size(), 4U);
    }

    static void theChainOfReasonsHoldsOnlyWhatIsNeeded() {
        const auto timeline =
            recordRun(samples::handbook, {.method = &cdclMethod, .order = samples::handbookOrder});
        const Symbols& symbols = timeline->problem().symbols;
        const ImplicationGraph graph(timeline->lastSegment(), stepsOf<ConflictStep>(*timeline).at(0).first);
        const auto chainOf = [&](const char* name) {
            QStringList chain;
            for (const std::size_t node :
                 graph.chainOf(graph.nodeOf(symbols.find(name).value_or(Variable())).value_or(0))) {
                chain << literalText(graph.nodes()[node].assignment.literal, symbols);
            }
            return chain.join(u' ');
        };
        QCOMPARE(chainOf("x3"), "!x1 !x3");
        QCOMPARE(chainOf("x5"), "!x31 !x1 !x2 !x3 x4 !x5");
        QCOMPARE(chainOf("x21"), "!x21");
    }

    static void breakpointsNameAVariableAClauseOrAKind() {
        const auto timeline = recordRun(samples::backtracking);
        using Stops = std::vector<StepIndex>;
        QCOMPARE(stopsOf(*timeline, {{Variable{1}}, {}, {}}), (Stops{2, 8}));
        QCOMPARE(stopsOf(*timeline, {{}, {ClauseId{2}}, {}}), (Stops{4, 9}));
        QCOMPARE(stopsOf(*timeline, {{}, {}, {Event::Decision, Event::Backtrack}}), (Stops{1, 5, 6, 10}));
        QCOMPARE(stopsOf(*timeline, {}), Stops());
    }

    static void allModelsAreThoseOfTheTruthTable() {
        InputGenerator random(51);
        for (int round = 0; round < 900; ++round) {
            const std::string text = round % 2 == 0 ? random.dimacs(8, 5 + random.below(30))
                                                    : random.formula(6, 1 + random.below(9));
            const Problem problem = readProblem(text);
            Options options = randomCdclOptions(random);
            options.method = methodTable()[random.below(3)];
            options.encoding = round % 4 == 1 ? Encoding::Tseitin : Encoding::Auto;
            std::set<std::string> models;
            const Enumeration found = enumerateModels(problem, options, 1000, [&](const Assignment& model) {
                QVERIFY(satisfies(model, problem.toFormula()));
                QVERIFY(models.insert(modelBits(model, problem.symbols)).second);
            });
            QVERIFY2(std::ssize(models) ==
                         truthTable(problem.toFormula(), problem.symbols.size()).count(u'1'),
                     qPrintable(argumentsOf(options) + u' ' + text.c_str()));
            QVERIFY(found.complete && found.models == models.size());
            QCOMPARE(found.answer.verdict, models.empty() ? Verdict::Unsatisfiable : Verdict::Satisfiable);
        }
    }

    static void listingBySubtreeMissesAndRepeatsNoModel() {
        InputGenerator random(52);
        for (std::uint32_t round = 0; round < 40; ++round) {
            const Problem problem = readProblem(random.dimacs(30, 95));
            const auto modelsUnder = [&](const Options& options) {
                std::multiset<std::string> models;
                enumerateModels(problem, options, 1'000'000, [&](const Assignment& model) {
                    models.insert(modelBits(model, problem.symbols));
                });
                return models;
            };
            QVERIFY(modelsUnder(fastOptions().with(intervalOption, round % 4)) == modelsUnder({}));
        }
    }

    static void theQueueTakesInAVariableThatNoClauseHolds() {
        InputGenerator random(53);
        for (int round = 0; round < 60; ++round) {
            const std::string text = random.hardDimacs(10);
            const Problem problem =
                readProblem("p cnf 12" + text.substr(text.find(' ', text.find("cnf ") + 4)));
            Options options = fastOptions().with(heuristicOption, Heuristic::Vsids);
            options.order = "x12,x11";
            const auto countUnder = [&](const Options& each) {
                return enumerateModels(problem, each, 10'000, [](const Assignment&) {}).models;
            };
            QCOMPARE(countUnder(options), countUnder({}));
        }
    }

    static void enumerationStopsAtItsBound() {
        const Problem problem = readProblem("a | b | c");
        for (const std::uint64_t bound : {1U, 6U, 7U, 8U}) {
            const Enumeration found =
                enumerateModels(problem, {.method = &cdclMethod}, bound, [](const Assignment&) {});
            QCOMPARE(found.models, std::min<std::uint64_t>(bound, 7));
            QCOMPARE(found.complete, bound >= 7);
        }
    }

    static void excludingEachModelInTurnEndsInARefutation() {
        const Problem problem = readProblem("(a ^ b) | c");
        for (const Encoding encoding : {Encoding::Distribute, Encoding::Tseitin}) {
            Options options{.encoding = encoding};
            std::set<std::string> models;
            for (Answer answer = run(problem, options); answer.verdict == Verdict::Satisfiable;
                 answer = run(problem, options)) {
                QVERIFY(models.insert(modelBits(answer.model, problem.symbols)).second);
                options.exclude += modelBits(answer.model, problem.symbols) + ',';
            }
            QCOMPARE(models, (std::set<std::string>{"001", "010", "011", "100", "101", "111"}));
        }
    }
};

const bool steeringIsRegistered = registerSuite<SteeringTest>("steering");

} // namespace satlens

#include "steering_test.moc"
