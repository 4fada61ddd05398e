#pragma once

#include "core/run/timeline.h"

#include <set>

namespace satlens {

/// The kinds of step that a breakpoint can name.
enum class Event : std::uint8_t {
    Decision,
    Propagation,
    PureLiteral,
    Conflict,
    Learning,
    Backtrack,
    Restart,
    Deletion
};
inline constexpr std::size_t eventCount = indexOf(Event::Deletion) + 1;
/// As lesson files spell them.
inline constexpr std::array<std::string_view, eventCount> eventNames{
    "decide", "propagate", "pure", "conflict", "learn", "backtrack", "restart", "delete"};

struct Breakpoints {
    /// Each stops where it gets a value or is eliminated.
    std::set<Variable> variables;
    /// Each stops where it propagates, is in conflict, is resolved with, learned, shortened or removed.
    std::set<ClauseId> clauses;
    std::set<Event> events;

    std::size_t size() const { return variables.size() + clauses.size() + events.size(); }
    bool hits(const Timeline& timeline, StepIndex index) const;
};

} // namespace satlens
