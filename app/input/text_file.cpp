#include "app/input/text_file.h"

#include "app/input/blocks.h"

#include <QFileInfo>

namespace satlens {

namespace {

/// People open the exercise sheet itself, or the archive that it came in.
void refuseOtherKinds(std::string_view bytes) {
    using Kind = std::pair<const char*, std::string_view>;
    for (const auto& [name, magic] : {Kind{"PDF", "%PDF-1."},
                                      {"PDF", "%PDF-2."},
                                      {"PNG", "\x89PNG\r\n"},
                                      {"JPEG", "\xFF\xD8\xFF"},
                                      {"Office", "\xD0\xCF\x11\xE0"}}) {
        if (bytes.starts_with(magic)) {
            throw Failure(
                Words::tr("it is a %1 file, and not text; type or paste the formula instead").arg(name));
        }
    }
    if (bytes.starts_with("PK\3\4")) {
        throw Failure(
            Words::tr("it is a ZIP archive or an office document; unpack it, or paste the formula instead"));
    }
    const bool isTar = bytes.size() >= 512 && bytes.substr(257).starts_with("ustar") && bytes[99] == '\0';
    for (const auto& [name, magic] :
         {Kind{"7z", "7z\xBC\xAF"}, {"RAR", "Rar!\x1A"}, {"LZ4", "\x04\x22\x4D\x18"}}) {
        if (isTar || bytes.starts_with(magic)) {
            throw Failure(Words::tr("it is a %1 file; unpack it first").arg(isTar ? "tar" : name));
        }
    }
}

std::string readBytes(QFile& file) {
    const auto knownSize = static_cast<std::size_t>(file.size());
    return collect([&](std::span<char> block) {
        const qint64 length = file.read(block.data(), std::ssize(block));
        if (length < 0) {
            throw Failure(file.errorString());
        }
        // A file that is known to be too large is not read to its end.
        checkFileSize(length > 0 ? knownSize : 0);
        return static_cast<std::size_t>(length);
    });
}

std::string readUnpacked(QFile& file, bool isOpen, const QString& name) {
    try {
        if (!isOpen) {
            // Windows would say that access is denied.
            throw Failure(QFileInfo(file).isDir() ? Words::tr("it is a folder") : file.errorString());
        }
        std::string bytes = decompressed(readBytes(file));
        refuseOtherKinds(bytes);
        return bytes;
    } catch (const Failure& cause) {
        throw Failure(Words::tr("Cannot read %1: %2").arg(name, cause.message()));
    }
}

} // namespace

std::string readFile(const QString& path) {
    QFile file(path);
    return readUnpacked(file, file.open(QIODevice::ReadOnly), path);
}

std::string readStandardInput() {
    QFile file;
    return readUnpacked(file, file.open(stdin, QIODevice::ReadOnly), Words::tr("standard input"));
}

std::string readTextFile(const QString& path) {
    return decoded(readFile(path));
}

} // namespace satlens
