#include "app/cli/program.h"

#include "app/captions/diagnostics.h"
#include "app/captions/language.h"
#include "app/cli/arguments.h"
#include "app/cli/commands/commands.h"
#include "app/cli/console.h"
#include "app/cli/display.h"
#include "app/cli/interruption.h"
#include "app/cli/terminal.h"
#include "app/input/output_file.h"
#include "core/read/finding.h"

#include <QApplication>
#include <QDir>
#include <QFontDatabase>
#include <QLoggingCategory>

#include <iostream>

namespace satlens {

namespace {

std::unique_ptr<QCoreApplication> makeApplication(AppKind kind, int& argc, char** argv) {
    switch (kind) {
    case AppKind::Console:
        return std::make_unique<QCoreApplication>(argc, argv);
    case AppKind::Fonts:
#ifndef Q_OS_WIN
        // Windows always has a desktop, and Qt's offscreen platform would not find its fonts.
        qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
        qunsetenv("QT_QPA_PLATFORMTHEME");
        // Qt warns of a missing desktop session, which drawing into a file does not need.
        QLoggingCategory::setFilterRules("default.warning=false");
        return std::make_unique<QGuiApplication>(argc, argv);
    case AppKind::Display:
        break;
    }
    return connectToDisplay(argc, argv);
}

/// The pictures are measured for DejaVu, which a package brings along where the system lacks it.
void loadOwnFonts() {
    for (const QFileInfo& font :
         QDir(QCoreApplication::applicationDirPath() + "/fonts").entryInfoList({"DejaVu*.ttf"})) {
        QFontDatabase::addApplicationFont(font.filePath());
    }
}

/// Throws Failure if the command would write over its input, or write two things to one file.
void requireSeparateFiles(const Request& request) {
    const Invocation& invocation = request.invocation;
    const std::string proof =
        request.command.run == checkCommand ? std::string() : invocation.proof.value_or("");
    const QString input = invocation.path == "-" ? QString("/dev/stdin") : invocation.fileName();
    QStringList outputs;
    for (const std::string& name : {invocation.output, invocation.worksheet.solutions, proof}) {
        const QString path = QString::fromLocal8Bit(name.c_str());
        if (isSameFile(path, input)) {
            throw Failure(
                Words::tr("%1 is the input, and would be replaced. Choose another name.").arg(path));
        }
        if (std::ranges::any_of(outputs, [&](const QString& other) { return isSameFile(path, other); })) {
            throw Failure(Words::tr("%1 is named for two outputs. Choose another name for one.").arg(path));
        }
        outputs << path;
    }
}

/// Any failure of `action` becomes a message and exit code 1.
template <class Action>
int guarded(Action action) {
    try {
        const int code = action();
        finishOutput();
        return code;
    } catch (const Failure& failure) {
        printError(failure.message());
    } catch (const Refusal& refusal) {
        printError(describeAt(refusal.diagnostic(), {}));
    } catch (const std::bad_alloc&) {
        printError(describeAt({Finding::OutOfMemory}, {}));
    }
    return 1;
}

} // namespace

int runProgram(int argc, char** argv) {
    std::ios::sync_with_stdio(false);
    prepareStandardStreams();
    // Qt sees none of our arguments, or it would take some for its own.
    int qtArgc = 1;
    std::optional<Request> request;
    {
        // Translating the help needs an application object before the command's kind is known.
        // Qt switches to a UTF-8 locale here, and from version 6.5 on it would warn about that.
        const QtMessageHandler usual =
            qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString&) {});
        const QCoreApplication application(qtArgc, argv);
        qInstallMessageHandler(usual);
        const Language language(languageArgument(argc, argv));
        const int code = guarded([&] {
            request = parseArguments(argc, argv);
            return 0;
        });
        if (!request) {
            return code;
        }
        prepareDisplayErrors(request->invocation);
    }
    const auto application = makeApplication(request->command.kind, qtArgc, argv);
    if (request->command.kind != AppKind::Console) {
        loadOwnFonts();
    }
    const Language language(request->invocation.language);
    takeOverSignals();
    const int code = guarded([&] {
        requireSeparateFiles(*request);
        return request->command.run(request->invocation);
    });
    std::cout.flush();
    Interruption::raiseAgain();
    return code;
}

} // namespace satlens
