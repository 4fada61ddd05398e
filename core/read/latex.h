#pragma once

#include <optional>
#include <string_view>

namespace satlens {

/// The command at the start of `text`: a backslash with its letters, or with one other character. Else empty.
std::string_view commandAt(std::string_view text);

/// Spacing, sizing and the delimiters of math mode, which mean nothing.
bool isLayoutCommand(std::string_view command);
/// Such as `\mathit`, whose argument is a word.
bool isFontCommand(std::string_view command);
bool isTurnstileCommand(std::string_view command);
std::optional<std::string_view> greekLetterOf(std::string_view command);

/// The known command that an unknown one most likely stands for.
std::optional<std::string_view> nearestCommand(std::string_view unknown);

} // namespace satlens
