#pragma once

#include "app/diagram/line_motion.h"

namespace satlens {

/// The two lines of a derivation that stand above its tree.
struct EquationText {
    /// The premise is the upper line, and may be empty. `earlier` was there in the step before.
    RichText earlier;
    RichText premise;
    /// The lower line moves from the first of these to the second.
    RichText pointed;
    RichText rest;
    /// The lines keep the size and the room that the longest one of the run needs, so that nothing jumps.
    RichText longest;
};

/// Lays out the two lines, and moves the parts of the lower one in time with the tree.
class Equation {
public:
    Equation() = default;
    /// Takes the largest font in the range at which the lines fit `room`. At the smallest they may be higher.
    Equation(const EquationText& text, QSizeF room, int largest, int smallest);

    double height() const { return upperHeight_ + lane_ + lowerHeight_; }
    const TextBlock& premise() const { return premise_; }
    const TextBlock& rest() const { return lower_.to(); }
    const LineMotion& lowerLine() const { return lower_; }
    /// A premise that the lower line starts from appears only as that moves, so that no stop reads "F ≡ F".
    double premiseOpacityAt(double progress, const Timing& timing) const;
    Link linkAt(QPointF point) const;
    void paint(QPainter& painter, double progress, const Timing& timing, const Theme& theme,
               const Highlight& highlight = {}) const;

private:
    QPointF upperOrigin(const TextBlock& block) const {
        return {left_, upperHeight_ - block.size().height()};
    }
    QPointF lowerOrigin() const { return {left_, upperHeight_ + lane_}; }

    TextBlock earlier_;
    TextBlock premise_;
    LineMotion lower_;
    bool isRewritten_ = false;
    double left_ = 0;
    double lane_ = 0;
    double upperHeight_ = 0;
    double lowerHeight_ = 0;
};

} // namespace satlens
