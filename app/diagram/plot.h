#pragma once

#include "app/diagram/theme.h"

#include <QPolygonF>
#include <QStringList>

#include <optional>
#include <vector>

namespace satlens {

/// Lines over two axes, with no geometry and no colours.
struct Plot {
    struct Series {
        /// For the legend; empty if there is none.
        QString name;
        /// From left to right.
        QPolygonF points;
        /// The values at these places are only known to be at least so large.
        std::vector<qsizetype> lowerBounds{};
    };

    struct Axis {
        QString title;
        double least = 0;
        double most = 1;
        bool isWhole = true;
        bool isLogarithmic = false;
        /// In place of the numbers 0, 1, 2, ….
        QStringList names{};
    };

    Axis x;
    Axis y;
    std::vector<Series> series{};
    /// A dashed line at this height.
    std::optional<double> goal{};
    /// The end of the first series is the present, and shows its value.
    bool isLive = false;
};

/// The least round number that is no smaller, so that an axis seldom changes.
double roundedUp(double value);

/// The axes glide, and each line grows from its old end.
Plot blend(const Plot& from, const Plot& to, double t);

} // namespace satlens
