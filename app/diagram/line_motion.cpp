#include "app/diagram/line_motion.h"

#include "app/diagram/transition.h"

#include <map>

namespace satlens {

namespace {

constexpr double travellingScale = 0.62;

std::optional<Key> sourceOf(const Span& span) {
    return span.travels && span.origin ? span.origin : span.key;
}

/// A span is most like itself, and then like its copies. The connectives of one chain can also stand for one
/// another.
int likeness(const TextBlock::Placed& old, const TextBlock::Placed& next) {
    if (!old.span.key || !next.span.key || old.rect.top() != next.rect.top()) {
        return 0;
    }
    if (old.span.key == next.span.key || old.span.key == sourceOf(next.span)) {
        return next.span.travels ? 2 : 3;
    }
    return old.span.text == next.span.text && old.span.link == next.span.link ? 1 : 0;
}

/// Returns for each span of `to` the span of `from` that glides there. They form a heaviest common
/// subsequence, so no two of them cross.
std::vector<std::optional<std::size_t>> glidingSpans(const TextBlock& from, const TextBlock& to) {
    const auto& olds = from.placed();
    const auto& nexts = to.placed();
    std::vector best(olds.size() + 1, std::vector<int>(nexts.size() + 1));
    for (std::size_t old = olds.size(); old-- > 0;) {
        for (std::size_t next = nexts.size(); next-- > 0;) {
            best[old][next] = std::max({best[old + 1][next], best[old][next + 1],
                                        best[old + 1][next + 1] + likeness(olds[old], nexts[next])});
        }
    }
    std::vector<std::optional<std::size_t>> sources(nexts.size());
    for (std::size_t old = 0, next = 0; best[old][next] > 0;) {
        if (best[old][next] == best[old + 1][next]) {
            ++old;
        } else if (best[old][next] == best[old][next + 1]) {
            ++next;
        } else {
            sources[next++] = old++;
        }
    }
    return sources;
}

/// These amounts run from 0 to 1, one after the other. Only `travelled` runs at an even speed.
struct Beats {
    double vanished;
    double roomMade;
    double filledIn;
    double travelled;
    double settled;
};

Beats beatsAt(double progress, const Timing& timing) {
    const double clear = mix(timing.movesAt, timing.roomMadeAt, 0.4);
    const auto after = [&](double share) { return mix(timing.roomMadeAt, timing.settledAt, share); };
    return {ease(progress, timing.movesAt, clear), ease(progress, clear, timing.roomMadeAt),
            ease(progress, after(0), after(0.1)),
            std::clamp((progress - after(0)) / (after(0.8) - after(0)), 0.0, 1.0),
            ease(progress, after(0.7), after(1))};
}

/// A connective that changes is gone while the others move, so that the line is never a wrong formula.
LineMotion::Piece gliding(const TextBlock::Placed& old, const TextBlock::Placed& next, const Beats& beats) {
    LineMotion::Piece piece{beats.settled > 0 ? next : old};
    piece.placed.rect.moveLeft(mix(old.rect.left(), next.rect.left(), beats.roomMade));
    piece.opacity = old.span.text == next.span.text ? 1 : 1 - beats.vanished + beats.settled;
    return piece;
}

} // namespace

LineMotion::LineMotion(TextBlock from, TextBlock to, double lane)
    : from_(std::move(from)), to_(std::move(to)), lane_(lane), sources_(glidingSpans(from_, to_)) {
    findCopies();
    shareLanes();
}

/// Of the spans with one source, the one that glides is the original. If none does, the first one is.
void LineMotion::findCopies() {
    const std::vector<TextBlock::Placed>& spans = to_.placed();
    std::map<std::optional<Key>, std::size_t> originals;
    for (const bool glides : {true, false}) {
        for (std::size_t index = 0; index < spans.size(); ++index) {
            if (sources_[index].has_value() == glides) {
                originals.try_emplace(sourceOf(spans[index].span), index);
            }
        }
    }
    for (std::size_t index = 0; index < spans.size(); ++index) {
        const Span& span = spans[index].span;
        const TextBlock::Placed& original = spans[originals.at(sourceOf(span))];
        if (span.travels && span.key && !sources_[index] && &original != &spans[index] &&
            original.span.text == span.text) {
            addCopy(index, original.rect);
        }
    }
}

/// A span that would have to cross a line is no copy, and so appears in its place.
void LineMotion::addCopy(std::size_t span, const QRectF& original) {
    const QRectF& goal = to_.placed()[span].rect;
    const auto follows = [](const QRectF& run, const QRectF& next) {
        return QLineF(run.topRight(), next.topLeft()).length() < 1;
    };
    if (std::abs(goal.top() - original.top()) > 1.5 * (goal.height() + lane_)) {
        return;
    }
    if (copies_.empty() || !follows(copies_.back().start, original) || !follows(copies_.back().goal, goal)) {
        copies_.push_back({span, span, {}, {}});
    }
    Copy& copy = copies_.back();
    copy = {copy.first, span + 1, copy.start | original, copy.goal | goal};
}

double LineMotion::laneOf(const Copy& copy) const {
    return std::max(copy.start.top(), copy.goal.top()) - lane_ / 2;
}

void LineMotion::shareLanes() {
    const auto wayOf = [](const Copy& copy) { return (copy.start | copy.goal).adjusted(1, 0, -1, 0); };
    for (auto copy = copies_.begin(); copy != copies_.end(); ++copy) {
        while (std::any_of(copies_.begin(), copy, [&](const Copy& other) {
            return other.round == copy->round && wayOf(other).intersects(wayOf(*copy));
        })) {
            ++copy->round;
        }
        rounds_ = std::max(rounds_, copy->round + 1);
    }
}

/// The copy shrinks as it leaves its line, moves across, and grows as it comes into its own line.
void LineMotion::addPieces(const Copy& copy, double travelled, double blank,
                           std::vector<Piece>& pieces) const {
    const double left = ease(travelled, 0, 0.2);
    const double landed = ease(travelled, 0.8, 1);
    const QPointF centre(
        mix(copy.start.center().x(), copy.goal.center().x(), ease(travelled, 0.2, 0.8)),
        mix(mix(copy.start.center().y(), laneOf(copy), left), copy.goal.center().y(), landed));
    const double scale = mix(1.0, travellingScale, left - landed);
    for (const TextBlock::Placed& placed : std::span(to_.placed()).first(copy.end).subspan(copy.first)) {
        pieces.push_back({placed, blank * (1 - landed), 1, true});
        pieces.emplace_back(Piece{placed, left, scale})
            .placed.rect.moveCenter(centre + scale * (placed.rect.center() - copy.goal.center()));
    }
}

std::vector<LineMotion::Piece> LineMotion::piecesAt(double progress, const Timing& timing) const {
    std::vector<Piece> pieces;
    if (progress <= timing.movesAt || progress >= timing.settledAt) {
        for (const TextBlock::Placed& placed : (progress <= timing.movesAt ? from_ : to_).placed()) {
            pieces.push_back({placed});
        }
        return pieces;
    }
    const Beats beats = beatsAt(progress, timing);
    for (std::size_t index = 0; const TextBlock::Placed& old : from_.placed()) {
        if (std::ranges::count(sources_, index++) == 0) {
            pieces.push_back({old, 1 - beats.vanished});
        }
    }
    auto copy = copies_.begin();
    for (std::size_t index = 0; index < sources_.size(); ++index) {
        const TextBlock::Placed& next = to_.placed()[index];
        if (copy != copies_.end() && copy->first == index) {
            addPieces(*copy,
                      beats.travelled * static_cast<double>(rounds_) - static_cast<double>(copy->round),
                      beats.filledIn, pieces);
            index = copy++->end - 1;
        } else if (const std::optional<std::size_t> source = sources_[index]) {
            pieces.push_back(gliding(from_.placed()[*source], next, beats));
        } else {
            // The connectives that the rule builds have no tint, and come last, as they do in the tree.
            const bool isBuilt = next.span.key && next.span.tone == Tone::Plain && !next.span.travels;
            pieces.push_back({next, isBuilt ? beats.settled : beats.filledIn});
        }
    }
    std::erase_if(pieces, [](const Piece& piece) { return piece.opacity <= 0; });
    return pieces;
}

} // namespace satlens
