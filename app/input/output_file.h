#pragma once

#include <QFileDevice>

#include <memory>

namespace satlens {

/// Writes a file atomically: any old file stays as it is until `commit`. A pipe or a device cannot be
/// replaced, so it is written to at once. Every member throws a Failure with the cause if it fails.
class OutputFile {
public:
    explicit OutputFile(const QString& path);

    void write(QByteArrayView bytes);
    void commit();
    [[noreturn]] void fail(const QString& cause) const;

private:
    QString path_;
    std::unique_ptr<QFileDevice> file_;
};

void writeWholeFile(const QString& path, QByteArrayView bytes);

/// Returns whether writing to one path would replace what the other holds, through whatever links.
bool isSameFile(const QString& one, const QString& other);

} // namespace satlens
