#include "app/diagram/rich_text.h"

#include "app/captions/speller.h"

#include <QFontMetricsF>
#include <QPainter>
#include <numeric>

namespace satlens {

namespace {

constexpr double lineSpacing = 1.36;
constexpr double chipLineSpacing = 2.05;
constexpr double chipPadding = 8;
constexpr double chipGap = 5;

/// A line may begin after a space, or with a chip.
bool mayBreakBefore(const RichText& text, std::size_t index) {
    return index > 0 && (text[index].chip || text[index - 1].chip || text[index - 1].text.endsWith(u' '));
}

/// Returns the span that is to begin the next line, when span `last` is the first not to fit on this one. A
/// shallow break is not worth an almost empty line if what follows it has to be broken anyway.
std::size_t bestBreak(const RichText& text, const std::vector<double>& advances, std::size_t lineStart,
                      std::size_t last, double width) {
    constexpr double leastFilled = 0.3;
    const auto restFits = [&](std::size_t first) {
        double length = advances[first];
        for (std::size_t index = first + 1;
             index < text.size() && length <= width &&
             (!mayBreakBefore(text, index) || text[index - 1].depth > text[first - 1].depth);
             ++index) {
            length += advances[index];
        }
        return length <= width;
    };
    std::optional<std::size_t> best;
    int shallowest = std::numeric_limits<int>::max();
    for (std::size_t index = last; index > lineStart; --index) {
        if (mayBreakBefore(text, index) && text[index - 1].depth < shallowest) {
            shallowest = text[index - 1].depth;
            const double filled = std::accumulate(&advances[lineStart], &advances[index], 0.0);
            best = !best || filled > leastFilled * width || restFits(index) ? index : best;
        }
    }
    return best.value_or(last);
}

/// A watched literal gets a thin ring, and the literal under an exercise's cursor a thick one.
void paintRing(QPainter& painter, const Span& span, const QRectF& rect, const Theme& theme,
               const Highlight& highlight) {
    const bool isPlace =
        span.link.variable && span.link.node == noNode && span.chip != highlight.cursor.clause.has_value();
    const bool chosen = isPlace && highlight.isUnderCursor(span.link);
    if (chosen) {
        painter.setPen(QPen(theme[Role::Accent], chosen ? 2.2 : 1.3));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(span.chip ? rect.adjusted(0, 1, -4, -1) : rect.adjusted(-3.5, 0, 3.5, 0), 9,
                                9);
    }
}

} // namespace

void appendWords(RichText& text, const QString& words, Tone tone, bool bold) {
    const std::size_t first = text.size();
    int brackets = 0;
    for (const QString& word : words.split(u' ', Qt::SkipEmptyParts)) {
        // Spans run from left to right, so words that run the other way have to share one.
        constexpr qsizetype longestSpan = 60;
        if (text.size() > first && isRightToLeft(word.front()) && isRightToLeft(text.back().text.front()) &&
            text.back().text.size() < longestSpan) {
            text.back().text += word + u' ';
            continue;
        }
        // A clause that is quoted in a sentence stays on one line.
        const bool isOr = word == "∨";
        if (isOr && !text.empty()) {
            ++text.back().depth;
        }
        brackets = std::max(0, brackets + static_cast<int>(word.count(u'(') - word.count(u')')));
        text.push_back({.text = word + u' ', .tone = tone, .bold = bold, .depth = brackets + (isOr ? 1 : 0)});
    }
}

QString plainTextOf(const RichText& text) {
    QString plain;
    for (const Span& span : text) {
        plain += span.chip ? span.text + u' ' : span.text;
    }
    return plain.trimmed();
}

RichText headlineText(const Caption& caption) {
    RichText text;
    appendWords(text, caption.title, Tone::Plain, true);
    appendWords(text, caption.sentence);
    return text;
}

RichText reasonText(const Caption& caption) {
    RichText text;
    appendWords(text, caption.reason, Tone::Muted);
    return text;
}

RichText paragraphsText(const QString& prose, Tone tone, bool bold) {
    RichText text;
    for (const QString& line : prose.split(u'\n')) {
        const std::size_t first = text.size();
        appendWords(text, line, tone, bold);
        if (first > 0 && first < text.size()) {
            text[first].startsLine = true;
        }
    }
    return text;
}

TextBlock::TextBlock(const RichText& text, int pixels, double width, int maxLines, Qt::Alignment alignment)
    : pixels_(pixels) {
    const double lineHeight =
        pixels * (std::ranges::any_of(text, &Span::chip) ? chipLineSpacing : lineSpacing);
    std::vector<double> advances;
    for (const Span& span : text) {
        advances.push_back(advanceOf(span.text, pixels, span.bold) +
                           (span.chip ? 2 * chipPadding + chipGap : 0));
    }
    QPointF pen;
    int line = 1;
    std::size_t lineStart = 0;
    for (std::size_t index = 0; index < text.size() && !elided_; ++index) {
        if (text[index].startsLine && line < maxLines) {
            ++line;
            pen = {0, pen.y() + lineHeight};
            lineStart = index;
        }
        placed_.push_back({text[index], {pen, QSizeF(advances[index], lineHeight)}});
        while (!elided_ && placed_.back().rect.right() > width) {
            if (line == maxLines || lineStart == index) {
                elide(width, advanceOf(ellipsis, pixels, false));
            } else {
                ++line;
                lineStart = bestBreak(text, advances, lineStart, index, width);
                const QPointF shift(-placed_[lineStart].rect.left(), lineHeight);
                std::ranges::for_each(std::span(placed_).subspan(lineStart),
                                      [&](Placed& moved) { moved.rect.translate(shift); });
            }
        }
        pen = placed_.back().rect.topRight();
    }
    for (const Placed& placed : placed_) {
        size_ = size_.expandedTo({placed.rect.right(), placed.rect.bottom()});
    }
    if (alignment.testFlag(Qt::AlignHCenter)) {
        centreLines(width);
    }
    shareStrikes();
}

TextBlock TextBlock::fitted(const RichText& text, int largest, int smallest, QSizeF room,
                            Qt::Alignment alignment) {
    for (int pixels = largest;; --pixels) {
        const int lines = std::max(1, static_cast<int>(room.height() / (pixels * lineSpacing)));
        TextBlock block(text, pixels, room.width(), lines, alignment);
        if (!block.elided() || pixels <= smallest) {
            return block;
        }
    }
}

TextBlock TextBlock::withLinesApart(double gap) const {
    TextBlock apart = *this;
    for (Placed& placed : apart.placed_) {
        placed.rect.translate(0, gap * std::round(placed.rect.top() / placed.rect.height()));
        apart.size_.setHeight(placed.rect.bottom());
    }
    return apart;
}

void TextBlock::elide(double width, double ellipsisWidth) {
    elided_ = true;
    while (placed_.back().rect.left() > 0 && placed_.back().rect.left() + ellipsisWidth > width) {
        placed_.pop_back();
    }
    Placed& last = placed_.back();
    const QFontMetricsF metrics(pictureFont(pixels_));
    const bool aloneOnItsLine = last.rect.left() == 0;
    last.span = {.text = aloneOnItsLine ? metrics.elidedText(last.span.text, Qt::ElideRight, width)
                                        : QString(ellipsis),
                 .tone = Tone::Muted};
    last.rect.setWidth(metrics.horizontalAdvance(last.span.text));
}

void TextBlock::centreLines(double width) {
    double shift = 0;
    double top = -1;
    for (std::size_t index = placed_.size(); index-- > 0;) {
        QRectF& rect = placed_[index].rect;
        shift = rect.top() == top ? shift : (width - rect.right()) / 2;
        top = rect.top();
        rect.translate(shift, 0);
    }
}

void TextBlock::shareStrikes() {
    for (auto first = placed_.begin(); first != placed_.end();) {
        const auto end = std::find_if(first + 1, placed_.end(), [&](const Placed& each) {
            return !first->span.struck || !each.span.struck || each.rect.top() != first->rect.top();
        });
        const double left = first->rect.left();
        const double length = std::max(1.0, (end - 1)->rect.right() - left);
        for (; first != end; ++first) {
            first->strike = {(first->rect.left() - left) / length, (first->rect.right() - left) / length};
        }
    }
}

Link TextBlock::linkAt(QPointF point) const {
    const auto found =
        std::ranges::find_if(placed_, [&](const Placed& placed) { return placed.rect.contains(point); });
    return found == placed_.end() ? Link() : found->span.link;
}

void TextBlock::paint(QPainter& painter, QPointF origin, const Theme& theme,
                      const Highlight& highlight) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(origin);
    for (const Placed& placed : placed_) {
        paintSpan(painter, placed, pixels_, theme, highlight);
    }
    painter.restore();
}

void paintSpan(QPainter& painter, const TextBlock::Placed& placed, int pixels, const Theme& theme,
               const Highlight& highlight) {
    const auto& [span, rect, strike] = placed;
    const Paint paint = theme[span.tone];
    const bool lit = highlight.lights(span.link);
    if (span.chip) {
        const QColor fill = span.marked ? theme[Role::GlowFill] : paint.fill;
        painter.setPen(span.tone == Tone::Plain ? QPen(theme[Role::Border], 1.2) : QPen(paint.stroke, 1.6));
        painter.setBrush(lit ? theme[Role::AccentFill] : fill);
        painter.drawRoundedRect(rect.adjusted(1, 2.5, -chipGap, -2.5), 6, 6);
    } else if (lit || span.marked) {
        painter.fillRect(rect.toRect(), theme[lit ? Role::AccentFill : Role::GlowFill]);
    }
    paintRing(painter, span, rect, theme, highlight);
    const QFont font = pictureFont(pixels, span.bold);
    painter.setFont(font);
    painter.setPen(paint.ink);
    const QFontMetricsF metrics(font);
    const double baseline = rect.center().y() + (metrics.ascent() - metrics.descent()) / 2;
    painter.drawText(QPointF(rect.left() + (span.chip ? chipPadding : 0), baseline), leftToRight(span.text));
    if (span.struck) {
        paintStrike(painter, rect, strike, theme[Role::False]);
    }
}

void paintStrike(QPainter& painter, const QRectF& rect, StrikeShare share, const QColor& colour) {
    const auto heightAt = [&](double part) {
        return rect.center().y() + (0.42 - 0.8 * part) * rect.height();
    };
    painter.setPen(QPen(colour, std::max(1.1, rect.height() / 24), Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(QLineF(rect.left(), heightAt(share.from), rect.right(), heightAt(share.to)));
}

} // namespace satlens
