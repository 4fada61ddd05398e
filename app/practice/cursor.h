#pragma once

#include "app/diagram/link.h"
#include "core/practice/exercise.h"

namespace satlens {

/// The places that the cursor can reach are grouped in rows as on the screen. No row is empty.
using Places = std::vector<std::vector<Link>>;

/// The cursor is on the node, literal, clause or cell that the student's next move applies to. The mouse and
/// the arrow keys reach the same places.
class Cursor {
public:
    enum class Way : std::uint8_t { Left, Right, Up, Down };

    /// The link is empty while the exercise waits for a typed answer, and once it is finished.
    const Link& link() const { return link_; }
    /// At most two clauses are picked, for a resolution.
    const std::vector<ClauseId>& picked() const { return picked_; }

    /// Call this when the exercise has changed. The cursor stays if it can, or moves to the next open place.
    void follow(const Exercise& exercise);
    void move(const Exercise& exercise, Way way);
    /// Moves to the place that matches the clicked item, if there is one.
    void goTo(const Exercise& exercise, const Link& clicked);
    /// Picks the clause under the cursor, or unpicks it.
    void pick(const Exercise& exercise);
    void dropPicks() { picked_.clear(); }

private:
    Link link_;
    std::vector<ClauseId> picked_;
};

} // namespace satlens
