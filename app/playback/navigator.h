#pragma once

#include "app/playback/player.h"
#include "app/playback/session.h"
#include "core/run/breakpoints.h"

namespace satlens {

/// Moves the play head to steps that a run may not have reached yet, and tells the player which steps to show
/// and where to stop.
class Navigator {
public:
    /// A step's number if watches are not steps, which is the same at every level of detail.
    enum class Place : std::size_t {};
    static constexpr Place theEnd{std::numeric_limits<std::size_t>::max()};

    Navigator(const Session& session, Player& player);

    Breakpoints& breakpoints() { return breakpoints_; }
    Place placeOf(StepIndex step) const;

    void goTo(StepIndex step);
    /// These wait for the run that is being read, and end at its last step if it has no such step.
    void awaitStep(StepIndex step);
    void awaitPlace(Place place);
    void runToBreakpoint();
    void giveUp() { goal_ = nullptr; }

    /// The run has grown or ended.
    void follow();

private:
    using Goal = std::function<bool(const Timeline&, StepIndex)>;

    void await(StepIndex from, Goal goal);

    const Session& session_;
    Player& player_;
    Breakpoints breakpoints_;
    /// It is asked about each step once, in order.
    Goal goal_;
    StepIndex next_ = 0;
};

} // namespace satlens
