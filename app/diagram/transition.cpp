#include "app/diagram/transition.h"

#include "app/diagram/in_place.h"
#include "app/diagram/plot.h"

#include <cmath>
#include <map>
#include <numbers>

namespace satlens {

namespace {

class SpriteIndex {
public:
    explicit SpriteIndex(const Figure& figure) {
        for (const Sprite& sprite : figure.sprites) {
            sprites_.emplace(sprite.item.key, &sprite);
        }
    }

    const Sprite* operator[](std::optional<Key> key) const {
        const auto found = key ? sprites_.find(*key) : sprites_.end();
        return found == sprites_.end() ? nullptr : found->second;
    }

    /// Returns the nearest ancestor of `sprite` that `other` has too.
    const Sprite* sharedAncestor(const Sprite& sprite, const SpriteIndex& other) const {
        const Sprite* ancestor = (*this)[sprite.parent];
        while (ancestor != nullptr && other[ancestor->item.key] == nullptr) {
            ancestor = (*this)[ancestor->parent];
        }
        return ancestor;
    }

    std::vector<Key> pathToRoot(Key key) const {
        std::vector<Key> path;
        for (const Sprite* sprite = (*this)[key]; sprite != nullptr; sprite = (*this)[sprite->parent]) {
            path.push_back(sprite->item.key);
        }
        return path;
    }

private:
    std::map<Key, const Sprite*> sprites_;
};

/// A picture that is empty has no frame to start from.
QRectF blendFrames(const QRectF& from, const QRectF& to, double t) {
    if (from.isEmpty() || to.isEmpty()) {
        return from | to;
    }
    return {mix(from.topLeft(), to.topLeft(), t), mix(from.bottomRight(), to.bottomRight(), t)};
}

class Blender {
public:
    Blender(const Figure& from, const Figure& to, double t)
        : from_(from), to_(to), before_(from), after_(to), t_(t) {
        // Removed items leave first and new items enter last, so that neither collides with moving ones.
        const bool drops =
            std::ranges::any_of(from.sprites, [&](const Sprite& sprite) { return !after_[sprite.item.key]; });
        const bool grows = std::ranges::any_of(
            to.sprites, [&](const Sprite& sprite) { return !before_[sprite.item.key] && !isCopy(sprite); });
        leave_ = ease(t, 0, 0.6);
        move_ = ease(t, drops ? 0.3 : 0, grows && !drops ? 0.8 : 1);
        enter_ = ease(t, drops ? 0.35 : 0.1, 1);
        if (to.change != Change::Growing) {
            move_ = ease(t, movingBeat.from, movingBeat.to);
        }
    }

    Figure blend() && {
        if (to_.change == Change::Growing) {
            addSprites();
        } else {
            std::ranges::for_each(spritesInPlace(from_, to_, t_),
                                  [this](Sprite& sprite) { add(std::move(sprite)); });
            result_.frame = blendFrames(from_.framed(), to_.framed(), move_);
        }
        addWires();
        moveMarker();
        moveCut();
        return std::move(result_);
    }

private:
    /// Each card is directly followed by its rows, so that a moving card covers another card's rows too.
    void addSprites() {
        std::map<std::optional<Key>, std::vector<const Sprite*>> rows;
        std::vector<Sprite> nodes;
        for (const Sprite& old : from_.sprites) {
            if (after_[old.item.key]) {
                continue;
            }
            if (old.item.shape == Shape::CardRow) {
                rows[old.parent].push_back(&old);
            } else {
                nodes.push_back(leaving(old));
            }
        }
        for (const Sprite& next : to_.sprites) {
            const Sprite* old = before_[next.item.key];
            if (next.item.shape == Shape::CardRow) {
                rows[next.parent].push_back(&next);
            } else {
                nodes.push_back(old ? moving(*old, next) : entering(next));
            }
        }
        for (const Sprite& node : nodes) {
            add(node);
            for (const Sprite* last : rows[node.item.key]) {
                add(row(*last));
            }
        }
    }

    void add(Sprite sprite) {
        places_[sprite.item.key] = result_.sprites.size();
        result_.sprites.push_back(std::move(sprite));
    }

    const Sprite& current(Key key) const { return result_.sprites[places_.at(key)]; }

    bool isCopy(const Sprite& sprite) const {
        const Sprite* source = before_[sprite.item.origin];
        return source != nullptr && source->item.label == sprite.item.label &&
               source->item.shape == sprite.item.shape;
    }

    Sprite moving(const Sprite& old, const Sprite& next) const {
        Sprite sprite = blendLooks(old, next, move_);
        sprite.rect.setSize(mix(old.rect.size(), next.rect.size(), move_));
        sprite.rect.moveCenter(centreOnTheWay(old, next));
        return sprite;
    }

    QPointF centreOnTheWay(const Sprite& old, const Sprite& next) const {
        if (!next.item.rises) {
            return mix(old.rect.center(), next.rect.center(), move_);
        }
        return {mix(old.rect.center().x(), next.rect.center().x(), std::pow(move_, 3)),
                mix(next.rect.center().y(), old.rect.center().y(), std::pow(1 - move_, 3))};
    }

    Sprite entering(const Sprite& next) const {
        const Sprite* source = before_[next.item.origin];
        if (isCopy(next)) {
            // A copy travels on an arc, so that it passes between the ranks of its original and not over
            // them.
            Sprite copy = moving(*source, next);
            copy.rect.translate(0, copyArc * std::sin(std::numbers::pi * move_));
            return copy;
        }
        if (const Sprite* ancestor = after_.sharedAncestor(next, before_);
            !next.item.origin.has_value() && ancestor != nullptr) {
            source = before_[ancestor->item.key];
        }
        Sprite sprite = next;
        if (source) {
            const bool fromCard = source->item.shape == Shape::Card;
            sprite.rect.moveCenter(
                mix(source->rect.center() + QPointF(0, fromCard ? source->rect.height() / 2 : 0),
                    next.rect.center(), enter_));
        }
        sprite.scale = mix(source ? 0.25 : 0.85, 1.0, enter_);
        sprite.opacity = ease(enter_, 0, 0.7);
        return sprite;
    }

    Sprite leaving(const Sprite& old) const {
        Sprite sprite = old;
        const Sprite* target = after_[old.item.destination];
        if (const Sprite* ancestor = before_.sharedAncestor(old, after_);
            !target && ancestor && after_[ancestor->item.key]->item.shape == Shape::Fold) {
            target = after_[ancestor->item.key];
        }
        double gone = leave_;
        if (target) {
            sprite.rect.moveCenter(mix(old.rect.center(), target->rect.center(), leave_));
            gone = ease(leave_, 0.3, 1);
        } else if (const Sprite* partner = before_[old.item.destination]) {
            sprite.rect.moveCenter(mix(old.rect.center(), partner->rect.center(), ease(t_, 0, 0.35) / 2));
            gone = ease(t_, 0.3, 0.65);
        } else {
            sprite.rect.translate(0, dropDistance * leave_);
        }
        sprite.scale = mix(1.0, 0.35, gone);
        sprite.opacity = 1 - gone;
        return sprite;
    }

    /// A row moves with its card. `last` is the row in the later figure, or in the earlier if it is removed.
    Sprite row(const Sprite& last) const {
        const Sprite* old = before_[last.item.key];
        const Sprite* next = after_[last.item.key];
        const Sprite& first = old ? *old : last;
        const auto offsetIn = [](const SpriteIndex& sprites, const Sprite& sprite) {
            const QRectF& card = sprites[sprite.parent]->rect;
            return sprite.rect.center() - QPointF(card.center().x(), card.top());
        };
        const QPointF offset =
            mix(offsetIn(old ? before_ : after_, first), offsetIn(next ? after_ : before_, last), move_);
        const Sprite& card = current(last.parent.value_or(Key()));
        Sprite sprite = moving(first, last);
        sprite.rect.moveCenter(card.rect.center() +
                               (offset - QPointF(0, card.rect.height() / 2)) * card.scale);
        sprite.scale = card.scale;
        sprite.opacity = card.opacity;
        if (before_[card.item.key] && after_[card.item.key]) {
            sprite.opacity *= (next ? 1 : 1 - leave_) * (old ? 1 : ease(enter_, 0.4, 1));
        }
        return sprite;
    }

    void bendOnTheWay(const Wire& old, Wire& next) const {
        next.colour = mixColours(old.colour, next.colour, move_);
        for (std::size_t index = 0; index < std::min(old.bends.size(), next.bends.size()); ++index) {
            next.bends[index] = mix(old.bends[index], next.bends[index], move_);
        }
    }

    void addWires() {
        const auto twinIn = [](const Figure& figure, const Wire& wire) {
            const auto found = std::ranges::find_if(figure.wires, [&](const Wire& other) {
                return other.from == wire.from && other.to == wire.to;
            });
            return found == figure.wires.end() ? nullptr : &*found;
        };
        const auto addWire = [&](Wire wire, double ownOpacity) {
            // An edge fades on its own only where a surviving node changes its parent.
            const bool survivor = before_[wire.to] != nullptr && after_[wire.to] != nullptr;
            wire.opacity =
                std::min(current(wire.from).opacity, current(wire.to).opacity) * (survivor ? ownOpacity : 1);
            result_.wires.push_back(std::move(wire));
        };
        for (const Wire& old : from_.wires) {
            if (!twinIn(to_, old)) {
                addWire(old, 1 - ease(move_, 0.15, 0.6));
            }
        }
        for (Wire next : to_.wires) {
            const Wire* old = twinIn(from_, next);
            if (old) {
                bendOnTheWay(*old, next);
            }
            // If a node's parent is removed, its new edge fades in as fast as that parent fades out.
            const std::optional<Key> oldParent = before_[next.to] ? before_[next.to]->parent : std::nullopt;
            const double caught = oldParent && !after_[oldParent]
                                      ? leave_
                                      : ease(move_, oldParent ? 0.3 : 0.6, oldParent ? 0.75 : 1);
            addWire(std::move(next), old ? 1 : caught);
        }
    }

    void moveCut() {
        if (!from_.cut || !to_.cut) {
            result_.cut = to_.cut ? to_.cut : from_.cut;
            if (result_.cut) {
                result_.cut->opacity = to_.cut ? enter_ : 1 - leave_;
            }
            return;
        }
        const Cut& old = *from_.cut;
        Cut cut = *to_.cut;
        for (qsizetype index = 0; index < cut.line.size(); ++index) {
            cut.line[index] = mix(old.line[index], cut.line[index], move_);
        }
        const QPointF centre = mix(old.labelRect.center(), cut.labelRect.center(), move_);
        if (move_ < 0.5) {
            cut.label = old.label;
            cut.labelRect = old.labelRect;
        }
        cut.labelRect.moveCenter(centre);
        cut.side = {mix(old.side.p1(), cut.side.p1(), move_), mix(old.side.p2(), cut.side.p2(), move_)};
        result_.cut = std::move(cut);
    }

    /// The marker follows the edges: up to the common ancestor, then down.
    void moveMarker() {
        result_.markedKey = to_.markedKey;
        if (!to_.markedKey) {
            return;
        }
        std::vector<Key> route = before_.pathToRoot(from_.markedKey.value_or(*to_.markedKey));
        std::vector<Key> descent = after_.pathToRoot(*to_.markedKey);
        const auto meeting = std::ranges::find_first_of(route, descent);
        if (meeting == route.end()) {
            route = {*to_.markedKey};
        } else {
            descent.erase(std::ranges::find(descent, *meeting), descent.end());
            route.erase(meeting + 1, route.end());
            route.insert(route.end(), descent.rbegin(), descent.rend());
        }
        const double travelled = ease(t_) * static_cast<double>(route.size() - 1);
        const auto leg = static_cast<std::size_t>(travelled);
        result_.marker = mix(markerPlace(current(route[leg])),
                             markerPlace(current(route[std::min(leg + 1, route.size() - 1)])),
                             travelled - static_cast<double>(leg));
    }

    static constexpr double dropDistance = 44;
    static constexpr double copyArc = 34;

    const Figure& from_;
    const Figure& to_;
    SpriteIndex before_;
    SpriteIndex after_;
    double t_;
    double leave_;
    double move_;
    double enter_;
    Figure result_;
    std::map<Key, std::size_t> places_;
};

} // namespace

Figure blend(const Figure& from, const Figure& to, double t) {
    if (t <= 0 || t >= 1) {
        return t <= 0 ? from : to;
    }
    return Blender(from, to, t).blend();
}

Sprite blendLooks(const Sprite& old, const Sprite& next, double t) {
    Sprite sprite = next;
    sprite.outline = mix(old.outline, next.outline, t);
    sprite.radius = mix(old.radius, next.radius, t);
    sprite.stem = mix(old.stem, next.stem, t);
    sprite.paint = {mixColours(old.paint.fill, next.paint.fill, t),
                    mixColours(old.paint.stroke, next.paint.stroke, t),
                    mixColours(old.paint.ink, next.paint.ink, t)};
    // Light ink on a dark fill would pass through the fill's own grey on its way to the opposite.
    if ((old.item.shape == Shape::Square) != (next.item.shape == Shape::Square)) {
        sprite.paint = t < 0.5 ? old.paint : next.paint;
    }
    sprite.glow = mix(old.glow, next.glow, t);
    sprite.tagAmount = mix(old.tagAmount, next.tagAmount, t);
    sprite.valueAmount = mix(old.valueAmount, next.valueAmount, t);
    if (old.item.bar && next.item.bar) {
        sprite.item.bar = mix(*old.item.bar, *next.item.bar, t);
    }
    if (old.item.plot && next.item.plot) {
        sprite.item.plot = std::make_shared<const Plot>(satlens::blend(*old.item.plot, *next.item.plot, t));
    }
    sprite.item.ghost = t < 0.5 ? old.item.ghost : next.item.ghost;
    sprite.item.tag = next.item.tag.isEmpty() ? old.item.tag : next.item.tag;
    sprite.item.isPart = old.item.isPart || next.item.isPart;
    sprite.tagSide = mix(old.item.tag.isEmpty() ? next.tagSide : old.tagSide,
                         next.item.tag.isEmpty() ? old.tagSide : next.tagSide, t);
    sprite.item.value = next.item.value == Truth::Unassigned ? old.item.value : next.item.value;
    if (old.item.shape != next.item.shape && t < 0.5) {
        sprite.item.shape = old.item.shape;
        sprite.item.note = old.item.note;
    }
    if (old.item.label != next.item.label) {
        sprite.oldLabel = old.item.label;
        sprite.labelAmount = ease(t, 0.5, 1);
    }
    return sprite;
}

} // namespace satlens
