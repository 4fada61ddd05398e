#include "app/panes/timeline/overview_plot.h"

#include "app/captions/language.h"
#include "core/run/survey.h"
#include <QPainter>
#include <QToolTip>
#include <QWheelEvent>
#include <cmath>

namespace satlens {
namespace {

constexpr double fewestSteps = 40;
constexpr int laneGap = 2;
constexpr double labelGap = 12;

QString rangeText(OverviewPlot::Range range) {
    const auto [first, last] = range;
    return first == last ? Words::tr("Step %1").arg(numberText(first))
                         : Words::tr("Steps %1 to %2").arg(numberText(first), numberText(last));
}

} // namespace

OverviewPlot::OverviewPlot(const ViewState& viewState) : viewState_(viewState) {
    onRetranslate(this, [this] {
        setAccessibleName(Words::tr("Overview of the run"));
        update();
    });
    setCursor(Qt::PointingHandCursor);
    connect(&viewState, &ViewState::changed, this, qOverload<>(&QWidget::update));
}

void OverviewPlot::showRun(std::shared_ptr<const Timeline> timeline, StepIndex step) {
    if (timeline != timeline_) {
        timeline_ = std::move(timeline);
        lanes_ = timeline_ ? lanesOf(timeline_->options()) : std::vector<Lane>();
        int height = 4;
        for (const Lane lane : lanes_) {
            height += heightOf(lane) + laneGap;
        }
        setFixedHeight(height);
        cacheKey_.reset();
        showAll();
    }
    if (std::exchange(step_, step) != step && zoom_ && !isInView(step)) {
        const auto length = static_cast<double>(zoom_->second - zoom_->first);
        showRange(static_cast<double>(step) - length * (step < zoom_->first ? 0.8 : 0.2), length);
    }
    update();
}

void OverviewPlot::setEnds(double left, double right) {
    left_ = left;
    right_ = std::max(right, left + 1);
    update();
}

double OverviewPlot::positionOf(StepIndex step) const {
    const auto [first, last] = range();
    return std::lerp(left_, right_,
                     (static_cast<double>(step - first) + 0.5) / static_cast<double>(last - first + 1));
}

StepIndex OverviewPlot::stepAt(double x) const {
    const auto [first, last] = range();
    const double fraction = std::max((x - left_) / (right_ - left_), 0.0);
    return std::min(first + static_cast<StepIndex>(fraction * static_cast<double>(last - first + 1)), last);
}

void OverviewPlot::zoomAround(StepIndex fixed, double factor) {
    const auto [first, last] = range();
    const auto length = static_cast<double>(last - first);
    const double next = std::max(length / factor, fewestSteps);
    const double fraction =
        isInView(fixed) ? static_cast<double>(fixed - first) / std::max(length, 1.0) : 0.5;
    showRange(static_cast<double>(fixed) - fraction * next, next);
}

void OverviewPlot::showRange(double first, double length) {
    const double room = (timeline_ ? static_cast<double>(timeline_->size() - 1) : 0) - std::round(length);
    if (room <= 0) {
        showAll();
        return;
    }
    const auto start = static_cast<StepIndex>(std::round(std::clamp(first, 0.0, room)));
    setZoom(Range(start, start + static_cast<StepIndex>(std::round(length))));
}

void OverviewPlot::setZoom(std::optional<Range> range) {
    zoom_ = range;
    emit zoomed(zoom_);
    update();
}

void OverviewPlot::refreshBars() {
    const auto [first, last] = range();
    const CacheKey key{range(), area(), viewState_.theme().kind(), devicePixelRatioF(),
                       zoom_ && timeline_->holds(first) && timeline_->holds(last)};
    if (key == std::exchange(cacheKey_, key)) {
        return;
    }
    const auto [columns, total] =
        survey(*timeline_, first, last + 1,
               std::clamp<std::size_t>(static_cast<std::size_t>(area().width()), 1, last - first + 1));
    total_ = total;

    bars_ = QPixmap((area().size() * key.pixelRatio).toSize());
    bars_.setDevicePixelRatio(key.pixelRatio);
    bars_.fill(viewState_.theme()[Role::Chrome]);
    QPainter painter(&bars_);
    for (double top = 0; const Lane lane : lanes_) {
        const QRectF row(0, top, area().width(), heightOf(lane));
        painter.fillRect(row, viewState_.theme()[Role::Canvas]);
        paintLane(painter, lane, columns, row.adjusted(0, 1, 0, 0), viewState_.theme());
        top += heightOf(lane) + laneGap;
    }
}

QStringList OverviewPlot::summaryLinesOf(const Summary& summary) const {
    QStringList lines;
    for (const Lane lane : lanes_) {
        lines << Words::tr("%1: %2").arg(titleOf(lane), figureOf(lane, summary));
    }
    return lines;
}

QStringList OverviewPlot::summaryLines() {
    refreshBars();
    return summaryLinesOf(total_);
}

void OverviewPlot::paintEvent(QPaintEvent* /*event*/) {
    if (!timeline_) {
        return;
    }
    refreshBars();
    QPainter painter(this);
    painter.drawPixmap(area().topLeft(), bars_);
    paintGaps(painter);
    paintLabels(painter);
    if (isInView(step_)) {
        const QRectF needle(std::round(positionOf(step_)) - 1, 1, 2, height());
        painter.fillRect(needle.adjusted(-1, 0, 1, 0), viewState_.theme()[Role::Canvas]);
        painter.fillRect(needle, viewState_.theme()[Role::Text]);
    }
}

void OverviewPlot::paintGaps(QPainter& painter) const {
    QColor veil = viewState_.theme()[Role::Chrome];
    veil.setAlphaF(0.55F);
    const auto [first, last] = range();
    for (const auto& [from, to] : timeline_->gaps()) {
        if (from <= last && to >= first) {
            const QRectF gap(QPointF(positionOf(std::max(from, first)), area().top()),
                             QPointF(positionOf(std::min(to, last)), area().bottom()));
            painter.fillRect(gap, veil);
            painter.fillRect(gap, QBrush(viewState_.theme()[Role::Disabled], Qt::BDiagPattern));
        }
    }
}

QString OverviewPlot::remarkOnProgress() const {
    const double share =
        zoom_ || timeline_->answer().verdict != Verdict::Unknown ? 0 : finishedShare(*timeline_);
    constexpr double leastPercent = 0.001;
    const QString percent = 100 * share < leastPercent ? "<\u00A0" + QLocale().toString(leastPercent)
                                                       : QLocale().toString(100 * share, 'g', 3);
    return share > 0 ? Words::tr("%1 % of the tree is done").arg(percent) : QString();
}

void OverviewPlot::paintLabels(QPainter& painter) const {
    const Theme& theme = viewState_.theme();
    painter.setFont(pictureFont(13));
    if (zoom_) {
        const QString text = u' ' + rangeText(*zoom_) + u' ';
        const QRectF label = painter.boundingRect(area(), Qt::AlignLeft | Qt::AlignTop, text);
        painter.fillRect(label, theme[Role::Canvas]);
        painter.setPen(theme[Role::Muted]);
        painter.drawText(label, text);
    }
    for (double top = area().top(); const Lane lane : lanes_) {
        const double height = heightOf(lane);
        painter.setPen(theme[colourOf(lane)]);
        painter.drawText(QRectF(0, top, left_ - labelGap, height), Qt::AlignRight | Qt::AlignVCenter,
                         titleOf(lane));
        QString figure = figureOf(lane, total_);
        if (const QString remark = lane == Lane::Conflicts ? remarkOnProgress() : QString();
            !remark.isEmpty()) {
            figure += " · " + remark;
        }
        const QRectF room(right_ + labelGap, top, width() - right_ - labelGap, height);
        painter.setPen(theme[Role::Muted]);
        painter.drawText(
            room, Qt::AlignVCenter,
            painter.fontMetrics().elidedText(figure, Qt::ElideRight, static_cast<int>(room.width())));
        top += height + laneGap;
    }
}

bool OverviewPlot::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip || !timeline_) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    const auto [first, last] = range();
    const bool onPlot = area().contains(help->pos());
    const StepIndex from = onPlot ? stepAt(help->x()) : first;
    const StepIndex to = onPlot ? std::max(from + 1, stepAt(help->x() + 1)) - 1 : last;
    const QStringList lines{
        rangeText({from, to}),
        (onPlot ? summaryLinesOf(survey(*timeline_, from, to + 1, 1).total) : summaryLines()).join(u'\n'),
        timeline_->holds(from) ? Words::tr("A click seeks; the wheel zooms.")
                               : Words::tr("These steps take a rerun to reach.")};
    QToolTip::showText(help->globalPos(), lines.join(u'\n'), this);
    return true;
}

void OverviewPlot::wheelEvent(QWheelEvent* event) {
    const QPoint turn = event->angleDelta();
    if (std::abs(turn.x()) > std::abs(turn.y()) || event->modifiers().testFlag(Qt::ShiftModifier)) {
        const auto length = static_cast<double>(range().second - range().first);
        showRange(static_cast<double>(range().first) - length * (turn.x() + turn.y()) / 1200, length);
    } else {
        // A pixel may stand for thousands of steps, so a position near the play head means the play head.
        const double x = event->position().x();
        zoomAround(isInView(step_) && std::abs(x - positionOf(step_)) < 6 ? step_ : stepAt(x),
                   std::pow(2, turn.y() / 120.0));
    }
}

void OverviewPlot::mousePressEvent(QMouseEvent* event) {
    if (timeline_ && event->button() == Qt::LeftButton &&
        area().adjusted(-4, -4, 4, 0).contains(event->position())) {
        emit seekRequested(stepAt(event->position().x()));
    } else {
        event->ignore();
    }
}

void OverviewPlot::mouseMoveEvent(QMouseEvent* event) {
    if (timeline_ && event->buttons() == Qt::LeftButton && stepAt(event->position().x()) != step_) {
        emit seekRequested(stepAt(event->position().x()));
    }
}

} // namespace satlens
