#include "app/playback/session.h"

#include "core/read/attempt.h"
#include <QDeadlineTimer>
#include <atomic>
#include <utility>

namespace satlens {
namespace {

constexpr qint64 millisecondsBetweenUpdates = 40;

} // namespace

Session::~Session() {
    stopAll();
    workers_.clear();
}

void Session::load(std::string text, const Options& options, MethodFallback fallback) {
    text_ = std::make_shared<const std::string>(std::move(text));
    reading_ = true;
    std::exchange(pending_, {}).request_stop();
    workers_.clear();
    workers_.start(
        [this, load = Load{text_, options, fallback, byteBudget_, pending_, ++generation_}] { work(load); });
}

void Session::stop() {
    if (rerunProgress()) {
        dropRerun();
        emit rerunAbandoned();
    } else {
        running_.request_stop();
    }
}

void Session::stopAll() {
    running_.request_stop();
    pending_.request_stop();
    dropRerun();
}

void Session::clear() {
    running_.request_stop();
    dropRerun();
    shownGeneration_.reset();
    finished_ = true;
    discard(std::exchange(timeline_, nullptr));
}

void Session::work(Load load) {
    Recorder recorder(load.byteBudget);
    const auto isOnItsWay = std::make_shared<std::atomic<bool>>(false);
    const auto send = [&] {
        if (recorder.size() > 0) {
            *isOnItsWay = true;
            workers_.reply([this, load, isOnItsWay, update = recorder.take()]() mutable {
                receive(load, std::move(update));
                *isOnItsWay = false;
            });
        }
    };
    const std::optional<Diagnostic> refusal = attempt([&] {
        load.problem = std::make_shared<const Problem>(readProblem(
            *load.text, load.options.readings(), Budget([&] { return load.stop.stop_requested(); })));
        load.plan = planRun(*load.problem, load.fallback == MethodFallback::Allowed
                                               ? withFittingMethod(load.options, *load.problem)
                                               : load.options);
        // The timer starts out expired, so the first steps are sent at once.
        QDeadlineTimer nextUpdate;
        Budget budget([&] {
            // The pause counts from when the window has dealt with an update. Otherwise updates would pile up
            // before a slow window, which would then do nothing else.
            if (*isOnItsWay) {
                nextUpdate.setRemainingTime(millisecondsBetweenUpdates);
            } else if (nextUpdate.hasExpired()) {
                nextUpdate.setRemainingTime(millisecondsBetweenUpdates);
                send();
            }
            return load.stop.stop_requested();
        });
        budget.onProgress([&](double fraction) { recorder.setProgress(fraction); });
        run(*load.problem, load.plan.options, &recorder, budget);
    });
    send();
    workers_.reply([this, generation = load.generation, refusal] {
        if (generation == shownGeneration_) {
            finished_ = true;
            emit finished();
        }
        if (refusal && generation == generation_) {
            reading_ = false;
            emit refused(*refusal);
        }
    });
}

void Session::receive(const Load& load, RecordingUpdate update) {
    if (load.generation == shownGeneration_) {
        timeline_->extend(std::move(update));
        emit grew();
    } else if (load.generation == generation_ && reading_) {
        adopt(load, std::move(update));
    }
}

void Session::adopt(const Load& load, RecordingUpdate update) {
    std::exchange(running_, load.stop).request_stop();
    dropRerun();
    pending_ = {};
    plan_ = load.plan;
    shownGeneration_ = load.generation;
    reading_ = false;
    finished_ = false;
    focus_ = 0;
    auto old =
        std::exchange(timeline_, std::make_shared<Timeline>(load.problem, plan_.options, load.byteBudget));
    timeline_->extend(std::move(update));
    emit started();
    discard(std::move(old));
}

void Session::discard(std::shared_ptr<Timeline> timeline) {
    helpers_.start([timeline = std::move(timeline)] {});
}

void Session::focusOn(StepIndex step) {
    if (!timeline_) {
        return;
    }
    focus_ = step;
    timeline_->focusOn(step);
    if (timeline_->holds(step)) {
        if (rerun_) {
            rerun_->want(0);
        }
    } else if (!rerun_ || !rerun_->want(step)) {
        startRerun();
    }
}

void Session::startRerun() {
    dropRerun();
    rerun_ = std::make_shared<Rerun>(*timeline_, focus_);
    rerunReached_ = 0;
    helpers_.start([this, rerun = rerun_] {
        rerun->work([&](const std::shared_ptr<const Segment>& segment) {
            helpers_.reply([this, rerun, segment] {
                if (rerun == rerun_) {
                    rerunReached_ = segment->end();
                    timeline_->restore(segment);
                    emit grew();
                }
            });
        });
        helpers_.reply([this, rerun] {
            if (rerun == rerun_) {
                rerun_.reset();
                if (!timeline_->holds(focus_)) {
                    emit rerunAbandoned();
                }
            }
        });
    });
}

void Session::dropRerun() {
    if (const auto rerun = std::exchange(rerun_, nullptr)) {
        rerun->cancel();
    }
}

std::optional<double> Session::rerunProgress() const {
    if (!rerun_ || timeline_->holds(focus_)) {
        return std::nullopt;
    }
    return static_cast<double>(rerunReached_) / static_cast<double>(focus_ + 1);
}

} // namespace satlens
