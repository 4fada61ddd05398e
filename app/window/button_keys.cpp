#include "app/window/button_keys.h"

#include "app/panes/keys.h"

#include <QApplication>
#include <QToolButton>

namespace satlens {

ButtonKeys::ButtonKeys() {
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget* /*before*/, QWidget* now) {
        if (qobject_cast<QToolButton*>(now) != nullptr) {
            now->installEventFilter(this);
        }
    });
}

bool ButtonKeys::eventFilter(QObject* button, QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress) {
        return false;
    }
    const auto& key = *static_cast<QKeyEvent*>(event);
    if (!isUnmodified(key) || (!isEnter(key) && key.key() != Qt::Key_Space)) {
        return false;
    }
    event->accept();
    if (auto* pressed = static_cast<QToolButton*>(button); event->type() == QEvent::KeyPress) {
        pressed->menu() != nullptr ? pressed->showMenu() : pressed->click();
    }
    return true;
}

} // namespace satlens
