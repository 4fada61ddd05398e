#pragma once

#include "app/panes/ambience.h"
#include "app/panes/list_model.h"

#include <QTableView>

namespace satlens {

/// Shows any of a scene's lists. Only the rows in view are made and measured.
class ListView : public QTableView {
    Q_OBJECT

public:
    explicit ListView(Ambience& ambience);

    void setPanel(ListPanel panel);
    void setMagnification(double factor);
    const ListModel& rows() const { return model_; }

signals:
    void jumpRequested(satlens::StepIndex step);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    struct RowLayout {
        TextBlock text;
        QPointF origin;
        int height;
    };

    RowLayout layOutRow(int row) const;
    void paintRow(QPainter& painter, int row) const;
    void fitRow(int row);
    void fitVisibleRows();
    void followFocus();

    Ambience& ambience_;
    ListModel model_;
    double magnification_ = 1;
};

} // namespace satlens
