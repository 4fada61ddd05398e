#pragma once

#include "app/lesson/wording.h"
#include "core/practice/task.h"
#include "core/run/breakpoints.h"

namespace satlens {

struct Bookmark {
    Anchor step;
    /// Of the run that the step is in.
    Choices choices{};
    Wording note{};

    bool operator==(const Bookmark&) const = default;
};

/// Breakpoints that mean something before the input is read.
struct NamedBreakpoints {
    std::set<std::string> variables;
    std::set<ClauseId> clauses;
    std::set<Event> events;

    bool operator==(const NamedBreakpoints&) const = default;
};

/// An input, and how the user has run it.
struct Setup {
    std::string input{};
    /// With the choices of the run on show.
    Options options{};
    /// Every run that the user has made by choosing otherwise, the first one too.
    std::vector<Choices> runs{};
    NamedBreakpoints breakpoints{};

    bool operator==(const Setup&) const = default;
};

struct LessonProblem {
    Setup setup{};
    Wording title{};
    Wording note{};
    std::vector<Bookmark> bookmarks{};
    /// The answer that the author states.
    std::optional<Conclusion> answer{};
    /// The step on show; empty for where a run lands.
    std::optional<Anchor> step{};
    /// Makes it an exercise in place of a demonstration.
    std::optional<Task> exercise{};

    bool operator==(const LessonProblem&) const = default;
};

struct Lesson {
    /// The latest. Format 1 has no exercises.
    static constexpr int format = 2;

    /// Never empty.
    std::vector<LessonProblem> problems{LessonProblem()};
    std::size_t current = 0;
    Wording topic{};

    static Lesson of(std::string input, const Options& options) {
        return {{LessonProblem{{std::move(input), options}}}};
    }
    const LessonProblem& problem() const { return problems[current]; }
    LessonProblem& problem() { return problems[current]; }
    bool operator==(const Lesson&) const = default;
};

} // namespace satlens
