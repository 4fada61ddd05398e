#include "app/export/pdf.h"

#include <QBuffer>

namespace satlens {

QByteArray pdfOf(QSizeF pageSize, const QString& title,
                 const std::function<void(QPainter&, QPdfWriter&)>& paint) {
    constexpr int dotsPerInch = 96;
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setCreator("SatLens");
    pdf.setTitle(title);
    pdf.setResolution(dotsPerInch);
    pdf.setPageLayout({QPageSize(pageSize / dotsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch),
                       QPageLayout::Portrait,
                       {}});
    QPainter painter(&pdf);
    paint(painter, pdf);
    painter.end();
    return buffer.data();
}

} // namespace satlens
