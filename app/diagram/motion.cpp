#include "app/diagram/motion.h"

#include "app/diagram/transition.h"

#include <numeric>

namespace satlens {

namespace {

double durationOf(std::span<const Glide> glides) {
    return std::accumulate(glides.begin(), glides.end(), 0.0,
                           [](double sum, const Glide& glide) { return sum + glide.milliseconds(); });
}

/// The glides follow one another while `t` runs from 0 to 1, and then the figure is `last`.
Figure figureDuring(std::span<const Glide> glides, double t, const Figure& last) {
    double time = t * durationOf(glides);
    for (const Glide& glide : glides) {
        if (time < glide.milliseconds()) {
            return glide.at(time / glide.milliseconds());
        }
        time -= glide.milliseconds();
    }
    return last;
}

} // namespace

Timing Staging::timing() const {
    constexpr double longestPointing = 1300;
    const Timing usual;
    const double points =
        std::clamp(0.7 * durationOf(pointing), usual.pointedAt * usual.milliseconds, longestPointing);
    const double begins = points + (usual.movesAt - usual.pointedAt) * usual.milliseconds;
    const double own = durationOf(moving);
    const double moves = std::max((1 - usual.movesAt) * usual.milliseconds, own);
    const double total = begins + moves;
    const auto after = [&](std::size_t glides) {
        return (begins + (own > 0 ? moves * durationOf(std::span(moving).first(glides)) / own : moves)) /
               total;
    };
    // A rewrite of one glide makes room and settles within it.
    const double settledAt = after(endOfRewrite);
    const double roomMadeAt =
        endOfRewrite > firstOfRewrite + 1 ? after(firstOfRewrite + 1) : mix(begins / total, settledAt, 0.6);
    return {total, points / total, begins / total, roomMadeAt, settledAt};
}

Figure Motion::at(double progress) const {
    if (progress >= 1) {
        return rest;
    }
    if (progress < timing.movesAt) {
        const double t = progress / timing.pointedAt;
        return staging ? figureDuring(staging->pointing, t, pointed) : blend(start, pointed, t);
    }
    const double t = (progress - timing.movesAt) / (1 - timing.movesAt);
    return staging ? figureDuring(staging->moving, t, rest) : blend(pointed, rest, t);
}

} // namespace satlens
