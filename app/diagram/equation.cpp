#include "app/diagram/equation.h"

#include "app/diagram/transition.h"

#include <QPainter>

namespace satlens {

namespace {

/// Room is kept for the longest formula of the run, but for no more lines of it than this.
constexpr int mostLinesKept = 2;
constexpr int mostLinesOfAFormula = 5;
constexpr double signWidthInPixels = 1.4;
/// Copies travel through a lane of this height above each lower line.
constexpr double laneInPixels = 0.4;

void paintPiece(QPainter& painter, LineMotion::Piece piece, int pixels, const Theme& theme,
                const Highlight& highlight) {
    painter.save();
    painter.setOpacity(piece.opacity);
    QRectF& rect = piece.placed.rect;
    if (piece.isBlank) {
        painter.fillRect(QRectF(rect.left(), rect.center().y() + 0.4 * pixels, rect.width(), 2),
                         theme[Role::Muted]);
    } else {
        painter.translate(rect.center());
        painter.scale(piece.scale, piece.scale);
        rect.moveCenter({});
        paintSpan(painter, piece.placed, pixels, theme, highlight);
    }
    painter.restore();
}

} // namespace

Equation::Equation(const EquationText& text, QSizeF room, int largest, int smallest)
    : isRewritten_(plainTextOf(text.premise) == plainTextOf(text.pointed)) {
    for (int pixels = largest;; --pixels) {
        const double sign = signWidthInPixels * pixels;
        const double width = room.width() - sign;
        lane_ = laneInPixels * pixels;
        const TextBlock longest(text.longest, pixels, width, mostLinesKept);
        premise_ = {text.premise, pixels, width, mostLinesOfAFormula};
        TextBlock pointed = TextBlock(text.pointed, pixels, width, mostLinesOfAFormula).withLinesApart(lane_);
        TextBlock rest = TextBlock(text.rest, pixels, width, mostLinesOfAFormula).withLinesApart(lane_);
        upperHeight_ = std::max(longest.size().height(), premise_.size().height());
        lowerHeight_ = std::max(
            {longest.withLinesApart(lane_).size().height(), pointed.size().height(), rest.size().height()});
        if ((height() <= room.height() && !longest.elided()) || pixels <= smallest) {
            earlier_ = {text.earlier, pixels, width,
                        qRound(upperHeight_ / std::max(1.0, longest.lineHeight()))};
            left_ =
                sign +
                (width - std::max({longest.size().width(), premise_.size().width(), rest.size().width()})) /
                    2;
            lower_ = {std::move(pointed), std::move(rest), lane_};
            return;
        }
    }
}

Link Equation::linkAt(QPointF point) const {
    return rest().linkAt(point - lowerOrigin());
}

double Equation::premiseOpacityAt(double progress, const Timing& timing) const {
    if (!isRewritten_) {
        return ease(progress, timing.pointedAt / 2, timing.pointedAt);
    }
    return ease(progress, timing.movesAt, mix(timing.movesAt, timing.roomMadeAt, 0.4));
}

void Equation::paint(QPainter& painter, double progress, const Timing& timing, const Theme& theme,
                     const Highlight& highlight) const {
    painter.save();
    const bool isEarlier = progress < timing.pointedAt / 2;
    const TextBlock& upper = isEarlier ? earlier_ : premise_;
    painter.setOpacity(isEarlier ? 1 - ease(progress, 0, timing.pointedAt / 2)
                                 : premiseOpacityAt(progress, timing));
    const int pixels = rest().pixels();
    if (!upper.placed().empty() && painter.opacity() > 0) {
        upper.paint(painter, upperOrigin(upper), theme);
        const QRectF place(lowerOrigin() - QPointF(signWidthInPixels * pixels, 0),
                           QSizeF(pixels, rest().lineHeight()));
        paintSpan(painter, {{.text = "≡", .tone = Tone::Muted}, place}, pixels, theme, {});
    }
    painter.translate(lowerOrigin());
    for (const LineMotion::Piece& piece : lower_.piecesAt(progress, timing)) {
        paintPiece(painter, piece, pixels, theme, highlight);
    }
    painter.restore();
}

} // namespace satlens
