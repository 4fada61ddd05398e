#include "app/panes/scene/list_view.h"

#include "app/panes/keys.h"

#include <QHeaderView>
#include <QMouseEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <limits>

namespace satlens {

ListView::ListView(ViewState& viewState) : viewState_(viewState), fullScrollBar_(new QScrollBar(this)) {
    setModel(&model_);
    horizontalHeader()->hide();
    horizontalHeader()->setStretchLastSection(true);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(28);
    setFrameShape(QFrame::NoFrame);
    setSelectionMode(QAbstractItemView::NoSelection);
    setFocusPolicy(Qt::TabFocus);
    setTabKeyNavigation(false);
    // The model's window of a long list must move only in `bringIntoView`.
    setAutoScroll(false);
    setMouseTracking(true);
    setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    connect(&viewState, &ViewState::changed, viewport(), qOverload<>(&QWidget::update));
    fullScrollBar_->hide();
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &ListView::followScrolling);
    connect(fullScrollBar_, &QScrollBar::valueChanged, this,
            [this](int row) { scrollToRow(static_cast<std::size_t>(row)); });
    connect(this, &QAbstractItemView::clicked, this,
            [this](const QModelIndex& index) { jumpFrom(index.row()); });
}

void ListView::setPanel(ListPanel panel) {
    const std::size_t currentRow =
        panel.focus == model_.panel().focus ? currentRow_ : panel.focus.value_or(currentRow_);
    model_.setPanel(std::move(panel));
    followFocus();
    if (hasFocus()) {
        setCurrentRow(currentRow);
    }
}

void ListView::setMagnification(double factor) {
    magnification_ = factor;
    followFocus();
}

void ListView::setShowsResult(bool shows) {
    if (std::exchange(showsResult_, shows) != shows) {
        viewport()->update();
    }
}

RowLayout ListView::layOutRow(int row) const {
    return {model_.panel(), model_.rowAt(row), QSizeF(rowWidth(), viewport()->height()) / magnification_};
}

std::vector<int> ListView::paintedRows() const {
    std::vector<int> rows;
    const int height = viewport()->height();
    for (int row = rowAt(0); row >= 0 && row < model_.rowCount() && rowViewportPosition(row) < height;
         ++row) {
        const int top = rowViewportPosition(row);
        const bool isHeldBack =
            !showsResult_ && model_.panel().endsWithResult &&
            model_.offset() + static_cast<std::size_t>(row) + 1 == model_.panel().rowCount;
        if (top >= 0 && top + rowHeight(row) <= height && !isHeldBack) {
            rows.push_back(row);
        }
    }
    return rows;
}

void ListView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(magnification_, magnification_);
    for (const int row : paintedRows()) {
        const QRectF rect(QPointF(0, rowViewportPosition(row)) / magnification_,
                          QSizeF(rowWidth(), rowHeight(row)) / magnification_);
        layOutRow(row).paint(painter, rect, viewState_.theme(), viewState_.highlight(),
                             hasFocus() && model_.offset() + static_cast<std::size_t>(row) == currentRow_);
    }
}

int ListView::heightOfRow(int row) const {
    return qRound(layOutRow(row).height() * magnification_);
}

void ListView::fitRow(int row) {
    setRowHeight(row, heightOfRow(row));
}

void ListView::fitVisibleRows() {
    for (int row = rowAt(0);
         row >= 0 && row < model_.rowCount() && rowViewportPosition(row) < viewport()->height(); ++row) {
        fitRow(row);
    }
}

void ListView::fitScrollRange() {
    updateGeometries();
    // Qt skips `updateGeometries` inside its own call, where a new scroll bar may make rows wrap.
    QScrollBar& bar = *verticalScrollBar();
    bar.setMaximum(std::max(bar.maximum(), verticalHeader()->length() - viewport()->height()));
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
            fitScrollRange();
            scrollTo(model_.index(static_cast<int>(*panel.focus)));
        }
        return;
    }
    const QScopedValueRollback quiet(scrolling_, true);
    setMinimumHeight(leastHeight());
    setVerticalScrollBarPolicy(model_.isWindowed() ? Qt::ScrollBarAlwaysOff : Qt::ScrollBarAsNeeded);
    fullScrollBar_->setVisible(model_.isWindowed());
    if (panel.focus && *panel.focus < panel.rowCount) {
        bringIntoView(*panel.focus);
    } else {
        fitVisibleRows();
        updateFullScrollBar();
    }
}

void ListView::bringIntoView(std::size_t target) {
    const QScopedValueRollback quiet(scrolling_, true);
    const std::size_t top = model_.offset() + static_cast<std::size_t>(std::max(rowAt(0), 0));
    const int place = model_.moveWindowTo(target);
    // The model's window may have moved, so the row that was at the top is put back there.
    if (const int now = std::max(rowAt(0), 0); model_.offset() + static_cast<std::size_t>(now) != top) {
        const std::size_t kept = std::clamp(
            top, model_.offset(), model_.offset() + static_cast<std::size_t>(model_.rowCount()) - 1);
        verticalScrollBar()->setValue(
            verticalHeader()->sectionPosition(static_cast<int>(kept - model_.offset())));
    }
    for (int row = place, above = 0; row >= 0 && above < viewport()->height(); above += rowHeight(row--)) {
        fitRow(row);
    }
    fitScrollRange();
    scrollTo(model_.index(place), rowHeight(place) > viewport()->height() ? PositionAtBottom : EnsureVisible);
    fitVisibleRows();
    updateFullScrollBar();
}

QSize ListView::sizeHint() const {
    const QSize usual = QTableView::sizeHint();
    return model_.panel().style == ListPanel::Style::Scrolling
               ? usual
               : QSize(usual.width(), verticalHeader()->length());
}

int ListView::leastHeight() const {
    constexpr int leastRows = 3;
    const int usualRow = qRound(verticalHeader()->defaultSectionSize() * magnification_);
    if (model_.rowCount() >= leastRows) {
        return leastRows * usualRow;
    }
    // A short list asks only for its own rows, so that five lists fit above one another.
    int whole = 0;
    for (int row = 0; row < model_.rowCount(); ++row) {
        whole += heightOfRow(row);
    }
    return std::clamp(whole, usualRow, leastRows * usualRow);
}

int ListView::rowWidth() const {
    // If the rows' heights depended on the scroll bar, it could come and go for ever.
    const bool scrolls = model_.isWindowed() || model_.panel().style == ListPanel::Style::Scrolling;
    return contentsRect().width() - (scrolls ? fullScrollBar_->sizeHint().width() : 0);
}

void ListView::scrollToRow(std::size_t row, int pixels) {
    const QScopedValueRollback quiet(scrolling_, true);
    const int top = model_.moveWindowTo(row);
    for (int below = top, height = -pixels; below < model_.rowCount() && height < viewport()->height();
         height += rowHeight(below++)) {
        fitRow(below);
    }
    fitScrollRange();
    verticalScrollBar()->setValue(verticalHeader()->sectionPosition(top) + pixels);
    fitVisibleRows();
    updateFullScrollBar();
}

void ListView::followScrolling() {
    if (scrolling_) {
        return;
    }
    if (const int top = rowAt(0); model_.isWindowed() && top >= 0) {
        scrollToRow(model_.offset() + static_cast<std::size_t>(top), -rowViewportPosition(top));
    } else {
        fitVisibleRows();
    }
}

void ListView::updateFullScrollBar() {
    if (!model_.isWindowed()) {
        return;
    }
    const auto asInt = [](std::size_t row) {
        return static_cast<int>(std::min<std::size_t>(row, std::numeric_limits<int>::max()));
    };
    const QSignalBlocker quiet(fullScrollBar_);
    const int barWidth = fullScrollBar_->sizeHint().width();
    fullScrollBar_->setGeometry(width() - barWidth, 0, barWidth, height());
    fullScrollBar_->setPageStep(std::max(1, viewport()->height() / verticalHeader()->defaultSectionSize()));
    fullScrollBar_->setMaximum(asInt(model_.panel().rowCount - 1));
    if (!fullScrollBar_->isSliderDown()) {
        fullScrollBar_->setValue(asInt(model_.offset() + static_cast<std::size_t>(std::max(rowAt(0), 0))));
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
    return linkOf(row,
                  layOutRow(row).linkAt((position - QPointF(0, rowViewportPosition(row))) / magnification_));
}

Link ListView::linkOf(int row, Link link) const {
    link = link == Link() ? model_.rowAt(row).link : link;
    // A node of an earlier line may have become something else since.
    link.node = model_.rowAt(row).current ? link.node : noNode;
    return link;
}

void ListView::mouseMoveEvent(QMouseEvent* event) {
    const int row = rowAt(event->pos().y());
    viewport()->setCursor(row >= 0 && model_.rowAt(row).jump ? Qt::PointingHandCursor : Qt::ArrowCursor);
    viewState_.pointAt(linkAt(event->position()));
}

void ListView::mousePressEvent(QMouseEvent* event) {
    QTableView::mousePressEvent(event);
    if (event->button() == Qt::LeftButton) {
        viewState_.clickOn(linkAt(event->position()));
    }
}

void ListView::jumpFrom(int row) {
    if (const auto jump = model_.rowAt(row).jump) {
        emit jumpRequested(*jump);
    }
}

std::optional<std::size_t> ListView::rowAfter(const QKeyEvent& event) const {
    const auto page =
        static_cast<std::size_t>(std::max(1, viewport()->height() / verticalHeader()->defaultSectionSize()));
    switch (isUnmodified(event) ? event.key() : 0) {
    case Qt::Key_Up:
        return currentRow_ - std::min<std::size_t>(currentRow_, 1);
    case Qt::Key_Down:
        return currentRow_ + 1;
    case Qt::Key_PageUp:
        return currentRow_ - std::min(currentRow_, page);
    case Qt::Key_PageDown:
        return currentRow_ + page;
    case Qt::Key_Home:
        return 0;
    case Qt::Key_End:
        return model_.panel().rowCount;
    default:
        return std::nullopt;
    }
}

void ListView::setCurrentRow(std::size_t row) {
    if (model_.rowCount() == 0) {
        return;
    }
    currentRow_ = std::min(row, model_.panel().rowCount - 1);
    bringIntoView(currentRow_);
    const int place = model_.moveWindowTo(currentRow_);
    // A screen reader speaks the current row.
    setCurrentIndex(model_.index(place));
    viewState_.pointAt(linkOf(place, {}));
    viewport()->update();
}

bool ListView::event(QEvent* event) {
    return claimKey(*event, [this](const QKeyEvent& key) { return rowAfter(key); }) ||
           QTableView::event(event);
}

void ListView::keyPressEvent(QKeyEvent* event) {
    if (const auto row = rowAfter(*event)) {
        setCurrentRow(*row);
    } else if (isEnter(*event) && currentRow_ < model_.panel().rowCount) {
        jumpFrom(model_.moveWindowTo(currentRow_));
    } else {
        event->ignore();
    }
}

void ListView::focusInEvent(QFocusEvent* event) {
    QTableView::focusInEvent(event);
    const bool returns =
        event->reason() == Qt::PopupFocusReason || event->reason() == Qt::ActiveWindowFocusReason;
    setCurrentRow(returns ? currentRow_ : model_.panel().focus.value_or(0));
}

void ListView::focusOutEvent(QFocusEvent* event) {
    QTableView::focusOutEvent(event);
    viewState_.pointAt({});
}

void ListView::leaveEvent(QEvent* /*event*/) {
    viewState_.pointAt({});
}

} // namespace satlens
