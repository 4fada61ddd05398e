// Another window or program may change the file of the open lesson. The user then chooses between the two
// versions, or keeps both.

#include "app/window/lesson/lesson_files.h"

#include <QFileInfo>
#include <QMessageBox>
#include <QPushButton>

namespace satlens {

QString LessonFiles::outsideChangeText() const {
    const QString text =
        Words::tr("Another window or program has changed %1.").arg(QFileInfo(lesson_.path()).fileName());
    return lesson_.isModified() ? text + u' ' + Words::tr("Reloading drops your unsaved changes.") : text;
}

void LessonFiles::noticeOutsideChange() {
    if (lesson_.isPresenting()) {
        // The audience need not see this, and a save would still ask.
        QTimer::singleShot(1000, this, &LessonFiles::noticeOutsideChange);
        return;
    }
    const FileWatch::State state = watch_.state();
    if (state == FileWatch::State::Gone) {
        lesson_.markUnsaved();
    }
    lesson_.snapshot();
    changeBanner_->refresh(state == FileWatch::State::Changed);
}

bool LessonFiles::saveAfterAsking() {
    QMessageBox box(QMessageBox::Warning, "SatLens",
                    outsideChangeText() + u' ' + Words::tr("Keeping yours replaces that version."),
                    QMessageBox::Cancel, &window_);
    box.setTextFormat(Qt::PlainText);
    QPushButton* both = box.addButton(Words::tr("Keep both…"), QMessageBox::AcceptRole);
    const QPushButton* mine = box.addButton(Words::tr("Keep mine"), QMessageBox::DestructiveRole);
    const QPushButton* theirs = box.addButton(Words::tr("Reload"), QMessageBox::DestructiveRole);
    box.setDefaultButton(both);
    box.exec();
    if (box.clickedButton() == theirs) {
        reload();
    }
    return (box.clickedButton() == both && saveBesideTheirs()) ||
           (box.clickedButton() == mine && write(lesson_.path()));
}

void LessonFiles::reload() {
    reloading_ = lesson_.path();
    opener_.open(reloading_);
}

/// The file stays as it is until the next save, which will not ask again.
void LessonFiles::keepMine() {
    watch_.accept(lesson_.path());
    lesson_.markUnsaved();
    changeBanner_->hide();
}

bool LessonFiles::saveBesideTheirs() {
    int number = 2;
    const auto name = [&] { return suggestedPath() + u'-' + QString::number(number); };
    while (QFileInfo::exists(name() + ".satlens")) {
        ++number;
    }
    const QString path = askForName(name(), {});
    return !path.isEmpty() && write(path);
}

} // namespace satlens
