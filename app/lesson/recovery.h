#pragma once

#include "app/lesson/lesson.h"
#include "app/threads/worker.h"
#include <QDateTime>
#include <QLockFile>
#include <QObject>

namespace satlens {

/// Keeps a copy of unsaved work that only a crash leaves behind, and finds what crashes have left.
class Recovery : public QObject {
    Q_OBJECT

public:
    struct Leftover {
        Lesson lesson;
        /// The file that the lesson belongs in, if it had one.
        QString origin;
        QDateTime time;
    };

    Recovery();

    /// Writes on a worker thread.
    void keep(Lesson lesson, const QString& origin);
    /// Returns whether the latest copy could be written, once the writing is over.
    bool awaitCopy();
    void drop();

    /// The latest copy whose program no longer runs. No other window offers it while this one lives.
    std::optional<Leftover> claimLeftover();
    /// Precondition: a leftover has been claimed.
    void discardLeftover();

signals:
    void failed(const QString& message);

private:
    /// A copy's files share a stem.
    QString stem_;
    std::unique_ptr<QLockFile> lock_;
    QString claimedStem_;
    std::unique_ptr<QLockFile> claim_;
    /// The worker's, until it has been waited for.
    bool isWritten_ = false;
    Worker worker_;
};

} // namespace satlens
