#pragma once

#include "app/diagram/figure.h"
#include <QTransform>

class QPainter;

namespace satlens {

/// A whole figure in small, in a corner of a viewport that shows only a part of it.
class Minimap {
public:
    /// Empty if nearly all of `bounds` is `visible`, or the viewport is too small to spare a corner.
    static std::optional<Minimap> of(const QRectF& bounds, const QRectF& visible, QSizeF viewport);

    /// In the viewport's pixels.
    const QRectF& frame() const { return frame_; }
    QPointF toFigure(QPointF position) const { return transform_.inverted().map(position); }
    void paint(QPainter& painter, const Figure& figure, const QRectF& visible, const Theme& theme) const;

private:
    QRectF frame_;
    QTransform transform_;
};

} // namespace satlens
