#pragma once

#include <QSaveFile>

namespace satlens {

/// A file that appears whole or not at all: until `commit`, any old one stays as it is. All of it throws
/// Failure, with the cause.
class OutputFile {
public:
    explicit OutputFile(const QString& path);

    void write(QByteArrayView bytes);
    void commit();
    [[noreturn]] void fail(const QString& cause) const;

private:
    QSaveFile file_;
};

void writeWholeFile(const QString& path, QByteArrayView bytes);

} // namespace satlens
