#pragma once

#include "core/formula/enum_table.h"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <span>
#include <string>

namespace satlens {

struct Options;

enum class OptionKind : std::uint8_t { Choice, Flag, Text, Count, Seconds };

/// A command takes whole groups of options. The help and the menus list them in this order.
enum class OptionGroup : std::uint8_t {
    Question,
    Method,
    Preset,
    /// These options override a part of the preset.
    Technique,
    Heuristic,
    /// Decision orders, seeds and most of the methods' own options belong here.
    Tuning,
    /// Courses differ in these details of a search, and exercises follow them too.
    Convention,
    /// These options say how clauses are written, and change no step.
    Notation,
    Encoding,
    Exclusion,
    /// These options choose what one run shows, and not how the method works.
    Steering,
    TimeLimit,
    /// A run with another target than CNF gives no answer, so only the commands that show steps take it.
    Target,
    Detail,
    /// Every command that has an input takes the readings.
    Reading
};

/// A comparison names a choice of these groups by its value alone, as in "cdcl:fast".
inline constexpr std::array variantGroups{OptionGroup::Preset, OptionGroup::Heuristic};

/// One declaration of an option serves the command line, the menus, lessons and comparisons.
struct OptionInfo {
    /// An option that is a member of `Options` is reached through this. A method's own option needs none.
    struct Member {
        std::uint32_t (*read)(const Options&) = nullptr;
        void (*write)(Options&, std::uint32_t) = nullptr;
        std::string Options::* text = nullptr;
    };

    /// The command line and lessons use this name.
    std::string_view name;
    OptionKind kind;
    OptionGroup group = OptionGroup::Tuning;
    std::span<const std::string_view> (*choices)() = nullptr;
    /// A count has a default and a range. A choice defaults to its first value, and a flag to false.
    std::uint32_t byDefault = 0;
    std::uint32_t least = 0;
    std::uint32_t most = std::numeric_limits<std::uint32_t>::max();
    bool isForAllMethods = false;
    /// Setting the option under a method that does not have it switches to the first method that does.
    bool selectsMethod = false;
    /// This is the oldest format of lessons that has the option.
    std::uint8_t lessonFormat = 1;
    /// Only lessons of format 3 have this one of its choices.
    std::string_view newerChoice{};
    Member member{};
    /// A text may have to pass this test.
    bool (*accepts)(std::string_view) = nullptr;

    /// Values travel as text, and a flag is "true" or "false".
    std::string get(const Options& options) const;
    /// Returns false, and changes nothing, if the option has no such value.
    bool set(Options& options, std::string_view value) const;

    /// These give the value of a choice, a flag or a count as a number.
    std::uint32_t number(const Options& options) const;
    void setNumber(Options& options, std::uint32_t value) const;

    bool isVariant() const { return std::ranges::count(variantGroups, group) > 0; }
};

/// `Options` hands out the value of such an option as a `Value`.
template <class Value>
struct Option : OptionInfo {};

template <const auto& names>
std::span<const std::string_view> choicesOf() {
    return names.values;
}

} // namespace satlens
