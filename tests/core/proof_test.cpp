#include "core/proof/proof_file.h"
#include "core/proof/proof_writer.h"
#include "core/proof/resolution_proof.h"
#include "core/read/finding.h"
#include "core/run/checked_solving.h"
#include "core/run/pipeline.h"
#include "core/solve/cdcl/methods.h"
#include "core/solve/dpll/methods.h"
#include "tests/support/runs.h"
#include "tests/support/suites.h"

#include <QTest>

#include <set>

namespace satlens {

namespace {

using namespace std::string_literals;

/// All eight clauses over three variables, so that no unit clause follows at once.
constexpr const char* allEightClauses =
    "p cnf 3 8\n1 2 3 0\n1 2 -3 0\n1 -2 3 0\n1 -2 -3 0\n-1 2 3 0\n-1 2 -3 0\n-1 -2 3 0\n-1 -2 -3 0\n";

QString outcomeOf(const std::string& dimacs, const std::string& proof) {
    const QStringList flaws{"not implied",   "bad hints",  "unknown hint",
                            "number in use", "unfinished", "no empty clause"};
    const ProofReport report = checkProof(*readProblem(dimacs).dimacs, proof);
    return report.flaw ? QString("%1 at %2").arg(flaws[static_cast<int>(*report.flaw)]).arg(report.line)
                       : "verified";
}

std::pair<Verdict, std::string> proofOf(const std::string& text, const Options& options, ProofFormat format) {
    std::string proof;
    ProofWriter writer(format, [&](std::string_view line) { proof += line; });
    const Verdict verdict = run(readProblem(text), options, nullptr, {}, &writer).verdict;
    return {verdict, proof};
}

Options anySolver(InputGenerator& random) {
    const Options cdcl = randomCdclOptions(random);
    return random.below(3) == 0 ? Options()
                                      .with(heuristicOption, cdcl[heuristicOption])
                                      .with(noPureOption, random.below(2) == 0)
                                : cdcl;
}

void checkResolution(const ResolutionProof& proof, const ResolutionProof::Line& line) {
    QCOMPARE(line.premises.size(), 2U);
    std::set<Literal> both;
    for (const std::size_t premise : line.premises) {
        both.insert(proof.lines[premise].literals.begin(), proof.lines[premise].literals.end());
    }
    const Literal pivot(line.pivot.value_or(Variable()), true);
    QCOMPARE(both.erase(pivot) + both.erase(~pivot), 2U);
    QVERIFY(std::ranges::is_permutation(both, line.literals));
}

/// Each line follows from earlier ones and is needed by a later one, and the core is of the input.
void checkDrawnProof(const Timeline& timeline) {
    const ResolutionProof& proof = *timeline.answer().proof;
    std::set<std::size_t> used;
    Cnf core;
    for (std::size_t index = 0; index < proof.lines.size(); ++index) {
        const ResolutionProof::Line& line = proof.lines[index];
        QVERIFY(std::ranges::all_of(line.premises, [&](std::size_t premise) { return premise < index; }));
        used.insert(line.premises.begin(), line.premises.end());
        if (index < proof.coreSize) {
            QVERIFY(std::ranges::equal(line.literals, (*timeline.cnf())[line.listedAs.value_or(ClauseId())]));
            core.add(line.literals);
        } else {
            checkResolution(proof, line);
        }
    }
    QVERIFY(proof.lines.back().literals.empty());
    QCOMPARE(used.size(), proof.lines.size() - 1);
    QVERIFY(allModels(core, core.variableCount()).empty());
}

} // namespace

class ProofTest : public QObject {
    Q_OBJECT

private slots:
    static void judges_data() {
        QTest::addColumn<QByteArray>("proof");
        QTest::addColumn<QString>("outcome");
        const auto row = [](const char* name, const std::string& proof, const char* outcome) {
            QTest::newRow(name) << QByteArray::fromStdString(proof) << outcome;
        };
        row("DRAT", "1 2 0\n1 0\n2 0\n0\n", "verified");
        row("DRAT with comments and CRLF", "c by hand\r\n1 2 0\r\n\r\n1 0\r\nd 1 2 0\r\n2 0\r\n0",
            "verified");
        row("DRAT that defines a variable", "4 -1 0\n-4 1 0\n4 2 0\n4 0\n2 0\n0\n", "verified");
        row("DRAT that lacks a step", "1 2 0\n1 0\n0\n", "not implied at 3");
        row("DRAT that lacks all steps", "c\n0\n", "not implied at 2");
        row("DRAT that deletes what it needs", "d 3 2 1 0\nd -1 2 3 0\n1 2 0\n1 0\n2 0\n0\n",
            "not implied at 5");
        row("DRAT that ends early", "1 2 0\n1 0\n", "no empty clause at 2");
        row("DRAT that is cut in a line", "1 2 0\n1 0\n2 -", "unfinished at 3");
        row("nothing", "", "no empty clause at 0");
        row("binary DRAT", "a\2\4\0a\2\0d\2\4\0a\4\0a\0"s, "verified");
        row("binary DRAT that lacks a step", "a\2\4\0a\2\0a\0"s, "not implied at 3");
        row("binary DRAT that is cut", "a\2\4\0a\2"s, "unfinished at 2");
        const std::string lrat = "9 1 2 0 1 2 0\n10 1 0 9 3 4 0\n";
        row("LRAT", lrat + "10 d 1 2 9 0\n11 2 0 10 5 6 0\n12 0 10 11 7 8 0\n", "verified");
        row("LRAT that defines a variable", lrat + "11 4 -2 0 0\n12 -4 2 0 -11 0\n13 4 0 12 10 5 6 0\n",
            "bad hints at 5");
        row("LRAT that uses a definition",
            lrat + "11 4 -2 0 0\n12 -4 2 0 -11 0\n13 2 0 10 5 6 0\n14 4 0 13 11 0\n15 0 14 12 10 7 8 0\n",
            "verified");
        row("LRAT that skips a case", "9 4 1 0 0\n10 -4 2 0 0\n", "bad hints at 2");
        row("LRAT that lacks a step", lrat + "12 0 10 11 7 8 0\n", "unknown hint at 3");
        row("LRAT that lacks a hint", lrat + "11 2 0 10 5 0\n", "bad hints at 3");
        row("LRAT that uses a deleted clause", lrat + "10 d 5 0\n11 2 0 10 5 6 0\n", "unknown hint at 4");
        row("LRAT that overwrites a clause", "8 1 2 0 1 2 0\n", "number in use at 1");
        row("LRAT that ends early", lrat, "no empty clause at 2");
        row("DRAT on one line", "1 2 0 1 0 2 0 0\n", "verified");
        row("DRAT with two clauses on a line", "1 2 0 1 0\n2 0\n0\n", "verified");
        row("DRAT that begins like an empty LRAT line", "2 0 0\n", "not implied at 1");
        const std::string binaryLrat = "a\22\2\4\0\2\4\0a\24\2\0\22\6\10\0"s;
        row("binary LRAT", binaryLrat + "d\2\4\22\0a\26\4\0\24\12\14\0a\30\0\24\26\16\20\0"s, "verified");
        row("binary LRAT that lacks a hint", binaryLrat + "a\26\4\0\24\12\0"s, "bad hints at 3");
    }

    static void judges() {
        QFETCH(QByteArray, proof);
        QTEST(outcomeOf(allEightClauses, proof.toStdString()), "outcome");
    }

    static void aUnitAndTheEmptyClauseMayShareALine() {
        QCOMPARE(outcomeOf("p cnf 2 4\n1 2 0\n-1 2 0\n1 -2 0\n-1 -2 0\n", "2 0 0\n"), "verified");
    }

    static void whatIsNoProofIsRefusedAtItsPlace() {
        const std::string text = "1 2 0\n1 x 0\n";
        const Diagnostic word = refusalOf([&] { outcomeOf(allEightClauses, text); });
        QCOMPARE(word.finding, Finding::BadLiteral);
        QCOMPARE(word.place.value_or(TextRange()).in(text), "x");
        QCOMPARE(refusalOf([] { outcomeOf(allEightClauses, "99999999999 0"); }).finding,
                 Finding::VariableTooLarge);
        QCOMPARE(refusalOf([] { outcomeOf(allEightClauses, "a\2\4\0x\2\0"s); }).finding,
                 Finding::BadBinaryProof);
    }

    static void writtenProofsAreAccepted() {
        InputGenerator random(40);
        int refuted = 0;
        for (std::size_t round = 0; round < 1200; ++round) {
            const std::string text =
                round % 3 == 0 ? random.dimacs(8, 45) : random.hardDimacs(8 + random.below(25));
            const Options options = anySolver(random);
            const auto [verdict, proof] = proofOf(text, options, idAt<ProofFormat>(round % 2));
            QVERIFY2((outcomeOf(text, proof) == "verified") == (verdict == Verdict::Unsatisfiable),
                     qPrintable(argumentsOf(options) + u'\n' + text.c_str()));
            refuted += verdict == Verdict::Unsatisfiable ? 1 : 0;
        }
        QVERIFY(refuted > 300);
    }

    /// Without any one of its clauses the pigeonhole formula has a model, so no proof may pass.
    static void noProofPassesForASatisfiableFormula() {
        const std::string whole = samples::pigeonhole(4);
        const QStringList lines = QString::fromStdString(whole).split(u'\n', Qt::SkipEmptyParts);
        InputGenerator random(41);
        for (qsizetype round = 0; round < 400; ++round) {
            QStringList weakened = lines;
            weakened[1 + round / 2 % (lines.size() - 1)] = "1 -1 0";
            const std::string proof =
                proofOf(whole, anySolver(random), static_cast<ProofFormat>(round % 2)).second;
            QCOMPARE(outcomeOf(whole, proof), "verified");
            QVERIFY(outcomeOf(weakened.join(u'\n').toStdString(), proof) != "verified");
        }
    }

    static void aLyingSolverGetsNoVerdict() {
        const Problem problem = readProblem("p cnf 2 2\n1 2 0\n-1 2 0");
        using ClauseSolver = decltype(MethodInfo::solveClauses);
        const ClauseSolver claimsWithoutProof = [](const SolverTask&) {
            return Answer{.verdict = Verdict::Unsatisfiable};
        };
        const ClauseSolver forgesAProof = [](const SolverTask& task) {
            task.proof.derive({}, std::array{LineId{1}, LineId{2}});
            return Answer{.verdict = Verdict::Unsatisfiable};
        };
        for (const ClauseSolver liar : {claimsWithoutProof, forgesAProof}) {
            const MethodInfo method{.name = "liar", .solveClauses = liar};
            QCOMPARE(refusalOf([&] { run(problem, {.method = &method}); }).finding,
                     Finding::ProofCheckFailed);
            QVERIFY(!run(problem, {.method = &method, .noCheck = true}).checked);
        }
    }

    static void theCoreLeavesOutWhatIsNotNeeded() {
        for (const Method method : {&dpllMethod, &cdclMethod}) {
            const auto timeline =
                recordRun("(a|b) & (c|d) & (a|!b) & (!a|b) & (!c|a|!d) & (!a|!b)", {.method = method});
            QString core;
            timeline->cnf()->forEach(
                [&](ClauseId id, Clause) { core += timeline->answer().proof->isInCore(id) ? u'1' : u'0'; });
            QCOMPARE(core, "101101");
            checkDrawnProof(*timeline);
        }
    }

    static void theDrawnProofIsATrimmedResolutionProof() {
        InputGenerator random(42);
        int drawn = 0;
        for (int round = 0; round < 800; ++round) {
            const auto timeline =
                recordRun(round % 2 == 0 ? random.dimacs(7, 40) : random.hardDimacs(10), anySolver(random));
            if (timeline->answer().verdict == Verdict::Unsatisfiable) {
                checkDrawnProof(*timeline);
                QVERIFY2(!QTest::currentTestFailed(),
                         qPrintable(argumentsOf(timeline->options()) + u' ' +
                                    clausesText(*timeline->cnf(), timeline->problem().symbols)));
                ++drawn;
            }
        }
        QVERIFY(drawn > 200);
    }

    static void withoutTheCheckThereIsNoCheckStage() {
        for (const char* text : {"p & !p", "p"}) {
            QVERIFY(recordRun(text)->startOf(Stage::Check).has_value());
            QVERIFY(!recordRun(text, {.noCheck = true})->startOf(Stage::Check).has_value());
        }
    }
};

const bool proofIsRegistered = registerSuite<ProofTest>("proof");

} // namespace satlens

#include "proof_test.moc"
