#pragma once

#include "app/cli/invocation.h"

namespace satlens {

struct Source {
    /// A formula or DIMACS is a lesson of one problem. The current problem has the invocation's options.
    Lesson lesson;
    bool isLesson;
};

/// From the file, standard input or `-e`. Throws Failure.
Source loadSource(const Invocation& invocation);

struct Job {
    std::shared_ptr<const Problem> problem;
    /// As they apply to this problem.
    Options options;
    /// Its title, notes and saved step, without its setup.
    LessonProblem lesson;
};

/// Reads the input and prints the reader's notices. Throws Failure, with the place of an error underlined.
Job loadProblem(const Invocation& invocation);

/// Loads the problem and plans its run. Throws Refusal if an option does not fit it.
Job loadJob(const Invocation& invocation);

} // namespace satlens
