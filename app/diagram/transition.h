#pragma once

#include "app/diagram/figure.h"

namespace satlens {

/// The picture a fraction `t` of the way from one figure to another, matching items by their keys.
Figure blend(const Figure& from, const Figure& to, double t);

/// The three beats of a step: point, move, rest.
struct Motion {
    /// How the step before left the picture.
    Figure start;
    Figure pointed;
    Figure rest;

    /// The fractions of a step at which the pointing is complete and the move begins.
    static constexpr double pointedAt = 0.22;
    static constexpr double movesAt = 0.42;

    Figure at(double progress) const;
};

} // namespace satlens
