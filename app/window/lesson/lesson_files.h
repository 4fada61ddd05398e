#pragma once

#include "app/lesson/recovery.h"
#include "app/window/lesson/banner.h"
#include "app/window/lesson/file_opener.h"
#include "app/window/lesson/file_watch.h"
#include "app/window/problem/problem_stack.h"

namespace satlens {

/// Opens and saves the window's lesson, and makes sure that no work is lost on the way.
class LessonFiles : public QObject {
public:
    LessonFiles(QWidget& window, const Actions& actions, Settings& settings, LessonDocument& lesson,
                ProblemStack& views);

    FileOpener& opener() { return opener_; }

    /// Replaces the lesson without asking. `path` is the file that it was read from, or empty.
    void adopt(Lesson lesson, const QString& path, bool isLessonFile);
    /// Asks about unsaved work before it replaces any.
    void take(Lesson lesson, LoadMode mode);
    /// Returns whether it was saved; if not, the user has been told why.
    bool saveAs(const QString& path);
    /// Returns whether the window may close.
    bool close();
    /// Writes a recovery copy when the program must end without asking. Returns whether a copy was written.
    bool keepUnsavedWork();
    /// Shows a banner if a crash has left unsaved work behind.
    void offerRecovery();
    /// Returns a path without an extension, for a file that is made from the lesson.
    QString suggestedPath() const;

private:
    void makeBanners(ProblemStack& views);
    QString recoveryText() const;
    QString outsideChangeText() const;
    void noticeOutsideChange();
    /// Asks what to do with a file that someone else has changed. Returns whether the lesson is saved.
    bool saveAfterAsking();
    void reload();
    void keepMine();
    bool saveBesideTheirs();
    bool write(const QString& path);
    void receive(const QString& path, Lesson lesson, bool isLessonFile, LoadMode mode);
    bool mayDiscard();
    /// Tests whether all that is unsaved is a choice of options for an example.
    bool hasOnlyTriedOptions() const;
    bool save();
    bool askAndSave();
    /// The file that the window shows is refused, unless it is `allowed`.
    QString askForName(const QString& suggestion, const QString& allowed);
    void restoreRecovered();
    void showTitle();

    QWidget& window_;
    Settings& settings_;
    LessonDocument& lesson_;

    FileOpener opener_;
    Recovery recovery_;
    QTimer recoveryTimer_;
    std::optional<Recovery::Leftover> recovered_;
    Banner* recoveryBanner_;
    FileWatch watch_;
    Banner* changeBanner_;
    /// The user has agreed that this file replaces their unsaved work.
    QString reloading_;
    /// The input came from this formula or DIMACS file. The path is forgotten when the input changes.
    QString source_;
};

} // namespace satlens
