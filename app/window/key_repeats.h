#pragma once

#include <QTimer>

namespace satlens {

/// Merges the repeats of a held key that come faster than the window can show them. They would otherwise
/// queue up, and the window would go on working them off long after the key was released.
class KeyRepeats : public QObject {
public:
    KeyRepeats();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// It runs from a repeat until the event loop has had time to paint.
    QTimer pause_;
    /// Qt sends one key press to several objects, and they must all get it or all miss it.
    quint64 passed_ = 0;
};

} // namespace satlens
