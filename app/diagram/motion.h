#pragma once

#include "app/diagram/camera.h"
#include "app/diagram/glide.h"

namespace satlens {

/// A step is animated in three phases: it highlights what it matches, moves the nodes, and rests. All
/// pictures and lines of a scene keep the same time.
struct Timing {
    /// At normal speed, a plain step and the pause after it take this long.
    static constexpr double usualMilliseconds = 1700;
    static constexpr double restMilliseconds = 800;
    static constexpr int cameraMilliseconds = 450;

    double milliseconds = usualMilliseconds;
    /// At these fractions of the step, the highlighting is complete and the movement begins.
    double pointedAt = 0.22;
    double movesAt = 0.42;
    /// A rewrite has made room by the first of these, and has put everything in its place by the second.
    double roomMadeAt = 0.62;
    double settledAt = 0.86;

    /// A line of text that does not move changes when the nodes are half way.
    bool hasTurned(double progress) const { return progress > (1 + movesAt) / 2; }
};

/// A staged motion is a series of glides, in which nothing passes through anything.
struct Staging {
    std::vector<Glide> pointing;
    std::vector<Glide> moving;
    /// The glides from the first of these up to the second are those of the rewrite itself. The others only
    /// open and close chains and literals.
    std::size_t firstOfRewrite = 0;
    std::size_t endOfRewrite = 0;

    Timing timing() const;
};

struct Motion {
    /// This is the picture as the previous step left it.
    Figure start;
    Figure pointed;
    Figure rest;
    Timing timing{};
    std::shared_ptr<const Staging> staging{};
    /// If the picture was made to fit a room and does, the camera always shows all of it.
    std::optional<Room> room{};

    Figure at(double progress) const;
    const QString& remarkAt(double progress) const {
        return timing.hasTurned(progress) ? rest.remark : pointed.remark;
    }
    QRectF bounds() const { return pointed.bounds() | rest.bounds(); }
    QRectF focus() const { return pointed.focus() | rest.focus(); }
};

} // namespace satlens
