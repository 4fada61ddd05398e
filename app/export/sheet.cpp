#include "app/export/sheet.h"

#include "app/diagram/painter.h"

#include <QPainter>

namespace satlens {

namespace {

constexpr double margin = 28;
constexpr double leastWidth = 820;
constexpr double leastColumnWidth = 260;
constexpr double titleHeight = 34;

} // namespace

Sheet::Sheet(const Scene& scene, LayoutService& layouts, const Theme& theme)
    : theme_(theme), size_(0, margin) {
    double total = margin;
    for (const Picture& picture : scene.pictures) {
        figures_.push_back(
            {place(picture.rest, layouts.layOutNow({skeletonOf(picture.rest)}).front(), theme), {}});
        total += std::max(figures_.back().figure.bounds().width(), leastColumnWidth) + margin;
    }
    size_.setWidth(std::max(total, leastWidth));
    appendText(scene.headline, 24, Qt::AlignHCenter);

    const double top = size_.height();
    const double spare = (size_.width() - total) / static_cast<double>(figures_.size());
    double left = margin;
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
