#include "core/run/implication_graph.h"
#include "core/solve/cdcl/methods.h"
#include "core/solve/cdcl/steps.h"
#include "core/steps/visit.h"
#include "tests/support/runs.h"
#include "tests/support/suites.h"

#include <QTest>

#include <set>

namespace satlens {

namespace {

const Options handbookOptions{.method = &cdclMethod, .order = samples::handbookOrder};

QStringList uipsOfFirstConflict(const Timeline& timeline) {
    const auto [index, conflict] = stepsOf<ConflictStep>(timeline).at(0);
    const ImplicationGraph graph(timeline.lastSegment(), index);
    QStringList uips;
    for (const std::size_t node : graph.conflictOf(timeline.lastSegment().clauses()[conflict.clause]).uips) {
        uips << literalText(graph.nodes()[node].assignment.literal, timeline.problem().symbols);
    }
    return uips;
}

/// The levels at which the literals have become false, highest first; empty unless all have.
std::vector<Level> falseLevels(const Timeline& timeline, StepIndex index, Clause clause) {
    std::vector<Level> levels;
    for (const StepIndex entry : timeline.solverStateAt(index).trail) {
        const auto step = timeline[entry].get<AssignStep>();
        if (std::ranges::count(clause, ~step.literal) > 0) {
            levels.insert(levels.begin(), step.level);
        }
    }
    return levels.size() == clause.size() ? levels : std::vector<Level>();
}

void checkAsserting(const Timeline& timeline, StepIndex index, const LearnStep& learn) {
    const Clause clause = timeline.lastSegment().clauses()[learn.clause];
    QVERIFY(std::ranges::is_permutation(clause, timeline.resolventAt(index - 1)));
    const std::vector<Level> levels = falseLevels(timeline, index, clause);
    QVERIFY(!levels.empty());
    QCOMPARE(levels.front(), learn.level);
    QCOMPARE(std::ranges::count(levels, learn.level), 1);

    while (timeline[index].is<LearnStep, BumpStep, DecayStep>()) {
        ++index;
    }
    QCOMPARE(timeline[index].get<BackjumpStep>().level, levels.size() > 1 ? levels[1] : 0);
    QVERIFY(statusOf(clause, timeline.solverStateAt(index).assignment).unit());
    QCOMPARE(timeline[index + 1].get<AssignStep>().reason, learn.clause);
}

/// For a decision, which comes only when propagation is complete.
void checkWatchInvariant(const Timeline& timeline, StepIndex index) {
    const Assignment assignment = timeline.solverStateAt(index - 1).assignment;
    for (const ClauseId id : liveClauses(timeline, index)) {
        const Clause clause = timeline.lastSegment().clauses()[id];
        const ClauseStatus status = statusOf(clause, assignment);
        QVERIFY(!status.empty() && !status.unit());
        if (clause.size() >= 2) {
            const auto [first, second] = timeline.lastSegment()
                                             .watches()
                                             .watchesAt(id, index, timeline.lastSegment().clauses())
                                             .value_or(WatchLog::Watches());
            QVERIFY(first != second && std::ranges::count(clause, first) == 1 &&
                    std::ranges::count(clause, second) == 1);
            QVERIFY(status.satisfied ||
                    (assignment[first] != Truth::False && assignment[second] != Truth::False));
        }
    }
}

bool isWatched(const Timeline& timeline, StepIndex index, ClauseId clause, Literal literal) {
    const auto watches =
        timeline.lastSegment().watches().watchesAt(clause, index, timeline.lastSegment().clauses());
    return watches && std::ranges::count(*watches, literal) == 1;
}

/// The solver's own watch list is as long as the markers on show say.
void checkScan(const Timeline& timeline, StepIndex index, const ScanStep& scan) {
    const std::vector<ClauseId> live = liveClauses(timeline, index);
    QCOMPARE(std::ranges::count_if(
                 live, [&](ClauseId id) { return isWatched(timeline, index, id, scan.falsified); }),
             scan.watching);
    QCOMPARE(std::ranges::count_if(live,
                                   [&](ClauseId id) {
                                       return std::ranges::count(timeline.lastSegment().clauses()[id],
                                                                 scan.falsified) > 0;
                                   }),
             scan.holding);
}

void checkVisit(const Timeline& timeline, StepIndex index, const WatchStep& visit) {
    const Assignment assignment = timeline.solverStateAt(index).assignment;
    const ClauseStatus status = statusOf(timeline.lastSegment().clauses()[visit.clause], assignment);
    QVERIFY(assignment[visit.falsified] == Truth::False &&
            isWatched(timeline, index - 1, visit.clause, visit.falsified));
    QCOMPARE(isWatched(timeline, index, visit.clause, visit.falsified), visit.outcome != Visited::Moved);
    // By outcome.
    const std::array holds{assignment[visit.other] != Truth::False, assignment[visit.other] == Truth::True,
                           status.unit(), status.empty()};
    QVERIFY(holds.at(indexOf(visit.outcome)));
}

void checkAssignment(const Timeline& timeline, StepIndex index, const AssignStep& step) {
    const Assignment before = timeline.solverStateAt(index - 1).assignment;
    QCOMPARE(before[step.literal], Truth::Unassigned);
    if (step.cause == Cause::Decision) {
        checkWatchInvariant(timeline, index);
        return;
    }
    const Clause reason = timeline.lastSegment().clauses()[step.reason];
    QCOMPARE(step.cause, Cause::Unit);
    QVERIFY(!timeline.lastSegment().clauses().isRemovedAt(step.reason, index));
    QVERIFY(statusOf(reason, before).unit() && std::ranges::count(reason, step.literal) == 1);
}

void checkSteps(const Timeline& timeline) {
    for (StepIndex index = 0; index < timeline.size() && !QTest::currentTestFailed(); ++index) {
        visitStep(
            timeline[index], [&](const AssignStep& step) { checkAssignment(timeline, index, step); },
            [&](const ConflictStep& step) {
                QVERIFY(statusOf(timeline.lastSegment().clauses()[step.clause],
                                 timeline.solverStateAt(index).assignment)
                            .empty());
            },
            [&](const LearnStep& step) { checkAsserting(timeline, index, step); },
            [&](const ScanStep& step) { checkScan(timeline, index, step); },
            [&](const WatchStep& step) { checkVisit(timeline, index, step); });
    }
}

template <class... Kinds>
bool hasAny(const Timeline& timeline) {
    return (!stepsOf<Kinds>(timeline).empty() || ...);
}

} // namespace

class CdclTest : public QObject {
    Q_OBJECT

private slots:
    static void followsTheHandbook() {
        const auto timeline = recordRun(samples::handbook, handbookOptions);
        QCOMPARE(
            story(*timeline).section("; ", 0, 13),
            "decide !x21; decide !x31; decide !x1; unit !x2; unit !x3; unit x4; unit !x5; unit !x6; conflict 6; "
            "resolve {!x4,x5,x21}; resolve {!x4,x21}; learn {!x4,x21}; jump 3 to 1; unit !x4");
        QCOMPARE(uipsOfFirstConflict(*timeline), QStringList({"x4", "!x1"}));
        QCOMPARE(timeline->answer().verdict, Verdict::Satisfiable);
    }

    static void followsGrasp() {
        const auto timeline =
            recordRun(samples::grasp, {.method = &cdclMethod, .order = samples::graspOrder});
        QCOMPARE(
            story(*timeline).section("; ", 11, 16),
            "conflict 6; resolve {!x4,!x5,x11}; resolve {!x4,x10,x11}; learn {!x4,x10,x11}; jump 6 to 3; unit !x4");
        QCOMPARE(uipsOfFirstConflict(*timeline), QStringList({"x4", "!x1"}));
    }

    static void noClausesIsSatisfiableAndAnEmptyClauseIsNot() {
        for (const Preset preset : {Preset::Textbook, Preset::Chaff, Preset::Classic, Preset::Fast}) {
            QCOMPARE(story(*recordRun("1", Options{.method = &cdclMethod}.with(presetOption, preset))),
                     "sat");
            QCOMPARE(story(*recordRun("p cnf 2 2\n1 2 0\n0",
                                      Options{.method = &cdclMethod}.with(presetOption, preset))),
                     "conflict 2; unsat");
        }
    }

    static void hasNoPureLiteralRule() {
        QCOMPARE(story(*recordRun("!a | !b", {.method = &cdclMethod})), "decide a; unit !b; sat");
    }

    static void minimisationDropsWhatTheRestImplies() {
        const std::string text = "(!a|b) & (!a|!b|!c|d) & (!c|!d)";
        QVERIFY(story(*recordRun(text, {.method = &cdclMethod})).contains("; learn {!a,!b,!c}"));
        QVERIFY(story(*recordRun(text, Options{.method = &cdclMethod}.with(minimiseOption, Switch::On)))
                    .contains("; drop !b; learn {!a,!c}"));
    }

    static void eachTechniqueHasItsOwnSwitch() {
        InputGenerator random(20);
        const std::string text = random.hardDimacs(70);
        const auto savesAPhase = [](const Timeline& run) {
            return std::ranges::any_of(stepsOf<AssignStep>(run), [](const auto& entry) {
                return entry.second.basis == Basis::SavedPhase;
            });
        };
        const auto minimises = [](const Timeline& run) {
            return std::ranges::any_of(stepsOf<TrimStep>(run),
                                       [](const auto& entry) { return !entry.second.fixed; });
        };
        const auto seesABlocker = [](const Timeline& run) {
            return std::ranges::any_of(stepsOf<WatchStep>(run), [&](const auto& entry) {
                return !isWatched(run, entry.first, entry.second.clause, entry.second.other);
            });
        };
        const std::vector<std::pair<const Option<Switch>*, bool (*)(const Timeline&)>> techniques{
            {&minimiseOption, minimises},
            {&restartsOption, hasAny<RestartStep>},
            {&deletionOption, hasAny<DeleteStep>},
            {&preprocessOption, hasAny<SubsumeStep, StrengthenStep, EliminationStep>},
            {&phasesOption, savesAPhase},
            {&blockersOption, seesABlocker}};
        for (const auto& switched : techniques) {
            for (const bool on : {true, false}) {
                Options options = Options{.method = &cdclMethod, .detail = Detail::Watches}
                                      .with(presetOption, on ? Preset::Textbook : Preset::Classic)
                                      .with(intervalOption, 3);
                options = options.with(*switched.first, on ? Switch::On : Switch::Off);
                const auto timeline = recordRun(text, options);
                for (const auto& [field, shows] : techniques) {
                    QVERIFY2(shows(*timeline) == (on == (field == switched.first)),
                             qPrintable(argumentsOf(options)));
                }
            }
        }
    }

    static void eachTechniqueThatFastAddsHasItsOwnSwitch() {
        InputGenerator random(24);
        const std::string text = random.hardDimacs(120);
        const auto eliminatesLate = [](const Timeline& run) {
            const auto restarts = stepsOf<RestartStep>(run);
            return std::ranges::any_of(stepsOf<EliminationStep>(run), [&](const auto& entry) {
                return !restarts.empty() && entry.first > restarts.front().first;
            });
        };
        const std::vector<std::pair<const Option<Switch>*, bool (*)(const Timeline&)>> techniques{
            {&shrinkOption, hasAny<ShrinkStep>},
            {&modesOption, hasAny<ModeStep>},
            {&rephaseOption, hasAny<RephaseStep>},
            {&vivifyOption, hasAny<VivifyStep>},
            {&inprocessOption, eliminatesLate}};
        for (const auto& switched : techniques) {
            for (const bool on : {true, false}) {
                const Options options = Options{.method = &cdclMethod}
                                            .with(presetOption, on ? Preset::Classic : Preset::Fast)
                                            .with(intervalOption, 3)
                                            .with(*switched.first, on ? Switch::On : Switch::Off);
                const auto timeline = recordRun(text, options);
                for (const auto& [field, shows] : techniques) {
                    QVERIFY2(shows(*timeline) == (on == (field == switched.first)),
                             qPrintable(argumentsOf(options)));
                }
            }
        }
    }

    static void shrinkingReplacesALevelByItsUip() {
        // The decision a forces b and c, and both take part in the conflict on the level of d.
        const std::string text = "(!a|b) & (!a|c) & (!b|!d|e) & (!c|!d|!e)";
        const Options options{.method = &cdclMethod};
        QVERIFY(
            story(*recordRun(text, options.with(minimiseOption, Switch::On))).contains("; learn {!b,!c,!d}"));
        QVERIFY(story(*recordRun(text, options.with(shrinkOption, Switch::On))).contains("; learn {!a,!d}"));
    }

    static void bumpingReasonsReachesBehindTheLearnedClause() {
        const auto firstBump = [](Switch value) {
            const Options options = Options{.method = &cdclMethod}.with(heuristicOption, Heuristic::Vsids);
            const auto run =
                recordRun("(!a|b) & (!b|!c|d) & (!c|!d)", options.with(bumpReasonsOption, value));
            return stepsOf<BumpStep>(*run).at(0).second.count;
        };
        QCOMPARE(firstBump(Switch::Off), 3U);
        QCOMPARE(firstBump(Switch::On), 4U);
    }

    static void restartsFollowLubysSequence() {
        const auto timeline = recordRun(
            samples::pigeonhole(7),
            Options{.method = &cdclMethod}.with(restartsOption, Switch::On).with(intervalOption, 20));
        std::vector<std::uint32_t> terms;
        for (const auto& [index, restart] : stepsOf<RestartStep>(*timeline)) {
            terms.push_back(restart.conflicts / 20);
        }
        terms.resize(7);
        QCOMPARE(terms, (std::vector<std::uint32_t>{1, 1, 2, 1, 1, 2, 4}));
    }

    static void restartsByGlueTakeTurnsWithLubys() {
        const auto timeline = recordRun(samples::pigeonhole(8),
                                        Options{.method = &cdclMethod}.with(presetOption, Preset::Classic));
        std::set<bool> kinds;
        for (const auto& [index, restart] : stepsOf<RestartStep>(*timeline)) {
            // The turns last 1,000, 1,000, 2,000, 2,000, 4,000, … conflicts.
            const std::uint64_t turn = timeline->segmentAt(index)->countsAt(index).conflicts / 1000 + 2;
            QCOMPARE(restart.byGlue, turn < std::bit_floor(turn) * 3 / 2);
            QVERIFY(restart.byGlue || restart.conflicts >= 100);
            kinds.insert(restart.byGlue);
        }
        QCOMPARE(kinds.size(), 2U);
    }

    static void everyDerivedClauseFollowsFromTheFormula() {
        InputGenerator random(21);
        std::size_t learned = 0;
        for (int round = 0; round < 1500; ++round) {
            const auto timeline = recordRun(random.hardDimacs(12), randomCdclOptions(random));
            const std::vector<Assignment> models = allModels(*timeline->cnf(), 12);
            QCOMPARE(timeline->answer().verdict,
                     models.empty() ? Verdict::Unsatisfiable : Verdict::Satisfiable);
            for (std::size_t clause = timeline->cnf()->size();
                 clause < timeline->lastSegment().clauses().countAt(timeline->size()); ++clause) {
                QVERIFY2(std::ranges::all_of(
                             models,
                             [&](const Assignment& model) {
                                 return statusOf(timeline->lastSegment().clauses()[idAt<ClauseId>(clause)],
                                                 model)
                                     .satisfied;
                             }),
                         qPrintable(argumentsOf(timeline->options())));
            }
            learned += models.empty() ? 0 : stepsOf<LearnStep>(*timeline).size();
        }
        QVERIFY(learned > 500);
    }

    static void everyStepIsTrueUnderAnyOptions() {
        InputGenerator random(22);
        std::set<const StepType*> kinds;
        for (int round = 0; round < 900; ++round) {
            const std::string text = round % 3 == 0 ? random.dimacs(14, 10 + random.below(50))
                                                    : random.hardDimacs(10 + random.below(28));
            const auto timeline = recordRun(text, randomCdclOptions(random));
            checkSteps(*timeline);
            QVERIFY2(!QTest::currentTestFailed(),
                     qPrintable(argumentsOf(timeline->options()) + u'\n' + text.c_str()));
            for (StepIndex index = 0; index < timeline->size(); ++index) {
                kinds.insert((*timeline)[index].type());
            }
        }
        const auto expectAll = [&]<class... Kinds>(StepList<Kinds...>) {
            QVERIFY((kinds.contains(&Step::typeOf<Kinds>) && ...));
        };
        expectAll(StepList<StartStep, AssignStep, ConflictStep, BumpStep, DecayStep>());
        expectAll(LearningSteps());
        expectAll(PreprocessingSteps());
        expectAll(PhaseSteps());
        expectAll(CheckSteps());
        QVERIFY(!kinds.contains(&Step::typeOf<BacktrackStep>));
    }

    static void beingWatchedChangesNothing() {
        InputGenerator random(23);
        for (int round = 0; round < 300; ++round) {
            Options options = randomCdclOptions(random);
            const auto timeline = recordRun(random.hardDimacs(45), options);
            options.noCheck = true;
            const Answer alone = run(timeline->problem(), options);
            QVERIFY(timeline->answer().checked && !alone.checked);
            QCOMPARE(alone.verdict, timeline->answer().verdict);
            QCOMPARE(alone.statistics.conflicts, stepsOf<ConflictStep>(*timeline).size());
            QCOMPARE(alone.statistics.decisions + alone.statistics.propagations,
                     stepsOf<AssignStep>(*timeline).size());
        }
    }

    static void theCounterIsTheSameAtEveryDetail() {
        Options options{.method = &cdclMethod};
        const auto coarse = recordRun(samples::pigeonhole(5), options);
        options.detail = Detail::Watches;
        const auto fine = recordRun(samples::pigeonhole(5), options);
        std::uint64_t holding = 0;
        for (const auto& [index, scan] : stepsOf<ScanStep>(*fine)) {
            holding += scan.holding;
        }
        for (const auto& timeline : {coarse, fine}) {
            const TallyNote tally = timeline->lastSegment().watches().tallyAt(timeline->size());
            QCOMPARE(tally.withWatches, stepsOf<WatchStep>(*fine).size());
            QCOMPARE(tally.without, holding);
            QVERIFY(tally.withWatches < tally.without);
        }
    }

    static void stopsOnRequestWithoutAVerdict() {
        for (const Preset preset : {Preset::Textbook, Preset::Chaff, Preset::Classic, Preset::Fast}) {
            const Answer answer = run(readProblem(samples::pigeonhole(14)),
                                      Options{.method = &cdclMethod}.with(presetOption, preset), nullptr,
                                      Budget([] { return true; }));
            QVERIFY(answer.verdict == Verdict::Unknown && !answer.checked);
        }
    }
};

const bool cdclIsRegistered = registerSuite<CdclTest>("cdcl");

} // namespace satlens

#include "cdcl_test.moc"
