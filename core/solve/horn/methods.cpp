#include "core/solve/horn/methods.h"

#include "core/read/finding.h"
#include "core/solve/dpll/methods.h"
#include "core/solve/horn/exercise.h"
#include "core/solve/horn/implications.h"

namespace satlens {

namespace {

std::string shortTextOf(Clause clause, const Symbols& symbols) {
    constexpr std::size_t mostLiterals = 20;
    std::string text;
    for (const Literal literal : clause.first(std::min(clause.size(), mostLiterals))) {
        text += (text.empty() ? "" : " ∨ ") + std::string(literal.positive() ? "" : "¬") +
                symbols.name(literal.variable());
    }
    return text;
}

void requireHorn(const Cnf& cnf, const Symbols& symbols, bool isNegation) {
    cnf.forEach([&](ClauseId id, Clause clause) {
        const std::optional<Variable> head = headOf(clause);
        const auto second = std::ranges::find_if(
            clause, [&](Literal literal) { return literal.positive() && literal.variable() != head; });
        if (head && second != clause.end()) {
            refuse(Finding::OfMethod, std::nullopt,
                   {std::string(hornMethod.name), std::to_string(clauseNumber(id)),
                    shortTextOf(clause, symbols), symbols.name(*head), symbols.name(second->variable()),
                    isNegation ? "1" : "0"});
        }
    });
}

} // namespace

constexpr MethodInfo hornMethod{.name = "horn",
                                .lessonFormat = 3,
                                .rival = &dpllMethod,
                                .solveClauses = solveByHornMarking,
                                .readClauses = readImplications,
                                .requireFit = requireHorn,
                                .exercise = &hornExercise,
                                .proves = true};

} // namespace satlens
