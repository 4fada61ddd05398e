#include "app/playback/navigator.h"

namespace satlens {

Navigator::Navigator(const Session& session, Player& player) : session_(session), player_(player) {
    const auto stops = [this](StepIndex step) { return breakpoints_.hits(*session_.timeline(), step); };
    const auto shows = [this, stops](StepIndex step) {
        const Timeline& run = *session_.timeline();
        return step >= run.size() || detailOf(run[step]) <= run.options().detail || stops(step);
    };
    player.setGait({shows, stops});
}

Navigator::Place Navigator::placeOf(StepIndex step) const {
    std::size_t place = 0;
    for (StepIndex index = 1; index <= step; ++index) {
        place += detailOf((*session_.timeline())[index]) == Detail::Watches ? 0U : 1U;
    }
    return Place{place};
}

void Navigator::goTo(StepIndex step) {
    giveUp();
    player_.setPlaying(false);
    player_.seek(step);
}

void Navigator::awaitStep(StepIndex step) {
    await(step, [](const Timeline&, StepIndex) { return true; });
}

void Navigator::awaitPlace(Place place) {
    await(0, [left = indexOf(place)](const Timeline& run, StepIndex index) mutable {
        return detailOf(run[index]) != Detail::Watches && left-- == 0;
    });
}

void Navigator::runToBreakpoint() {
    await(player_.step() + 1,
          [this](const Timeline& run, StepIndex index) { return breakpoints_.hits(run, index); });
}

void Navigator::await(StepIndex from, Goal goal) {
    next_ = from;
    goal_ = std::move(goal);
    follow();
}

void Navigator::follow() {
    if (!goal_ || session_.isReading() || !session_.timeline()) {
        return;
    }
    const Timeline& run = *session_.timeline();
    while (next_ < run.size() && !goal_(run, next_)) {
        ++next_;
    }
    if (next_ < run.size() || !session_.isRunning()) {
        goTo(next_);
    }
}

} // namespace satlens
