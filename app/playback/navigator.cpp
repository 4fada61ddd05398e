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

void Navigator::goTo(StepIndex step) {
    giveUp();
    player_.setPlaying(false);
    player_.seek(step);
}

void Navigator::awaitStep(StepIndex step) {
    await(step, [](const Timeline&, StepIndex) { return true; });
}

void Navigator::awaitAnchor(const Anchor& anchor, const std::function<void()>& ifNearest) {
    awaited_ = anchor;
    search_ = [finder = AnchorFinder(anchor), ifNearest](const Timeline& run, bool ended) mutable {
        const auto match = finder.find(run, ended);
        if (match && !match->exact && ifNearest) {
            ifNearest();
        }
        return match ? std::optional(match->step) : std::nullopt;
    };
    follow();
}

void Navigator::giveUp() {
    search_ = nullptr;
    awaited_.reset();
}

void Navigator::runToBreakpoint() {
    await(player_.step() + 1,
          [this](const Timeline& run, StepIndex index) { return breakpoints_.hits(run, index); });
}

void Navigator::await(StepIndex from, Goal goal) {
    awaited_.reset();
    search_ = [next = from, goal = std::move(goal)](const Timeline& run, bool ended) mutable {
        while (next < run.size() && !goal(run, next)) {
            ++next;
        }
        return next < run.size() || ended ? std::optional(next) : std::nullopt;
    };
    follow();
}

void Navigator::follow() {
    if (!search_ || session_.isReading() || !session_.timeline()) {
        return;
    }
    if (const auto step = search_(*session_.timeline(), !session_.isRunning())) {
        goTo(*step);
    }
}

} // namespace satlens
