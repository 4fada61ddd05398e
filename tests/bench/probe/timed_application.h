#pragma once

#include <QApplication>
#include <QElapsedTimer>
#include <QMainWindow>
#include <utility>
#include <vector>

namespace satlens {

inline double millisecondsOf(const QElapsedTimer& timer) {
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

/// Times the GUI thread. A frame takes all that the thread has done since the frame before, and not only
/// painting.
class TimedApplication : public QApplication {
public:
    using QApplication::QApplication;

    static TimedApplication& current() { return *static_cast<TimedApplication*>(instance()); }

    /// Those since the last call.
    std::vector<double> takeFrames() {
        busy_ = 0;
        return std::exchange(frames_, {});
    }

    bool notify(QObject* receiver, QEvent* event) override {
        if (receiver->thread() != thread() || nested_) {
            return QApplication::notify(receiver, event);
        }
        const bool paints =
            event->type() == QEvent::UpdateRequest && qobject_cast<QMainWindow*>(receiver) != nullptr;
        QElapsedTimer timer;
        timer.start();
        nested_ = true;
        const bool handled = QApplication::notify(receiver, event);
        nested_ = false;
        busy_ += millisecondsOf(timer);
        if (paints) {
            frames_.push_back(std::exchange(busy_, 0));
        }
        return handled;
    }

private:
    bool nested_ = false;
    double busy_ = 0;
    std::vector<double> frames_;
};

} // namespace satlens
