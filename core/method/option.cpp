#include "core/method/options.h"

#include "core/read/characters.h"

#include <algorithm>
#include <locale>
#include <sstream>

namespace satlens {

namespace {

/// Longer limits would overflow the clock.
constexpr double longestTimeLimit = 1e9;

std::span<const std::string_view> namedValues(const OptionInfo& option) {
    static constexpr std::array<std::string_view, 2> flagValues{"false", "true"};
    return option.kind == OptionKind::Flag ? flagValues : option.choices();
}

/// This uses a stream, because `std::from_chars` reads no fractions on most versions of macOS.
std::optional<double> parseSeconds(std::string_view text) {
    std::string lower(text);
    std::ranges::transform(lower, lower.begin(),
                           [](char letter) { return std::tolower(letter, std::locale::classic()); });
    if (lower == "inf" || lower == "infinity") {
        return longestTimeLimit;
    }
    std::istringstream stream(lower);
    stream.imbue(std::locale::classic());
    double seconds = 0;
    return stream >> std::noskipws >> seconds && stream.eof() ? std::optional(seconds) : std::nullopt;
}

std::optional<std::uint32_t> parseNumber(const OptionInfo& option, std::string_view text) {
    if (option.kind == OptionKind::Count) {
        const auto count = parseWhole<std::uint32_t>(text);
        return count >= option.least && count <= option.most ? count : std::nullopt;
    }
    const auto names = namedValues(option);
    const auto found = std::ranges::find(names, text);
    return found == names.end() ? std::nullopt
                                : std::optional(static_cast<std::uint32_t>(found - names.begin()));
}

} // namespace

std::string OptionInfo::get(const Options& options) const {
    if (kind == OptionKind::Text) {
        return options.*member.text;
    }
    if (kind == OptionKind::Seconds) {
        std::array<char, 32> digits{};
        return {digits.data(),
                std::to_chars(digits.data(), digits.data() + digits.size(), options.timeLimit).ptr};
    }
    return kind == OptionKind::Count ? std::to_string(number(options))
                                     : std::string(namedValues(*this)[number(options)]);
}

bool OptionInfo::set(Options& options, std::string_view value) const {
    if (kind == OptionKind::Text) {
        const bool isAccepted = accepts == nullptr || accepts(value);
        options.*member.text = isAccepted ? std::string(value) : options.*member.text;
        return isAccepted;
    }
    if (kind == OptionKind::Seconds) {
        const double seconds = parseSeconds(value).value_or(-1);
        options.timeLimit = seconds >= 0 ? std::min(seconds, longestTimeLimit) : options.timeLimit;
        return seconds >= 0;
    }
    const std::optional<std::uint32_t> parsed = parseNumber(*this, value);
    if (parsed) {
        setNumber(options, *parsed);
    }
    return parsed.has_value();
}

std::uint32_t OptionInfo::number(const Options& options) const {
    if (member.read) {
        return member.read(options);
    }
    const auto found = options.ofMethods.find(this);
    return found == options.ofMethods.end() ? byDefault : found->second;
}

void OptionInfo::setNumber(Options& options, std::uint32_t value) const {
    if (member.write) {
        member.write(options, value);
    } else if (value == byDefault) {
        options.ofMethods.erase(this);
    } else {
        options.ofMethods[this] = value;
    }
}

} // namespace satlens
