#pragma once

#include "app/diagram/figure.h"
#include "app/diagram/layout_service.h"
#include "app/scenes/table_grid.h"

namespace satlens {

/// One step arranged as a page: the formula, the pictures side by side, and the caption.
class Sheet {
public:
    /// Throws Failure if Graphviz does.
    Sheet(const Scene& scene, LayoutService& layouts, const Theme& theme);

    QSizeF size() const { return size_; }
    void paint(QPainter& painter) const;

private:
    struct PlacedText {
        TextBlock block;
        QPointF origin;
    };
    struct PlacedFigure {
        Figure figure;
        QPointF origin;
    };

    /// Adds a block of text below everything so far.
    void appendText(const RichText& text, int pixels, Qt::Alignment alignment);

    Theme theme_;
    QSizeF size_;
    std::vector<PlacedText> texts_;
    std::vector<PlacedFigure> figures_;
    std::optional<TableGrid> table_;
    std::vector<Row> tableRows_;
    double tableTop_ = 0;
};

} // namespace satlens
