#include "app/lesson/lesson_file.h"
#include "tests/app/program.h"
#include "tests/support/suites.h"

#include <QFile>
#include <QTemporaryDir>
#include <QTest>

namespace satlens {

namespace {

class WorksheetTest : public QObject {
    Q_OBJECT

private slots:
    static void aSheetCompiles_data() {
        QTest::addColumn<QString>("language");
        QTest::addColumn<QString>("solutions");
        QTest::addColumn<QString>("move");
        QTest::newRow("cnf") << "en" << "Worked solutions" << "De Morgan";
        QTest::newRow("nnf") << "en" << "Worked solutions" << "Double negation";
        QTest::newRow("dnf") << "en" << "Worked solutions" << "Distribute";
        QTest::newRow("tseitin") << "en" << "Worked solutions" << "The whole formula";
        QTest::newRow("equivalence") << "en" << "Worked solutions" << "from right to left";
        QTest::newRow("dpll") << "en" << "Worked solutions" << "Backtrack and flip";
        QTest::newRow("cdcl") << "it" << "Soluzioni svolte" << "Primo UIP";
        QTest::newRow("resolution") << "en" << "Worked solutions" << "Resolve C";
        QTest::newRow("table") << "fr" << "Solutions" << "Solution 12";
    }

    static void aSheetCompiles() {
        QFETCH(QString, language);
        QFETCH(QString, solutions);
        QFETCH(QString, move);
        const QTemporaryDir folder;
        const auto write = [&](const QString& name, const char* seed) {
            const Outcome outcome =
                runSatlens({"worksheet", "--topic", QTest::currentDataTag(), "--count", "12", "--seed", seed,
                            "--lang", language, "-o", folder.filePath(name)});
            return outcome.code == 0 && outcome.err.isEmpty() ? contentsOf(folder.filePath(name))
                                                              : std::string();
        };
        const std::string sheet = write("sheet.tex", "3");
        QVERIFY(!sheet.empty());
        QVERIFY(write("again.tex", "3") == sheet);
        QVERIFY(write("other.tex", "4") != sheet);

        if (lacksTool("pdflatex")) {
            return;
        }
        const Outcome latex =
            runTool("pdflatex", {"-interaction=nonstopmode", "-halt-on-error", "-output-directory",
                                 folder.path(), folder.filePath("sheet.tex")});
        QVERIFY2(latex.code == 0 && !latex.out.contains("Overfull"), qPrintable(latex.out));
        const QString text = runTool("pdftotext", {"-layout", folder.filePath("sheet.pdf"), "-"})
                                 .out.normalized(QString::NormalizationForm_KC);
        const qsizetype split = text.indexOf(u'\f' + solutions);
        QVERIFY(split > 0);
        QVERIFY(text.left(split).contains(" 12") && !text.left(split).contains(move));
        QVERIFY(text.mid(split).contains(move));
    }

    static void theLessonHasTheSheetsExercises() {
        const QTemporaryDir folder;
        for (const char* name : {"sheet.tex", "sheet.satlens"}) {
            QCOMPARE(runSatlens({"worksheet", "--topic", "resolution", "--difficulty", "hard", "--count", "4",
                                 "-o", folder.filePath(name)})
                         .code,
                     0);
        }
        const Lesson lesson = readLessonFile(folder.filePath("sheet.satlens"));
        QCOMPARE(lesson.problems.size(), 4U);
        for (const LessonProblem& problem : lesson.problems) {
            QCOMPARE(problem.exercise, Task{Topic::Resolution});
            QVERIFY(problem.title.text().startsWith("Resolution, hard, seed"));
            QVERIFY(contentsOf(folder.filePath("sheet.tex")).find(problem.title.text().toStdString()) !=
                    std::string::npos);
        }
        QCOMPARE(runSatlens({"solve", folder.filePath("sheet.satlens"), "--problem", "3"}).code, 20);
    }

    static void badUsageNamesItsCause_data() {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<QString>("cause");
        QTest::newRow("no topic") << "-o x.tex" << "needs --topic, one of cnf, dpll, cdcl, resolution, table";
        QTest::newRow("topic")
            << "--topic sat -o x.tex"
            << "--topic takes cnf|dpll|cdcl|resolution|table|nnf|dnf|tseitin|equivalence|tableau|horn, not “sat”";
        QTest::newRow("no file") << "--topic cnf" << "needs -o FILE";
        QTest::newRow("format") << "--topic cnf -o x.pdf" << "ends in .tex or .satlens";
        QTest::newRow("none") << "--topic cnf --count 0 -o x.tex" << "--count takes 1..100";
        QTest::newRow("too many") << "--topic cnf --count 101 -o x.tex" << "--count takes 1..100";
        QTest::newRow("folder") << "--topic cnf -o missing/x.tex" << "Cannot write missing/x.tex";
    }

    static void badUsageNamesItsCause() {
        QFETCH(QString, arguments);
        QFETCH(QString, cause);
        const Outcome outcome = runSatlens(QStringList{"worksheet"} + arguments.split(u' '));
        QCOMPARE(outcome.code, 1);
        QVERIFY2(outcome.err.contains(cause), qPrintable(outcome.err));
        QVERIFY(!QFile::exists("x.tex"));
    }
};

const bool worksheetIsRegistered = registerSuite<WorksheetTest>("worksheet");

} // namespace

} // namespace satlens

#include "worksheet_test.moc"
