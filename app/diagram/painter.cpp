#include "app/diagram/painter.h"

#include "app/diagram/cached_painting.h"
#include "app/diagram/layout/placement.h"
#include "app/diagram/metrics.h"

#include <QFontMetricsF>
#include <QPainter>

#include <QPaintEngine>
#include <cmath>
#include <map>
#include <set>

namespace satlens {

namespace {

/// Below this zoom, text is too small to read in pixels and is not drawn. Vectors can be enlarged.
constexpr double leastZoomForText = 0.25;
/// A tag that is not on a corner sits this far above the top.
constexpr double tagLift = 6;

bool isRound(const Sprite& sprite) {
    return sprite.item.shape == Shape::Circle || sprite.item.shape == Shape::Dot;
}

/// Returns the point where a line from the sprite's centre towards `target` crosses its rim.
QPointF rimPoint(const Sprite& sprite, QPointF target) {
    const QRectF rect = sprite.scaledRect();
    const QPointF direction = target - rect.center();
    const double x = std::abs(direction.x()) / (rect.width() / 2);
    const double y = std::abs(direction.y()) / (rect.height() / 2);
    // A superellipse of degree four approximates a rounded rectangle.
    const double reach = isRound(sprite) ? std::hypot(x, y) : std::pow(std::pow(x, 4) + std::pow(y, 4), 0.25);
    return reach <= 1 ? target : rect.center() + direction / reach;
}

double litReach(const Item& item) {
    return item.isTight || item.shape == Shape::Literal ? 2.5 : 5;
}

/// Only wires and bands look sprites up, so a figure of hundreds of rows that has neither gets no entries.
std::map<Key, const Sprite*> spritesByKey(const Figure& figure) {
    const auto joins = [](const Sprite& sprite) { return sprite.item.joins.has_value(); };
    std::map<Key, const Sprite*> byKey;
    if (!figure.wires.empty() || std::ranges::any_of(figure.sprites, joins)) {
        for (const Sprite& sprite : figure.sprites) {
            byKey.emplace(sprite.item.key, &sprite);
        }
    }
    return byKey;
}

class FigurePainter {
public:
    FigurePainter(QPainter& painter, const Theme& theme, const Highlight& highlight)
        : painter_(painter), theme_(theme), highlight_(highlight),
          withText_(painter.worldTransform().m11() >= leastZoomForText ||
                    painter.paintEngine()->type() != QPaintEngine::Raster) {}

    void wire(const Wire& wire, const Sprite& from, const Sprite& to) {
        if (!wire.bends.empty()) {
            const bool lit =
                highlight_.chain.contains(from.item.link) && highlight_.chain.contains(to.item.link);
            painter_.setOpacity(wire.opacity);
            const QPen pen(lit ? theme_[Role::Accent] : wire.colour, lit ? 3.4 : 2, Qt::SolidLine,
                           Qt::FlatCap, Qt::RoundJoin);
            if (wire.hasHead) {
                arrow(arrowPath(wire, from, to), pen);
            } else {
                painter_.setPen(pen);
                painter_.drawPolyline(arrowPath(wire, from, to));
            }
            return;
        }
        const QPolygonF path = wirePath(from, to, wire.drop);
        const double glow = std::min(from.glow, to.glow);
        QPen pen(glow > 0.5 ? theme_[Role::Glow] : wire.colour, 2 + glow, Qt::SolidLine, Qt::RoundCap,
                 Qt::RoundJoin);
        if (wire.dashed) {
            pen.setDashPattern({2.5, 2.8});
        }
        painter_.setOpacity(wire.opacity);
        painter_.setPen(pen);
        painter_.drawPolyline(path);
        if (!wire.label.isEmpty()) {
            const QPointF middle = (path[path.size() - 2] + path.back()) / 2;
            const double sideways = path.back().x() - path.front().x();
            const double away =
                metrics::noteWidth(wire.label) / 2 + 9 + std::min(std::abs(sideways) / 4, 26.0);
            text(middle + QPointF(sideways < -1 ? -away : away, -3), wire.label, metrics::noteFont(),
                 wire.ink);
        }
    }

    void halo(const Sprite& sprite) {
        if (sprite.glow > 0 && sprite.item.shape != Shape::CardRow && sprite.item.shape != Shape::Frame) {
            const Shape shape = sprite.item.shape;
            const bool tight = sprite.item.isTight || shape == Shape::Cell || shape == Shape::Text;
            const double usual = tight ? 4 : metrics::halo - 1;
            const double reach = (shape == Shape::Literal ? 2 : usual) * sprite.glow;
            painter_.setOpacity(sprite.opacity * sprite.glow);
            box(grown(sprite.scaledRect(), reach), sprite.radius * sprite.scale + reach,
                theme_[Role::GlowFill], Qt::NoPen);
        }
    }

    /// The band is there only while the two stand side by side, or one above the other in a stack.
    void band(const Sprite& sprite, const Sprite& before) {
        constexpr double reach = 5;
        const QPointF offset = sprite.rect.center() - before.rect.center();
        if (sprite.parent == before.parent &&
            (std::abs(offset.y()) < reach || sprite.rect.left() == before.rect.left())) {
            painter_.setOpacity(std::min({sprite.opacity, before.opacity, sprite.tagAmount}));
            box(grown(sprite.scaledRect() | before.scaledRect(), reach), sprite.radius + reach,
                theme_[sprite.item.tone].fill, Qt::NoPen);
            banded_.insert(sprite.item.key);
        }
    }

    void body(const Sprite& sprite) {
        painter_.save();
        painter_.setOpacity(sprite.opacity);
        painter_.translate(sprite.rect.center());
        painter_.scale(sprite.scale, sprite.scale);
        const QRectF rect = sprite.rect.translated(-sprite.rect.center());
        if (sprite.item.shape == Shape::CardRow) {
            row(sprite, rect);
        } else if (sprite.item.shape == Shape::Ring) {
            box(rect, sprite.radius, Qt::transparent, QPen(sprite.paint.stroke, 2.2));
        } else if (sprite.item.plot) {
            paintPlot(painter_, rect, *sprite.item.plot, theme_);
        } else if (sprite.item.shape == Shape::Text || sprite.item.shape == Shape::Label) {
            label(sprite, {});
        } else if (sprite.item.shape == Shape::Line) {
            painter_.setPen(QPen(sprite.paint.stroke, 1.6));
            painter_.drawLine(rect.topLeft(), rect.bottomRight());
        } else if (sprite.item.shape == Shape::Frame) {
            frame(sprite, rect);
        } else {
            node(sprite, rect);
        }
        if (sprite.item.continues) {
            QPen pen(theme_[Role::Edge], 2);
            pen.setDashPattern({1.5, 1.5});
            const QPointF tip(rect.left() - 3, rect.top() + 12);
            arrow(QPolygonF({tip - QPointF(metrics::stubLength - 6, 12), tip}), pen);
        }
        if (highlight_.isUnderCursor(sprite.item.link)) {
            // Rows and their literals have no room around them.
            const bool isInARow = sprite.item.shape == Shape::CardRow || sprite.item.shape == Shape::Frame ||
                                  sprite.item.shape == Shape::Literal;
            const double gap = isInARow ? 0 : 6;
            box(grown(rect, gap), std::max(sprite.radius, 5.0) + gap, Qt::transparent,
                QPen(theme_[Role::Accent], 3.2));
        }
        badges(sprite, rect);
        painter_.restore();
    }

    void tray(const Sprite& sprite) {
        painter_.setOpacity(sprite.opacity);
        box(sprite.rect, 12, sprite.paint.fill, QPen(theme_[Role::Border], 1.2));
        const double half = metrics::textWidth(metrics::badgeFont(), sprite.item.label) / 2;
        text(sprite.rect.topLeft() + QPointF(14 + half, 18), sprite.item.label, metrics::badgeFont(),
             sprite.paint.ink);
    }

    void shadeBeyond(const Cut& cut) {
        QPolygonF area = cut.line;
        area << cut.side.p2() << cut.side.p1();
        painter_.setOpacity(0.55 * cut.opacity);
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(theme_[Role::FalseFill]);
        painter_.drawPolygon(area);
    }

    void cutLine(const Cut& cut) {
        QPen pen(theme_[Role::False], 3, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
        pen.setDashPattern({3, 2});
        painter_.setOpacity(cut.opacity);
        painter_.setPen(pen);
        painter_.drawPolyline(cut.line);
        if (!cut.label.isEmpty()) {
            const bool isTight = cut.labelRect.height() < metrics::headerHeight;
            box(cut.labelRect, cut.labelRect.height() / 2, theme_[Role::Canvas],
                QPen(theme_[Role::False], 2.4));
            text(cut.labelRect.center(), cut.label,
                 metrics::labelFont({.key = {}, .shape = Shape::Pill, .isTight = isTight}),
                 theme_[Role::Text]);
        }
    }

    /// A marker that follows the edges is a dot, and one that stands beside the nodes is an arrowhead.
    void marker(QPointF tip, bool isOnEdges) {
        painter_.setOpacity(1);
        painter_.setPen(
            QPen(theme_[Role::Accent], isOnEdges ? 1 : 3, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter_.setBrush(theme_[Role::Accent]);
        if (isOnEdges) {
            painter_.drawEllipse(tip, metrics::markerRadius, metrics::markerRadius);
        } else {
            painter_.drawPolygon(
                QPolygonF({tip + QPointF(8, 0), tip + QPointF(-7, -9), tip + QPointF(-7, 9)}));
        }
    }

private:
    void arrow(QPolygonF path, const QPen& pen) {
        constexpr double headLength = 11;
        const QPointF tip = path.back();
        while (path.size() > 1 && QLineF(path.back(), tip).length() < headLength) {
            path.removeLast();
        }
        const double length = QLineF(path.back(), tip).length();
        if (length < headLength) {
            return;
        }
        const QPointF along = (tip - path.back()) * (headLength / length);
        const QPointF across(-0.45 * along.y(), 0.45 * along.x());
        painter_.setPen(pen);
        painter_.drawPolyline(path << tip - 0.9 * along);
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(pen.color());
        painter_.drawPolygon(QPolygonF({tip, tip - along + across, tip - along - across}));
    }

    void frame(const Sprite& sprite, const QRectF& rect) {
        const Item& item = sprite.item;
        const bool isLit = highlight_.lights(item.link);
        const bool isCalm = item.tone == Tone::Plain || item.tone == Tone::Muted;
        QPen pen(isLit ? theme_[Role::Accent] : sprite.paint.stroke, isCalm ? 1 : 2);
        if (item.ghost) {
            pen.setDashPattern({3, 2});
        }
        box(rect, 6, isLit ? theme_[Role::AccentFill] : sprite.paint.fill, pen);
        const QFont font = metrics::labelFont(Shape::Frame);
        text({rect.left() + metrics::framePadding + metrics::textWidth(font, item.label) / 2, 0}, item.label,
             font, theme_[isCalm ? Role::Muted : Role::Text]);
        text({rect.right() - metrics::framePadding - metrics::noteWidth(item.note) / 2, 0}, item.note,
             metrics::noteFont(), item.note.startsWith(u'✓') ? theme_[Role::True] : sprite.paint.ink);
    }

    void node(const Sprite& sprite, const QRectF& rect) {
        const Shape shape = sprite.item.shape;
        const bool keepsItsStroke = sprite.item.tone == Tone::True || sprite.item.tone == Tone::False;
        const double usual = sprite.item.isTight ? 1.6 : 2.2;
        QPen pen(sprite.glow > 0.5 && !keepsItsStroke ? theme_[Role::Glow] : sprite.paint.stroke,
                 (shape == Shape::Cell || shape == Shape::Literal ? 1.2 : usual) + 0.6 * sprite.glow);
        if (shape == Shape::Fold || sprite.item.ghost) {
            pen.setDashPattern({2.5, 1.8});
        }
        if (highlight_.lights(sprite.item.link)) {
            const bool inRow = shape == Shape::TextSpan;
            const double reach = inRow ? 0 : litReach(sprite.item);
            box(grown(rect, reach), inRow ? 4 : sprite.radius + reach, theme_[Role::AccentFill],
                inRow ? QPen(Qt::NoPen) : QPen(theme_[Role::Accent], 2));
        }
        if (const double opacity = painter_.opacity(); sprite.outline > 0) {
            painter_.setOpacity(opacity * sprite.outline);
            box(rect, sprite.radius, shape == Shape::Dot ? theme_[Role::Text] : sprite.paint.fill, pen);
            painter_.setOpacity(opacity);
        }

        content(sprite, rect);
    }

    void content(const Sprite& sprite, const QRectF& rect) {
        const Item& item = sprite.item;
        const QColor noteInk = item.isSolid ? sprite.paint.ink : theme_[Role::Muted];
        QPointF centre;
        if (item.shape == Shape::Card || item.shape == Shape::Banner) {
            const double bottom = std::min(rect.top() + metrics::headerHeightOf(item), rect.bottom());
            centre.setY((rect.top() + bottom) / 2);
            if (bottom > rect.top() && rect.bottom() > bottom + metrics::rowInset) {
                painter_.setPen(QPen(sprite.paint.stroke, 1));
                painter_.drawLine(QLineF(rect.left(), bottom, rect.right(), bottom));
            }
        } else if (item.shape == Shape::Fold || item.shape == Shape::Named) {
            const double bottom = rect.top() + metrics::headerHeightOf(item);
            centre.setY((rect.top() + bottom) / 2 + 1);
            QPointF line(0, bottom + metrics::noteLineHeight / 2 - (item.isTight ? 2 : 1));
            for (const QString& note : item.note.split(u'\n')) {
                text(line, note, metrics::noteFont(), noteInk);
                line.ry() += metrics::noteLineHeight;
            }
        } else if (item.shape == Shape::Literal && !item.note.isEmpty()) {
            const double note = metrics::noteWidth(item.note);
            centre.setX(-(note + metrics::literalPadding) / 2);
            text({rect.right() - metrics::literalPadding - note / 2, 1}, item.note, metrics::noteFont(),
                 noteInk);
        }
        label(sprite, centre);
    }

    /// A ∧ turns round into a ∨, and a literal gains or loses its ¬ at once. Other labels turn like a card.
    void label(const Sprite& sprite, QPointF centre) {
        const bool faded = sprite.item.ghost && sprite.item.tone == Tone::Muted;
        const Shape shape = sprite.item.shape;
        const bool tinted = (shape == Shape::Circle || shape == Shape::Box || shape == Shape::Leaf) && !faded;
        QFont font = metrics::labelFont(sprite.item);
        if (shape == Shape::TextSpan) {
            font.setBold(sprite.item.isTinted());
        }
        const double turn = 2 * sprite.labelAmount - 1;
        const QColor ink = tinted ? theme_[Role::Text] : sprite.paint.ink;
        if (turn >= 1 && shape != Shape::TextSpan) {
            text(centre, sprite.item.label, font, ink);
            return;
        }
        painter_.save();
        painter_.translate(centre);
        if (const QString both = sprite.oldLabel + sprite.item.label; both == "∧∨" || both == "∨∧") {
            painter_.rotate(180 * (sprite.labelAmount - (turn < 0 ? 0 : 1)));
        } else if (shape != Shape::Leaf) {
            painter_.scale(1, std::max(std::abs(turn), 0.05));
        }
        text({}, turn < 0 ? sprite.oldLabel : sprite.item.label, font, ink);
        if (shape == Shape::TextSpan && sprite.item.ghost && sprite.item.link.variable) {
            paintStrike(painter_, sprite.rect.translated(-sprite.rect.center()), {}, theme_[Role::False]);
        }
        painter_.restore();
    }

    void row(const Sprite& sprite, const QRectF& rect) {
        const double opacity = painter_.opacity();
        if (highlight_.lights(sprite.item.link)) {
            box(rect, 5, theme_[Role::AccentFill], QPen(theme_[Role::Accent], 1.5));
        } else if (sprite.glow > 0 || sprite.valueAmount > 0) {
            painter_.setOpacity(opacity * std::max(sprite.glow, sprite.valueAmount));
            box(rect, 5, sprite.valueAmount > 0 ? sprite.paint.fill : theme_[Role::GlowFill], Qt::NoPen);
            painter_.setOpacity(opacity);
        }
        if (sprite.item.bar) {
            const QRectF track(rect.right() - metrics::rowPadding - metrics::barNoteWidth -
                                   metrics::barLength,
                               -6, metrics::barLength, 12);
            box(track, 3, theme_[Role::OperatorFill], Qt::NoPen);
            box({track.topLeft(), QSizeF(track.width() * *sprite.item.bar, track.height())}, 3,
                sprite.paint.stroke, Qt::NoPen);
        }
        if (sprite.labelAmount < 1 && sprite.item.note.isEmpty()) {
            label(sprite, {});
            return;
        }
        const QFont font = metrics::labelFont(Shape::CardRow);
        const double inner = rect.width() / 2 - metrics::rowPaddingOf(sprite.item);
        const bool both = !sprite.item.note.isEmpty() && !sprite.item.label.isEmpty();
        text({both ? metrics::textWidth(font, sprite.item.label) / 2 - inner : 0, 0}, sprite.item.label, font,
             sprite.paint.ink);
        text({both ? inner - metrics::noteWidth(sprite.item.note) / 2 : 0, 1}, sprite.item.note,
             metrics::noteFont(), theme_[Role::Muted]);
    }

    void badges(const Sprite& sprite, const QRectF& rect) {
        const double opacity = painter_.opacity();
        const double inset = isRound(sprite) ? 4 : 1;
        if (sprite.tagAmount > 0 && !banded_.contains(sprite.item.key)) {
            const double width = std::max(metrics::badgeHeight,
                                          metrics::textWidth(metrics::badgeFont(), sprite.item.tag) + 10);
            painter_.setOpacity(opacity * sprite.tagAmount);
            if (sprite.item.hasTagOnCorner()) {
                letter(sprite, {sprite.tagSide * (rect.right() - inset + 1), rect.top() + inset - 5});
            } else {
                const bool solid = sprite.item.shape == Shape::Named || sprite.item.shape == Shape::Literal;
                badge({0, rect.top() - tagLift - (solid ? 2 : 0)}, width, sprite.item.tag,
                      solid ? Paint{theme_[Role::Text], theme_[Role::Canvas], theme_[Role::Canvas]}
                            : Paint{theme_[Role::Canvas], theme_[Role::Border], theme_[Role::Muted]});
            }
        }
        if (sprite.valueAmount > 0) {
            const bool value = sprite.item.value == Truth::True;
            const bool inRow = sprite.item.shape == Shape::CardRow;
            painter_.setOpacity(opacity * sprite.valueAmount);
            badge(inRow ? QPointF(rect.right() + 4, 0) : rect.topRight() + QPointF(1 - inset, inset + 3),
                  metrics::badgeHeight, value ? "1" : "0",
                  {theme_[value ? Role::True : Role::False], theme_[Role::Canvas], theme_[Role::OnAccent]});
        }
    }

    /// The letter sits further out than a value, so that it leaves a short label uncovered.
    void letter(const Sprite& sprite, QPointF corner) {
        const double radius = metrics::letterBadgeHeight / 2;
        const double more =
            std::max(0.0, metrics::textWidth(metrics::letterFont(), sprite.item.tag) / 2 + 3 - radius);
        corner -= QPointF(sprite.tagSide * more, more > 0 ? 2 : 0);
        box(grown({corner, corner}, radius).adjusted(-more, 0, more, 0), radius, sprite.paint.stroke,
            QPen(theme_[Role::Canvas], 1.2));
        text(corner, sprite.item.tag, metrics::letterFont(), theme_[Role::OnAccent]);
    }

    void badge(QPointF centre, double width, const QString& label, const Paint& paint) {
        QRectF rect(0, 0, width, metrics::badgeHeight);
        rect.moveCenter(centre);
        box(rect, metrics::badgeHeight / 2, paint.fill, QPen(paint.stroke, 1.2));
        text(centre, label, metrics::badgeFont(), paint.ink);
    }

    void box(const QRectF& rect, double radius, const QColor& fill, const QPen& pen) {
        drawBox(painter_, rect, radius, fill, pen);
    }

    void text(QPointF centre, const QString& text, const QFont& font, const QColor& ink) {
        if (withText_ && !text.isEmpty()) {
            const QFontMetricsF measure(font);
            drawLabel(painter_,
                      centre + QPointF(-advanceOf(text, font.pixelSize(), font.bold()) / 2,
                                       (measure.ascent() - measure.descent()) / 2 - 0.5),
                      text, font, ink);
        }
    }

    QPainter& painter_;
    const Theme& theme_;
    const Highlight& highlight_;
    bool withText_;
    std::set<Key> banded_;
};

} // namespace

QPolygonF wirePath(const Sprite& from, const Sprite& to, std::optional<double> drop) {
    const QRectF upper = from.scaledRect();
    const QRectF lower = to.scaledRect();
    if (drop) {
        const QPointF corner(lower.left() - metrics::stackIndent + 4, lower.center().y());
        const QPointF top = corner - QPointF(0, *drop + 2);
        return QPolygonF({rimPoint(from, top), top, corner, {lower.left(), corner.y()}});
    }
    const bool tagOnTop = !to.item.hasTagOnCorner();
    const bool aimsAtCentre =
        !tagOnTop && (isRound(to) || to.item.shape == Shape::Box || to.item.shape == Shape::Square);
    const QPointF target =
        aimsAtCentre ? lower.center()
                     : QPointF(lower.center().x(), lower.top() - (tagOnTop ? (tagLift + 6) * to.scale : 0));
    QPolygonF path;
    if (isRound(from) || from.item.shape == Shape::Square) {
        path << rimPoint(from, target);
    } else {
        path << QPointF(upper.center().x(), upper.bottom());
        if (from.stem > 1 && upper.bottom() + from.stem < target.y()) {
            path << path.back() + QPointF(0, from.stem);
        }
    }
    return path << (aimsAtCentre ? rimPoint(to, path.back()) : target);
}

void paintFigure(QPainter& painter, const Figure& figure, const QRectF& visible, const Theme& theme,
                 const Highlight& highlight) {
    const std::map<Key, const Sprite*> byKey = spritesByKey(figure);
    std::vector<const Sprite*> inView;
    for (const Sprite& sprite : figure.sprites) {
        if (sprite.opacity > 0 && sprite.item.shape != Shape::Tray &&
            visible.intersects(grown(sprite.rect, 3 * metrics::halo))) {
            inView.push_back(&sprite);
        }
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    FigurePainter draw(painter, theme, highlight);
    for (const Sprite& sprite : figure.sprites) {
        if (sprite.item.shape == Shape::Tray) {
            draw.tray(sprite);
        }
    }
    if (figure.cut) {
        draw.shadeBeyond(*figure.cut);
    }
    for (const Sprite* sprite : inView) {
        if (const auto before = byKey.find(sprite->item.joins.value_or(Key()));
            sprite->item.joins && before != byKey.end()) {
            draw.band(*sprite, *before->second);
        }
        draw.halo(*sprite);
    }
    for (const Wire& wire : figure.wires) {
        const Sprite& from = *byKey.at(wire.from);
        const Sprite& to = *byKey.at(wire.to);
        if (wire.opacity > 0 && (!wire.bends.empty() || visible.intersects(from.rect | to.rect))) {
            draw.wire(wire, from, to);
        }
    }
    // A marker on the edges passes behind the cards, so that it covers no label.
    const Sprite* marked = figure.markedKey ? figure.find(*figure.markedKey) : nullptr;
    const bool isOnEdges = marked != nullptr && marked->item.isTight;
    if (figure.marker && isOnEdges) {
        draw.marker(*figure.marker, true);
    }
    for (const Sprite* sprite : inView) {
        draw.body(*sprite);
    }
    if (figure.cut) {
        draw.cutLine(*figure.cut);
    }
    if (figure.marker && !isOnEdges) {
        draw.marker(*figure.marker, false);
    }
    painter.restore();
}

} // namespace satlens
