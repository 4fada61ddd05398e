#include "app/playback/projector.h"

namespace satlens {

Projector::Projector(LayoutService& layouts) : Stager(layouts) {
    // Who has just made the move needs less time to follow it.
    player_.setSpeed(2);
    connect(&player_, &Player::moved, this, [this] { present(std::exchange(cuts_, false)); });
}

void Projector::play(std::vector<Scene> scenes) {
    scenes.insert(scenes.begin(), std::move(scenes_.back()));
    scenes_ = std::move(scenes);
    player_.setPlaying(false);
    player_.setStepCount(scenes_.size(), false);
    {
        const QSignalBlocker quiet(player_);
        player_.seek(0);
    }
    player_.playUntil(player_.lastStep());
}

void Projector::show(Scene scene, bool jumped) {
    scenes_ = {std::move(scene)};
    cuts_ = jumped;
    player_.setPlaying(false);
    player_.setStepCount(1, false);
    player_.seek(0);
}

void Projector::present(bool jumped) {
    const StepIndex index = player_.motionStep();
    const StagePlan plan(scenes_[index], player_.isMoving() ? &scenes_[index - 1] : nullptr);
    player_.setWaiting(true);
    layouts().request(plan.skeletons(), [this, plan, jumped](const LayoutService::Result& result) {
        player_.setWaiting(false);
        announce(plan, result, theme_, jumped);
    });
}

} // namespace satlens
