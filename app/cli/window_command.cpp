#include "app/captions/language.h"
#include "app/cli/commands.h"
#include "app/lesson/examples.h"
#include "app/window/main_window.h"
#include <QApplication>
#include <QIcon>

namespace satlens {
namespace {

Source firstSource(const Invocation& invocation) {
    if (invocation.hasInput()) {
        return loadSource(invocation);
    }
    Lesson example = firstExample();
    // The example's note is about its own options.
    return {invocation.given.empty() ? example
                                     : Lesson::of(example.problem().setup.input, invocation.options),
            false};
}

} // namespace

int windowCommand(const Invocation& invocation) {
    if (const QString chosen = Settings().language(); invocation.language.isEmpty()) {
        Language::current().change(chosen);
    }
    Source source = firstSource(invocation);
    QGuiApplication::setDesktopFileName("satlens");
    QGuiApplication::setWindowIcon(QIcon(":/satlens.svg"));
    LayoutService layouts;
    MainWindow window(layouts);
    if (invocation.theme) {
        window.appearance().showTheme(*invocation.theme);
    }
    if (invocation.recordingBytes) {
        window.workbench().setRecordingBytes(*invocation.recordingBytes);
    }
    window.files().adopt(std::move(source.lesson), invocation.fileName(), source.isLesson);
    if (invocation.step) {
        window.workbench().navigator().awaitStep(*invocation.step);
    }
    window.files().offerLeftover();
    window.podium().setPresenting(invocation.present);
    window.show();
    return QApplication::exec();
}

} // namespace satlens
