#pragma once

#include "app/diagram/motion.h"

namespace satlens {

/// Moves the spans of a formula from one layout to the next, in time with its tree. What the rule takes away
/// fades, and the rest makes room without leaving its line. Each copy then goes from its original along the
/// lane between two lines, to the blank that was left for it.
class LineMotion {
public:
    LineMotion() = default;
    /// The lines of both blocks are `lane` apart, and so is the first from whatever stands above it.
    LineMotion(TextBlock from, TextBlock to, double lane);

    const TextBlock& to() const { return to_; }

    /// A piece is a span at one moment. It is scaled about its centre.
    struct Piece {
        TextBlock::Placed placed;
        double opacity = 1;
        double scale = 1;
        /// The piece is drawn as a line, on which a copy is going to land.
        bool isBlank = false;
    };
    std::vector<Piece> piecesAt(double progress, const Timing& timing) const;

private:
    /// A copy is a run of spans of `to_`. It moves as one piece.
    struct Copy {
        std::size_t first;
        std::size_t end;
        /// These are the places of the original and of the copy, once there is room.
        QRectF start;
        QRectF goal;
        /// Copies that would meet travel in different rounds.
        std::size_t round = 0;
    };

    void findCopies();
    void addCopy(std::size_t span, const QRectF& original);
    void shareLanes();
    double laneOf(const Copy& copy) const;
    void addPieces(const Copy& copy, double travelled, double blank, std::vector<Piece>& pieces) const;

    TextBlock from_;
    TextBlock to_;
    double lane_ = 0;
    /// Each span of `to_` may glide from a span of `from_`.
    std::vector<std::optional<std::size_t>> sources_;
    std::vector<Copy> copies_;
    std::size_t rounds_ = 0;
};

} // namespace satlens
