#pragma once

#include "tests/support/formulas.h"

namespace satlens {

/// Like `InputGenerator::formula`, with quantifiers anywhere in it. A variable may be bound twice, or be free
/// too.
std::string quantifiedFormula(InputGenerator& random, std::size_t variables, std::size_t leaves);
/// QDIMACS. With `twoBlocks` the prefix is ∀…∃…; otherwise it has any order, and may leave variables free.
std::string qdimacs(InputGenerator& random, std::size_t variables, bool twoBlocks);

/// By expanding every quantifier: one character for each assignment, in which variable i is bit i.
std::string expandedTable(const Formula& formula, std::size_t variables);
/// Whether some values of the free variables make it true.
bool isTrueByExpansion(const Formula& formula, std::size_t variables);
/// The same behind the clauses' prefix, of the clauses or any of the cubes, once a move has been made.
bool isTrueByExpansion(const Cnf& cnf, std::size_t variables, const Cnf& cubes = {}, Clause move = {});

} // namespace satlens
