#include "app/export/export.h"

#include "app/captions/diagnostics.h"
#include "app/captions/words.h"
#include "app/export/dot_writer.h"
#include "app/export/sheet.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImage>
#include <QPainter>
#include <QSaveFile>
#include <QSvgGenerator>

namespace satlens {

namespace {

QByteArray svgOf(const Scene& scene, LayoutService& layouts, const Theme& theme) {
    const Sheet sheet(scene, layouts, theme);
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(96);
    generator.setSize(sheet.size().toSize());
    generator.setViewBox(QRect(QPoint(), sheet.size().toSize()));
    generator.setTitle("SatLens");
    // Qt 6.4 does not escape the description, so it holds nothing of the input.
    generator.setDescription(scene.caption.title);
    QPainter painter(&generator);
    sheet.paint(painter);
    painter.end();
    return buffer.data();
}

QByteArray pngOf(const Scene& scene, LayoutService& layouts, const Theme& theme) {
    constexpr double longestSide = 8000;
    const Sheet sheet(scene, layouts, theme);
    const double scale = std::min(2.0, longestSide / std::max(sheet.size().width(), sheet.size().height()));
    QImage image((sheet.size() * scale).toSize(), QImage::Format_RGB32);
    image.fill(theme[Role::Canvas]);
    QPainter painter(&image);
    painter.scale(scale, scale);
    sheet.paint(painter);
    painter.end();
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data();
}

QByteArray dotOf(const Scene& scene, LayoutService& /*layouts*/, const Theme& theme) {
    return toDot(scene, theme).toUtf8();
}

struct Format {
    const char* extension;
    QByteArray (*render)(const Scene&, LayoutService&, const Theme&);
};

constexpr std::array formats{Format{"svg", svgOf}, Format{"png", pngOf}, Format{"dot", dotOf}};

const Format& formatOf(const QString& path) {
    QStringList known;
    for (const Format& format : formats) {
        if (QFileInfo(path).suffix().toLower() == format.extension) {
            return format;
        }
        known << u'.' + QString(format.extension);
    }
    throw Failure(Words::tr("Cannot tell the format of %1; its name must end in one of %2")
                      .arg(path, known.join(", ")));
}

} // namespace

void checkExportPath(const QString& path) {
    formatOf(path);
}

void exportScene(const Scene& scene, const QString& path, LayoutService& layouts, const Theme& theme) {
    const QByteArray bytes = formatOf(path).render(scene, layouts, theme);
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.commit()) {
        throw Failure(Words::tr("Cannot write %1: %2").arg(path, file.errorString()));
    }
}

} // namespace satlens
