#include "app/panes/text_line.h"
#include "app/panes/accessibility.h"

#include <QPainter>
#include <QTextDocument>

namespace satlens {

TextLine::TextLine(Ambience& ambience, int pixels, int height, Qt::Alignment alignment)
    : LinkedWidget(ambience), pixels_(pixels), height_(height), alignment_(alignment) {
    presentAs(*this, QAccessible::StaticText);
    setFixedHeight(height);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

void TextLine::setText(RichText text) {
    text_ = std::move(text);
    setAccessibleName(this->text());
    layOut();
}

void TextLine::setMagnification(double factor) {
    magnification_ = factor;
    setFixedHeight(qRound(height_ * factor));
    layOut();
}

void TextLine::setSize(int pixels, int height) {
    pixels_ = pixels;
    height_ = height;
    setMagnification(magnification_);
}

Link TextLine::linkAt(QPointF position) const {
    return block_.linkAt(position - origin());
}

void TextLine::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    block_.paint(painter, origin(), ambience().theme(), ambience().highlight());
}

void TextLine::resizeEvent(QResizeEvent* /*event*/) {
    layOut();
}

void TextLine::layOut() {
    const int largest = qRound(pixels_ * magnification_);
    block_ = TextBlock::fitted(text_, largest, std::max(13, largest * 7 / 10), size(), alignment_);
    setToolTip(block_.elided() ? Qt::convertFromPlainText(text(), Qt::WhiteSpaceNormal) : QString());
    update();
}

QPointF TextLine::origin() const {
    return {0, (height() - block_.size().height()) / 2};
}

} // namespace satlens
