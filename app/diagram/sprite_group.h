#pragma once

#include "app/diagram/layout/figure.h"

#include <numeric>

namespace satlens {

/// These sprites move together, as the nodes of a subtree or the tokens of a row do.
using SpriteGroup = std::vector<Sprite>;

inline QRectF areaOf(const SpriteGroup& group) {
    return std::accumulate(
        group.begin(), group.end(), QRectF(),
        [](const QRectF& area, const Sprite& sprite) { return area | sprite.scaledRect(); });
}

inline SpriteGroup shifted(SpriteGroup group, QPointF by) {
    std::ranges::for_each(group, [&](Sprite& sprite) { sprite.rect.translate(by); });
    return group;
}

/// The point `anchor` stays where it is.
inline SpriteGroup scaled(SpriteGroup group, double factor, QPointF anchor) {
    for (Sprite& sprite : group) {
        sprite.rect.moveCenter(mix(anchor, sprite.rect.center(), factor));
        sprite.scale *= factor;
        sprite.stem *= factor;
    }
    return group;
}

inline SpriteGroup peeling(SpriteGroup group) {
    std::ranges::for_each(group, [](Sprite& sprite) { sprite.peels = true; });
    return group;
}

inline SpriteGroup joined(SpriteGroup one, const SpriteGroup& other) {
    one.insert(one.end(), other.begin(), other.end());
    return one;
}

/// A copy and its original have the same source.
inline Key sourceOf(const Sprite& sprite) {
    return sprite.item.origin.value_or(sprite.item.key);
}

inline bool isTokenOf(const Sprite& token, Key row) {
    return token.item.shape == Shape::TextSpan && token.parent == row;
}

/// Returns `figure` with other sprites, and without the edges that have lost an end.
inline Figure withSprites(Figure figure, SpriteGroup sprites) {
    figure.sprites = std::move(sprites);
    std::erase_if(figure.wires,
                  [&](const Wire& wire) { return !figure.find(wire.from) || !figure.find(wire.to); });
    return figure;
}

} // namespace satlens
