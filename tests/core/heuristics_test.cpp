#include "core/solve/cdcl/methods.h"
#include "core/solve/dpll/methods.h"
#include "tests/support/runs.h"
#include "tests/support/suites.h"

#include <QTest>

#include <cmath>
#include <set>

namespace satlens {

namespace {

using Scores = std::map<Literal, double>;

/// By the definitions, from the clauses that are open after a step.
Scores countedScores(const Timeline& timeline, StepIndex index) {
    const Assignment assignment = timeline.solverStateAt(index).assignment;
    std::multimap<std::size_t, Literal> occurrences;
    for (const ClauseId id : liveClauses(timeline, index)) {
        const ClauseStatus status = statusOf(timeline.lastSegment().clauses()[id], assignment);
        for (const Literal literal : timeline.lastSegment().clauses()[id]) {
            if (!status.satisfied && assignment[literal] == Truth::Unassigned) {
                occurrences.emplace(status.unassigned, literal);
            }
        }
    }
    const Heuristic heuristic = timeline.options()[heuristicOption];
    Scores scores;
    for (const auto& [size, literal] : occurrences) {
        const bool counts = heuristic != Heuristic::Moms || size == occurrences.begin()->first;
        scores[literal] +=
            (counts ? 1 : 0) * (heuristic == Heuristic::JeroslowWang ? std::pow(0.5, size) : 1);
    }
    return scores;
}

/// VSIDS as the steps tell it, with every score multiplied at each decay.
class VsidsModel {
public:
    VsidsModel(const Timeline& timeline, bool perLiteral) : timeline_(timeline), perLiteral_(perLiteral) {
        timeline.cnf()->forEach([&](ClauseId, Clause clause) {
            for (const Literal literal : clause) {
                scores_[slotOf(literal)] += perLiteral ? 1 : 0;
            }
        });
    }

    void advance(StepIndex index) {
        const Step& step = timeline_[index];
        if (step.is<ConflictStep>() || (perLiteral_ && step.is<LearnStep>())) {
            involved_.clear();
        }
        if (const auto clause = step.info().clause;
            clause && step.is<ConflictStep, ResolveStep, LearnStep>()) {
            for (const Literal literal : timeline_.lastSegment().clauses()[*clause]) {
                involved_.insert(slotOf(literal));
            }
        } else if (const auto* trim = step.as<TrimStep>(); trim != nullptr && trim->fixed) {
            involved_.erase(slotOf(trim->literal));
        } else if (step.is<BumpStep>()) {
            std::ranges::for_each(involved_, [&](Literal slot) { ++scores_[slot]; });
        } else if (step.is<DecayStep>()) {
            std::ranges::for_each(scores_, [&](auto& entry) { entry.second *= perLiteral_ ? 0.5 : 0.95; });
        }
    }

    const Scores& scores() const { return scores_; }

private:
    Literal slotOf(Literal literal) const { return {literal.variable(), literal.positive() || !perLiteral_}; }

    const Timeline& timeline_;
    bool perLiteral_;
    Scores scores_;
    std::set<Literal> involved_;
};

/// The decision takes a best literal, and the scores on show are the expected ones, best first.
void checkDecision(const Timeline& timeline, StepIndex index, Scores expected) {
    const Assignment before = timeline.solverStateAt(index - 1).assignment;
    std::erase_if(expected, [&](const auto& entry) { return before[entry.first] != Truth::Unassigned; });
    const std::vector<Score> shown = timeline.lastSegment().scores().at(index);
    QCOMPARE(shown.at(0).literal, timeline[index].get<AssignStep>().literal);
    QVERIFY(std::ranges::is_sorted(shown, std::greater(), &Score::value));
    QCOMPARE(shown.front().value,
             static_cast<float>(std::ranges::max_element(expected, {}, &Scores::value_type::second)->second));
    for (const Score& score : shown) {
        QCOMPARE(score.value, static_cast<float>(expected[score.literal]));
    }
}

} // namespace

class HeuristicsTest : public QObject {
    Q_OBJECT

private slots:
    static void eachHasItsOwnFirstChoice() {
        // b is in the most clauses, !c in the most of the shortest, and d has the greatest sum.
        const std::string text =
            "(b|a|x|y|z) & (b|!a|x|y|z) & (b|a|!x|!y|z) & (b|a|!x|y|!z) & (b|!a|x|!y|!z) & (!c|p) & (!c|q) & (d|r) & (d|!p|!q) & (d|p|!r) & (d|q|!r)";
        const auto first = [&](Heuristic heuristic) {
            return story(
                       *recordRun(text, Options().with(heuristicOption, heuristic).with(noPureOption, true)))
                .section(u';', 0, 0);
        };
        QCOMPARE(first(Heuristic::Order), "decide a");
        QCOMPARE(first(Heuristic::Dlis), "decide b");
        QCOMPARE(first(Heuristic::Moms), "decide !c");
        QCOMPARE(first(Heuristic::JeroslowWang), "decide d");
    }

    static void countingHeuristicsShowTheirDefinitions() {
        InputGenerator random(30);
        for (std::size_t round = 0; round < 300; ++round) {
            Options options = round % 2 == 0 ? Options() : randomCdclOptions(random);
            options = options.with(
                heuristicOption,
                std::array{Heuristic::Dlis, Heuristic::JeroslowWang, Heuristic::Moms}.at(round % 3));
            options = options.with(phasesOption, Switch::Off).with(rephaseOption, Switch::Off);
            const auto timeline = recordRun(random.hardDimacs(25), options);
            for (const auto& [index, step] : stepsOf<AssignStep>(*timeline)) {
                if (step.cause == Cause::Decision) {
                    checkDecision(*timeline, index, countedScores(*timeline, index - 1));
                    QVERIFY2(!QTest::currentTestFailed(), qPrintable(argumentsOf(options)));
                }
            }
        }
    }

    static void vsidsShowsItsBumpsAndDecay() {
        InputGenerator random(31);
        std::size_t decays = 0;
        for (int round = 0; round < 100; ++round) {
            const bool chaff = round % 2 == 0;
            const auto timeline = recordRun(random.hardDimacs(40),
                                            Options{.method = &cdclMethod}
                                                .with(presetOption, chaff ? Preset::Chaff : Preset::Textbook)
                                                .with(heuristicOption, Heuristic::Vsids)
                                                .with(intervalOption, 4));
            VsidsModel model(*timeline, chaff);
            for (StepIndex index = 0; index < timeline->size() && !QTest::currentTestFailed(); ++index) {
                model.advance(index);
                if (isBranching((*timeline)[index])) {
                    checkDecision(*timeline, index, model.scores());
                }
            }
            const std::size_t bumps = stepsOf<BumpStep>(*timeline).size();
            QCOMPARE(stepsOf<DecayStep>(*timeline).size(), chaff ? bumps / 4 : bumps);
            decays += chaff ? bumps / 4 : 0;
        }
        QVERIFY(decays > 50);
    }

    static void theSeedFixesTheRandomChoices() {
        for (Options options : {Options().with(heuristicOption, Heuristic::Random),
                                Options{.method = &cdclMethod}.with(presetOption, Preset::Chaff)}) {
            const QString first = story(*recordRun(samples::pigeonhole(4), options));
            QCOMPARE(story(*recordRun(samples::pigeonhole(4), options)), first);
            options = options.with(seedOption, 1);
            QVERIFY(story(*recordRun(samples::pigeonhole(4), options)) != first);
        }
    }

    static void aGivenOrderComesBeforeAnyHeuristic() {
        for (const Method method : {&dpllMethod, &cdclMethod}) {
            for (std::size_t heuristic = 0; heuristic <= indexOf(Heuristic::Vsids); ++heuristic) {
                const auto timeline =
                    recordRun(samples::pigeonhole(4), Options{.method = method, .order = "-7,-20"}.with(
                                                          heuristicOption, idAt<Heuristic>(heuristic)));
                QVERIFY(story(*timeline).startsWith("decide !x7; decide !x20"));
                QVERIFY(timeline->answer().verdict == Verdict::Unsatisfiable && timeline->answer().checked);
            }
        }
    }
};

const bool heuristicsIsRegistered = registerSuite<HeuristicsTest>("heuristics");

} // namespace satlens

#include "heuristics_test.moc"
