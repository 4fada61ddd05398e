#include "app/input/output_file.h"

#include "app/captions/diagnostics.h"

#include <QFileInfo>
#include <QSaveFile>

#include <cerrno>
#include <filesystem>

namespace satlens {

namespace {

std::filesystem::path pathOf(const QString& path) {
    return QFileInfo(path).filesystemAbsoluteFilePath();
}

bool isPipeOrDevice(const QString& path) {
    std::error_code ignored;
    return std::filesystem::is_other(pathOf(path), ignored);
}

/// Such a name stands for a stream that is open already. If a file is behind it, others write there too.
bool namesAnOpenStream(const QString& path) {
    return path == "/dev/stdout" || path == "/dev/stderr" || path.startsWith("/dev/fd/") ||
           path.startsWith("/proc/self/fd/");
}

} // namespace

OutputFile::OutputFile(const QString& path) {
    const bool isDirect = isPipeOrDevice(path) || namesAnOpenStream(path);
    if (isDirect) {
        file_ = std::make_unique<QFile>(path);
    } else {
        file_ = std::make_unique<QSaveFile>(path);
    }
    if (!file_->open(isDirect ? QIODevice::Append : QIODevice::WriteOnly)) {
        fail(file_->errorString());
    }
}

void OutputFile::write(QByteArrayView bytes) {
    if (file_->write(bytes.data(), bytes.size()) != bytes.size()) {
        // Qt sets no error string after a partial write.
        fail(qt_error_string(errno));
    }
}

void OutputFile::commit() {
    // Qt 6.4's commit overlooks a failure to write what is still buffered.
    if (!file_->flush()) {
        fail(qt_error_string(errno));
    }
    if (auto* atomic = qobject_cast<QSaveFile*>(file_.get()); atomic != nullptr && !atomic->commit()) {
        fail(file_->errorString());
    }
}

void OutputFile::fail(const QString& cause) const {
    throw cannotWrite(file_->fileName(), cause);
}

void writeWholeFile(const QString& path, QByteArrayView bytes) {
    OutputFile file(path);
    file.write(bytes);
    file.commit();
}

bool isSameFile(const QString& one, const QString& other) {
    if (one.isEmpty() || other.isEmpty() || isPipeOrDevice(one)) {
        return false;
    }
    std::error_code ignored;
    // Two files that do not exist yet can be compared only by their names.
    return std::filesystem::equivalent(pathOf(one), pathOf(other), ignored) ||
           std::filesystem::weakly_canonical(pathOf(one), ignored) ==
               std::filesystem::weakly_canonical(pathOf(other), ignored);
}

} // namespace satlens
