#pragma once

#include "core/formula/operators.h"
#include "core/steps/sink.h"

#include <span>
#include <string_view>
#include <vector>

namespace satlens {

/// A rule's parts are called A, B and C.
enum class Part : std::uint8_t { A, B, C };
inline constexpr std::size_t partCount = 3;

/// One symbol of a side of a rule; a variable stands for a part.
struct PatternSymbol {
    Op op;
    Part part;
};

/// In prefix order.
using Pattern = std::vector<PatternSymbol>;

struct RuleInfo {
    Rule rule;
    Stage stage;
    /// As `trace --json` names it.
    std::string_view name;
    std::string_view from;
    std::string_view to;
    /// For each operator or constant of `to`, the one in `from` that it comes out of, both counted in prefix
    /// order.
    std::vector<std::uint8_t> origins{};

    Pattern fromPattern{};
    Pattern toPattern{};
};

std::span<const RuleInfo> ruleTable();
const RuleInfo& ruleInfo(Rule rule);

/// The rules for flat nodes and for quantifiers take many forms, so their `from` and `to` only illustrate
/// them.
constexpr bool isPatternRule(Rule rule) {
    return rule < Rule::FlattenAnd;
}

enum class IffExpansion : std::uint8_t { Xor, Implications };

/// The pattern rules that a pass tries at each node, in order.
std::vector<const RuleInfo*> rulesOfPass(Stage stage, IffExpansion iff);

} // namespace satlens
