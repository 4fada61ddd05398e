#include "tests/support/formulas.h"
#include "tests/support/suites.h"

#include <QTest>

namespace satlens {

class CorpusTest : public QObject {
    Q_OBJECT

private slots:
    /// Every file is read, and solved as far as a fixed amount of work goes.
    static void noVerdictIsWrong() {
        int files = 0;
        int solved = 0;
        for (const QString& line :
             QString::fromStdString(contentsOf(corpusPath("expected.tsv"))).split(u'\n')) {
            const QStringList fields = line.split(u'\t');
            if (!fields[0].endsWith(".cnf")) {
                continue;
            }
            int polls = 0;
            const Answer answer = run(readProblem(contentsOf(corpusPath(fields[0]))), {}, nullptr,
                                      Budget([&] { return ++polls > 600; }));
            const Verdict expected = fields[1] == "sat" ? Verdict::Satisfiable : Verdict::Unsatisfiable;
            QVERIFY2(answer.verdict == expected || answer.verdict == Verdict::Unknown, qPrintable(line));
            ++files;
            solved += answer.verdict == expected ? 1 : 0;
        }
        qInfo("%d of %d files solved", solved, files);
        QVERIFY(solved > files / 2);
    }

    static void readsTheQuirks_data() {
        QTest::addColumn<quint64>("clauses");
        QTest::addColumn<QList<Finding>>("notices");
        QTest::newRow("uf20-91/uf20-01.cnf") << 91ULL << QList<Finding>{};
        QTest::newRow("pret/pret60_25.cnf") << 160ULL << QList{Finding::StrayZero};
        QTest::newRow("dubois/dubois100.cnf") << 800ULL << QList{Finding::ClausePerLine};
        QTest::newRow("hole/hole9.cnf") << 415ULL << QList<Finding>{};
        QTest::newRow("bf/bf0432-007.cnf") << 3668ULL << QList<Finding>{};
        QTest::newRow("ais/ais6.cnf") << 581ULL << QList<Finding>{};
    }
    static void readsTheQuirks() {
        const Problem problem =
            readProblem(contentsOf(corpusPath(QString("satlib/") + QTest::currentDataTag())));
        QTEST(quint64{problem.dimacs->size()}, "clauses");
        QList<Finding> notices;
        for (const Diagnostic& notice : problem.notices) {
            notices << notice.finding;
        }
        QTEST(notices, "notices");
    }
};

const bool registered = registerSuite<CorpusTest>("corpus", Needs::Corpus);

} // namespace satlens

#include "corpus_test.moc"
