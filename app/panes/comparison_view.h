#pragma once

#include "app/compare/comparison.h"
#include "app/diagram/theme.h"

#include <QTabWidget>

class QTableWidget;

namespace satlens {

/// A comparison as a chart, and as a table.
class ComparisonView : public QTabWidget {
    Q_OBJECT

public:
    /// It reads `comparison` for as long as it lives.
    ComparisonView(const Comparison& comparison, const Theme& theme);

    void refresh();

private:
    const Comparison& comparison_;
    QWidget* chart_;
    QTableWidget* table_;
};

} // namespace satlens
