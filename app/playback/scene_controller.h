#pragma once

#include "app/playback/scene_source.h"
#include "app/playback/scene_worker.h"

#include <cassert>

namespace satlens {

/// Follows the play head through a run: builds the scene of each step and has it laid out.
class SceneController : public SceneSource {
public:
    /// With `mainPicturesOnly`, a scene is cut down to what half a window holds.
    SceneController(Player& player, LayoutService& layouts, bool mainPicturesOnly);

    /// Shows a new run, starting at its syntax tree.
    void start(const std::shared_ptr<const Timeline>& run);
    /// Leaves the panes empty.
    void clear();
    /// Call this when the timeline has grown, because it may now hold a step that it lacked.
    void followRun();

    void refresh() override;
    void openFold(Key key) override;
    void closeFolds() override;
    void pointAt(const Link& link) override;
    /// Chooses the truth table's row to evaluate. It takes effect with the player's next move.
    void chooseRow(Row row);
    /// Takes the marks off the current step, while a question about the next one stands under it.
    void hideMarks();
    void showMarks();
    /// Shows why a variable has its value, until the play head moves on.
    void explain(Variable variable);

    Row row() const {
        assert(builder_);
        return builder_->row();
    }
    const Scene& scene() { return sceneAt(player().step()); }
    /// Returns the current scene with the user's view and opened folds, but for the room of a slide.
    Scene sceneToExport();

private:
    void respell() override;
    void refit() override;
    void layOut(bool jumped);
    void setTimeline(std::shared_ptr<const Timeline> timeline);
    void present(bool jumped);
    void show(bool jumped);
    void forgetScenes();
    void updateViewing();
    /// Returns the steps whose scenes the current picture and its motion need.
    std::vector<StepIndex> neededSteps() const;
    bool hasNeededScenes() const;
    /// Returns true if the worker has to build scenes first. It then presents them when they are ready.
    bool awaitsWorker(bool jumped);
    void startWorker(bool jumped);
    void receive(SceneWorker::Result result, bool jumped);
    void requestLayout(const LayoutPlan& plan, bool jumped);
    const Scene& sceneAt(StepIndex index);
    LayoutPlan planOf(StepIndex index, bool withMotion);
    void prefetchNext();

    std::shared_ptr<const Timeline> run_;
    std::shared_ptr<SceneBuilder> builder_;
    /// The list views read from the old builder until they get a new scene.
    std::shared_ptr<SceneBuilder> previousBuilder_;
    /// The scenes next to the play head are cached.
    std::map<StepIndex, Scene> scenes_;
    /// The next scene is built a few frames after the current one, so that no frame has the cost of both.
    QTimer prefetch_;
    /// Fast playback builds a scene in one frame and paints its pictures in the next, for the same reason.
    QTimer nextFrame_;
    Link pointed_;
    std::optional<StepIndex> unmarked_;
    bool knowsDerivation_ = false;
    /// The run had so many steps when the panes were last shared out.
    std::size_t knownSteps_ = 0;
    /// The cached scenes were built for playback without motion.
    bool skipsMotions_ = false;
    bool showsGap_ = false;
    /// Something has changed since the worker began its scenes.
    bool isWorkerOutdated_ = false;
    SceneWorker worker_;
};

} // namespace satlens
