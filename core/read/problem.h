#pragma once

#include "core/cnf/cnf.h"
#include "core/formula/formula.h"
#include "core/formula/symbols.h"
#include "core/read/diagnostic.h"

#include <memory>

namespace satlens {

/// Where a node of the syntax tree stands in the text.
struct NodePlace {
    TextRange token;
    TextRange subformula;
};

/// An input as it was read: a formula, or the clauses of a DIMACS file.
struct Problem {
    Symbols symbols;
    /// Has no root if the input is DIMACS.
    Formula formula;
    /// Null if the input is a formula.
    std::shared_ptr<const Cnf> dimacs;
    /// Of a formula, so that its parsing can be run again for an observer.
    std::string text;
    /// The formula is an implication that was written as premises ⊨ conclusion.
    bool hasConclusion = false;

    /// By NodeId.
    std::vector<NodePlace> nodePlaces;
    /// By ClauseId, if the text spells out the very clauses that are solved.
    std::vector<TextRange> clausePlaces;
    std::vector<Diagnostic> notices;

    /// A copy of the formula, which DIMACS input has to build.
    Formula toFormula() const;
};

/// Tells DIMACS from a formula by the content. Throws Refusal.
Problem readProblem(std::string_view text);

} // namespace satlens
