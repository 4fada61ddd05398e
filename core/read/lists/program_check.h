#pragma once

#include "core/read/lists/program.h"

namespace satlens {

/// Throws Refusal at an unknown list, a wrong number of arguments or a circular definition, whether it is
/// ever used or not. Returns the lists, each after those that it names.
std::vector<NameId> checkProgram(const Program& program);

} // namespace satlens
