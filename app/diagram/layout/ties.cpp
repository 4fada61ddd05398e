#include "app/diagram/layout/placement.h"

namespace satlens {

namespace {

/// A tie keeps this far from the cards beside it.
constexpr double tieGap = 5;

/// A tie leaves the upper row sideways, runs down, and comes back to the lower row.
using Tie = std::array<QRectF, 3>;

Tie tieAt(double x, const QRectF& upper, const QRectF& lower) {
    const auto armOf = [x](const QRectF& row) {
        const double y = row.center().y();
        return QRectF(QPointF(x, y), QPointF(x < row.left() ? row.left() : row.right(), y)).normalized();
    };
    return {armOf(upper), QRectF(QPointF(x, upper.center().y()), QPointF(x, lower.center().y())),
            armOf(lower)};
}

/// Takes the shortest of the ties beside some card that cross the fewest cards.
Tie bestTie(const Sprite& upper, const Sprite& lower, const Figure& figure) {
    std::vector<QRectF> cards;
    for (const Sprite& sprite : figure.sprites) {
        if (sprite.item.shape != Shape::CardRow && sprite.item.shape != Shape::Ring) {
            cards.push_back(sprite.rect);
        }
    }
    std::vector<Tie> ties;
    for (const QRectF& card : cards) {
        ties.push_back(tieAt(card.left() - tieGap, upper.rect, lower.rect));
        ties.push_back(tieAt(card.right() + tieGap, upper.rect, lower.rect));
    }
    return std::ranges::min(ties, {}, [&](const Tie& tie) {
        const auto crosses = [&](const QRectF& card) {
            // An arm reaches a little way into the card of its row.
            return std::ranges::any_of(tie, [&](const QRectF& part) {
                return grown(part, 0.5).intersects(card.adjusted(tieGap, 0, -tieGap, 0));
            });
        };
        return std::pair(std::ranges::count_if(cards, crosses), tie.front().width() + tie.back().width());
    });
}

} // namespace

void placeTies(const std::vector<Diagram::Tie>& ties, const Theme& theme, Figure& figure) {
    for (const auto& [key, upperKey, lowerKey, tone] : ties) {
        const Sprite* upper = figure.find(upperKey);
        const Sprite* lower = figure.find(lowerKey);
        if (upper == nullptr || lower == nullptr) {
            continue;
        }
        for (std::size_t piece = 0; const QRectF& part : bestTie(*upper, *lower, figure)) {
            figure.sprites.push_back(
                spriteOf({.key = pieceKey(key, piece++), .shape = Shape::Line, .tone = tone}, part, theme));
        }
    }
}

} // namespace satlens
