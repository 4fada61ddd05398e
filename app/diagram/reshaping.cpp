#include "app/diagram/reshaping.h"

#include "app/diagram/sprite_group.h"

#include <set>

namespace satlens {

namespace {

/// The frame comes first.
SpriteGroup rowOf(const Sprite& frame, const Figure& figure) {
    SpriteGroup row{frame};
    std::ranges::copy_if(figure.sprites, std::back_inserter(row),
                         [&](const Sprite& sprite) { return isTokenOf(sprite, frame.item.key); });
    return row;
}

/// Returns the sprites of `tree` that a row of `other` stands for.
SpriteGroup subtreeOf(const SpriteGroup& row, const Figure& tree, const Figure& other) {
    std::set<Key> keys;
    for (const Sprite& token : row) {
        for (const Sprite* sprite = tree.find(token.item.key); sprite != nullptr;) {
            keys.insert(sprite->item.key);
            sprite = sprite->parent && !other.find(*sprite->parent) ? tree.find(*sprite->parent) : nullptr;
        }
    }
    SpriteGroup subtree;
    std::ranges::copy_if(tree.sprites, std::back_inserter(subtree), [&](const Sprite& sprite) {
        return keys.contains(sprite.item.key) ||
               (sprite.item.shape == Shape::TextSpan && keys.contains(sprite.parent.value_or(Key())));
    });
    return subtree;
}

/// Returns `figure` with the rows that only `other` has, each in the place of its subtree.
std::optional<Figure> withRowsOf(const Figure& other, const Figure& figure) {
    // A row that would have to be smaller than this is made only on the way to its place.
    constexpr double leastFactor = 0.6;
    std::optional<Figure> result;
    for (const Sprite& frame : other.sprites) {
        if (frame.item.shape != Shape::TextRow || figure.find(frame.item.key) != nullptr) {
            continue;
        }
        const SpriteGroup row = rowOf(frame, other);
        const SpriteGroup subtree = subtreeOf(row, figure, other);
        // Tokens that come from another row stay in it for now, since that row may hold others too.
        if (subtree.empty() || subtree.front().item.shape == Shape::TextRow) {
            continue;
        }
        const QRectF place = areaOf(subtree);
        const double factor =
            std::min({1.0, place.width() / frame.rect.width(), place.height() / frame.rect.height()});
        if (factor < leastFactor) {
            continue;
        }
        const QPointF centre(place.center().x(), place.bottom() - factor * frame.rect.height() / 2);

        Figure next = result.value_or(figure);
        next.frame = figure.framed();
        for (Wire& wire : next.wires) {
            wire.to = wire.to == subtree.front().item.key ? frame.item.key : wire.to;
        }
        SpriteGroup kept = next.sprites;
        std::erase_if(kept, [&](const Sprite& sprite) {
            return std::ranges::count(subtree, sprite.item.key,
                                      [](const Sprite& each) { return each.item.key; }) > 0;
        });
        result = withSprites(
            std::move(next),
            joined(std::move(kept), scaled(shifted(row, centre - frame.rect.center()), factor, centre)));
    }
    return result;
}

} // namespace

std::vector<Glide> reshapingGlides(const Figure& from, const Figure& to) {
    const std::optional<Figure> closed = withRowsOf(to, from);
    const std::optional<Figure> unopened = withRowsOf(from, to);
    std::vector<Glide> glides;
    if (closed) {
        glides.emplace_back(from, *closed);
    }
    glides.emplace_back(closed.value_or(from), unopened.value_or(to));
    if (unopened) {
        glides.emplace_back(*unopened, to);
    }
    return glides;
}

} // namespace satlens
