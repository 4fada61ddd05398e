#pragma once

#include <QObject>

namespace satlens {

/// Lets Space and Enter press the tool button that has the focus. Otherwise Space would play, and Enter do
/// nothing.
class ButtonKeys : public QObject {
public:
    ButtonKeys();

protected:
    bool eventFilter(QObject* button, QEvent* event) override;
};

} // namespace satlens
