#pragma once

#include "core/practice/task.h"

#include <string>

namespace satlens {

/// A generated exercise.
struct Drill {
    std::string input;
    Options options;
    Task task;
};

/// Draws inputs until one needs what the topic and the difficulty are about. The same seed gives the same
/// drill on every machine.
Drill drillOf(Topic topic, Difficulty difficulty, std::uint32_t seed);

} // namespace satlens
