#pragma once

#include "app/diagram/link.h"
#include "core/practice/exercise.h"

namespace satlens {

/// The node, literal, clause or cell that the student's next move is about. The mouse and the arrow keys
/// reach the same places.
class Cursor {
public:
    enum class Way : std::uint8_t { Left, Right, Up, Down };

    /// Empty while the exercise wants a typed answer, or none.
    const Link& link() const { return link_; }
    /// For a resolution; at most two.
    const std::vector<ClauseId>& picked() const { return picked_; }

    /// The exercise has changed. The cursor stays if it can, and otherwise goes where the work goes on.
    void follow(const Exercise& exercise);
    void move(const Exercise& exercise, Way way);
    /// Takes the place that is meant by what was clicked, if there is one.
    void goTo(const Exercise& exercise, const Link& clicked);
    /// Picks the clause under the cursor, or puts it back.
    void pick(const Exercise& exercise);
    void dropPicks() { picked_.clear(); }

private:
    Link link_;
    std::vector<ClauseId> picked_;
};

} // namespace satlens
