#include "app/export/slide.h"
#include "app/export/writers.h"
#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace satlens {

void writePdf(Storyboard& story, OutputFile& file, Budget& budget) {
    constexpr int dotsPerInch = 96;
    // A reader can zoom into a page, but cannot pan to what was cut off.
    constexpr double shrinking = 0.6;
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setCreator("SatLens");
    pdf.setTitle(story.heading());
    pdf.setResolution(dotsPerInch);
    pdf.setPageLayout(
        {QPageSize(QSizeF(Slide::size) / dotsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch),
         QPageLayout::Portrait,
         {}});
    QPainter painter(&pdf);
    Slide slide(story.look().theme, shrinking);
    story.forEachPage(budget, [&](Page page) {
        if (page.step == story.steps().front()) {
            page.note = (story.introduction() + u'\n' + page.note).trimmed();
        } else {
            pdf.newPage();
        }
        const StagePlan plan(page.scene, nullptr);
        slide.show(page, plan.staged(story.layouts().layOutNow(plan.skeletons()), story.look().theme));
        slide.paint(painter, 1);
    });
    painter.end();
    file.write(buffer.data());
}

} // namespace satlens
