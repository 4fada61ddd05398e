#pragma once

#include "core/rewrite/rules.h"
#include "core/run/methods.h"

#include <functional>
#include <string>

namespace satlens {

enum class Encoding : std::uint8_t { Auto, Distribute, Tseitin };
enum class Heuristic : std::uint8_t { Order };

/// With the input, these fix every step of a run.
struct Options {
    Question question = Question::Satisfiable;
    Method method = Method::Dpll;
    Encoding encoding = Encoding::Auto;
    IffExpansion iff = IffExpansion::Xor;
    Heuristic heuristic = Heuristic::Order;
    std::string order{};
    bool noPure = false;
    /// The row of the truth table that the steps evaluate, as bits; empty for the first.
    std::string row{};
    /// In seconds; 0 is no limit.
    double timeLimit = 0;

    bool operator==(const Options&) const = default;
};

enum class OptionId : std::uint8_t {
    Question,
    Method,
    Encoding,
    Iff,
    Heuristic,
    Order,
    NoPure,
    ChosenRow,
    TimeLimit
};
enum class OptionKind : std::uint8_t { Choice, Flag, Text, Seconds };

/// One row of the table that the command line and the window are built from. Values travel as text;
/// a flag is "true" or "false".
struct OptionInfo {
    OptionId id;
    std::string_view name;
    OptionKind kind;
    std::vector<std::string_view> choices;
    std::function<std::string(const Options&)> get;
    /// Returns false, and changes nothing, if the option has no such value.
    std::function<bool(Options&, std::string_view)> set;
};

std::span<const OptionInfo> optionTable();
const OptionInfo& optionInfo(OptionId id);

} // namespace satlens
