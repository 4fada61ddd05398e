#include "app/window/key_repeats.h"

#include <QCoreApplication>
#include <QKeyEvent>

namespace satlens {

KeyRepeats::KeyRepeats() {
    pause_.setSingleShot(true);
    pause_.setInterval(10);
    QCoreApplication::instance()->installEventFilter(this);
}

bool KeyRepeats::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress) {
        return false;
    }
    const auto& key = *static_cast<QKeyEvent*>(event);
    if (!key.isAutoRepeat() || key.timestamp() == passed_) {
        return false;
    }
    if (pause_.isActive()) {
        // An accepted override keeps the key from its shortcut, and the key press is then dropped here too.
        event->accept();
        return true;
    }
    passed_ = key.timestamp();
    pause_.start();
    return false;
}

} // namespace satlens
