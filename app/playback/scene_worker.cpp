#include "app/playback/scene_worker.h"

namespace satlens {

bool SceneWorker::isNeededFor(const Timeline& run) {
    // A scene may walk the whole formula a few dozen times.
    constexpr std::size_t mostOnGuiThread = 40'000;
    const Cnf* cnf = run.cnf() != nullptr ? run.cnf() : run.problem().dimacs.get();
    return run.problem().formula.arenaSize() + (cnf != nullptr ? cnf->literalCount() : 0) > mostOnGuiThread;
}

void SceneWorker::build(const Timeline& run, const SceneBuilder& shown, std::vector<StepIndex> steps,
                        std::function<void(Result)> done) {
    assert(!isBusy_);
    isBusy_ = true;
    auto result = std::make_shared<Result>(spare_ ? std::exchange(spare_, {})
                                                  : SceneBuilder::onCopyOf(run, shown.notation()));
    result->builder->catchUpWith(run);
    result->builder->takeViewOf(shown);
    worker_.start(
        [this, result, steps = std::move(steps), done = std::move(done), generation = generation_]() mutable {
            for (const StepIndex step : steps) {
                result->scenes.emplace(step, result->builder->sceneAt(step));
            }
            worker_.reply([this, result = std::move(result), done, generation] {
                if (generation == generation_) {
                    isBusy_ = false;
                    done(std::move(*result));
                } else {
                    result->scenes.clear();
                    discard(std::move(result->builder));
                }
            });
        });
}

void SceneWorker::takeBack(std::shared_ptr<SceneBuilder> builder) {
    if (builder->hasOwnTimeline()) {
        spare_ = std::move(builder);
    } else {
        discard(std::move(builder));
    }
}

void SceneWorker::reset() {
    ++generation_;
    isBusy_ = false;
    discard(std::move(spare_));
}

void SceneWorker::discard(std::shared_ptr<SceneBuilder> builder) {
    if (builder) {
        worker_.start([builder = std::move(builder)]() mutable { builder.reset(); });
    }
}

} // namespace satlens
