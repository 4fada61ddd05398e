//     a ∨ (b ∧ c)      a ∨ b      a ∨ b
//                          c      a ∨ c

#include "app/diagram/row_delivery.h"

#include "app/diagram/sprite_group.h"

#include <map>
#include <set>

namespace satlens {

namespace {

/// One occurrence of a shared part is a range of a figure's sprites, all of them tokens of one row.
struct Occurrence {
    std::size_t first;
    std::size_t end;
};

/// Returns the occurrences of each shared part, in the order of the formula.
std::vector<std::vector<Occurrence>> sharedPartsOf(const SpriteGroup& sprites) {
    std::vector<std::vector<Occurrence>> parts;
    std::map<Key, std::size_t> partOf;
    const auto isShared = [](const Sprite& sprite) {
        return sprite.item.shape == Shape::TextSpan && sprite.item.travels && sprite.item.isTinted();
    };
    for (std::size_t first = 0; first < sprites.size(); ++first) {
        if (!isShared(sprites[first])) {
            continue;
        }
        std::size_t last = first;
        // The connectives between the operands of one part have no tint.
        for (std::size_t next = first + 1;
             next < sprites.size() && sprites[next].parent == sprites[first].parent &&
             (!sprites[next].item.isTinted() || isShared(sprites[next]));
             ++next) {
            last = isShared(sprites[next]) ? next : last;
        }
        const std::size_t part = partOf.try_emplace(sourceOf(sprites[first]), parts.size()).first->second;
        parts.resize(std::max(parts.size(), part + 1));
        parts[part].push_back({first, last + 1});
        first = last;
    }
    return parts;
}

class RowDelivery {
public:
    RowDelivery(const Figure& before, const Figure& after) : before_(before), after_(after), aligned_(after) {
        for (const std::vector<Occurrence>& part : sharedPartsOf(after.sprites)) {
            planCopies(part);
        }
        aligned_.frame = aligned_.bounds();
    }

    std::vector<Glide> glides() const {
        if (rounds_.empty()) {
            return {Glide(before_, after_)};
        }
        SpriteGroup present = withoutCopies();
        const Figure bare = withSprites(aligned_, whatMovesFirst(present));
        std::vector<Glide> glides{{before_, bare}, {bare, withSprites(aligned_, present)}};
        for (const std::vector<Copy>& round : rounds_) {
            SpriteGroup start = present;
            for (const auto& [from, to] : round) {
                const QPointF back = areaOf(tokensOf(from)).topLeft() - areaOf(tokensOf(to)).topLeft();
                start = joined(std::move(start), peeling(shifted(tokensOf(to), back)));
                present = joined(std::move(present), tokensOf(to));
            }
            glides.emplace_back(withSprites(aligned_, std::move(start)), withSprites(aligned_, present));
        }
        glides.emplace_back(withSprites(aligned_, std::move(present)), after_);
        return glides;
    }

private:
    struct Copy {
        Occurrence from;
        Occurrence to;
    };

    SpriteGroup tokensOf(Occurrence occurrence) const {
        const auto tokens = std::span(aligned_.sprites).first(occurrence.end).subspan(occurrence.first);
        return {tokens.begin(), tokens.end()};
    }

    Sprite& frameOf(Occurrence occurrence) {
        return *std::ranges::find(aligned_.sprites, aligned_.sprites[occurrence.first].parent,
                                  [](const Sprite& sprite) { return sprite.item.key; });
    }

    /// A copy has a free way only between rows of one line that are stacked. Elsewhere it appears in place.
    bool areStacked(const std::vector<Occurrence>& part) {
        std::optional<QRectF> above;
        return std::ranges::all_of(part, [&](Occurrence occurrence) {
            const QRectF frame = frameOf(occurrence).rect;
            const std::optional<QRectF> last = std::exchange(above, frame);
            return frame.height() < 2 * aligned_.sprites[occurrence.first].rect.height() &&
                   (!last || (qFuzzyCompare(last->left(), frame.left()) && last->bottom() < frame.top() &&
                              frame.top() < last->bottom() + frame.height()));
        });
    }

    /// Pushes the ends of the rows to the right, until the occurrences stand under one another.
    void align(const std::vector<Occurrence>& part) {
        SpriteGroup& sprites = aligned_.sprites;
        const auto leftOf = [&](Occurrence occurrence) { return sprites[occurrence.first].rect.left(); };
        const double column = leftOf(std::ranges::max(part, {}, leftOf));
        for (const Occurrence occurrence : part) {
            const double shift = column - leftOf(occurrence);
            Sprite& frame = frameOf(occurrence);
            frame.rect.adjust(0, 0, shift, 0);
            for (Sprite& token : std::span(sprites).subspan(occurrence.first)) {
                token.rect.translate(isTokenOf(token, frame.item.key) ? shift : 0, 0);
            }
        }
    }

    /// The copies spread from the original, one row in each round.
    void planCopies(const std::vector<Occurrence>& part) {
        if (!areStacked(part)) {
            return;
        }
        align(part);
        const auto found = std::ranges::find_if(part, [&](Occurrence each) {
            return before_.find(after_.sprites[each.first].item.key) != nullptr;
        });
        const auto original = static_cast<std::size_t>(found == part.end() ? 0 : found - part.begin());
        for (std::size_t index = 0; index < part.size(); ++index) {
            if (index != original) {
                const std::size_t distance = std::max(index, original) - std::min(index, original);
                rounds_.resize(std::max(rounds_.size(), distance));
                rounds_[distance - 1].push_back(
                    {part[index > original ? index - 1 : index + 1], part[index]});
            }
        }
    }

    SpriteGroup withoutCopies() const {
        std::set<Key> copied;
        for (const std::vector<Copy>& round : rounds_) {
            for (const Copy& copy : round) {
                std::ranges::for_each(tokensOf(copy.to),
                                      [&](const Sprite& token) { copied.insert(token.item.key); });
            }
        }
        SpriteGroup sprites = aligned_.sprites;
        std::erase_if(sprites, [&](const Sprite& sprite) { return copied.contains(sprite.item.key); });
        return sprites;
    }

    /// The frames of the rewritten rows are drawn once the parts are in them, so that no part crosses one.
    SpriteGroup whatMovesFirst(SpriteGroup sprites) const {
        std::erase_if(sprites, [&](const Sprite& sprite) {
            const Sprite* old = before_.find(sprite.item.key);
            return old == nullptr || (sprite.item.shape == Shape::TextRow && sprite.item.glows) ||
                   (sprite.item.shape == Shape::TextSpan && !sprite.item.isTinted() &&
                    old->parent != sprite.parent);
        });
        return sprites;
    }

    const Figure& before_;
    const Figure& after_;
    /// This is the result, with the occurrences of each shared part under one another.
    Figure aligned_;
    std::vector<std::vector<Copy>> rounds_;
};

} // namespace

std::vector<Glide> rowDeliveryGlides(const Figure& before, const Figure& after) {
    return RowDelivery(before, after).glides();
}

} // namespace satlens
