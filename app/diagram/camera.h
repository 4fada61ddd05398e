#pragma once

#include <QRectF>
#include <QTransform>

#include <cmath>
#include <optional>

namespace satlens {

/// Which part of a figure a viewport shows.
struct View {
    QPointF centre;
    double scale = 1;

    QRectF visible(QSizeF viewport) const;
    /// From the figure's units to the viewport's pixels.
    QTransform transform(QSizeF viewport) const;
    /// Zoomed, with the figure's point `anchor` staying where it is on the screen.
    View zoomed(double factor, QPointF anchor) const;
    View towards(const View& target, double t) const {
        return {centre * (1 - t) + target.centre * t, std::lerp(scale, target.scale, t)};
    }

    bool operator==(const View&) const = default;
};

/// The view for a picture: the current one while it serves, else the whole picture, else the action at a
/// readable size. `textScale` enlarges whichever it is.
View follow(const std::optional<View>& current, QSizeF viewport, const QRectF& bounds, const QRectF& focus,
            double leastScale, double textScale = 1);

} // namespace satlens
