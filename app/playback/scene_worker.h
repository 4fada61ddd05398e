#pragma once

#include "app/steps/scene_builder.h"
#include "app/threads/worker.h"

namespace satlens {

/// Builds the scenes of a large input off the GUI thread.
///
/// A scene goes on reading from its builder while it is shown. So two builders take turns: the window has
/// the one whose scenes it shows, and the worker has the other.
class SceneWorker {
public:
    struct Result {
        std::shared_ptr<SceneBuilder> builder;
        std::map<StepIndex, Scene> scenes{};
    };

    /// Returns whether a scene of this run could take several frames.
    static bool isNeededFor(const Timeline& run);

    bool isBusy() const { return isBusy_; }
    /// The scenes have the folds, the row and the explanation of `shown`. The worker must not be busy.
    void build(const Timeline& run, const SceneBuilder& shown, std::vector<StepIndex> steps,
               std::function<void(Result)> done);
    /// Takes a builder of the same run whose scenes are no longer shown.
    void takeBack(std::shared_ptr<SceneBuilder> builder);
    /// Drops the spare builder and any result that is on its way.
    void reset();
    /// Frees a builder on the worker's thread, since it may be the last to hold a long recording.
    void discard(std::shared_ptr<SceneBuilder> builder);

private:
    std::shared_ptr<SceneBuilder> spare_;
    bool isBusy_ = false;
    std::uint64_t generation_ = 0;
    Worker worker_;
};

} // namespace satlens
