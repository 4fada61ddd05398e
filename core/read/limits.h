#pragma once

#include <cstddef>
#include <cstdint>

namespace satlens::limits {

inline constexpr std::size_t formulaBytes = std::size_t{16} << 20;
inline constexpr std::size_t nesting = 100'000;
/// In a formula, with the copies that eliminating ↔ and ⊕ makes.
inline constexpr std::size_t quantifiers = 2'000;
inline constexpr std::size_t fileBytes = std::size_t{1} << 30;
inline constexpr std::size_t variableNumber = 10'000'000;
inline constexpr std::size_t distributedClauses = 100'000;
/// How many nodes rewriting may add to the tree.
inline constexpr std::size_t addedNodes = 5'000'000;
/// Beyond this many added clauses, the automatic encoding is Tseitin's.
inline constexpr std::size_t autoAddedClauses = 256;
inline constexpr std::size_t tableVariables = 40;
inline constexpr std::size_t subformulaColumns = 64;
/// Resolution gives up after so many, kept or not.
inline constexpr std::uint64_t resolvents = 5'000'000;
/// What lists and rules may expand to, and how many combinations of values may be tried on the way.
inline constexpr std::uint64_t expandedClauses = 5'000'000;
inline constexpr std::uint64_t expandedNodes = 40'000'000;
inline constexpr std::uint64_t expansionTries = 200'000'000;
inline constexpr std::int64_t listNumber = 1'000'000'000;
/// A larger expansion is shown in one step, and so is what comes after the first steps of any.
inline constexpr std::uint64_t animatedExpansionNodes = 50'000;
inline constexpr std::uint64_t animatedExpansionTries = 300'000;
inline constexpr std::uint32_t expansionSteps = 200;
/// The parsing of a longer text is not recorded.
inline constexpr std::size_t animatedParseBytes = 20'000;
/// Unless the user sets another budget.
inline constexpr std::size_t recordingBytes = std::size_t{1} << 30;
/// A longer proof is checked, but not drawn.
inline constexpr std::size_t drawnProofBytes = std::size_t{256} << 20;
inline constexpr std::uint64_t generatedLiterals = 15'000'000;
/// Unless the user sets another bound.
inline constexpr std::uint64_t listedModels = 100'000;

/// An exercise is judged while the student waits, and done by hand.
inline constexpr std::size_t practisedVariables = 26;
/// Of the tree, at its largest on the way to CNF.
inline constexpr std::size_t practisedNodes = 2'000;
inline constexpr std::size_t practisedClauses = 1'000;
inline constexpr std::size_t practisedResolutionClauses = 100;
/// The latest step of a solver that an exercise can start from.
inline constexpr std::size_t practisedStep = 20'000;
/// Of a longer truth table, an exercise takes this many rows.
inline constexpr std::uint64_t practisedRows = 32;

} // namespace satlens::limits
