#include "app/panes/ambience.h"

#include <QMouseEvent>

namespace satlens {

LinkedWidget::LinkedWidget(Ambience& ambience) : ambience_(ambience) {
    setMouseTracking(true);
    connect(&ambience, &Ambience::changed, this, qOverload<>(&QWidget::update));
}

void LinkedWidget::mouseMoveEvent(QMouseEvent* event) {
    ambience_.pointAt(linkAt(event->position()));
}

void LinkedWidget::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        ambience_.clickOn(linkAt(event->position()));
    }
}

void LinkedWidget::leaveEvent(QEvent* /*event*/) {
    ambience_.pointAt({});
}

} // namespace satlens
