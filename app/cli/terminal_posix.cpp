#include "app/cli/terminal.h"

#include <iostream>
#include <unistd.h>

namespace satlens {

bool isTerminal(std::FILE* stream) {
    return isatty(fileno(stream)) != 0;
}

std::optional<std::string> readLine() {
    std::string line;
    return std::getline(std::cin, line) ? std::optional(line) : std::nullopt;
}

void prepareStandardStreams() {}

} // namespace satlens
