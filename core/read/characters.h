#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace satlens {

enum class CharacterKind : std::uint8_t { Letter, Digit, Accent, Space, Other, Invalid };

struct Character {
    CharacterKind kind;
    char32_t code;
    /// In bytes; at least 1.
    std::size_t length;
};

/// Precondition: `text` is not empty. An underscore counts as a letter.
Character firstCharacter(std::string_view text);

/// The one form of a name that can be typed in several ways, such as à in one piece or two.
std::string normalizedName(std::string_view name);

} // namespace satlens
