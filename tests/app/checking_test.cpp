#include "tests/app/program.h"
#include "tests/support/runs.h"
#include "tests/support/suites.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>
#include <QTest>

namespace satlens {

namespace {

/// A folder with one DIMACS file, and room for proofs of it.
class Workbench {
public:
    explicit Workbench(const std::string& dimacs) { put("input.cnf", QByteArray::fromStdString(dimacs)); }

    QString path(const QString& name) const { return folder_.filePath(name); }
    QString input() const { return path("input.cnf"); }
    QByteArray get(const QString& name) const { return QByteArray::fromStdString(contentsOf(path(name))); }

    void put(const QString& name, const QByteArray& bytes) const {
        QFile file(path(name));
        QVERIFY(file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size());
    }

    int cadical(const QString& proof, bool binary) const {
        return runTool("cadical", {"-q", binary ? "--binary=true" : "--binary=false", input(), path(proof)})
            .code;
    }

    Outcome check(const QString& proof) const { return runSatlens({"check", input(), path(proof)}); }

private:
    QTemporaryDir folder_;
};

} // namespace

class CheckingTest : public QObject {
    Q_OBJECT

private slots:
    static void verdictsAgreeWithCadical() {
        InputGenerator random(60);
        std::array<int, 2> seen{};
        for (int round = 0; round < 150; ++round) {
            const std::string text = random.hardDimacs(30 + random.below(50));
            const int code = runTool("cadical", {"-q"}, text.c_str()).code;
            QVERIFY(code == 10 || code == 20);
            ++seen.at(code == 10 ? 0 : 1);
            for (int combination = 0; combination < 6; ++combination) {
                const Options options = randomCdclOptions(random);
                const Answer answer = run(readProblem(text), options);
                QVERIFY2(answer.checked &&
                             answer.verdict == (code == 10 ? Verdict::Satisfiable : Verdict::Unsatisfiable),
                         qPrintable(argumentsOf(options) + u'\n' + text.c_str()));
            }
        }
        QVERIFY(seen[0] > 20 && seen[1] > 20);
    }

    static void cadicalsProofsAreAccepted() {
        InputGenerator random(61);
        int proofs = 0;
        for (std::size_t round = 0; round < 24; ++round) {
            const Workbench bench(round < 4 ? samples::pigeonhole(4 + round)
                                            : random.hardDimacs(60 + random.below(90)));
            for (const bool binary : {false, true}) {
                const bool refuted = bench.cadical("p.drat", binary) == 20;
                const Outcome outcome = bench.check("p.drat");
                QCOMPARE(outcome.out.section(u'\n', 0, 0), refuted ? "s VERIFIED" : "s NOT VERIFIED");
                QCOMPARE(outcome.code, refuted ? 0 : 2);
                proofs += refuted ? 1 : 0;
            }
        }
        QVERIFY(proofs >= 20);
    }

    static void aSpoiltProofOfCadicalsIsRejected() {
        const Workbench bench(samples::pigeonhole(6));
        QCOMPARE(bench.cadical("p.drat", false), 20);
        const QByteArrayList lines = bench.get("p.drat").split('\n');
        const QByteArray firstHalf = lines.mid(0, lines.size() / 2).join('\n');

        bench.put("early.drat", firstHalf);
        QCOMPARE(bench.check("early.drat").out,
                 QString("s NOT VERIFIED\nc line %1: the proof ends here, without the empty clause\n")
                     .arg(lines.size() / 2));
        bench.put("gap.drat", firstHalf + "\n0\n");
        QCOMPARE(bench.check("gap.drat").out,
                 QString("s NOT VERIFIED\nc line %1: the clause “0” does not follow from those before it\n")
                     .arg(lines.size() / 2 + 1));

        // The first pigeon gets a hole of its own.
        bench.put("input.cnf", bench.get("input.cnf")
                                   .replace("p cnf 42", "p cnf 43")
                                   .replace("\n1 2 3 4 5 6 0", "\n1 2 3 4 5 6 43 0"));
        QCOMPARE(runSatlens({"solve", bench.input()}).code, 10);
        const Outcome other = bench.check("p.drat");
        QVERIFY2(other.out.contains("does not follow"), qPrintable(other.out));
        QCOMPARE(other.code, 2);
    }

    static void theExtensionChoosesTheFormat() {
        const Workbench bench("p cnf 2 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n");
        for (const char* name : {"p.drat", "p.lrat"}) {
            QCOMPARE(
                runSatlens({"solve", bench.input(), "--method", "dpll", "--proof", bench.path(name)}).code,
                20);
            QCOMPARE(bench.check(name).out, "s VERIFIED\n");
        }
        QCOMPARE(bench.get("p.drat"), "-1 0\n0\n");
        QCOMPARE(bench.get("p.lrat"), "5 -1 0 3 4 0\n6 0 5 1 2 0\n");
    }

    static void anyOtherNameGivesDratUnlessItIsThatOfAnInput() {
        const Workbench bench(samples::pigeonhole(3));
        QCOMPARE(runSatlens({"solve", bench.input(), "--proof", bench.path("proof.out")}).code, 20);
        QCOMPARE(bench.check("proof.out").out, "s VERIFIED\n");
        QCOMPARE(runSatlens({"solve", bench.input(), "--proof", bench.path("other.cnf")}).code, 1);
    }

    static void theFolderSaysNothingOfTheFormat() {
        const Workbench bench(samples::pigeonhole(4));
        QVERIFY(QDir().mkpath(bench.path("my.lrat.tests")));
        QCOMPARE(bench.cadical("my.lrat.tests/p", true), 20);
        QCOMPARE(bench.check("my.lrat.tests/p").out, "s VERIFIED\n");
    }

    static void lratUsesAClauseWithRepeatsOnlyAsAConflict() {
        const Workbench bench("p cnf 1 2\n1 1 0\n-1 -1 0\n");
        QCOMPARE(
            runSatlens({"solve", bench.input(), "--method", "dpll", "--proof", bench.path("p.lrat")}).code,
            20);
        QCOMPARE(bench.get("p.lrat"), "3 1 0 1 0\n4 -1 0 2 0\n5 0 3 4 0\n");
        QCOMPARE(bench.check("p.lrat").out, "s VERIFIED\n");
    }

    static void aProofOfValidityIsCheckedAgainstTheFormula() {
        const Workbench bench("(p -> q) & (q -> r) -> (p -> r)");
        QCOMPARE(runSatlens({"prove", bench.input(), "--proof", bench.path("p.lrat")}).code, 0);
        QCOMPARE(runSatlens({"check", "--question", "valid", bench.input(), bench.path("p.lrat")}).code, 0);
        QCOMPARE(bench.check("p.lrat").code, 2);
    }

    static void aRunWithoutARefutationLeavesTheProofFileAlone() {
        const Workbench bench("p cnf 1 1\n1 0\n");
        bench.put("p.drat", "older");
        const Outcome outcome = runSatlens({"solve", bench.input(), "--proof", bench.path("p.drat")});
        QCOMPARE(outcome.code, 10);
        QVERIFY2(outcome.err.contains("no proof was written"), qPrintable(outcome.err));
        QCOMPARE(bench.get("p.drat"), "older");
    }

    static void whatIsNoProofIsAnError() {
        const Workbench bench(samples::pigeonhole(2));
        bench.put("p.drat", "1 0\nhello 0\n");
        const Outcome outcome = bench.check("p.drat");
        QVERIFY2(outcome.err.contains("p.drat: Line 2, column 1"), qPrintable(outcome.err));
        QCOMPARE(outcome.out, "");
        QCOMPARE(outcome.code, 1);
        QCOMPARE(bench.check("missing.drat").code, 1);
    }

    static void jsonSaysWhetherTheVerdictIsChecked() {
        for (const char* text : {"p", "p & !p"}) {
            QVERIFY(runSatlens({"solve", "--json", "-e", text}).out.contains(R"("checked":true)"));
            QVERIFY(
                runSatlens({"solve", "--json", "--no-check", "-e", text}).out.contains(R"("checked":false)"));
        }
    }

    static void allModelsAreListedUpToTheBound() {
        const Outcome all = runSatlens({"solve", "--all", "-e", samples::f1.c_str()});
        QCOMPARE(all.out.count("\nv "), 16'384);
        QCOMPARE(all.code, 10);
        const Outcome some = runSatlens({"solve", "--models", "2", "--json", "-e", "a | b"});
        const QJsonObject object = QJsonDocument::fromJson(some.bytes).object();
        QCOMPARE(object["models"].toArray().size(), 2);
        QCOMPARE(object["complete"], QJsonValue(false));
        QVERIFY(some.err.contains("Stopped after 2 models"));
        QCOMPARE(runSatlens({"solve", "--all", "-e", "a & !a"}).out, "s UNSATISFIABLE\n");
    }
};

const bool checkingIsRegistered = registerSuite<CheckingTest>("checking");

} // namespace satlens

#include "checking_test.moc"
