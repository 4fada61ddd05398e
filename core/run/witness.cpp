#include "core/run/witness.h"

#include <algorithm>
#include <set>

namespace satlens {

std::vector<Variable> variablesOfModel(const Problem& problem, const Answer& answer) {
    std::vector<Variable> variables = problem.freeVariables();
    if (answer.move.empty() || answer.verdict != Verdict::Satisfiable || answer.counterexample) {
        return variables;
    }
    std::set<Variable> wanted(variables.begin(), variables.end());
    std::ranges::transform(answer.move, std::inserter(wanted, wanted.end()), &Literal::variable);
    variables = problem.symbols.naturalOrder(problem.symbols.size());
    std::erase_if(variables, [&](Variable variable) { return !wanted.contains(variable); });
    return variables;
}

} // namespace satlens
