#include "app/playback/comparer.h"

#include "core/read/attempt.h"

namespace satlens {

void Comparer::start(Comparison comparison, std::shared_ptr<const Problem> problem) {
    std::exchange(stop_, {}).request_stop();
    comparison_ = std::move(comparison);
    running_ = true;
    emit changed();
    worker_.start([this, wanted = comparison_, problem = std::move(problem), stop = stop_] {
        const auto shouldStop = [&] { return stop.stop_requested(); };
        const auto tell = [&](std::function<void()> change) {
            worker_.reply([this, stop, change = std::move(change)] {
                if (stop == stop_) {
                    change();
                    emit changed();
                }
            });
        };
        if (wanted.sweep) {
            attempt([&] {
                runSweep(*wanted.sweep, wanted.contestants, shouldStop, [&](const Tally& tally) {
                    tell([this, tally] { comparison_.tallies.push_back(tally); });
                });
            });
        }
        for (std::size_t index = 0; problem && index < wanted.contestants.size() && !shouldStop(); ++index) {
            tell([this, result = race(*problem, wanted.contestants[index], Budget(shouldStop))] {
                comparison_.results.push_back(result);
            });
        }
        tell([this] { running_ = false; });
    });
}

void Comparer::chooseMeasure(Measure measure) {
    comparison_.measure = measure;
    emit changed();
}

} // namespace satlens
