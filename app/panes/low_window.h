#pragma once

#include <QWidget>

namespace satlens {

/// As on a Full HD screen at 200 %. Such a window gives what room it can to the pictures.
inline bool isInLowWindow(const QWidget& widget) {
    constexpr int leastFullHeight = 640;
    return widget.window()->height() < leastFullHeight;
}

} // namespace satlens
