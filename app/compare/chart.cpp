#include "app/compare/chart.h"

#include "app/captions/words.h"
#include "app/compare/lineup.h"
#include "app/compare/report.h"
#include "app/diagram/metrics.h"
#include "app/diagram/plot_painter.h"

#include <QPainter>

#include <cmath>
#include <map>

namespace satlens {
namespace {

constexpr double margin = 16;
constexpr double headHeight = 44;
constexpr double rowHeight = 26;
/// Amounts that lie further apart need a logarithmic scale.
constexpr double mostLinearRange = 100;

double widthOf(const QString& text) {
    return metrics::textWidth(metrics::noteFont(), text);
}

/// Of the amounts above 0.
struct Extent {
    double least = std::numeric_limits<double>::max();
    double most = 0;

    void add(double amount) {
        least = amount > 0 ? std::min(least, amount) : least;
        most = std::max(most, amount);
    }

    bool isWide() const { return most / mostLinearRange > least; }
};

class BarChart {
public:
    BarChart(QPainter& painter, const QRectF& area, const Comparison& race, const Theme& theme)
        : painter_(painter), area_(area), race_(race), theme_(theme),
          rowHeight_(std::min((area.height() - headHeight) / static_cast<double>(race.contestants.size()),
                              1.5 * rowHeight)),
          left_(area.left()) {}

    void paint() {
        for (std::size_t row = 0; row < race_.contestants.size(); row += 2) {
            painter_.fillRect(
                QRectF(area_.left() - 6, middleOf(row) - rowHeight_ / 2, area_.width() + 12, rowHeight_),
                theme_[Role::Chrome]);
        }
        paintNames();
        paintVerdicts();
        constexpr std::array measures{Measure::Decisions, Measure::Propagations, Measure::Conflicts,
                                      Measure::Time};
        const double width = (area_.right() - left_) / measures.size();
        for (const Measure measure : measures) {
            paintBars(measure, width - margin);
            left_ += width;
        }
    }

private:
    double middleOf(std::size_t row) const {
        return area_.top() + headHeight + (static_cast<double>(row) + 0.5) * rowHeight_;
    }

    void write(std::size_t row, double indent, const QString& text, const QColor& ink) const {
        paintSmallText(painter_, {left_ + indent, middleOf(row)}, Qt::AlignLeft | Qt::AlignVCenter, text,
                       ink);
    }

    void writeHead(const QString& title, const QString& remark = {}) const {
        paintSmallText(painter_, {left_, area_.top()}, Qt::AlignLeft | Qt::AlignTop, title,
                       theme_[Role::Text], true);
        paintSmallText(painter_, {left_, area_.top() + 19}, Qt::AlignLeft | Qt::AlignTop, remark,
                       theme_[Role::Muted]);
    }

    void paintNames() {
        writeHead(Words::tr("Method"));
        double widest = 80;
        for (std::size_t row = 0; const Contestant& contestant : race_.contestants) {
            write(row++, 0, titleOf(contestant), theme_[Role::Text]);
            widest = std::max(widest, widthOf(titleOf(contestant)));
        }
        left_ += widest + margin;
    }

    void paintVerdicts() {
        // By conclusion.
        constexpr std::array tones{Tone::True,  Tone::False,  Tone::True,
                                   Tone::False, Tone::Accent, Tone::Muted};
        writeHead(Words::tr("Verdict"));
        double widest = widthOf(Words::tr("Unsatisfiable"));
        for (std::size_t row = 0; row < race_.results.size(); ++row) {
            const QString verdict = verdictOf(race_.results[row], race_.contestants[row]);
            write(row, 0, verdict, theme_[tones.at(indexOf(race_.results[row].answer.conclusion()))].ink);
            widest = std::max(widest, widthOf(verdict));
        }
        left_ += widest + margin;
    }

    /// A run with no answer has a hollow bar, since its effort bought nothing.
    void paintBars(Measure measure, double width) const {
        Extent extent;
        double labels = 0;
        for (const Result& result : race_.results) {
            extent.add(result.effort.at(indexOf(measure)));
            labels = std::max(labels, widthOf(amountText(measure, result.effort.at(indexOf(measure)))) + 6);
        }
        writeHead(titleOf(measure), extent.isWide() ? Words::tr("log scale") : QString());
        const auto scaled = [&](double amount) {
            return extent.isWide() ? std::log(3 * amount / extent.least) : amount;
        };
        for (std::size_t row = 0; row < race_.results.size(); ++row) {
            const double amount = race_.results[row].effort.at(indexOf(measure));
            const double length =
                amount > 0 ? std::max(2.0, (width - labels) * scaled(amount) / scaled(extent.most)) : 0;
            if (amount > 0) {
                painter_.setPen(QPen(theme_[Role::Accent], 1.2));
                painter_.setBrush(
                    theme_[race_.results[row].answer.verdict == Verdict::Unknown ? Role::Canvas
                                                                                 : Role::Accent]);
                painter_.drawRect(
                    QRectF(left_, middleOf(row) - 0.28 * rowHeight_, length, 0.56 * rowHeight_));
            }
            write(row, amount > 0 ? length + 6 : 0, amountText(measure, amount),
                  theme_[amount > 0 ? Role::Text : Role::Muted]);
        }
    }

    QPainter& painter_;
    QRectF area_;
    const Comparison& race_;
    const Theme& theme_;
    double rowHeight_;
    /// Of the column that is being painted.
    double left_;
};

Plot::Axis axisOf(const Sweep& sweep) {
    const double first = sweep.points.front().x;
    const double last = sweep.points.back().x;
    return {.title = axisTitleOf(sweep),
            .least = first,
            .most = last > first ? last : first + 1,
            .isWhole = !sweep.byRatio};
}

Plot growthPlot(const Comparison& comparison, const Sweep& sweep) {
    const bool isTime = comparison.measure == Measure::Time;
    const QString measure = isTime ? Words::tr("Time in ms") : titleOf(comparison.measure);
    const bool sampled = sweep.family->usesSeed && sweep.samples > 1;
    Plot plot{.x = axisOf(sweep),
              .y = {.title = sampled ? Words::tr("%1, median of %2").arg(measure, numberText(sweep.samples))
                                     : measure,
                    .isWhole = !isTime}};
    for (const Contestant& contestant : comparison.contestants) {
        plot.series.push_back({titleOf(contestant), {}});
    }
    Extent extent;
    for (const Tally& tally : comparison.tallies) {
        Plot::Series& series = plot.series[tally.contestant];
        if (tally.isLowerBound()) {
            series.lowerBounds.push_back(series.points.size());
        }
        series.points << QPointF(tally.x, tally.median.at(indexOf(comparison.measure)) * (isTime ? 1000 : 1));
        extent.add(series.points.back().y());
    }
    plot.y.isLogarithmic = extent.isWide();
    plot.y.least = extent.isWide() ? std::pow(10, std::floor(std::log10(extent.least))) : 0;
    plot.y.most = extent.isWide() ? std::pow(10, std::ceil(std::log10(extent.most))) : roundedUp(extent.most);
    return plot;
}

/// Only a contestant that has decided every sample at a ratio knows the share there.
Plot sharePlot(const Comparison& comparison, const Sweep& sweep) {
    std::map<double, double> shares;
    for (const Tally& tally : comparison.tallies) {
        if (tally.verdicts.at(indexOf(Verdict::Unknown)) == 0) {
            shares[tally.x] = 100.0 * tally.verdicts.at(indexOf(Verdict::Satisfiable)) / tally.samples();
        }
    }
    QPolygonF points;
    for (const auto& [ratio, share] : shares) {
        points << QPointF(ratio, share);
    }
    return {.x = axisOf(sweep),
            .y = {.title = Words::tr("Satisfiable instances in %, with %1 variables")
                               .arg(numberText(sweep.points.front().numbers.front())),
                  .most = 100},
            .series = {{{}, points}}};
}

} // namespace

QSizeF chartSize(const Comparison& comparison) {
    return {980, comparison.sweep ? 420
                                  : 2 * margin + headHeight +
                                        rowHeight * static_cast<double>(comparison.contestants.size())};
}

void paintChart(QPainter& painter, const QRectF& area, const Comparison& comparison, const Theme& theme) {
    painter.fillRect(area, theme[Role::Canvas]);
    painter.setRenderHint(QPainter::Antialiasing);
    QRectF inner = area.adjusted(margin, margin, -margin, -margin);
    if (!comparison.sweep) {
        BarChart(painter, inner, comparison, theme).paint();
        return;
    }
    if (comparison.sweep->byRatio) {
        paintPlot(painter, inner.adjusted(0, 0, -inner.width() / 2 - margin, 0),
                  sharePlot(comparison, *comparison.sweep), theme);
        inner.setLeft(inner.center().x());
    }
    paintPlot(painter, inner, growthPlot(comparison, *comparison.sweep), theme);
}

} // namespace satlens
