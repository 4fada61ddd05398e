#pragma once

#include <QPainter>
#include <QPdfWriter>

#include <functional>

namespace satlens {

/// `pageSize` and the painter are in pixels.
QByteArray pdfOf(QSizeF pageSize, const QString& title,
                 const std::function<void(QPainter&, QPdfWriter&)>& paint);

} // namespace satlens
