#include "app/scenes/table_grid.h"

#include "app/diagram/metrics.h"

#include <QFontMetricsF>
#include <QPainter>

namespace satlens {

namespace {

constexpr int cellPixels = 17;
constexpr double leastColumnWidth = 34;
constexpr double widestTitle = 210;

} // namespace

TableGrid::TableGrid(TableContent content, const Listing& listing)
    : content_(std::move(content)), computed_(computedColumns(*content_.table, listing)) {
    const TruthTable& table = *content_.table;
    const auto& program = table.machine().program();
    const NodeId current = content_.instruction ? program[*content_.instruction].node : noNode;
    for (const Variable variable : table.columns()) {
        addColumn(content_.spell(variable), {.variable = variable},
                  current != noNode && linkTo(table.formula()[current], current).variable == variable);
    }
    for (const std::size_t instruction : computed_) {
        const NodeId node = program[instruction].node;
        const QString title = content_.spell(table.formula(), node);
        const bool tooLong = node == table.formula().root() &&
                             metrics::textWidth(pictureFont(cellPixels), title) > widestTitle;
        addColumn(tooLong ? Words::tr("Formula") : title, {.node = node}, node == current);
    }
}

void TableGrid::addColumn(const QString& title, const Link& link, bool current) {
    const QString shown =
        QFontMetricsF(pictureFont(cellPixels)).elidedText(title, Qt::ElideMiddle, widestTitle);
    const double left = columns_.empty() ? 0 : width();
    columns_.push_back({shown, link, current, left,
                        std::max(leastColumnWidth, metrics::textWidth(pictureFont(cellPixels), shown) + 18)});
}

double TableGrid::leftOf(const Column& column, double room, double scrolled) const {
    return &column == &columns_.back() ? std::min(column.left, room - column.width) : column.left - scrolled;
}

void TableGrid::paint(QPainter& painter, std::span<const Row> rows, double room, double scrolled,
                      const Theme& theme, const Highlight& highlight) const {
    const std::vector<std::vector<bool>> cells = cellsOf(*content_.table, computed_, rows);
    const double height = headerHeight + rowHeight * static_cast<double>(rows.size());
    for (std::size_t index = 0; index < columns_.size(); ++index) {
        const Column& column = columns_[index];
        QRectF cell(leftOf(column, room, scrolled), 0, column.width, headerHeight);
        if (cell.right() < 0 || cell.left() > room) {
            continue;
        }
        const QColor ground = theme[highlight.lights(column.link) ? Role::AccentFill : Role::Canvas];
        painter.fillRect(QRectF(cell.left(), 0, column.width, height), ground);
        painter.fillRect(cell, column.current ? theme[Role::GlowFill] : ground);
        painter.setFont(pictureFont(cellPixels));
        painter.setPen(theme[Role::Text]);
        painter.drawText(cell, Qt::AlignCenter, column.title);
        for (std::size_t line = 0; line < rows.size(); ++line) {
            cell = {cell.left(), cell.bottom(), column.width, rowHeight};
            paintCell(painter, cell, index, rows[line], cells[line][index], theme, highlight);
        }
        painter.setPen(QPen(theme[Role::Outline], 1.5));
        painter.drawLine(QLineF(cell.left(), headerHeight, cell.right(), headerHeight));
        paintRule(painter, index, cell.left(), height, theme);
    }
}

void TableGrid::paintCell(QPainter& painter, const QRectF& cell, std::size_t column, Row row, bool value,
                          const Theme& theme, const Highlight& highlight) const {
    const NodeId node = columns_[column].link.node;
    const bool chosen = row == content_.row;
    if (chosen) {
        painter.fillRect(cell, theme[Role::GlowFill]);
    }
    if (highlight.isUnderCursor({.node = node, .row = row})) {
        painter.setPen(QPen(theme[Role::Accent], 2));
        painter.setBrush(theme[Role::Canvas]);
        painter.drawRect(cell.adjusted(3, 2, -3, -2));
    }
    const bool open = node != noNode && content_.blanks && content_.blanks->isOpen(row, node);
    // In an exercise, red would say that the student is wrong.
    const Tone tone = content_.blanks ? Tone::Accent : toneOf(truthOf(value));
    const QColor ink = node == noNode ? theme[Role::Text] : theme[tone].ink;
    painter.setFont(pictureFont(cellPixels, !open && (chosen || (column + 1 == columns_.size() && value))));
    painter.setPen(open ? theme[Role::Muted] : ink);
    painter.drawText(cell, Qt::AlignCenter, open ? QString("·") : digit(value));
}

void TableGrid::paintRule(QPainter& painter, std::size_t column, double x, double height,
                          const Theme& theme) const {
    if (const std::size_t variables = content_.table->columns().size(); column >= variables) {
        const bool strong = column == variables || column + 1 == columns_.size();
        painter.setPen(QPen(theme[strong ? Role::Outline : Role::Border], 1.5));
        painter.drawLine(QLineF(x, 4, x, height));
    }
}

Link TableGrid::linkAt(double x, double room, double scrolled) const {
    Link link;
    for (const Column& column : columns_) {
        const double left = leftOf(column, room, scrolled);
        link = x >= left && x < left + column.width ? column.link : link;
    }
    return link;
}

double TableGrid::scrollToCurrent(double room, double scrolled) const {
    const auto current = std::ranges::find_if(columns_.begin(), columns_.end() - 1, &Column::current);
    if (current == columns_.end() - 1) {
        return scrolled;
    }
    return std::min(current->left,
                    std::max(scrolled, current->left + current->width + columns_.back().width - room));
}

} // namespace satlens
