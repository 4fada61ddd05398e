#pragma once

#include "app/panes/scrubber.h"

class QLabel;
class QMenu;
class QToolButton;

namespace satlens {

struct TransportActions {
    QAction* first;
    QAction* back;
    QAction* play;
    QAction* forward;
    QAction* last;
    QAction* stop;
    QMenu* speed;
};

/// The play buttons, the timeline, the step counter and the speed.
class Transport : public QWidget {
    Q_OBJECT

public:
    Transport(const Ambience& ambience, const TransportActions& actions);

    /// `timeline` may be null.
    void showRun(const std::shared_ptr<const Timeline>& timeline, StepIndex step, bool running);
    void showSpeed(double speed);
    void showBookmarks(std::vector<StepIndex> steps) { scrubber_->showBookmarks(std::move(steps)); }

signals:
    void sought(satlens::StepIndex step);

private:
    Scrubber* scrubber_;
    QLabel* counter_;
    QToolButton* stop_;
    QToolButton* speed_;
};

/// For example "0.5×".
QString speedText(double speed);

} // namespace satlens
