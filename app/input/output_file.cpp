#include "app/input/output_file.h"

#include "app/captions/diagnostics.h"

#include <QFileInfo>
#include <QSaveFile>

#include <filesystem>
#include <optional>

namespace satlens {

namespace {

std::filesystem::path pathOf(const QString& path) {
    return QFileInfo(path).filesystemAbsoluteFilePath();
}

/// Returns the name by which Qt opens a pipe or a device of Windows, if the path names one.
std::optional<QString> windowsDeviceNamedBy(const QString& path) {
    const QString prefix = R"(\\.\)";
    const QString name = path.compare("NUL", Qt::CaseInsensitive) == 0 ? prefix + path : path;
    return name.startsWith(prefix) && QSysInfo::productType() == "windows" ? std::optional(name)
                                                                           : std::nullopt;
}

bool isPipeOrDevice(const QString& path) {
    std::error_code ignored;
    return windowsDeviceNamedBy(path) || std::filesystem::is_other(pathOf(path), ignored);
}

/// Such a name stands for a stream that is open already. Opening it anew would write over what others write.
std::optional<int> descriptorNamedBy(const QString& path) {
    if (path == "/dev/stdout" || path == "/dev/stderr") {
        return path == "/dev/stdout" ? 1 : 2;
    }
    bool isNumber = false;
    const int number = QFileInfo(path).fileName().toInt(&isNumber);
    const QString folder = QFileInfo(path).path();
    return isNumber && (folder == "/dev/fd" || folder == "/proc/self/fd") ? std::optional(number)
                                                                          : std::nullopt;
}

} // namespace

OutputFile::OutputFile(const QString& path) : path_(path) {
    bool isOpen = false;
    if (const std::optional<int> descriptor = descriptorNamedBy(path); descriptor || isPipeOrDevice(path)) {
        auto direct = std::make_unique<QFile>(windowsDeviceNamedBy(path).value_or(path));
        isOpen =
            descriptor ? direct->open(*descriptor, QIODevice::WriteOnly) : direct->open(QIODevice::WriteOnly);
        file_ = std::move(direct);
    } else {
        file_ = std::make_unique<QSaveFile>(path);
        isOpen = file_->open(QIODevice::WriteOnly);
    }
    if (!isOpen) {
        fail(file_->errorString());
    }
}

void OutputFile::write(QByteArrayView bytes) {
    if (file_->write(bytes.data(), bytes.size()) != bytes.size()) {
        // Qt sets no error string after a partial write.
        fail(qt_error_string());
    }
}

void OutputFile::commit() {
    // Qt 6.4's commit overlooks a failure to write what is still buffered.
    if (!file_->flush()) {
        fail(qt_error_string());
    }
    if (auto* atomic = qobject_cast<QSaveFile*>(file_.get()); atomic != nullptr && !atomic->commit()) {
        fail(file_->errorString());
    }
}

void OutputFile::fail(const QString& cause) const {
    throw cannotWrite(path_, cause);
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
