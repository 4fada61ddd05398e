#pragma once

#include <cstddef>

namespace satlens::limits {

inline constexpr std::size_t formulaBytes = std::size_t{16} << 20;
inline constexpr std::size_t nesting = 100'000;
inline constexpr std::size_t fileBytes = std::size_t{1} << 30;
inline constexpr std::size_t variableNumber = 10'000'000;
inline constexpr std::size_t distributedClauses = 100'000;
/// How many nodes rewriting may add to the tree.
inline constexpr std::size_t addedNodes = 5'000'000;
inline constexpr std::size_t recordingBytes = std::size_t{1} << 30;

} // namespace satlens::limits
