#include "app/export/sheet.h"

#include "app/diagram/painter.h"

#include <QPainter>

namespace satlens {

namespace {

constexpr double margin = 28;
constexpr double leastWidth = 820;
constexpr double leastColumnWidth = 260;
constexpr double titleHeight = 34;
/// Of a truth table, this many rows around the chosen one.
constexpr Row tableRows = 16;

} // namespace

Sheet::Sheet(const Scene& scene, LayoutService& layouts, const Theme& theme)
    : theme_(theme), size_(0, margin) {
    double left = margin;
    if (scene.table) {
        const Row first =
            std::min(scene.table->row - std::min(scene.table->row, tableRows / 2),
                     scene.table->table->rowCount() - std::min(scene.table->table->rowCount(), tableRows));
        tableRows_ = listedRows(*scene.table->table, {}, nullptr, first, tableRows);
        left += table_.emplace(*scene.table, Listing()).width() + margin;
    }
    double total = left;
    for (const Picture& picture : scene.pictures) {
        figures_.push_back(
            {place(picture.rest, layouts.layOutNow({skeletonOf(picture.rest)}).front(), theme), {}});
        total += std::max(figures_.back().figure.bounds().width(), leastColumnWidth) + margin;
    }
    size_.setWidth(std::max(total, leastWidth));
    appendText(scene.headline, 24, Qt::AlignHCenter);

    const double top = size_.height();
    const double spare = (size_.width() - total) / static_cast<double>(figures_.size());
    tableTop_ = top;
    size_.rheight() +=
        scene.table
            ? TableGrid::headerHeight + TableGrid::rowHeight * static_cast<double>(tableRows_.size()) + margin
            : 0;
    for (std::size_t index = 0; index < figures_.size(); ++index) {
        const QRectF bounds = figures_[index].figure.bounds();
        const double width = std::max(bounds.width(), leastColumnWidth) + spare;
        const QString& title = scene.pictures[index].title;
        const double figureTop = top + (title.isEmpty() ? 0 : titleHeight);
        if (!title.isEmpty()) {
            texts_.push_back({{{{.text = title.toUpper(), .tone = Tone::Muted, .bold = true}},
                               12,
                               width,
                               1,
                               Qt::AlignHCenter},
                              {left, top}});
        }
        figures_[index].origin = {left + width / 2 - bounds.center().x(), figureTop - bounds.top()};
        size_.setHeight(std::max(size_.height(), figureTop + bounds.height() + margin));
        left += width + margin;
    }
    appendText(headlineText(scene.caption), 22, Qt::AlignLeft);
    appendText(reasonText(scene.caption), 16, Qt::AlignLeft);
    size_.rheight() += margin / 2;
}

void Sheet::appendText(const RichText& text, int pixels, Qt::Alignment alignment) {
    if (!text.empty()) {
        texts_.push_back(
            {{text, pixels, size_.width() - 2 * margin, 6, alignment}, {margin, size_.height()}});
        size_.rheight() += texts_.back().block.size().height() + margin / 3;
    }
}

void Sheet::paint(QPainter& painter) const {
    painter.fillRect(QRectF(QPointF(), size_), theme_[Role::Canvas]);
    if (table_) {
        painter.save();
        painter.translate(margin, tableTop_);
        table_->paint(painter, tableRows_, table_->width(), 0, theme_);
        painter.restore();
    }
    for (const auto& [block, origin] : texts_) {
        block.paint(painter, origin, theme_);
    }
    for (const auto& [figure, origin] : figures_) {
        painter.save();
        painter.translate(origin);
        paintFigure(painter, figure, figure.bounds(), theme_);
        painter.restore();
    }
}

} // namespace satlens
