#include "tests/app/program.h"

#include <QProcess>

namespace satlens {

Outcome runSatlens(const QStringList& arguments, const QByteArray& input,
                   const QMap<QString, QString>& environment) {
    return runTool(SATLENS_PROGRAM, arguments, input, environment);
}

Outcome runTool(const QString& program, const QStringList& arguments, const QByteArray& input,
                const QMap<QString, QString>& environment) {
    QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "XDG_RUNTIME_DIR",
                             "XDG_SESSION_TYPE", "LANGUAGE"}) {
        variables.remove(name);
    }
    variables.insert("LC_ALL", "C");
    for (auto entry = environment.begin(); entry != environment.end(); ++entry) {
        variables.insert(entry.key(), entry.value());
    }
    QProcess process;
    process.setProcessEnvironment(variables);
    process.start(program, arguments);
    process.write(input);
    process.closeWriteChannel();
    const bool ended = process.waitForFinished(300'000) && process.exitStatus() == QProcess::NormalExit;
    const QByteArray bytes = process.readAllStandardOutput();
    return {ended ? process.exitCode() : -1, QString::fromUtf8(bytes),
            QString::fromUtf8(process.readAllStandardError()), bytes};
}

} // namespace satlens
