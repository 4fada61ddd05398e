#include "app/cli/terminal.h"

#include <QStringDecoder>

#include <array>
#include <fcntl.h>
#include <io.h>
#include <iostream>
#include <qt_windows.h>

namespace satlens {

namespace {

HANDLE handleOf(std::FILE* stream) {
    return reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream)));
}

/// Whatever its code page, a console takes and gives ¬ and ∧ as UTF-16.
class ConsoleBuffer : public std::streambuf {
public:
    explicit ConsoleBuffer(std::FILE* stream) : console_(handleOf(stream)) {}

protected:
    std::streamsize xsputn(const char* bytes, std::streamsize count) override {
        const QString text = decoder_(QByteArrayView(bytes, count));
        DWORD written = 0;
        const bool isWritten =
            WriteConsoleW(console_, text.utf16(), static_cast<DWORD>(text.size()), &written, nullptr) != 0;
        return isWritten ? count : 0;
    }

    int_type overflow(int_type next) override {
        const char byte = traits_type::to_char_type(next);
        return next == traits_type::eof() || xsputn(&byte, 1) == 1 ? 0 : traits_type::eof();
    }

private:
    HANDLE console_;
    QStringDecoder decoder_{QStringDecoder::Utf8};
};

/// Ctrl+D ends the input as on other systems, and Ctrl+Z with Enter as in other programs for Windows.
std::optional<std::string> readConsoleLine() {
    constexpr char16_t controlD = 0x04;
    constexpr char16_t controlZ = 0x1A;
    CONSOLE_READCONSOLE_CONTROL wakeUp{sizeof wakeUp, 0, 1U << controlD, 0};
    QString line;
    while (!line.endsWith(u'\n')) {
        std::array<wchar_t, 1024> block{};
        DWORD length = 0;
        const bool isRead = ReadConsoleW(handleOf(stdin), block.data(), block.size(), &length, &wakeUp) != 0;
        line += QString::fromWCharArray(block.data(), length);
        if (!isRead || length == 0 || line.contains(controlD) || line.startsWith(controlZ)) {
            return std::nullopt;
        }
    }
    return line.remove(u'\r').chopped(1).toStdString();
}

} // namespace

void prepareStandardStreams() {
    for (std::FILE* stream : {stdin, stdout, stderr}) {
        if (_fileno(stream) >= 0 && !isTerminal(stream)) {
            _setmode(_fileno(stream), _O_BINARY);
        }
    }
    for (const auto& [file, stream] : {std::pair(stdout, &std::cout), std::pair(stderr, &std::cerr)}) {
        if (isTerminal(file)) {
            // The buffer is never deleted, because the streams are flushed after all destructors have run.
            stream->rdbuf(new ConsoleBuffer(file));
        }
    }
}

/// `_isatty` would also take the device NUL for a terminal.
bool isTerminal(std::FILE* stream) {
    DWORD mode = 0;
    return _fileno(stream) >= 0 && GetConsoleMode(handleOf(stream), &mode) != 0;
}

std::optional<std::string> readLine() {
    if (isTerminal(stdin)) {
        return readConsoleLine();
    }
    std::string line;
    return std::getline(std::cin, line) ? std::optional(line) : std::nullopt;
}

} // namespace satlens
