#pragma once

#include "core/run/plan.h"
#include "core/run/timeline.h"

#include <QObject>
#include <QThreadPool>

#include <stop_token>

namespace satlens {

/// Reads and runs the input on worker threads, and owns the timeline, which only the GUI thread touches.
///
/// Input that cannot be read leaves the last run as it is.
class Session : public QObject {
    Q_OBJECT

public:
    Session();
    ~Session() override;

    void load(std::string text, const Options& options);
    /// Ends the run with the verdict "unknown".
    void stop() { running_.request_stop(); }
    /// Drops the run on show.
    void forget() {
        stop();
        timeline_.reset();
        finished_ = true;
    }

    /// Null until an input has been read.
    const std::shared_ptr<Timeline>& timeline() const { return timeline_; }
    bool isReading() const { return reading_; }
    bool isRunning() const { return !finished_; }
    /// Of the timeline's run.
    const Plan& plan() const { return plan_; }
    /// The text that the latest `load` was given.
    const std::string& text() const { return *text_; }

signals:
    /// There is a new timeline, which has landed.
    void started();
    void grew();
    /// The text could not be read, or its run could not go on.
    void refused(const satlens::Diagnostic& diagnostic);
    void finished();

private:
    class Courier;

    void work(const std::string& text, const Options& options, std::uint64_t ticket,
              const std::stop_source& stop);
    void adopt(const std::shared_ptr<Timeline>& timeline, const std::stop_source& stop);

    std::shared_ptr<const std::string> text_ = std::make_shared<const std::string>();
    std::shared_ptr<Timeline> timeline_;
    Plan plan_;
    /// Counts the loads, so that the news of an outdated one is dropped.
    std::uint64_t ticket_ = 0;
    /// For the run on show, and for the one that is being read.
    std::stop_source running_;
    std::stop_source pending_;
    bool reading_ = false;
    bool finished_ = true;
    QThreadPool workers_;
};

} // namespace satlens
