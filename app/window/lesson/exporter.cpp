#include "app/window/lesson/exporter.h"

#include "app/captions/diagnostics.h"
#include "app/export/sheet.h"
#include "app/export/worksheet.h"
#include "app/window/lesson/export_dialog.h"
#include <QApplication>
#include <QClipboard>
#include <QDir>
#include <QFileInfo>
#include <QMimeData>

namespace satlens {
namespace {

QString exportedTo(const QString& paths) {
    return Words::tr("Exported to %1.").arg(QDir::toNativeSeparators(paths));
}

} // namespace

Exporter::Exporter(QWidget& window, const ViewState& viewState, LessonDocument& lesson,
                   const BookmarkMenu& bookmarks, const ProblemStack& views, LayoutService& layouts)
    : window_(window), viewState_(viewState), lesson_(lesson), bookmarks_(bookmarks),
      playback_(lesson.demonstration().playback()), views_(views), layouts_(layouts) {}

Exporter::~Exporter() {
    cancelled_ = true;
    worker_.wait();
}

void Exporter::ask(const QString& suggestion) {
    playback_.pause();
    lesson_.snapshot();
    ExportDialog dialog(window_, lesson_,
                        {viewState_.theme(), viewState_.notation(), playback_.player().speed(),
                         playback_.scenes().viewing().view},
                        lastFormat_, layouts_);
    if (dialog.exec() != QDialog::Accepted || !dialog.story()) {
        return;
    }
    lastFormat_ = dialog.format();
    const ExportFormat& format = exportFormats()[lastFormat_];
    if (const QString path =
            askWhereToSave(window_, Words::tr("Export"), {{format.title(), format.extension}},
                           suggestion + u'.' + format.extension);
        !path.isEmpty()) {
        start(path, dialog.story());
    }
}

void Exporter::askForWorksheet(const QString& suggestion) {
    try {
        const Lesson& lesson = lesson_.snapshot();
        const Worksheet sheet = worksheetOf(lesson.title.text(), exercisesIn(lesson, std::nullopt), layouts_);
        const QString path = askWhereToSave(window_, Words::tr("Worksheet"), {{"LaTeX", "tex"}},
                                            suggestion + "-worksheet.tex");
        const QString solutions =
            QFileInfo(path).path() + u'/' + QFileInfo(path).completeBaseName() + "-solutions.tex";
        if (path.isEmpty() || refusesAsInput(window_, solutions) ||
            (QFileInfo::exists(solutions) &&
             askUser(window_,
                     Words::tr("The solutions go to %1, which exists. Replace it?")
                         .arg(QDir::toNativeSeparators(solutions)),
                     QMessageBox::Yes | QMessageBox::Cancel) != QMessageBox::Yes)) {
            return;
        }
        writeWholeFile(path, sheet.exercises.toUtf8());
        writeWholeFile(solutions, sheet.solutions.toUtf8());
        views_.showNotice(exportedTo(path + ", " + solutions));
    } catch (const Failure& failure) {
        views_.showError(failure.message());
    }
}

void Exporter::start(const QString& path, const std::shared_ptr<const Storyboard>& story) {
    // A cancelled export may still be clearing up.
    if (isBusy()) {
        return;
    }
    try {
        if (exportFormatOf(path).drawPage != nullptr && lesson_.kind() == ProblemKind::Demonstration &&
            lesson_.demonstration().run()) {
            Page page = currentPage();
            page.note = story->style().showsNotes ? page.note : QString();
            exportPage(page, path, layouts_, story->style().theme);
            views_.showNotice(exportedTo(path));
        } else {
            exportSteps(path, story);
        }
    } catch (const Failure& failure) {
        views_.showError(failure.message());
    }
}

void Exporter::copyPicture() {
    try {
        const Sheet sheet(currentPage(), layouts_, viewState_.theme());
        auto* data = new QMimeData;
        data->setImageData(sheet.image());
        data->setData("image/svg+xml", sheet.svg());
        QApplication::clipboard()->setMimeData(data);
        views_.showNotice(Words::tr("The picture is on the clipboard."));
    } catch (const Failure& failure) {
        views_.showError(failure.message());
    }
}

Page Exporter::currentPage() {
    return {playback_.scenes().sceneToExport(), playback_.step(),
            titleText(lesson_.lesson().problem().title.text()), bookmarks_.currentNote()};
}

void Exporter::exportSteps(const QString& path, const std::shared_ptr<const Storyboard>& story) {
    cancelled_ = false;
    percent_ = 0;
    progress_ = new QProgressDialog(
        Words::tr("Exporting %Ln step(s)…", nullptr, pluralCount(pagesIn(story->chapters()))),
        Words::tr("Cancel"), 0, 100, &window_);
    progress_->setWindowTitle(Words::tr("Export"));
    progress_->setWindowModality(Qt::WindowModal);
    progress_->setAutoReset(false);
    progress_->show();
    connect(progress_, &QProgressDialog::canceled, this, [this] { cancelled_ = true; });
    auto* poll = new QTimer(progress_);
    connect(poll, &QTimer::timeout, progress_, [this, dialog = progress_] {
        if (!cancelled_) {
            dialog->setValue(percent_);
        }
    });
    poll->start(100);

    worker_.start([this, story, path] {
        std::optional<QString> problem;
        try {
            Budget budget([this] { return cancelled_.load(); });
            budget.onProgress([this](double fraction) { percent_ = static_cast<int>(100 * fraction); });
            exportStory(*story, path, budget);
        } catch (const Failure& failure) {
            problem = failure.message();
        }
        worker_.reply([this, path, problem] {
            progress_->hide();
            std::exchange(progress_, nullptr)->deleteLater();
            if (problem && !cancelled_) {
                views_.showError(*problem);
            } else {
                views_.showNotice(problem.value_or(exportedTo(path)));
            }
        });
    });
}

} // namespace satlens
