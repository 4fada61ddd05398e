#include "app/window/lesson/lesson_files.h"

#include "app/captions/diagnostics.h"
#include "app/input/output_file.h"
#include "app/input/text_file.h"
#include "app/lesson/examples.h"
#include "app/lesson/lesson_file.h"
#include "app/window/dialogs.h"
#include "core/run/equivalence.h"
#include <QDir>

namespace satlens {

LessonFiles::LessonFiles(QWidget& window, const Actions& actions, Settings& settings, LessonDocument& lesson,
                         ProblemStack& views)
    : window_(window), settings_(settings), lesson_(lesson), opener_(window, *actions.recent, settings),
      recoveryBanner_(new Banner([this] { return recoveryText(); })),
      changeBanner_(new Banner([this] { return outsideChangeText(); })) {
    connect(actions.newLesson, &QAction::triggered, this, [this, edit = actions.edit] {
        if (mayDiscard()) {
            adopt(Lesson::of({}, lesson_.usersCourse().value_or(optionsForClass())), {}, false);
            edit->trigger();
        }
    });
    connect(actions.open, &QAction::triggered, this, [this] { opener_.ask(LoadMode::Replace); });
    connect(actions.lesson.addFile, &QAction::triggered, this, [this] { opener_.ask(LoadMode::Add); });
    connect(actions.save, &QAction::triggered, this, &LessonFiles::save);
    connect(actions.saveAs, &QAction::triggered, this, &LessonFiles::askAndSave);
    connect(&opener_, &FileOpener::opened, this, &LessonFiles::receive);
    connect(&opener_, &FileOpener::failed, &views, &ProblemStack::showError);
    connect(&opener_, &FileOpener::failed, this, [this] {
        // The window now has the only sound copy.
        if (!std::exchange(reloading_, {}).isEmpty()) {
            lesson_.markUnsaved();
        }
    });
    connect(&lesson.demonstration(), &ProblemController::edited, this, [this] { reloading_.clear(); });
    connect(&recovery_, &Recovery::failed, &views, &ProblemStack::showError);
    connect(&lesson.demonstration(), &ProblemController::edited, &opener_, &FileOpener::cancel);

    recoveryTimer_.setSingleShot(true);
    recoveryTimer_.setInterval(300);
    connect(&lesson, &LessonDocument::changed, this, [this] {
        showTitle();
        changeBanner_->refresh(!changeBanner_->isHidden());
        recoveryTimer_.start();
    });
    connect(&recoveryTimer_, &QTimer::timeout, this, [this] {
        if (lesson_.isModified()) {
            recovery_.keep(lesson_.snapshot(), lesson_.path());
        } else {
            recovery_.drop();
        }
    });
    connect(&watch_, &FileWatch::touched, this, &LessonFiles::noticeOutsideChange);
    makeBanners(views);
    showTitle();
}

void LessonFiles::makeBanners(ProblemStack& views) {
    recoveryBanner_->addButton("restoreButton", Words::later("Restore"), [this] { restoreRecovered(); });
    recoveryBanner_->addButton("discardButton", Words::later("Discard"), [this] {
        recovery_.discardLeftover();
        offerRecovery();
    });
    recoveryBanner_->addButton("laterButton", Words::later("Later"), [this] { recoveryBanner_->hide(); });
    changeBanner_->addButton("reloadButton", Words::later("Reload"), [this] { reload(); });
    changeBanner_->addButton("keepMineButton", Words::later("Keep mine"), [this] { keepMine(); });
    changeBanner_->addButton("keepBothButton", Words::later("Keep both…"), [this] { saveBesideTheirs(); });
    views.addBanner(recoveryBanner_);
    views.addBanner(changeBanner_);
}

QString LessonFiles::recoveryText() const {
    if (!recovered_) {
        return {};
    }
    const QString name = recovered_->origin.isEmpty()
                             ? problemLabel(recovered_->lesson.problems.front()).replace("&&", "&")
                             : QFileInfo(recovered_->origin).fileName();
    return Words::tr("SatLens ended with unsaved work on “%1” (%2).")
        .arg(name, QLocale().toString(recovered_->time, QLocale::ShortFormat));
}

void LessonFiles::adopt(Lesson lesson, const QString& path, bool isLessonFile) {
    opener_.cancel();
    source_ = isLessonFile ? QString() : path;
    lesson_.open(std::move(lesson),
                 isLessonFile && !path.isEmpty() ? QFileInfo(path).absoluteFilePath() : QString());
    watch_.accept(lesson_.path());
    changeBanner_->hide();
    if (!path.isEmpty()) {
        opener_.remember(path);
    }
}

void LessonFiles::take(Lesson lesson, LoadMode mode) {
    if (mode == LoadMode::Add) {
        lesson_.add(lesson.problems);
    } else if (hasOnlyTriedOptions() || mayDiscard()) {
        adopt(std::move(lesson), {}, false);
    }
}

void LessonFiles::receive(const QString& path, Lesson lesson, bool isLessonFile, LoadMode mode) {
    if (!isLessonFile) {
        // The options stay, except those that name variables of the old input.
        const LessonProblem& shown = lesson_.snapshot().problem();
        Options& options = lesson.problem().setup.options =
            shown.exercise ? withConventionsOf(shown.setup.options, {.method = shown.setup.options.method,
                                                                     .style = Style::Textbook})
                           : shown.setup.options;
        options = shown.slide ? lesson_.optionsForNewProblems() : options;
        Choices().applyTo(options);
        options.order.clear();
        options.row.clear();
        options = withSuggestedQuestion(options, lesson.problem().setup.input);
    }
    if (mode == LoadMode::Add) {
        lesson_.add(lesson.problems);
        return;
    }
    const QDateTime read = QFileInfo(path).lastModified();
    if (std::exchange(reloading_, {}) != path && !mayDiscard()) {
        return;
    }
    // The user may just have saved over what was read.
    if (QFileInfo(path).lastModified() != read) {
        opener_.open(path);
    } else {
        adopt(std::move(lesson), path, isLessonFile);
    }
}

bool LessonFiles::hasOnlyTriedOptions() const {
    Lesson lesson = lesson_.snapshot();
    const std::optional<std::size_t> index = lesson_.path().isEmpty() ? findExample(lesson) : std::nullopt;
    if (!index || lesson.problems.size() > 1 || !lesson_.keepsItsInput()) {
        return false;
    }
    lesson.problem().setup = examples()[*index].problem().setup;
    return isSameWork(lesson, examples()[*index]);
}

bool LessonFiles::mayDiscard() {
    lesson_.snapshot();
    if (!lesson_.isModified()) {
        return true;
    }
    const QString question =
        lesson_.path().isEmpty()
            ? Words::tr("This work is not saved. Save it as a lesson?")
            : Words::tr("Save the changes to %1?").arg(QFileInfo(lesson_.path()).fileName());
    const auto answer =
        askUser(window_, question, QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool LessonFiles::close() {
    if (!mayDiscard()) {
        return false;
    }
    recoveryTimer_.stop();
    recovery_.drop();
    return true;
}

bool LessonFiles::keepUnsavedWork() {
    const Lesson& lesson = lesson_.snapshot();
    if (!lesson_.isModified()) {
        return false;
    }
    recovery_.keep(lesson, lesson_.path());
    return recovery_.awaitCopy();
}

bool LessonFiles::save() {
    // A compressed lesson needs a new name, because it is saved uncompressed.
    return lesson_.path().isEmpty() || hasCompressedName(lesson_.path()) ? askAndSave()
                                                                         : saveAs(lesson_.path());
}

bool LessonFiles::askAndSave() {
    const QString path = askForName(suggestedPath(), lesson_.path());
    return !path.isEmpty() && saveAs(path);
}

QString LessonFiles::askForName(const QString& suggestion, const QString& allowed) {
    return askWhereToSave(window_, Words::tr("Save the lesson"), {{Words::tr("SatLens lessons"), "satlens"}},
                          suggestion + ".satlens", allowed);
}

bool LessonFiles::saveAs(const QString& path) {
    const bool wouldLoseAChange =
        isSameFile(path, lesson_.path()) && watch_.state() == FileWatch::State::Changed;
    return wouldLoseAChange ? saveAfterAsking() : write(path);
}

bool LessonFiles::write(const QString& path) {
    try {
        writeWholeFile(path, lessonJson(lesson_.snapshot()));
    } catch (const Failure& failure) {
        askUser(window_,
                failure.message() + u'\n' +
                    Words::tr("The lesson is not saved, and any old file is as it was."),
                QMessageBox::Ok);
        return false;
    }
    lesson_.markSaved(path);
    watch_.accept(path);
    changeBanner_->hide();
    recovery_.drop();
    opener_.remember(path);
    return true;
}

void LessonFiles::offerRecovery() {
    recovered_ = recovery_.claimLeftover();
    recoveryBanner_->refresh(recovered_.has_value());
}

void LessonFiles::restoreRecovered() {
    if (const auto leftover = recovered_; leftover && mayDiscard()) {
        adopt(leftover->lesson, leftover->origin, true);
        lesson_.markUnsaved();
        if (QFileInfo(leftover->origin).lastModified() > leftover->time) {
            watch_.distrust();
            noticeOutsideChange();
        }
        recovery_.keep(leftover->lesson, leftover->origin);
        recovery_.discardLeftover();
        offerRecovery();
    }
}

QString LessonFiles::suggestedPath() const {
    if (const QFileInfo file(lesson_.path().isEmpty() ? source_ : lesson_.path());
        !file.fileName().isEmpty()) {
        return file.dir().filePath(file.completeBaseName());
    }
    return QFileInfo(settings_.recentFiles().value(0)).dir().filePath(Words::tr("lesson"));
}

void LessonFiles::showTitle() {
    const bool modified = lesson_.isModified();
    source_ = modified && !lesson_.keepsItsInput() ? QString() : source_;
    const QString& shown = lesson_.path().isEmpty() ? source_ : lesson_.path();
    window_.setWindowFilePath(shown);
    QString name = QFileInfo(shown).fileName();
    name = name.isEmpty() && modified ? Words::tr("Untitled") : name;
    window_.setWindowTitle(name.isEmpty() ? "SatLens" : name + (modified ? "*" : "") + " – SatLens");
}

} // namespace satlens
