#include "core/run/decision_order.h"

#include "core/cnf/conversion.h"
#include "core/read/parser.h"

#include <algorithm>

namespace satlens {

namespace {

std::optional<Literal> literalNamed(std::string entry, const Problem& problem) {
    if (const std::size_t digit = entry.find_first_of("0123456789");
        problem.dimacs && digit != std::string::npos && entry.find('x') == std::string::npos) {
        entry.insert(digit, 1, 'x');
    }
    try {
        const Problem parsed = parseFormula(entry);
        const auto literal = literalAt(parsed.formula, parsed.formula.root());
        const auto variable =
            literal ? problem.symbols.find(parsed.symbols.name(literal->variable())) : std::nullopt;
        return literal && variable ? std::optional(Literal(*variable, literal->positive())) : std::nullopt;
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

} // namespace

DecisionOrder readDecisionOrder(std::string_view text, const Problem& problem) {
    DecisionOrder order;
    while (!text.empty()) {
        const std::string entry(text.substr(0, text.find_first_of(", ")));
        text.remove_prefix(std::min(entry.size() + 1, text.size()));
        if (entry.empty()) {
            continue;
        }
        if (const auto literal = literalNamed(entry, problem)) {
            order.literals.push_back(*literal);
        } else {
            order.unknown.push_back({Finding::UnknownOrderVariable, std::nullopt, {entry}});
        }
    }
    return order;
}

} // namespace satlens
