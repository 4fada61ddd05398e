#include "app/panes/list_view.h"

#include "app/diagram/metrics.h"

#include <QHeaderView>
#include <QMouseEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <limits>

namespace satlens {

namespace {

constexpr int padding = 8;
constexpr int smallPixels = 13;
constexpr int detailHeight = 17;
constexpr int framedHeight = 68;
constexpr int mostLines = 8;

double smallWidth(const QString& text) {
    return text.isEmpty() ? 0 : metrics::textWidth(pictureFont(smallPixels), text) + padding;
}

} // namespace

ListView::ListView(Ambience& ambience) : ambience_(ambience), longBar_(new QScrollBar(this)) {
    setModel(&model_);
    horizontalHeader()->hide();
    horizontalHeader()->setStretchLastSection(true);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(28);
    setFrameShape(QFrame::NoFrame);
    setSelectionMode(QAbstractItemView::NoSelection);
    setFocusPolicy(Qt::NoFocus);
    setMouseTracking(true);
    setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    connect(&ambience, &Ambience::changed, viewport(), qOverload<>(&QWidget::update));
    longBar_->hide();
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &ListView::followScrolling);
    connect(longBar_, &QScrollBar::valueChanged, this,
            [this](int row) { scrollToRow(static_cast<std::size_t>(row)); });
    connect(this, &QAbstractItemView::clicked, this, [this](const QModelIndex& index) {
        if (const auto jump = model_.rowAt(index.row()).jump) {
            emit jumpRequested(*jump);
        }
    });
}

void ListView::setPanel(ListPanel panel) {
    setAccessibleName(panel.title);
    model_.setPanel(std::move(panel));
    followFocus();
}

void ListView::setMagnification(double factor) {
    magnification_ = factor;
    followFocus();
}

ListView::RowLayout ListView::layOutRow(int row) const {
    const ListRow& content = model_.rowAt(row);
    const double width = rowWidth() / magnification_ - 2 * padding;
    if (model_.panel().style == ListPanel::Style::Framed) {
        const bool prose = content.text.front().text.endsWith(u' ');
        TextBlock text =
            TextBlock::fitted(content.text, prose ? 15 : 21, 16, {width - padding, 0}, Qt::AlignHCenter);
        if (text.elided()) {
            text = TextBlock::fitted(content.text, prose ? 15 : 19, 13,
                                     {width - padding, framedHeight - padding}, Qt::AlignHCenter);
        }
        return {text, {1.5 * padding, (framedHeight - text.size().height()) / 2}, framedHeight};
    }
    const double lead = smallWidth(model_.panel().widestLead);

    const TextBlock text(content.text, model_.panel().pixels, width - lead - smallWidth(content.note),
                         mostLines);
    const int textMargin = content.detail.isEmpty() ? 3 : 5;
    const int margin = std::ranges::any_of(content.text, &Span::chip) ? 0 : textMargin;
    return {text,
            {padding + lead, static_cast<double>(margin)},
            qRound(text.size().height()) + 2 * margin + (content.detail.isEmpty() ? 0 : detailHeight)};
}

void ListView::paintRow(QPainter& painter, int row) const {
    const Theme& theme = ambience_.theme();
    const ListRow& content = model_.rowAt(row);
    const RowLayout layout = layOutRow(row);
    const QRectF rect(QPointF(0, rowViewportPosition(row)) / magnification_,
                      QSizeF(rowWidth(), rowHeight(row)) / magnification_);
    const bool lit = ambience_.highlight().lights(content.link);
    if (model_.panel().style == ListPanel::Style::Framed) {
        painter.setPen(QPen(theme[content.current ? Role::Glow : Role::Border], 2));
        painter.setBrush(theme[Role::Canvas]);
        painter.drawRoundedRect(rect.adjusted(padding - 2, 1, 2 - padding, -2), 8, 8);
    } else if (content.current || lit) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme[lit ? Role::AccentFill : Role::GlowFill]);
        painter.drawRoundedRect(rect, 5, 5);
    }
    if (!content.link.variable && ambience_.highlight().isUnderCursor(content.link)) {
        painter.setPen(QPen(theme[Role::Accent], 1.4));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(rect.adjusted(1, 1, -1, -1), 5, 5);
    }
    layout.text.paint(painter, rect.topLeft() + layout.origin, theme, ambience_.highlight());

    painter.setFont(pictureFont(smallPixels));
    painter.setPen(theme[Role::Muted]);
    const QRectF firstLine(padding, rect.top() + layout.origin.y(), rect.width() - 2 * padding,
                           layout.text.lineHeight());
    painter.drawText(firstLine, Qt::AlignLeft | Qt::AlignVCenter, content.lead);
    painter.drawText(firstLine, Qt::AlignRight | Qt::AlignVCenter, content.note);
    painter.drawText(QPointF(layout.origin.x(), rect.bottom() - 8), content.detail);
}

void ListView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(magnification_, magnification_);
    for (int row = rowAt(0);
         row >= 0 && row < model_.rowCount() && rowViewportPosition(row) < viewport()->height(); ++row) {
        paintRow(painter, row);
    }
}

void ListView::fitRow(int row) {
    setRowHeight(row, qRound(layOutRow(row).height * magnification_));
}

void ListView::fitVisibleRows() {
    for (int row = rowAt(0);
         row >= 0 && row < model_.rowCount() && rowViewportPosition(row) < viewport()->height(); ++row) {
        fitRow(row);
    }
}

void ListView::followFocus() {
    const ListPanel& panel = model_.panel();
    if (panel.style != ListPanel::Style::Scrolling) {
        for (int row = 0; row < model_.rowCount(); ++row) {
            fitRow(row);
        }
        setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        const int whole = verticalHeader()->length();
        setMaximumHeight(whole);
        setMinimumHeight(panel.style == ListPanel::Style::Yielding ? std::min(whole, leastHeight()) : whole);
        updateGeometry();
        if (panel.focus) {
            updateGeometries();
            scrollTo(model_.index(static_cast<int>(*panel.focus)));
        }
        return;
    }
    const QScopedValueRollback quiet(scrolling_, true);
    setMinimumHeight(panel.underPicture ? leastHeight() * 2 / 3 : leastHeight());
    setVerticalScrollBarPolicy(model_.isWindow() ? Qt::ScrollBarAlwaysOff : Qt::ScrollBarAsNeeded);
    longBar_->setVisible(model_.isWindow());
    if (panel.focus && *panel.focus < panel.rowCount) {
        const std::size_t top = model_.offset() + static_cast<std::size_t>(std::max(rowAt(0), 0));
        const int focus = model_.reach(*panel.focus);
        // The window may have moved under the view.
        if (const int now = std::max(rowAt(0), 0); model_.offset() + static_cast<std::size_t>(now) != top) {
            const std::size_t kept = std::clamp(
                top, model_.offset(), model_.offset() + static_cast<std::size_t>(model_.rowCount()) - 1);
            verticalScrollBar()->setValue(
                verticalHeader()->sectionPosition(static_cast<int>(kept - model_.offset())));
        }
        for (int row = focus, above = 0; row >= 0 && above < viewport()->height();
             above += rowHeight(row--)) {
            fitRow(row);
        }
        updateGeometries();
        scrollTo(model_.index(focus),
                 rowHeight(focus) > viewport()->height() ? PositionAtBottom : EnsureVisible);
    }
    fitVisibleRows();
    placeLongBar();
}

QSize ListView::sizeHint() const {
    const QSize usual = QTableView::sizeHint();
    return model_.panel().style == ListPanel::Style::Scrolling
               ? usual
               : QSize(usual.width(), verticalHeader()->length());
}

int ListView::leastHeight() const {
    return qRound(3 * verticalHeader()->defaultSectionSize() * magnification_);
}

int ListView::rowWidth() const {
    return viewport()->width() - (model_.isWindow() ? longBar_->sizeHint().width() : 0);
}

void ListView::scrollToRow(std::size_t row, int pixels) {
    const QScopedValueRollback quiet(scrolling_, true);
    const int top = model_.reach(row);
    for (int below = top, height = -pixels; below < model_.rowCount() && height < viewport()->height();
         height += rowHeight(below++)) {
        fitRow(below);
    }
    updateGeometries();
    verticalScrollBar()->setValue(verticalHeader()->sectionPosition(top) + pixels);
    fitVisibleRows();
    placeLongBar();
}

void ListView::followScrolling() {
    if (scrolling_) {
        return;
    }
    if (const int top = rowAt(0); model_.isWindow() && top >= 0) {
        scrollToRow(model_.offset() + static_cast<std::size_t>(top), -rowViewportPosition(top));
    } else {
        fitVisibleRows();
    }
}

void ListView::placeLongBar() {
    if (!model_.isWindow()) {
        return;
    }
    const auto asInt = [](std::size_t row) {
        return static_cast<int>(std::min<std::size_t>(row, std::numeric_limits<int>::max()));
    };
    const QSignalBlocker quiet(longBar_);
    const int barWidth = longBar_->sizeHint().width();
    longBar_->setGeometry(width() - barWidth, 0, barWidth, height());
    longBar_->setPageStep(std::max(1, viewport()->height() / verticalHeader()->defaultSectionSize()));
    longBar_->setMaximum(asInt(model_.panel().rowCount - 1));
    if (!longBar_->isSliderDown()) {
        longBar_->setValue(asInt(model_.offset() + static_cast<std::size_t>(std::max(rowAt(0), 0))));
    }
}

void ListView::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    followFocus();
}

Link ListView::linkAt(QPointF position) const {
    const int row = rowAt(qRound(position.y()));
    if (row < 0) {
        return {};
    }
    const RowLayout layout = layOutRow(row);
    Link link = layout.text.linkAt((position - QPointF(0, rowViewportPosition(row))) / magnification_ -
                                   layout.origin);
    link = link == Link() ? model_.rowAt(row).link : link;
    // A node of an earlier line may have become something else since.
    link.node = model_.rowAt(row).current ? link.node : noNode;
    return link;
}

void ListView::mouseMoveEvent(QMouseEvent* event) {
    const int row = rowAt(event->pos().y());
    viewport()->setCursor(row >= 0 && model_.rowAt(row).jump ? Qt::PointingHandCursor : Qt::ArrowCursor);
    ambience_.pointAt(linkAt(event->position()));
}

void ListView::mousePressEvent(QMouseEvent* event) {
    QTableView::mousePressEvent(event);
    if (event->button() == Qt::LeftButton) {
        ambience_.clickOn(linkAt(event->position()));
    }
}

void ListView::leaveEvent(QEvent* /*event*/) {
    ambience_.pointAt({});
}

} // namespace satlens
