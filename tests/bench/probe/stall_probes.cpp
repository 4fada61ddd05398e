#include "app/input/text_file.h"
#include "app/panes/editor/editor.h"
#include "app/window/problem/check_dialog.h"
#include "tests/bench/probe/probes.h"
#include "tests/bench/probe/screen.h"

#include <QClipboard>
#include <QProcess>

namespace satlens {
namespace {

/// The X server sends the keys and repeats them, so they queue up during a stall as a user's do.
void xdotool(const QString& arguments) {
    QProcess process;
    process.start("xdotool", arguments.split(u' '));
    Screen::await([&] { return process.state() == QProcess::NotRunning; });
    if (process.error() != QProcess::UnknownError || process.exitCode() != 0) {
        qFatal("xdotool has failed");
    }
}

void activate(Screen& screen) {
    screen.window().activateWindow();
    Screen::await([&] { return screen.window().isActiveWindow(); });
}

} // namespace

QJsonObject probeKeys(const QStringList& files, const Options& options) {
    Screen screen(options);
    activate(screen);
    QJsonObject stalls;
    const auto measure = [&](const char* name, const std::function<void()>& act) {
        act();
        screen.draw();
        Screen::idle(100);
        stalls[name] = screen.takeLongestStall();
    };
    measure("opening", [&] { screen.open(files.first()); });
    measure("solving", [&] {
        Screen::await([&, deadline = QDeadlineTimer(2000)] {
            return !screen.session().isRunning() || deadline.hasExpired();
        });
        screen.record(0);
        screen.window().views().currentView().takeFocus();
    });
    measure("End", [] { xdotool("key End"); });
    const StepIndex last = screen.playback().player().step();
    measure("holding Left", [] { xdotool("keydown Left sleep 1.5 keyup Left"); });
    if (last > 1 && screen.playback().player().step() + 1 >= last) {
        qFatal("the held key has not reached the window");
    }
    measure("a jump to the middle", [&] { screen.playback().navigator().goTo(last / 2); });
    measure("holding Right", [] { xdotool("keydown Right sleep 1.5 keyup Right"); });
    measure("Home", [] { xdotool("key Home"); });
    measure("closing", [&] { screen.clear(); });
    return stalls;
}

QJsonObject probePasting(const QStringList& files, const Options& options) {
    Screen screen(options);
    activate(screen);
    QApplication::clipboard()->setText(fromUtf8(readTextFile(files.first())));
    screen.window().findChild<Editor*>()->setFocus();
    Screen::idle(100);
    screen.takeLongestStall();
    const auto before = screen.session().timeline();
    xdotool("key ctrl+a ctrl+v");
    Screen::await([&] { return screen.session().timeline() != before; });
    screen.draw();
    Screen::idle(1000);
    const double inEditor = screen.takeLongestStall();

    const ViewState viewState;
    CheckDialog dialog(screen.window(), viewState, {}, {});
    dialog.show();
    Screen::idle(500);
    screen.takeLongestStall();
    dialog.findChild<QPlainTextEdit*>()->paste();
    Screen::await([&] { return !dialog.isBusy(); });
    Screen::idle(100);
    return {{"in the editor", inEditor}, {"in “Check my derivation”", screen.takeLongestStall()}};
}

} // namespace satlens
