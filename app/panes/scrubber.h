#pragma once

#include "app/panes/ambience.h"
#include "core/run/timeline.h"

namespace satlens {

/// The timeline as a slider, marked with stages, decisions and conflicts.
class Scrubber : public QWidget {
    Q_OBJECT

public:
    explicit Scrubber(const Ambience& ambience);

    void showRun(std::shared_ptr<const Timeline> timeline, StepIndex step);
    void showBookmarks(std::vector<StepIndex> steps) {
        bookmarks_ = std::move(steps);
        update();
    }
    double positionOf(StepIndex step) const;

signals:
    void sought(satlens::StepIndex step);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    StepIndex stepAt(double x) const;
    void paintMarks(QPainter& painter, double top) const;

    const Ambience& ambience_;
    std::shared_ptr<const Timeline> timeline_;
    StepIndex step_ = 0;
    std::vector<StepIndex> bookmarks_;
};

} // namespace satlens
