#pragma once

#include "app/compare/comparison.h"
#include "app/diagram/theme.h"

#include <QRectF>

class QPainter;

namespace satlens {

/// The room in which its text has its natural size.
QSizeF chartSize(const Comparison& comparison);

/// Bars for a race; for a sweep its growth, and by ratio also the share that is satisfiable.
void paintChart(QPainter& painter, const QRectF& area, const Comparison& comparison, const Theme& theme);

} // namespace satlens
