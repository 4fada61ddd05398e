#pragma once

#include <QFileSystemWatcher>
#include <QTimer>

#include <optional>

namespace satlens {

/// Remembers what a file held when it was opened or saved, and notices when someone else changes it.
class FileWatch : public QObject {
    Q_OBJECT

public:
    enum class State : std::uint8_t { Same, Changed, Gone };

    FileWatch();

    /// What the file holds now counts as seen. An empty path ends the watching.
    void accept(const QString& path);
    /// The file counts as changed until it is accepted again.
    void distrust() { seen_.reset(); }
    /// This reads the file, since times and notifications are unreliable on network drives.
    State state() const;

signals:
    /// The state may have changed.
    void touched();

private:
    void watch();

    QString path_;
    std::optional<QByteArray> seen_;
    QFileSystemWatcher watcher_;
    /// Another program may save in several steps, so the signal waits for a pause.
    QTimer pause_;
};

} // namespace satlens
