#include "core/read/problem.h"

#include "core/cnf/conversion.h"
#include "core/formula/traversal.h"
#include "core/read/dimacs.h"
#include "core/read/parser.h"

namespace satlens {

Formula Problem::toFormula() const {
    return dimacs ? formulaOf(*dimacs) : formula;
}

Problem readProblem(std::string_view text) {
    if (looksLikeDimacs(text)) {
        return readDimacs(text);
    }
    Problem problem = parseFormula(text);
    problem.text = text;
    if (isCnf(problem.formula)) {
        for (const NodeId clause : chainOperands(problem.formula, problem.formula.root(), Op::And)) {
            problem.clausePlaces.push_back(problem.nodePlaces[indexOf(clause)].subformula);
        }
    }
    return problem;
}

} // namespace satlens
