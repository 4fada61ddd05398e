#pragma once

#include "app/captions/words.h"
#include "app/diagram/key.h"
#include "app/diagram/link.h"
#include "app/diagram/theme.h"

#include <QRectF>

class QPainter;

namespace satlens {

/// A span is a piece of text that is never broken across lines.
struct Span {
    QString text;
    Tone tone = Tone::Plain;
    bool bold = false;
    bool struck = false;
    /// A chip is drawn in a small box.
    bool chip = false;
    /// A marked span is highlighted as part of the current step.
    bool marked = false;
    bool startsLine = false;
    Link link{};
    /// A line breaks at the least depth that it can, and so between clauses rather than inside one.
    int depth = 0;
    /// A span that moves has a key, and may have an origin and travel, as an `Item` does.
    std::optional<Key> key{};
    std::optional<Key> origin{};
    bool travels = false;
};

using RichText = std::vector<Span>;

/// Appends one span for each word, so that lines can break between them.
void appendWords(RichText& text, const QString& words, Tone tone = Tone::Plain, bool bold = false);
QString plainTextOf(const RichText& text);
RichText headlineText(const Caption& caption);
RichText reasonText(const Caption& caption);
/// Converts prose to spans and keeps its line breaks.
RichText paragraphsText(const QString& prose, Tone tone, bool bold = false);

/// The whole stroke runs from 0 to 1.
struct StrikeShare {
    double from = 0;
    double to = 1;
};

/// The stroke slants, since a level one would swallow a ¬ and turn ⊥ into ±.
void paintStrike(QPainter& painter, const QRectF& rect, StrikeShare share, const QColor& colour);

/// Lays out rich text in lines, with the top left corner at the origin.
class TextBlock {
public:
    struct Placed {
        Span span;
        QRectF rect;
        /// Struck spans that follow one another share one stroke. This span has that share of it.
        StrikeShare strike{};
    };

    TextBlock() = default;
    /// What does not fit in `maxLines` is replaced by an ellipsis.
    TextBlock(const RichText& text, int pixels, double width, int maxLines,
              Qt::Alignment alignment = Qt::AlignLeft);

    /// Uses the largest font size in the range at which the text fits `room`.
    static TextBlock fitted(const RichText& text, int largest, int smallest, QSizeF room,
                            Qt::Alignment alignment = Qt::AlignLeft);

    [[nodiscard]] TextBlock withLinesApart(double gap) const;

    QSizeF size() const { return size_; }
    bool elided() const { return elided_; }
    double lineHeight() const { return placed_.empty() ? 0 : placed_.front().rect.height(); }
    int pixels() const { return pixels_; }
    const std::vector<Placed>& placed() const { return placed_; }
    Link linkAt(QPointF point) const;
    void paint(QPainter& painter, QPointF origin, const Theme& theme, const Highlight& highlight = {}) const;

private:
    void elide(double width, double ellipsisWidth);
    void centreLines(double width);
    void shareStrikes();

    std::vector<Placed> placed_;
    QSizeF size_{0, 0};
    int pixels_ = 1;
    bool elided_ = false;
};

struct PlacedText {
    TextBlock block;
    QPointF origin;
};

void paintSpan(QPainter& painter, const TextBlock::Placed& placed, int pixels, const Theme& theme,
               const Highlight& highlight);

} // namespace satlens
