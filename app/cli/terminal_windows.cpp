#include "app/cli/terminal.h"

#include <QString>

#include <fcntl.h>
#include <io.h>
#include <iostream>
#include <qt_windows.h>

namespace satlens {

namespace {

HANDLE handleOf(std::FILE* stream) {
    return reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream)));
}

/// A console hands over ¬ and ∧ only as UTF-16.
std::optional<std::string> readConsoleLine() {
    constexpr QChar controlZ(0x1A);
    QString line;
    while (!line.endsWith(u'\n')) {
        std::array<wchar_t, 1024> block{};
        DWORD length = 0;
        if (ReadConsoleW(handleOf(stdin), block.data(), block.size(), &length, nullptr) == 0 || length == 0) {
            return std::nullopt;
        }
        line += QString::fromWCharArray(block.data(), length);
    }
    return line.startsWith(controlZ) ? std::nullopt
                                     : std::optional(line.remove(u'\r').chopped(1).toStdString());
}

} // namespace

void prepareStandardStreams() {
    for (std::FILE* stream : {stdin, stdout, stderr}) {
        if (_fileno(stream) >= 0 && !isTerminal(stream)) {
            _setmode(_fileno(stream), _O_BINARY);
        }
    }
    // The console outlives the program, so it gets its code page back.
    static const UINT usual = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
    std::atexit([] { SetConsoleOutputCP(usual); });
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
