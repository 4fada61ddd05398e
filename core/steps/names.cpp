#include "core/steps/names.h"

namespace satlens {

std::string_view kindName(const Step& step) {
    if (const auto* parse = std::get_if<ParseStep>(&step)) {
        constexpr std::array actions{"begin", "operand", "open", "push", "pop", "close", "postfix"};
        return actions.at(indexOf(parse->action));
    }
    if (const auto* assign = std::get_if<AssignStep>(&step)) {
        constexpr std::array causes{"decide", "flip", "propagate", "pure"};
        return causes.at(indexOf(assign->cause));
    }
    if (const auto* message = std::get_if<MessageStep>(&step)) {
        constexpr std::array messages{"model", "cover", "block", "challenge", "cut", "no-model", "exhausted"};
        return messages.at(indexOf(message->message));
    }
    if (const auto* trim = std::get_if<TrimStep>(&step); trim != nullptr && trim->fixed) {
        return "drop-fixed";
    }
    // In the order of `Step`.
    constexpr auto kinds = std::to_array<std::string_view>(
        {"",          "tree",     "unfold",   "negate",     "rewrite",   "matrix",  "encode",    "name",
         "demand",    "table",    "evaluate", "gap",        "start",     "",        "conflict",  "backtrack",
         "resolve",   "minimise", "learn",    "backjump",   "restart",   "delete",  "bump",      "decay",
         "scan",      "watch",    "subsume",  "strengthen", "eliminate", "restore", "leaf",      "resolvent",
         "saturated", "pivot",    "retire",   "rebuild",    "translate", "mark",    "settle",    "compare",
         "guess",     "pick",     "walk",     "generation", "elite",     "select",  "crossover", "mutation",
         "solution",  "reduce",   "",         "answer",     "claim",     "core",    "derive",    "value",
         "verdict"});
    static_assert(kinds.size() == std::variant_size_v<Step>);
    return kinds.at(step.index());
}

} // namespace satlens
