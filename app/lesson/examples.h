#pragma once

#include "core/run/options.h"

#include <QString>

namespace satlens {

struct Example {
    QString title;
    QString text;
    Options options;
    /// Of the clauses, so a valid formula has Unsatisfiable here.
    Verdict verdict;
};

/// In the order of a course. The window opens on the first.
std::vector<Example> examples();

} // namespace satlens
