#pragma once

#include "app/lesson/lesson.h"

namespace satlens {

/// The gallery's lessons of one problem each, in the order of a course. The window opens on the first.
std::vector<Lesson> examples();
Lesson firstExample();

} // namespace satlens
