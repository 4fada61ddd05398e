#include "app/threads/worker.h"

#include <utility>

namespace satlens {

Worker::Worker(int threads) {
    setAutoDelete(false);
    pool_.setMaxThreadCount(threads);
    pool_.setExpiryTimeout(-1);
    // Graphviz recurses along chains of nodes, so it needs a large stack.
    pool_.setStackSize(32U << 20);
    connect(this, &Worker::replied, this, [this] { runNext(replies_); }, Qt::QueuedConnection);
}

void Worker::start(Job job) {
    {
        const std::scoped_lock lock(mutex_);
        jobs_.push_back(std::move(job));
    }
    pool_.start(this);
}

void Worker::clear() {
    const std::scoped_lock lock(mutex_);
    jobs_.clear();
}

void Worker::wait() {
    pool_.waitForDone();
    // Taking the lock shows ThreadSanitizer that the jobs have ended.
    const std::scoped_lock lock(mutex_);
}

void Worker::reply(Job reply) {
    {
        const std::scoped_lock lock(mutex_);
        replies_.push_back(std::move(reply));
    }
    emit replied(QPrivateSignal());
}

void Worker::run() {
    runNext(jobs_);
    const std::scoped_lock lock(mutex_);
}

void Worker::runNext(std::deque<Job>& queue) {
    std::unique_lock lock(mutex_);
    if (!queue.empty()) {
        const Job job = std::move(queue.front());
        queue.pop_front();
        lock.unlock();
        job();
    }
}

} // namespace satlens
