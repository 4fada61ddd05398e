#include "app/input/output_file.h"
#include "tests/app/driver.h"
#include "tests/app/program.h"
#include "tests/support/formulas.h"
#include "tests/support/suites.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>

namespace satlens {
namespace {

/// Runs a line of bash in `folder`, where `satlens` is the program and hard.cnf takes it hours.
Outcome shell(const QTemporaryDir& folder, const QString& line) {
    writeWholeFile(folder.filePath("hard.cnf"), samples::pigeonhole(16));
    return runTool("bash", {"-c", R"(set -o pipefail; cd "$0"; PATH=$(dirname "$1"):$PATH; )" + line,
                            folder.path(), SATLENS_PROGRAM});
}

QStringList filesIn(const QTemporaryDir& folder) {
    return QDir(folder.path()).entryList(QDir::Files | QDir::Hidden);
}

/// Sends Ctrl-C once the program has spent a second computing, however busy the machine is. Only the end of
/// the output is kept.
QString interrupted(const QString& arguments) {
    return "set -m; exec 3> >(tail -c 1000); reader=$!; satlens " + arguments +
           " >&3 & while kill -0 $! && (($(cut -d' ' -f14 /proc/$!/stat) < 100)); do sleep 0.1; done; set +m; kill -INT $!; wait $!; code=$?; exec 3>&-; wait $reader; exit $code";
}

constexpr int endedByCtrlC = 130;

/// Returns true if the command or the file is about a film and ffmpeg is not installed. The test must then
/// return.
bool lacksFfmpegFor(const QString& words) {
    return (words.endsWith(".gif") || words.endsWith(".mp4")) && lacksTool("ffmpeg");
}

void addWritingCommands() {
    QTest::addColumn<QString>("command");
    QTest::addColumn<QString>("file");
    const auto row = [](const char* command, const char* file) { QTest::newRow(file) << command << file; };
    for (const char* file : {"a.png", "a.svg", "a.dot", "a.pdf", "a.tex", "a.html", "a.gif", "a.mp4"}) {
        row("export -e '!(p & q) | r & s & (t | u)' --step 30 -o", file);
    }
    row("generate queens 6 -o", "b.cnf");
    row("worksheet --topic cnf -o", "c.tex");
    row("compare -e 'p & q' -o", "d.svg");
    row("solve <(satlens generate pigeonhole 5) --proof", "e.drat");
}

void addPrintingCommands() {
    QTest::addColumn<QString>("command");
    const QString wide = "-e '" + QString::fromStdString(samples::f3) + "'";
    for (const QString& command :
         {"table " + wide, "solve --all " + wide, QString("trace hard.cnf"), QString("generate queens 60"),
          QString("cnf <(satlens generate queens 60)"), QString("repl < <(yes p)")}) {
        QTest::newRow(qPrintable(command.section(u' ', 0, 0))) << command;
    }
}

} // namespace

/// These tests cover what goes wrong around the program, through no fault of the input.
class MishapsTest : public QObject {
    Q_OBJECT

private slots:
    static void aFullDiskLeavesTheOldFile_data() { addWritingCommands(); }
    /// A limit on file sizes stands in for the full disk. Some files are small enough to sit in Qt's buffer
    /// until the end.
    static void aFullDiskLeavesTheOldFile() {
        QFETCH(QString, command);
        QFETCH(QString, file);
        if (lacksFfmpegFor(file)) {
            return;
        }
        const QTemporaryDir folder;
        const Outcome outcome =
            shell(folder, QString("echo old > %2; ulimit -f 1; satlens %1 %2").arg(command, file));
        QVERIFY2(outcome.code == 1 && outcome.err.contains(file) && outcome.err.contains("File too large"),
                 qPrintable(outcome.err));
        QCOMPARE(contentsOf(folder.filePath(file)), "old\n");
        QCOMPARE(filesIn(folder), (QStringList{file, "hard.cnf"}));
    }

    static void aPipeIsWrittenTo_data() { addWritingCommands(); }
    static void aPipeIsWrittenTo() {
        QFETCH(QString, command);
        QFETCH(QString, file);
        if (lacksFfmpegFor(file)) {
            return;
        }
        const QTemporaryDir folder;
        // The reader would wait for ever if the pipe were replaced, so it is ended in that case.
        const Outcome outcome = shell(
            folder,
            QString("mkfifo %2; cat %2 > got & satlens %1 %2; test -p %2 || kill $!; wait $! && test -s got")
                .arg(command, file));
        QVERIFY2(outcome.code == 0, qPrintable(outcome.err));
    }

    static void aRedirectedStreamKeepsWhatItHas() {
        const QTemporaryDir folder;
        const Outcome outcome =
            shell(folder, "echo first > log; satlens generate queens 1 -o /dev/stdout >> log; cat log");
        QVERIFY2(outcome.out.startsWith("first\nc satlens generate"), qPrintable(outcome.out));
        const Outcome both =
            shell(folder, "satlens solve -e 'p & !p' --method dpll --proof /dev/stdout > log; cat log");
        QCOMPARE(both.out + both.err, "0\ns UNSATISFIABLE\n");
    }

    static void noOutputReplacesAnInput_data() {
        QTest::addColumn<QString>("command");
        for (const char* command :
             {"export in.tex -o in.tex", "export in.tex -o ./link.tex", "export - -o in.tex < in.tex",
              "solve in.tex --proof hard.drat", "compare in.tex -o link.svg",
              "worksheet --from in.tex -o in.tex", "worksheet --from in.tex -o out.tex --solutions in.tex",
              "worksheet --topic cnf -o out.tex --solutions ./out.tex"}) {
            QTest::newRow(command) << command;
        }
    }
    static void noOutputReplacesAnInput() {
        QFETCH(QString, command);
        const QTemporaryDir folder;
        const Outcome outcome = shell(
            folder,
            "echo 'p & !p' > in.tex; ln -s in.tex link.tex; ln -s in.tex link.svg; ln in.tex hard.drat; satlens " +
                command);
        QVERIFY2(outcome.code == 1 && outcome.err.contains("Choose another name"), qPrintable(outcome.err));
        QCOMPARE(contentsOf(folder.filePath("in.tex")), "p & !p\n");
    }

    static void aMissingPluginIsNotCalledAMissingDisplay() {
        const Outcome outcome =
            runSatlens({}, {}, {{"QT_QPA_PLATFORM", "absent"}, {"WAYLAND_DISPLAY", "wayland-test"}});
        QVERIFY2(outcome.code == 1 && outcome.err.contains("lacks a working plugin") &&
                     outcome.err.contains("absent"),
                 qPrintable(outcome.err));
    }

    static void aReadOnlyFolderIsNamed_data() { addWritingCommands(); }
    static void aReadOnlyFolderIsNamed() {
        QFETCH(QString, command);
        QFETCH(QString, file);
        if (lacksFfmpegFor(file)) {
            return;
        }
        const QTemporaryDir folder;
        // Root must first give up its right to write anywhere.
        const Outcome outcome = shell(
            folder,
            QString(
                "chmod a-w .; ((EUID)) || plain='setpriv --bounding-set=-dac_override --inh-caps=-dac_override'; $plain satlens %1 %2; code=$?; chmod u+w .; exit $code")
                .arg(command, file));
        QVERIFY2(outcome.code == 1 && outcome.err.contains(file + ": Permission denied"),
                 qPrintable(outcome.err));
        QCOMPARE(filesIn(folder), QStringList{"hard.cnf"});
    }

    static void aClosedOrFullOutputEndsTheWork_data() { addPrintingCommands(); }
    static void aClosedOrFullOutputEndsTheWork() {
        QFETCH(QString, command);
        const QTemporaryDir folder;
        const Outcome closed = shell(folder, "satlens " + command + " | head -c 1");
        QVERIFY2(closed.code == 1 && closed.err.contains("Cannot write standard output: Broken pipe"),
                 qPrintable(closed.err));
        const Outcome full = shell(folder, "satlens " + command + " > /dev/full");
        QVERIFY2(full.code == 1 && full.err.contains("Cannot write standard output: No space left"),
                 qPrintable(full.err));
    }

    static void aFullOutputDoesNotCostTheFile() {
        const QTemporaryDir folder;
        QCOMPARE(shell(folder, "satlens compare -e p -o a.csv > /dev/full").code, 1);
        QVERIFY(contentsOf(folder.filePath("a.csv")).starts_with("method,"));
    }

    static void ctrlCHandsInWhatThereIs_data() {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("printed");
        QTest::addColumn<QString>("said");
        QTest::newRow("solve") << "solve hard.cnf --proof a.drat" << "s UNKNOWN\n"
                               << "stopped before it had an answer";
        QTest::newRow("classify") << "classify hard.cnf" << "undecided\n"
                                  << "stopped before it had an answer";
        QTest::newRow("all") << "solve --models 4000000000 -e \"$(seq -s'|' -f p%g 60)\""
                             << " 0\n"
                             << "Interrupted after";
        QTest::newRow("trace") << "trace --json hard.cnf" << R"("verdict":"unknown")" << "";
        QTest::newRow("compare") << "compare hard.cnf --time-limit 1000" << "Unknown" << "";
        QTest::newRow("export") << "export hard.cnf --step last -o a.png" << ""
                                << "Interrupted before the work was done";
        QTest::newRow("film") << "export -e 'a ^ b ^ c' -o a.gif" << "" << "cancelled";
    }
    static void ctrlCHandsInWhatThereIs() {
        QFETCH(QString, command);
        QFETCH(QString, printed);
        QFETCH(QString, said);
        if (lacksFfmpegFor(command)) {
            return;
        }
        const QTemporaryDir folder;
        const Outcome outcome = shell(folder, interrupted(command));
        QVERIFY2(outcome.out.contains(printed) && outcome.err.contains(said),
                 qPrintable(outcome.out + outcome.err));
        QCOMPARE(outcome.code, endedByCtrlC);
        QCOMPARE(filesIn(folder), QStringList{"hard.cnf"});
    }

    static void aSecondSignalEndsAJobThatNobodyReads() {
        const QTemporaryDir folder;
        // The program takes a signal that follows the first at once for its echo, so the second is repeated.
        const Outcome outcome = shell(
            folder,
            "set -m; mkfifo pipe; exec 3<>pipe; satlens trace hard.cnf >&3 & until grep -q pipe_w /proc/$!/wchan; do sleep 0.1; done; set +m; kill -INT $!; while kill -TERM $!; do sleep 0.1; done; wait $!");
        QVERIFY2(outcome.err.contains("Interrupted before the work was done"), qPrintable(outcome.err));
        QCOMPARE(outcome.code, 143);
    }

    static void anIgnoredCtrlCStaysIgnored() {
        const QTemporaryDir folder;
        const Outcome outcome = shell(folder, "trap '' INT; " + interrupted("solve hard.cnf --time-limit 4"));
        QVERIFY2(outcome.err.contains("time limit"), qPrintable(outcome.err));
        QCOMPARE(outcome.code, 0);
    }

    static void workThatWasJustTypedSurvivesAnEndThatCannotAsk() {
        {
            Driver user;
            QVERIFY(user.open("p"));
            QVERIFY(!user.window().files().keepUnsavedWork());
            user.choose("edit");
            QTest::keyClicks(user.window().focusWidget(), "a & b");
            QVERIFY(user.window().files().keepUnsavedWork());
        }
        Driver next;
        next.window().files().offerRecovery();
        next.click("restoreButton");
        QCOMPARE(next.demonstration().setup().input, "a & b");
    }
};

const bool mishapsIsRegistered = registerSuite<MishapsTest>("mishaps");

} // namespace satlens

#include "mishaps_test.moc"
