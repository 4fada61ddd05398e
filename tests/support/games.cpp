#include "tests/support/games.h"

#include "core/formula/traversal.h"
#include <algorithm>
#include <ranges>

namespace satlens {

namespace {

void expand(std::string& table, Variable variable, bool universal) {
    const std::size_t bit = std::size_t{1} << indexOf(variable);
    for (std::size_t row = 0; row < table.size(); ++row) {
        table[row] = table[row ^ bit] =
            universal ? std::min(table[row], table[row ^ bit]) : std::max(table[row], table[row ^ bit]);
    }
}

} // namespace

std::string quantifiedFormula(InputGenerator& random, std::size_t variables, std::size_t leaves) {
    const auto quantifier = [&] {
        return std::string(random.below(2) == 0 ? "forall " : "exists ") +
               static_cast<char>('a' + random.below(variables)) + ": ";
    };
    std::string text = quantifier();
    for (const char c : random.formula(variables, leaves)) {
        text += c;
        text += c == '(' && random.below(2) == 0 ? quantifier() : "";
    }
    return text;
}

std::string qdimacs(InputGenerator& random, std::size_t variables, bool twoBlocks) {
    const std::size_t clauses = variables + random.below(4 * variables);
    std::string text = "p cnf " + std::to_string(variables) + ' ' + std::to_string(clauses) + '\n';
    const std::size_t universals = 1 + random.below(variables / 2);
    char player = ' ';
    for (std::size_t number = twoBlocks ? 1 : 1 + random.below(2); number <= variables; ++number) {
        const bool universal = twoBlocks ? number <= universals : random.below(5) < 2;
        const char next = universal ? 'a' : 'e';
        if (next != player) {
            text += std::string(player == ' ' ? "" : "0\n") + next + ' ';
        }
        player = next;
        text += std::to_string(number) + ' ';
    }
    text += "0\n";
    for (std::size_t clause = 0; clause < clauses; ++clause) {
        for (std::size_t size = 3 + random.below(2); size > 0; --size) {
            // Late variables are likelier, or ∀ would nearly always win at once.
            text += (random.below(2) == 0 ? "-" : "") +
                    std::to_string(1 + std::max(random.below(variables), random.below(variables))) + ' ';
        }
        text += "0\n";
    }
    return text;
}

std::string expandedTable(const Formula& formula, std::size_t variables) {
    return foldUp<std::string>(
        formula, formula.root(), [&](NodeId id, std::span<const std::string> operands) {
            const Formula::Node& node = formula[id];
            std::string table =
                operands.empty() ? std::string(std::size_t{1} << variables, '0') : operands.front();
            if (isQuantifier(node.op)) {
                expand(table, node.variable, node.op == Op::Forall);
                return table;
            }
            for (std::size_t row = 0; row < table.size(); ++row) {
                bool value = node.op == Op::Variable ? ((row >> indexOf(node.variable)) & 1U) != 0
                                                     : node.op == Op::True || table[row] == '1';
                for (const std::string& operand : operands | std::views::drop(1)) {
                    value = applyBinary(node.op, value, operand[row] == '1');
                }
                table[row] = value != (node.op == Op::Not) ? '1' : '0';
            }
            return table;
        });
}

bool isTrueByExpansion(const Formula& formula, std::size_t variables) {
    return expandedTable(formula, variables).find('1') != std::string::npos;
}

bool isTrueByExpansion(const Cnf& cnf, std::size_t variables, const Cnf& cubes, Clause move) {
    std::string table(std::size_t{1} << variables, '0');
    for (std::size_t row = 0; row < table.size(); ++row) {
        Assignment values;
        for (std::size_t index = 0; index < variables; ++index) {
            values.makeTrue({idAt<Variable>(index), ((row >> index) & 1U) != 0});
        }
        std::ranges::for_each(move, [&](Literal literal) { values.makeTrue(literal); });
        bool holds = satisfies(values, cnf);
        cubes.forEach([&](ClauseId, Clause cube) {
            holds = holds || std::ranges::all_of(
                                 cube, [&](Literal literal) { return values[literal] == Truth::True; });
        });
        table[row] = holds ? '1' : '0';
    }
    for (const auto& [variable, universal] : std::views::reverse(cnf.prefix().binders())) {
        expand(table, variable, universal);
    }
    return table.find('1') != std::string::npos;
}

} // namespace satlens
