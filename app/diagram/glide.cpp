#include "app/diagram/glide.h"

#include "app/diagram/sprite_group.h"
#include "app/diagram/transition.h"

#include <map>

namespace satlens {

namespace {

constexpr double fadeMilliseconds = 280;
constexpr double longestMoveMilliseconds = 600;
constexpr double mergedScale = 0.2;

/// Returns the sprite as it is just before it vanishes into `host`, on the side from which it comes.
Sprite mergedInto(Sprite sprite, const Sprite& host, bool isAbove) {
    const double gap = mergedScale * sprite.rect.height() / 2 + 1;
    // A negation lands where its sign is going to stand.
    sprite.rect.moveCenter(isAbove ? QPointF(host.rect.left() + 16, host.rect.top() - gap)
                                   : QPointF(host.rect.center().x(), host.rect.bottom() + gap));
    sprite.scale = mergedScale;
    return sprite;
}

/// Each of the two rectangles moves evenly from its first place to its second.
bool meetOnTheWay(const std::array<QRectF, 2>& a, const std::array<QRectF, 2>& b) {
    constexpr double touch = 1;
    double earliest = 0;
    double latest = 1;
    const auto whileBefore = [&](double (QRectF::*low)() const, const auto& one,
                                 double (QRectF::*high)() const, const auto& other) {
        const double first = (other[0].*high)() - (one[0].*low)() - touch;
        const double last = (other[1].*high)() - (one[1].*low)() - touch;
        if (first <= 0) {
            earliest = std::max(earliest, last <= 0 ? 1 : first / (first - last));
        } else if (last <= 0) {
            latest = std::min(latest, first / (first - last));
        }
    };
    whileBefore(&QRectF::left, a, &QRectF::right, b);
    whileBefore(&QRectF::left, b, &QRectF::right, a);
    whileBefore(&QRectF::top, a, &QRectF::bottom, b);
    whileBefore(&QRectF::top, b, &QRectF::bottom, a);
    return earliest < latest;
}

/// A token has no outline that could grow with its label. So it loses a ¬ before the others close up, and
/// gains one after they have made room.
bool isShortened(const Sprite& from, const Sprite& to) {
    return to.item.shape == Shape::TextSpan && to.item.label.size() < from.item.label.size();
}

bool looksTheSame(const Sprite& a, const Sprite& b) {
    return a.item.label == b.item.label && a.item.shape == b.item.shape && a.item.tone == b.item.tone &&
           a.glow == b.glow && a.item.tag == b.item.tag && a.item.ghost == b.item.ghost;
}

const Wire* sameWireIn(const Figure& figure, const Wire& wire) {
    const auto found = std::ranges::find_if(figure.wires, [&](const Wire& other) {
        return other.from == wire.from && other.to == wire.to &&
               other.drop.has_value() == wire.drop.has_value();
    });
    return found == figure.wires.end() ? nullptr : &*found;
}

} // namespace

double Glide::Track::distance() const {
    return std::max(QLineF(from.rect.topLeft(), to.rect.topLeft()).length(),
                    QLineF(from.rect.bottomRight(), to.rect.bottomRight()).length());
}

void Glide::Track::place(Sprite& sprite, QPointF amount) const {
    const auto between = [&](QPointF a, QPointF b) {
        return QPointF(mix(a.x(), b.x(), amount.x()), mix(a.y(), b.y(), amount.y()));
    };
    sprite.rect = {between(from.rect.topLeft(), to.rect.topLeft()),
                   between(from.rect.bottomRight(), to.rect.bottomRight())};
    // The tokens of a row that grows must move apart as they do so.
    sprite.scale = mix(from.scale, to.scale, fate == Fate::Moves ? amount.x() : amount.y());
}

Glide::Glide(Figure from, Figure to) : from_(std::move(from)), to_(std::move(to)) {
    addTracks();
    avoidCollisions();
    setDurations();
    // A copy comes out from behind its original, and a row's frame lies behind all text that enters it.
    std::ranges::stable_sort(tracks_, {}, [this](const Track& track) {
        const Sprite* row = track.from.item.shape == Shape::TextSpan
                                ? from_.find(track.from.parent.value_or(Key()))
                                : nullptr;
        return std::pair(!(row ? row->peels : track.from.peels), track.to.item.shape != Shape::TextRow);
    });
}

void Glide::addTracks() {
    // The sprite is in `own` alone. Returns the place in `other` where it would vanish into its host.
    const auto merged = [](const Sprite& sprite, const Figure& own,
                           const Figure& other) -> std::optional<Sprite> {
        const Sprite* host = sprite.item.mergesInto ? own.find(*sprite.item.mergesInto) : nullptr;
        const Sprite* whole = host ? other.find(host->item.key) : nullptr;
        if (!whole) {
            return std::nullopt;
        }
        // A negation above a leaf that keeps its label has cancelled, and has not become part of it.
        const bool isAbove = sprite.rect.top() < host->rect.top();
        return isAbove && whole->item.label == host->item.label
                   ? std::nullopt
                   : std::optional(mergedInto(sprite, *whole, isAbove));
    };
    for (const Sprite& old : from_.sprites) {
        if (to_.find(old.item.key) == nullptr) {
            const std::optional<Sprite> end = merged(old, from_, to_);
            tracks_.push_back({end ? Fate::Merges : Fate::Leaves, old, end.value_or(old)});
        }
    }
    for (const Sprite& next : to_.sprites) {
        if (const Sprite* old = from_.find(next.item.key)) {
            tracks_.push_back({Fate::Moves, *old, next});
        } else {
            const std::optional<Sprite> start = merged(next, to_, from_);
            tracks_.push_back({start ? Fate::Splits : Fate::Enters, start.value_or(next), next});
        }
    }
    for (Track& track : tracks_) {
        track.isHost = std::ranges::any_of(tracks_, [&](const Track& other) {
            return (other.fate == Fate::Merges || other.fate == Fate::Splits) &&
                   other.to.item.mergesInto == track.to.item.key;
        });
    }
}

std::vector<std::pair<std::size_t, std::size_t>> Glide::collisions(Route route) const {
    const QPointF bend = route == Route::VerticalFirst ? QPointF(0, 1) : QPointF(1, 0);
    const QPointF corner = route == Route::Straight ? QPointF(0.5, 0.5) : bend;
    std::vector<std::array<QRectF, 3>> ways;
    for (const Track& track : tracks_) {
        Sprite atCorner = track.from;
        track.place(atCorner, corner);
        ways.push_back({track.from.scaledRect(), atCorner.scaledRect(), track.to.scaledRect()});
    }
    const auto counts = [](const Track& track) { return track.isOnItsWay() && !track.from.peels; };
    std::vector<std::pair<std::size_t, std::size_t>> pairs;
    for (std::size_t one = 0; one < tracks_.size(); ++one) {
        for (std::size_t other = 0; other < one && counts(tracks_[one]); ++other) {
            const Track& a = tracks_[one];
            const Track& b = tracks_[other];
            const auto& [a0, a1, a2] = ways[one];
            const auto& [b0, b1, b2] = ways[other];
            const bool isOwnRow = (isTokenOf(a.from, b.from.item.key) && isTokenOf(a.to, b.to.item.key)) ||
                                  (isTokenOf(b.from, a.from.item.key) && isTokenOf(b.to, a.to.item.key));
            if (counts(b) && !isOwnRow &&
                (meetOnTheWay({a0, a1}, {b0, b1}) || meetOnTheWay({a1, a2}, {b1, b2}))) {
                pairs.emplace_back(one, other);
            }
        }
    }
    return pairs;
}

void Glide::avoidCollisions() {
    auto pairs = collisions(Route::Straight);
    for (const Route route : {Route::VerticalFirst, Route::HorizontalFirst}) {
        if (auto others = pairs.empty() ? pairs : collisions(route); others.size() < pairs.size()) {
            pairs = std::move(others);
            route_ = route;
        }
    }
    for (const auto& [one, other] : pairs) {
        if (tracks_[one].isOnItsWay() && tracks_[other].isOnItsWay()) {
            block(tracks_[one].distance() > tracks_[other].distance() ? one : other);
        }
    }
}

/// A row goes and comes as a whole.
void Glide::block(std::size_t track) {
    const Sprite blockedOne = tracks_[track].to;
    const Key whole =
        blockedOne.item.shape == Shape::TextSpan ? blockedOne.parent.value_or(Key()) : blockedOne.item.key;
    for (std::size_t index = tracks_.size(); index-- > 0;) {
        const Track old = tracks_[index];
        const bool belongs = old.to.item.key == whole || isTokenOf(old.to, whole);
        if (!belongs || !old.isOnItsWay()) {
            continue;
        }
        ++blocked_;
        tracks_[index] = old.fate == Fate::Splits ? Track{Fate::Enters, old.to, old.to}
                                                  : Track{Fate::Leaves, old.from, old.from};
        if (old.fate == Fate::Moves) {
            tracks_.push_back({Fate::Enters, old.to, old.to});
        }
    }
}

void Glide::setDurations() {
    double farthest = 0;
    bool changes = from_.wires.size() != to_.wires.size();
    for (const Track& track : tracks_) {
        const bool leaves = track.fate == Fate::Leaves || isShortened(track.from, track.to);
        leaving_ = leaves ? fadeMilliseconds : leaving_;
        const bool enters = track.fate == Fate::Enters || isShortened(track.to, track.from);
        entering_ = enters ? fadeMilliseconds : entering_;
        farthest = std::max(farthest, track.distance());
        changes = changes || !looksTheSame(track.from, track.to);
    }
    if (std::ranges::any_of(tracks_, [](const Track& track) { return track.from.peels; })) {
        // The making of a copy is what the step is about, however short its way.
        moving_ = longestMoveMilliseconds;
    } else if (farthest > 1) {
        moving_ = std::min(300 + farthest, longestMoveMilliseconds) * (route_ == Route::Straight ? 1 : 1.4);
    } else if (changes && milliseconds() == 0) {
        moving_ = fadeMilliseconds;
    }
}

Glide::Moment Glide::momentAt(double t) const {
    const double now = t * milliseconds();
    const auto during = [&](double begin, double length) {
        return length > 0 ? ease(now, begin, begin + length) : ease(t);
    };
    const double first = during(leaving_, moving_ / 2);
    const double second = during(leaving_ + moving_ / 2, moving_ / 2);
    const double straight = during(leaving_, moving_);
    const QPointF bent = route_ == Route::VerticalFirst ? QPointF(second, first) : QPointF(first, second);
    return {during(0, leaving_), route_ == Route::Straight ? QPointF(straight, straight) : bent,
            during(leaving_ + moving_, entering_), t};
}

Sprite Glide::spriteAt(const Track& track, const Moment& moment) const {
    const double moved = (moment.moved.x() + moment.moved.y()) / 2;
    // A connective turns while the nodes that make up for it come or go, so that no frame is a wrong formula.
    const double withOthers =
        entering_ > 0 && !isShortened(track.from, track.to) ? moment.entered : moment.left;
    const bool turnsWithOthers =
        track.from.item.label != track.to.item.label && !track.isHost && leaving_ + entering_ > 0;
    const double turned = turnsWithOthers ? withOthers : moved;
    Sprite sprite = blendLooks(track.from, track.to, turned);
    sprite.labelAmount = sprite.oldLabel.isEmpty() ? 1 : turned;
    sprite.item.tag = turned < 0.5 && !track.from.item.tag.isEmpty() ? track.from.item.tag : sprite.item.tag;
    sprite.parent = moved < 0.5 ? track.from.parent : track.to.parent;
    sprite.peels = track.from.peels;
    track.place(sprite, moment.moved);
    switch (track.fate) {
    case Fate::Moves:
        sprite.opacity = sprite.peels ? ease(moved, 0, 0.7) : 1;
        break;
    case Fate::Leaves:
        sprite.opacity = 1 - moment.left;
        break;
    case Fate::Enters:
        sprite.opacity = moment.entered;
        break;
    case Fate::Merges:
        sprite.opacity = 1 - ease(moved, 0.5, 1);
        break;
    case Fate::Splits:
        sprite.opacity = ease(moved, 0, 0.5);
        break;
    }
    return sprite;
}

void Glide::addWires(const Moment& moment, Figure& figure) const {
    std::map<Key, double> opacities;
    for (const Sprite& sprite : figure.sprites) {
        opacities[sprite.item.key] = sprite.opacity;
    }
    const auto add = [&](Wire wire, double own) {
        wire.opacity = std::min({own, opacities[wire.from], opacities[wire.to]});
        if (wire.opacity > 0) {
            figure.wires.push_back(std::move(wire));
        }
    };
    // An edge to an item that comes or goes lasts as long as the item.
    const auto joinsTwoOf = [](const Wire& wire, const Figure& other) {
        return other.find(wire.from) != nullptr && other.find(wire.to) != nullptr;
    };
    for (const Wire& old : from_.wires) {
        if (sameWireIn(to_, old) == nullptr && (entering_ == 0 || moment.entered == 0)) {
            add(old, joinsTwoOf(old, to_) ? 1 - ease(moment.whole, 0, 0.3) : 1);
        }
    }
    for (Wire next : to_.wires) {
        if (const Wire* old = sameWireIn(from_, next)) {
            next.drop = next.drop ? std::optional(mix(old->drop.value_or(0), *next.drop, moment.moved.y()))
                                  : std::nullopt;
            add(std::move(next), 1);
        } else if (leaving_ == 0 || moment.left == 1) {
            add(next, joinsTwoOf(next, from_) ? ease(moment.whole, 0.7, 1) : 1);
        }
    }
}

Figure Glide::at(double t) const {
    if (t <= 0 || t >= 1 || milliseconds() == 0) {
        return t <= 0 ? from_ : to_;
    }
    const Moment moment = momentAt(t);
    Figure figure;
    for (const Track& track : tracks_) {
        if (Sprite sprite = spriteAt(track, moment); sprite.opacity > 0) {
            figure.sprites.push_back(std::move(sprite));
        }
    }
    addWires(moment, figure);
    Sprite frame;
    const QRectF first = from_.sprites.empty() ? to_.framed() : from_.framed();
    const QRectF last = to_.sprites.empty() ? first : to_.framed();
    Track{Fate::Moves, {.item = {}, .rect = first}, {.item = {}, .rect = last}}.place(frame, moment.moved);
    figure.frame = frame.rect;
    return figure;
}

} // namespace satlens
