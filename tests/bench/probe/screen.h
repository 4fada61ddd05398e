#pragma once

#include "app/window/main_window.h"
#include "tests/bench/probe/timed_application.h"

#include <QWindow>

namespace satlens {

/// The real window, at 1920×1080.
class Screen {
public:
    explicit Screen(Options options) : options_(std::move(options)), window_(layouts_) {
        // It also wakes `await`.
        heartbeat_.setTimerType(Qt::PreciseTimer);
        QObject::connect(&heartbeat_, &QTimer::timeout, [this] {
            longestStall_ = std::max(longestStall_, millisecondsOf(sinceBeat_));
            sinceBeat_.start();
        });
        heartbeat_.start(4);
        sinceBeat_.start();
        window_.setGeometry(0, 0, 1920, 1080);
        window_.show();
        await([this] { return window_.windowHandle()->isExposed(); });
        clear();
        longestStall_ = 0;
    }

    Playback& playback() { return window_.lesson().demonstration().playback(); }
    const Session& session() { return playback().session(); }
    std::size_t steps() { return session().timeline()->size(); }
    MainWindow& window() { return window_; }
    /// Returns the longest since the last call.
    double takeLongestStall() { return std::exchange(longestStall_, 0); }

    static void await(const std::function<bool()>& done) {
        while (!done()) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
    }

    static void idle(int milliseconds) {
        await([deadline = QDeadlineTimer(milliseconds)] { return deadline.hasExpired(); });
    }

    /// Returns once the pictures are laid out and painted.
    void draw() {
        await([this] {
            return !window_.files().opener().isBusy() && !session().isReading() &&
                   !playback().player().isWaiting();
        });
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::UpdateRequest);
    }

    /// A file that is opened takes over the options on show.
    void clear() {
        window_.files().adopt(Lesson::of("p", options_), {}, false);
        draw();
    }

    void open(const QString& file) {
        window_.files().opener().open(file);
        draw();
    }

    /// Stops the run once it has so many steps.
    void record(std::size_t most) {
        await([&] { return !session().isRunning() || steps() >= most; });
        window_.findChild<QAction*>("stop")->trigger();
        await([this] { return !session().isRunning(); });
    }

private:
    Options options_;
    LayoutService layouts_;
    MainWindow window_;
    QTimer heartbeat_;
    QElapsedTimer sinceBeat_;
    double longestStall_ = 0;
};

} // namespace satlens
