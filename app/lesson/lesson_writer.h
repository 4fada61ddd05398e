#pragma once

#include "app/lesson/lesson.h"

namespace satlens {

/// Indented JSON, with the fields in the order in which people read them.
QByteArray lessonJson(const Lesson& lesson);

} // namespace satlens
