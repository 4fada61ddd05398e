#include "app/captions/words.h"
#include "app/input/output_file.h"
#include "core/method/method.h"
#include "tests/app/program.h"
#include "tests/support/runs.h"
#include "tests/support/suites.h"

#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

namespace satlens {

namespace {

/// The help is the table of commands, so a new command is tested as soon as it offers the option.
QStringList commandsWithATimeLimit() {
    QStringList commands;
    const QString help = runSatlens({"--help"}).out.section("Commands:", 1);
    for (const QRegularExpressionMatch& row : QRegularExpression("\n  ([a-z]+)  ").globalMatch(help)) {
        if (runSatlens({row.captured(1), "--help"}).out.contains("--time-limit")) {
            commands << row.captured(1);
        }
    }
    return commands;
}

} // namespace

/// Without the limit each of these runs would take years, so one that ignores it does not end.
class TimeLimitTest : public QObject {
    Q_OBJECT

private slots:
    static void everyCommandEndsUnderEveryMethod() {
        const QTemporaryDir folder;
        const QString hard = folder.filePath("hard.cnf");
        writeWholeFile(hard, samples::pigeonhole(20));
        const QStringList commands = commandsWithATimeLimit();
        QVERIFY(commands.contains("solve") && commands.contains("repl"));
        for (const QString& command : commands) {
            const QString help = runSatlens({command, "--help"}).out;
            for (const Method method :
                 help.contains("--method") ? methodTable() : std::span<const Method>()) {
                QStringList arguments{command, "--time-limit", "0.02",
                                      help.contains("--methods") ? "--methods" : "--method",
                                      fromUtf8(method->name)};
                if (command == "export") {
                    arguments << "--step" << "last" << "-o" << folder.filePath("out.dot");
                }
                const Outcome outcome = runSatlens(arguments << hard);
                QVERIFY2(outcome.code >= 0 && !outcome.err.contains("--"),
                         qPrintable(arguments.join(u' ') + u'\n' + outcome.err));
            }
        }
    }

    static void aTableEndsWhileItIsPrinted() {
        QStringList names;
        while (names.size() < 40) {
            names << QString("p%1").arg(names.size());
        }
        const Outcome outcome = runSatlens({"table", "-e", names.join(" xor "), "--time-limit", "0.02"});
        QVERIFY2(outcome.code == 1 && outcome.err.contains("before all rows were printed"),
                 qPrintable(outcome.err));
    }
};

const bool timeLimitIsRegistered = registerSuite<TimeLimitTest>("time_limit");

} // namespace satlens

#include "time_limit_test.moc"
