#include "app/diagram/metrics.h"

#include <cmath>

namespace satlens::metrics {

namespace {

double rowWidth(const Item& row) {
    const double plainNote = row.note.isEmpty() ? 0 : 2 * rowPaddingOf(row) + noteWidth(row.note);
    const double note = row.bar ? 8 + barLength + std::max(barNoteWidth, plainNote) : plainNote;
    return textWidth(labelFont(Shape::CardRow), row.label) + note + 2 * rowPaddingOf(row);
}

QSizeF cardSize(const Diagram::Node& node, double labelWidth) {
    double widest = 0;
    for (const Item& row : node.rows) {
        widest = std::max(widest, rowWidth(row));
    }
    const double roomy = node.item.shape == Shape::Banner ? 56 : 24;
    const double padding = node.item.isTight ? 12 : roomy;
    return {std::max({node.item.isTight ? 40.0 : 60.0, labelWidth + padding,
                      widest * static_cast<double>(node.columns) + 2 * rowInsetOf(node.item)}),
            cardHeight(node.item, (node.rows.size() + node.columns - 1) / node.columns)};
}

QSizeF foldSize(const Item& fold, double labelWidth) {
    const QStringList lines = fold.note.split(u'\n');
    double width = labelWidth;
    for (const QString& line : lines) {
        width = std::max(width, noteWidth(line));
    }
    return {width + (fold.isTight ? 12 : 20), headerHeightOf(fold) +
                                                  static_cast<double>(lines.size()) * noteLineHeight +
                                                  (fold.isTight ? 0 : 6)};
}

} // namespace

QFont labelFont(Shape shape) {
    switch (shape) {
    case Shape::Banner:
        return pictureFont(30, true);
    case Shape::Card:
    case Shape::Pill:
    case Shape::Fold:
    case Shape::Named:
        return pictureFont(19, true);
    case Shape::Tray:
        return badgeFont();
    case Shape::CardRow:
    case Shape::Cell:
    case Shape::Literal:
        return pictureFont(18);
    case Shape::Label:
        return noteFont();
    case Shape::Frame:
    case Shape::Text:
        return pictureFont(16);
    case Shape::Circle:
    case Shape::Square:
        return pictureFont(24, true);
    default:
        return pictureFont(literalPixels);
    }
}

QFont labelFont(const Item& item) {
    if (item.isTight && (item.shape == Shape::Pill || item.shape == Shape::Square)) {
        return pictureFont(16, true);
    }
    return labelFont(item.shape);
}

QFont noteFont() {
    return pictureFont(14);
}

QFont badgeFont() {
    return pictureFont(14, true);
}

QFont letterFont() {
    return pictureFont(18, true);
}

double headerHeightOf(const Item& card) {
    if (card.shape == Shape::Fold || card.shape == Shape::Named) {
        return card.isTight ? 24 : foldLabelHeight;
    }
    if (card.isTight) {
        return card.shape == Shape::Card && card.label.isEmpty() ? 0 : 26;
    }
    return card.shape == Shape::Banner ? 64 : headerHeight;
}

double cardHeight(const Item& card, std::size_t lines) {
    return headerHeightOf(card) +
           (lines == 0 ? 0 : static_cast<double>(lines) * rowHeightOf(card) + 2 * rowInsetOf(card));
}

double textWidth(const QFont& font, const QString& text) {
    return std::ceil(advanceOf(text, font.pixelSize(), font.bold()));
}

TextBlock textOf(const Diagram::Node& row) {
    double width = (row.widest - 2 * rowMargins.width()) / row.textScale;
    // A row is never so narrow that a name would be cut short.
    for (const Span& span : row.text) {
        width = std::max(width, advanceOf(span.text, literalPixels, span.bold) + 1);
    }
    return {row.text, literalPixels, width, std::numeric_limits<int>::max()};
}

QSizeF sizeOf(const Diagram::Node& node) {
    const double label = textWidth(labelFont(node.item), node.item.label);
    switch (node.item.shape) {
    case Shape::Dot:
        return node.item.isTight ? QSizeF(12, 12) : QSizeF(22, 22);
    case Shape::Circle:
        return {std::max(nodeHeight, label + 14), nodeHeight};
    case Shape::Square:
        return {nodeHeight - 2, nodeHeight - 2};
    case Shape::Leaf:
        return {std::max(38.0, label + 20), 36};
    case Shape::TextRow:
        return textOf(node).size() * node.textScale + 2 * rowMargins;
    case Shape::Pill:
        return {label + (node.item.isTight ? 12 : 36), headerHeightOf(node.item)};
    case Shape::Literal:
        return {label + 2 * literalPadding +
                    (node.item.note.isEmpty() ? 0 : literalPadding + noteWidth(node.item.note)),
                literalHeight + 5};
    case Shape::Label:
        return {label, literalHeight};
    case Shape::Card:
    case Shape::Banner:
        return cardSize(node, label);
    case Shape::Cell:
        return {std::max(cellSide, label + 14), cellSide};
    case Shape::Text:
        return {label + 4, cellSide - 6};
    case Shape::Plot:
        return plotSize;
    case Shape::Hidden:
        return {1, 1};
    case Shape::Fold:
    case Shape::Named:
        return foldSize(node.item, label);
    default:
        return {std::max(nodeHeight - 2, label + 18), nodeHeight - 3};
    }
}

} // namespace satlens::metrics
