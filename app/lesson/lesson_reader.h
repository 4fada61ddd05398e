#pragma once

#include "app/lesson/lesson.h"

namespace satlens {

/// Empty if the text is meant as a formula or DIMACS. `name` is its file's, if it has one.
/// Throws Failure, with the cause and the place, if the lesson is damaged or of a newer format.
std::optional<Lesson> lessonIn(std::string_view text, const QString& name = {});

/// For a file that has to be a lesson. Throws Failure.
Lesson readLessonFile(const QString& path);

} // namespace satlens
