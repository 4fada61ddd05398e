#pragma once

#include <cstdio>
#include <optional>
#include <string>

namespace satlens {

/// Makes files and pipes carry bytes unchanged, and a terminal show them as UTF-8. Only Windows needs
/// telling.
void prepareStandardStreams();

bool isTerminal(std::FILE* stream);

/// Reads from standard input, and returns nothing at its end.
std::optional<std::string> readLine();

} // namespace satlens
