#pragma once

#include "app/diagram/graphviz.h"

#include <QCache>
#include <QObject>

#include "app/threads/worker.h"
#include <atomic>
#include <functional>
#include <mutex>

namespace satlens {

/// Runs Graphviz on its one worker thread and remembers recent layouts. A process needs one of these.
class LayoutService {
public:
    /// One layout for each skeleton, or nothing if Graphviz failed.
    using Result = std::optional<std::vector<Layout>>;

    ~LayoutService();

    /// Calls `done` on this object's thread, at once if all is cached. A later request, or `cancel`, drops
    /// it.
    void request(std::vector<Skeleton> skeletons, std::function<void(const Result&)> done);
    void cancel();
    /// Fills the cache for a request that is likely to come.
    void prefetch(std::vector<Skeleton> skeletons);
    /// Waits for the worker, on any thread. Throws Failure.
    std::vector<Layout> layOutNow(const std::vector<Skeleton>& skeletons);

    static QString failureMessage();

private:
    Result compute(const std::vector<Skeleton>& skeletons);
    Result cached(const std::vector<Skeleton>& skeletons);

    /// Guards the cache, which both threads use.
    std::mutex mutex_;
    QCache<Skeleton, Layout> cache_{256};
    std::unique_ptr<Graphviz> graphviz_;
    Worker worker_;
    std::atomic<std::uint64_t> generation_ = 0;
};

std::size_t qHash(const Skeleton& skeleton, std::size_t seed = 0);

} // namespace satlens
