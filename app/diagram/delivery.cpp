// In a tree with rigid subtrees, each leaf has a column of its own. So whatever moves straight up or down
// meets nothing, and a piece can move sideways in a lane once the rest of the subformula has sunk below that
// lane.
//
//     De Morgan       ¬ stays in the lane and splits; the connective then rises between the two
//     distribution    the shared operand and its ∨ stay in the lane, and a copy goes to each branch
//     ↔ and ⊕         a copy of each operand rises into the lane, crosses over and comes down

#include "app/diagram/delivery.h"

#include "app/diagram/sprite_group.h"

#include <map>
#include <numeric>
#include <set>

namespace satlens {

namespace {

constexpr double laneGap = 14;

/// Puts the sprites of a piece exactly on those of another copy of it.
SpriteGroup onTopOf(SpriteGroup piece, const SpriteGroup& other) {
    for (std::size_t index = 0; index < std::min(piece.size(), other.size()); ++index) {
        piece[index].rect = other[index].rect;
    }
    return piece;
}

/// Returns a copy that lies on its original as it starts to move up or down. Its nodes would pass through
/// other nodes of the original if it had more than one level, so it then grows out of the original's edge.
SpriteGroup comingOut(const SpriteGroup& copy, Qt::Edge edge) {
    constexpr double firstScale = 0.1;
    const QRectF area = areaOf(copy);
    if (std::ranges::all_of(copy, [&](const Sprite& sprite) {
            return std::abs(sprite.rect.center().y() - area.center().y()) < 1;
        })) {
        return peeling(copy);
    }
    const bool isDown = edge == Qt::BottomEdge;
    const QPointF anchor(area.center().x(), isDown ? area.top() : area.bottom());
    return peeling(shifted(scaled(copy, firstScale, anchor), {0, isDown ? area.height() : -area.height()}));
}

/// A piece that has no two nodes side by side can slide apart from its copy without crossing a label.
bool isNarrow(const SpriteGroup& piece) {
    std::set<double> heights;
    return std::ranges::all_of(
        piece, [&](const Sprite& sprite) { return heights.insert(sprite.rect.center().y()).second; });
}

/// The delivery at one place of the tree, as a list of movements of the sprites there.
class Delivery {
public:
    struct Movement {
        SpriteGroup from;
        SpriteGroup to;
    };

    /// `inside` are the sprites of the result, parents first.
    Delivery(const Figure& before, const SpriteGroup& inside) {
        sortSprites(before, inside);
        if (pieces_.empty()) {
            return;
        }
        makeRoom(before, inside.front());
        if (!lifted_.empty()) {
            deliverLifted();
        }
        for (const SpriteGroup& copy : lifted_.empty() ? pieces_ : std::vector<SpriteGroup>()) {
            deliverCopy(copy);
        }
    }

    bool isEmpty() const { return movements_.empty(); }
    const SpriteGroup& start() const { return start_; }
    /// A delivery that is done holds still while others go on.
    Movement movement(std::size_t index) const {
        return index < movements_.size() ? movements_[index]
                                         : Movement{movements_.back().to, movements_.back().to};
    }
    std::size_t size() const { return movements_.size(); }

private:
    void sortSprites(const Figure& before, const SpriteGroup& inside) {
        std::map<std::optional<Key>, std::size_t> pieceOf;
        for (const Sprite& sprite : inside) {
            if (sprite.item.travels) {
                const auto above = pieceOf.find(sprite.parent);
                const std::size_t piece = above == pieceOf.end() ? pieces_.size() : above->second;
                pieces_.resize(std::max(pieces_.size(), piece + 1));
                pieces_[pieceOf[sprite.item.key] = piece].push_back(sprite);
            } else if (const Sprite* old = before.find(sprite.item.key)) {
                standing_.push_back(*old);
                standing_.back().rect.moveCenter(sprite.rect.center());
            }
        }
    }

    void makeRoom(const Figure& before, const Sprite& top) {
        const Sprite* original = before.find(pieces_.front().front().item.key);
        double ground = std::numeric_limits<double>::max();
        double height = 0;
        for (const SpriteGroup& piece : pieces_) {
            ground = std::min(ground, areaOf(piece).top());
            height = std::max(height, areaOf(piece).height());
        }
        // A piece that is lifted passes over the connective, and a copy passes under it.
        laneTop_ = original ? top.rect.top() : top.rect.bottom() + laneGap;
        sink_ = std::max(0.0, laneTop_ + height + laneGap - ground);
        for (Sprite& sprite : standing_) {
            if (sprite.item.key != top.item.key) {
                sprite.rect.translate(0, sink_);
            } else if (original) {
                sprite.rect.moveTop(ground + sink_);
            }
        }
        if (const Sprite* oldTop = before.find(top.item.key); original != nullptr && oldTop != nullptr) {
            const auto x = [](const SpriteGroup& piece) { return piece.front().rect.center().x(); };
            const double wanted =
                original->rect.center().x() - oldTop->rect.center().x() + top.rect.center().x();
            isNearTheEnd_ = wanted > top.rect.center().x() + 1;
            const SpriteGroup& nearest = isNearTheEnd_ ? pieces_.back() : pieces_.front();
            const double place =
                isNarrow(nearest) ? std::clamp(wanted, x(pieces_.front()), x(pieces_.back())) : x(nearest);
            lifted_ = onTopOf(pieces_.front(), shifted(inLane(nearest), {place - x(nearest), 0}));
        }
        start_ = joined(standing_, lifted_);
    }

    /// A narrow piece splits at once. A wide one visits the branches in turn, and leaves a copy at each.
    void deliverLifted() {
        if (isNarrow(lifted_)) {
            Movement split;
            for (const SpriteGroup& piece : pieces_) {
                const SpriteGroup together = onTopOf(piece, lifted_);
                split.from = joined(split.from, &piece == &pieces_.front() ? together : peeling(together));
                split.to = joined(split.to, inLane(piece));
            }
            move(split.from, split.to);
            return;
        }
        if (isNearTheEnd_) {
            std::ranges::reverse(pieces_);
        }
        SpriteGroup carrier = onTopOf(pieces_.back(), lifted_);
        for (const SpriteGroup& piece : pieces_) {
            const SpriteGroup over = onTopOf(carrier, inLane(piece));
            move(std::exchange(carrier, over), over);
            if (&piece == &pieces_.back()) {
                move(carrier, landed(piece));
            } else {
                move(joined(carrier, comingOut(onTopOf(piece, carrier), Qt::BottomEdge)),
                     joined(carrier, landed(piece)));
                standing_ = joined(standing_, landed(piece));
            }
        }
    }

    void deliverCopy(const SpriteGroup& copy) {
        const auto original = std::ranges::find(standing_, sourceOf(copy.front()),
                                                [](const Sprite& sprite) { return sprite.item.key; });
        if (original == standing_.end()) {
            return;
        }
        const QPointF back = original->rect.center() - copy.front().rect.center();
        const SpriteGroup risen = shifted(inLane(copy), {back.x(), 0});
        move(comingOut(shifted(copy, back), Qt::TopEdge), risen);
        move(risen, inLane(copy));
        move(inLane(copy), landed(copy));
        standing_ = joined(standing_, landed(copy));
    }

    SpriteGroup inLane(const SpriteGroup& piece) const {
        return shifted(piece, {0, laneTop_ - areaOf(piece).top()});
    }
    SpriteGroup landed(const SpriteGroup& piece) const { return shifted(piece, {0, sink_}); }
    void move(const SpriteGroup& from, const SpriteGroup& to) {
        movements_.push_back({joined(standing_, from), joined(standing_, to)});
    }

    /// Each piece is in its final place here, and they run from left to right.
    std::vector<SpriteGroup> pieces_;
    SpriteGroup standing_;
    /// This is empty if the originals stay where they are, and only copies travel.
    SpriteGroup lifted_;
    bool isNearTheEnd_ = false;
    double laneTop_ = 0;
    double sink_ = 0;
    SpriteGroup start_;
    std::vector<Movement> movements_;
};

/// Returns the sprites under each top, and last those outside all of them.
std::vector<SpriteGroup> spritesByTop(const Figure& figure, std::span<const Key> tops) {
    std::vector<SpriteGroup> groups(tops.size() + 1);
    std::map<std::optional<Key>, std::size_t> groupOf{{std::nullopt, tops.size()}};
    for (const Sprite& sprite : figure.sprites) {
        const auto own = static_cast<std::size_t>(std::ranges::find(tops, sprite.item.key) - tops.begin());
        const std::size_t group = groupOf[sprite.item.key] = own < tops.size() ? own : groupOf[sprite.parent];
        groups[group].push_back(sprite);
    }
    return groups;
}

/// On the way, those edges are drawn that lie within one piece or between two nodes that stand. A node leaves
/// its old parent as soon as the new one has landed above it.
Figure figureOnTheWay(SpriteGroup sprites, const Figure& before, const Figure& after) {
    Figure figure;
    figure.sprites = std::move(sprites);
    const auto travels = [&](Key key) -> std::optional<bool> {
        const Sprite* end = after.find(key);
        return end != nullptr && figure.find(key) != nullptr ? std::optional(end->item.travels)
                                                             : std::nullopt;
    };
    const auto hasLanded = [&](const Wire& wire) {
        const auto spanIn = [&](const Figure& each) {
            return each.find(wire.to)->rect.center() - each.find(wire.from)->rect.center();
        };
        return travels(wire.to) == false && (spanIn(figure) - spanIn(after)).manhattanLength() < 1;
    };
    std::ranges::copy_if(after.wires, std::back_inserter(figure.wires), [&](const Wire& wire) {
        return travels(wire.from) == true && (travels(wire.to) == true || hasLanded(wire));
    });
    const std::vector<Wire> newer = figure.wires;
    std::ranges::copy_if(before.wires, std::back_inserter(figure.wires), [&](const Wire& wire) {
        return travels(wire.from) == false && travels(wire.to) == false &&
               std::ranges::count(newer, wire.to, &Wire::to) == 0;
    });
    return figure;
}

/// Each pair of figures is one glide.
std::vector<Figure> figuresOnTheWay(const Figure& before, const Figure& after, std::span<const Key> tops) {
    const std::vector<SpriteGroup> groups = spritesByTop(after, tops);
    const SpriteGroup& outside = groups.back();
    std::vector<Delivery> deliveries;
    for (const SpriteGroup& inside : std::span(groups).first(tops.size())) {
        deliveries.emplace_back(before, inside);
    }
    if (deliveries.empty() || std::ranges::any_of(deliveries, &Delivery::isEmpty)) {
        return {before, after};
    }
    const auto everywhere = [&](const auto& spritesOf) {
        SpriteGroup sprites = outside;
        for (const Delivery& delivery : deliveries) {
            sprites = joined(std::move(sprites), spritesOf(delivery));
        }
        return figureOnTheWay(std::move(sprites), before, after);
    };
    std::vector<Figure> figures{before,
                                everywhere([](const Delivery& delivery) { return delivery.start(); })};
    for (std::size_t index = 0; index < std::ranges::max_element(deliveries, {}, &Delivery::size)->size();
         ++index) {
        figures.push_back(
            everywhere([&](const Delivery& delivery) { return delivery.movement(index).from; }));
        figures.push_back(everywhere([&](const Delivery& delivery) { return delivery.movement(index).to; }));
    }
    figures.insert(figures.end(), {Figure(figures.back()), after});
    return figures;
}

QRectF areaOnceThereIsRoom(const std::vector<Figure>& figures) {
    return std::accumulate(figures.begin() + 1, figures.end(), QRectF(),
                           [](const QRectF& area, const Figure& figure) { return area | figure.bounds(); });
}

} // namespace

QSizeF sizeOfDelivery(const Figure& before, const Figure& after, std::span<const Key> tops) {
    return areaOnceThereIsRoom(figuresOnTheWay(before, after, tops))
        .size()
        .expandedTo(before.bounds().size());
}

std::vector<Glide> deliveryGlides(const Figure& before, const Figure& after, std::span<const Key> tops) {
    std::vector<Figure> figures = figuresOnTheWay(before, after, tops);
    // The camera holds still from the moment when there is room.
    const QRectF frame = areaOnceThereIsRoom(figures);
    std::for_each(figures.begin() + 1, figures.end() - 1, [&](Figure& figure) { figure.frame = frame; });
    std::vector<Glide> glides;
    for (std::size_t index = 0; index < figures.size(); index += 2) {
        glides.emplace_back(std::move(figures[index]), std::move(figures[index + 1]));
    }
    return glides;
}

} // namespace satlens
