#include "app/diagram/plot.h"

#include <cmath>

namespace satlens {

double roundedUp(double value) {
    const double power = std::pow(10, std::floor(std::log10(std::max(value, 1.0))));
    for (const double factor : {1.0, 2.0, 4.0, 6.0}) {
        if (factor * power >= value) {
            return factor * power;
        }
    }
    return 10 * power;
}

Plot blend(const Plot& from, const Plot& to, double t) {
    Plot plot = to;
    for (const auto axis : {&Plot::x, &Plot::y}) {
        (plot.*axis).least = std::lerp((from.*axis).least, (to.*axis).least, t);
        (plot.*axis).most = std::lerp((from.*axis).most, (to.*axis).most, t);
    }
    for (std::size_t index = 0; index < std::min(from.series.size(), to.series.size()); ++index) {
        QPolygonF& points = plot.series[index].points;
        if (const QPolygonF& old = from.series[index].points; !old.isEmpty() && !points.isEmpty()) {
            points.back() = old.back() * (1 - t) + points.back() * t;
        }
    }
    return plot;
}

} // namespace satlens
