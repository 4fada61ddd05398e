#include "app/input/text_file.h"

#include "app/captions/diagnostics.h"
#include "app/captions/words.h"
#include "core/read/limits.h"

#include <QFile>

namespace satlens {

namespace {

[[noreturn]] void failToRead(const QString& name, const QString& cause) {
    throw Failure(Words::tr("Cannot read %1: %2").arg(name, cause));
}

std::string readBytes(QFile& file, const QString& name) {
    std::string bytes;
    std::vector<char> block(std::size_t{1} << 16);
    while (const qint64 length = file.read(block.data(), std::ssize(block))) {
        if (length < 0) {
            failToRead(name, file.errorString());
        }
        bytes.append(block.data(), static_cast<std::size_t>(length));
        if (std::max(bytes.size(), static_cast<std::size_t>(file.size())) > limits::fileBytes) {
            failToRead(name, Words::tr("it is larger than the limit of %1 GiB").arg(limits::fileBytes >> 30));
        }
    }
    return bytes;
}

std::string toPlainText(std::string text) {
    if (text.starts_with("\xEF\xBB\xBF")) {
        text.erase(0, 3);
    }
    std::size_t length = 0;
    char previous = '\0';
    for (const char c : text) {
        if (c != '\n' || previous != '\r') {
            text[length++] = c == '\r' ? '\n' : c;
        }
        previous = c;
    }
    text.resize(length);
    return text;
}

} // namespace

std::string readTextFile(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        failToRead(path, file.errorString());
    }
    return toPlainText(readBytes(file, path));
}

std::string readStandardInput() {
    const QString name = Words::tr("standard input");
    QFile file;
    if (!file.open(stdin, QIODevice::ReadOnly)) {
        failToRead(name, file.errorString());
    }
    return toPlainText(readBytes(file, name));
}

} // namespace satlens
