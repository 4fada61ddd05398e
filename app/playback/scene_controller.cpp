#include "app/playback/scene_controller.h"

#include "app/scenes/formula/scenes.h"

namespace satlens {

SceneController::SceneController(Player& player, LayoutService& layouts, bool mainPicturesOnly)
    : SceneSource(player, layouts, {.showsOnlyTheChief = mainPicturesOnly}) {
    connect(&player, &Player::moved, this, &SceneController::present);
    connect(&player, &Player::playingChanged, this, [this] {
        if (skipsMotions_) {
            present(true);
        }
    });
    nextFrame_.setSingleShot(true);
    nextFrame_.setInterval(1);
    connect(&nextFrame_, &QTimer::timeout, this, [this] { layOut(true); });
    prefetch_.setSingleShot(true);
    prefetch_.setInterval(40);
    connect(&prefetch_, &QTimer::timeout, this, &SceneController::prefetchNext);
}

void SceneController::start(const std::shared_ptr<const Timeline>& run) {
    setTimeline(run);
    player().setStepCount(run->size(), true);
    emit restarted();
    player().setLanding(run->landing());
    player().seek(run->landing());
}

void SceneController::clear() {
    setTimeline(nullptr);
    nextFrame_.stop();
    layouts().cancel();
    player().setWaiting(false);
    emit sceneChanged({});
    worker_.discard(std::move(previousBuilder_));
    emit sceneLaidOut({{{"blank", {}, 1, {}}}});
    player().setStepCount(1, false);
    player().seek(0);
}

void SceneController::setTimeline(std::shared_ptr<const Timeline> timeline) {
    pointed_ = {};
    knowsDerivation_ = false;
    knownSteps_ = timeline ? timeline->size() : 0;
    emit highlightChanged({});
    forgetScenes();
    worker_.reset();
    run_ = std::move(timeline);
    auto old = std::exchange(builder_, run_ ? std::make_shared<SceneBuilder>(run_, notation()) : nullptr);
    // If the previous builder is still there, no scene of the old one has been shown.
    if (previousBuilder_) {
        worker_.discard(std::move(old));
    } else {
        previousBuilder_ = std::move(old);
    }
}

void SceneController::forgetScenes() {
    scenes_.clear();
    isWorkerOutdated_ = true;
}

void SceneController::respell() {
    // A builder spells in one notation, so it is replaced by one that shows the same row.
    if (builder_) {
        const Row row = builder_->row();
        setTimeline(run_);
        chooseRow(row);
        refresh();
    }
}

void SceneController::chooseRow(Row row) {
    builder_->chooseRow(row);
    forgetScenes();
}

void SceneController::openFold(Key key) {
    builder_->openFold(key);
    refresh();
}

void SceneController::closeFolds() {
    if (builder_) {
        builder_->closeFolds();
        refresh();
    }
}

void SceneController::explain(Variable variable) {
    player().setPlaying(false);
    player().seek(player().step());
    builder_->explain(variable, player().step());
    refresh();
    emit highlightChanged(builder_->highlightFor({}, player().step()));
}

void SceneController::pointAt(const Link& link) {
    if (builder_ && link != pointed_) {
        pointed_ = link;
        emit highlightChanged(builder_->highlightFor(link, player().motionStep()));
    }
}

void SceneController::refresh() {
    forgetScenes();
    present(false);
}

void SceneController::followRun() {
    if (builder_) {
        builder_->catchUpWith(*run_);
    }
    emit runGrew();
    if (builder_ && showsGap_ && builder_->timeline().holds(player().motionStep())) {
        forgetScenes();
        present(true);
    }
    // The lines above a tree keep room for the longest of the derivation, which may only now be known.
    if (builder_ && !std::exchange(knowsDerivation_, builder_->timeline().size() >
                                                         builder_->timeline().landing() + foreseenSteps)) {
        refit();
    }
    // Panes are shared out for all of a short run, so they have to follow it until it has ended or grown
    // long. A picture also keeps room for the rest of its branch, which may only now have been recorded.
    if (builder_) {
        const Timeline& run = builder_->timeline();
        const std::size_t before = std::exchange(knownSteps_, run.size());
        const StepIndex seenFrom = std::max(run.startOf(Stage::Solve).value_or(0), player().motionStep());
        if (before != run.size() && before <= seenFrom + foreseenSolverSteps + 1) {
            refit();
        }
    }
}

void SceneController::present(bool jumped) {
    if (!builder_) {
        return;
    }
    builder_->catchUpWith(*run_);
    const StepIndex index = player().motionStep();
    if (builder_->dropExplanationUnlessAt(index)) {
        forgetScenes();
        emit highlightChanged({});
    }
    if (std::exchange(skipsMotions_, player().skipsMotions()) != player().skipsMotions()) {
        forgetScenes();
    }
    std::erase_if(
        scenes_, [before = player().stepBefore(index), after = player().stepAfter(index)](const auto& entry) {
            return entry.first < before || entry.first > after || entry.second.isGap;
        });
    pointAt({});
    if (!awaitsWorker(jumped)) {
        show(jumped);
    }
}

void SceneController::show(bool jumped) {
    const StepIndex index = player().motionStep();
    // While a step is being undone, the caption is still about that step.
    if (player().destination() == Stop{index, true}) {
        Scene atMatch = sceneAt(index);
        atMatch.caption = atMatch.caption.atMatch();
        emit sceneChanged(atMatch);
    } else {
        emit sceneChanged(sceneAt(index));
    }
    worker_.discard(std::move(previousBuilder_));
    // The answer to a question starts from the picture that the question stood under.
    if (!player().isMoving() || unmarked_ != player().stepBefore(index)) {
        unmarked_.reset();
    }
    if (skipsMotions_) {
        player().setWaiting(true);
        nextFrame_.start();
    } else {
        layOut(jumped);
    }
}

void SceneController::hideMarks() {
    unmarked_ = player().motionStep();
    layOut(false);
}

void SceneController::showMarks() {
    unmarked_.reset();
    layOut(false);
}

void SceneController::refit() {
    const StepIndex index = player().motionStep();
    if (!builder_ || !scenes_.contains(index) || !sceneAt(index).dependsOnRoom()) {
        // The scenes nearby may depend on the room, though this one does not.
        std::erase_if(scenes_, [index](const auto& entry) { return entry.first != index; });
        isWorkerOutdated_ = true;
        return;
    }
    const std::size_t lists = sceneAt(index).lists.size();
    forgetScenes();
    if (awaitsWorker(true)) {
        return;
    }
    if (sceneAt(index).lists.size() != lists) {
        emit listsChanged(sceneAt(index));
    }
    layOut(true);
}

void SceneController::layOut(bool jumped) {
    nextFrame_.stop();
    if (awaitsWorker(jumped)) {
        return;
    }
    const StepIndex index = player().motionStep();
    const LayoutPlan plan = planOf(index, neededSteps().size() > 1);
    showsGap_ = sceneAt(index).isGap;
    requestLayout(plan, jumped);
}

void SceneController::requestLayout(const LayoutPlan& plan, bool jumped) {
    player().setWaiting(true);
    layouts().request(plan.skeletons(), [this, plan, jumped](const LayoutService::Result& result) {
        player().setWaiting(worker_.isBusy() || (showsGap_ && !player().isMoving()));
        emitLayout(plan, result, jumped);
        prefetch_.start();
    });
}

std::vector<StepIndex> SceneController::neededSteps() const {
    const StepIndex index = player().motionStep();
    return player().isMoving() || player().isHeldAtMatch() ? std::vector{player().stepBefore(index), index}
                                                           : std::vector{index};
}

bool SceneController::hasNeededScenes() const {
    return std::ranges::all_of(neededSteps(), [this](StepIndex step) { return scenes_.contains(step); });
}

bool SceneController::awaitsWorker(bool jumped) {
    if (!SceneWorker::isNeededFor(*run_) || hasNeededScenes()) {
        return false;
    }
    if (!worker_.isBusy()) {
        startWorker(jumped);
    }
    player().setWaiting(true);
    return true;
}

void SceneController::startWorker(bool jumped) {
    isWorkerOutdated_ = false;
    updateViewing();
    worker_.build(*run_, *builder_, neededSteps(),
                  [this, jumped](SceneWorker::Result result) { receive(std::move(result), jumped); });
    player().setWaiting(true);
}

/// Scenes that come too late are shown all the same, so that the window keeps up with a held key.
void SceneController::receive(SceneWorker::Result result, bool jumped) {
    result.builder->takeViewOf(*builder_);
    result.builder->catchUpWith(*run_);
    std::shared_ptr<SceneBuilder> old = std::exchange(builder_, std::move(result.builder));
    scenes_ = std::move(result.scenes);
    const bool isCurrent = hasNeededScenes();
    // A step may have come back from a rerun meanwhile.
    const bool isOutdated = isWorkerOutdated_ || std::ranges::any_of(scenes_, [this](const auto& entry) {
                                return entry.second.isGap && run_->holds(entry.first);
                            });
    if (isCurrent) {
        show(jumped);
    } else {
        const Scene& latest = scenes_.rbegin()->second;
        emit sceneChanged(latest);
        worker_.discard(std::move(previousBuilder_));
        requestLayout({latest, nullptr, rooms()}, true);
    }
    worker_.takeBack(std::move(old));
    if ((!isCurrent || isOutdated) && !worker_.isBusy()) {
        startWorker(true);
    }
}

void SceneController::updateViewing() {
    Viewing wanted = viewing();
    wanted.skipsMotion = skipsMotions_;
    builder_->setViewing(std::move(wanted));
}

const Scene& SceneController::sceneAt(StepIndex index) {
    assert(builder_);
    if (!scenes_.contains(index)) {
        updateViewing();
        scenes_.emplace(index, builder_->sceneAt(index));
    }
    return scenes_.at(index);
}

Scene SceneController::sceneToExport() {
    builder_->setViewing({.view = viewing().view});
    return builder_->sceneAt(player().step());
}

LayoutPlan SceneController::planOf(StepIndex index, bool withMotion) {
    const StepIndex before = player().stepBefore(index);
    if (unmarked_ == index || (withMotion && unmarked_ == before)) {
        const Scene unmarked = withoutMarks(sceneAt(unmarked_.value_or(index)));
        return unmarked_ == index ? LayoutPlan(unmarked, nullptr, rooms())
                                  : LayoutPlan(sceneAt(index), &unmarked, rooms());
    }
    return {sceneAt(index), withMotion ? &sceneAt(before) : nullptr, rooms()};
}

void SceneController::prefetchNext() {
    if (builder_ && !SceneWorker::isNeededFor(*run_) && player().isMoving() &&
        player().step() == player().motionStep() && player().step() < player().lastStep()) {
        layouts().prefetch(planOf(player().stepAfter(player().step()), true).skeletons());
    }
}

} // namespace satlens
