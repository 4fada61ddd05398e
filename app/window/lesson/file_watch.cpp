#include "app/window/lesson/file_watch.h"

#include <QFileInfo>

namespace satlens {

namespace {

std::optional<QByteArray> bytesOf(const QString& path) {
    // Opening a pipe would wait for a writer.
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? std::optional(file.readAll())
                                                                      : std::nullopt;
}

} // namespace

FileWatch::FileWatch() {
    pause_.setSingleShot(true);
    pause_.setInterval(200);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, &pause_, qOverload<>(&QTimer::start));
    // A file that is deleted and made anew is noticed only through its folder.
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (watcher_.files().isEmpty() && QFileInfo::exists(path_)) {
            pause_.start();
        }
    });
    connect(&pause_, &QTimer::timeout, this, [this] {
        watch();
        emit touched();
    });
}

void FileWatch::accept(const QString& path) {
    seen_ = bytesOf(path);
    path_ = seen_ ? path : QString();
    watch();
}

FileWatch::State FileWatch::state() const {
    if (path_.isEmpty()) {
        return State::Same;
    }
    if (!QFileInfo::exists(path_)) {
        return State::Gone;
    }
    return seen_ && bytesOf(path_) == seen_ ? State::Same : State::Changed;
}

/// An atomic save puts another file under the name, so the watching must begin anew after each change.
void FileWatch::watch() {
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty()) {
        watcher_.removePaths(watched);
    }
    for (const QString& path : {path_, QFileInfo(path_).path()}) {
        if (!path_.isEmpty() && QFileInfo::exists(path)) {
            watcher_.addPath(path);
        }
    }
}

} // namespace satlens
