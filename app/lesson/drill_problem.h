#pragma once

#include "app/lesson/lesson.h"

namespace satlens {

/// Seeds below this are easily copied from a sheet.
inline constexpr std::uint32_t shortSeeds = 100'000;

/// A generated exercise, with a title that says how to make it again.
LessonProblem drillProblem(Topic topic, Difficulty difficulty, std::uint32_t seed);
/// So many different ones. Without a difficulty they rise from easy to hard.
std::vector<LessonProblem> drillProblems(Topic topic, std::optional<Difficulty> difficulty, std::size_t count,
                                         std::uint32_t seed);

} // namespace satlens
