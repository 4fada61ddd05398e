#include "app/playback/session.h"

#include <QElapsedTimer>

namespace satlens {

/// Carries the steps from the worker to the GUI thread's timeline in batches.
class Session::Courier : public RunObserver {
public:
    using Delivery = std::function<void(Timeline&)>;

    explicit Courier(std::function<void(Delivery)> send) : send_(std::move(send)) { sinceFlush_.start(); }

    void record(const Step& step) override { batch_.emplace_back(step); }
    void note(const Note& note) override { notes_.emplace_back(batch_.size(), note); }
    void clausesReady(std::shared_ptr<const Cnf> cnf) override { cnf_ = std::move(cnf); }
    void answerReady(const Answer& answer) override { answer_ = answer; }

    void setProgress(double fraction) { progress_ = fraction; }

    void flushIfDue() {
        constexpr qint64 millisecondsBetweenBatches = 25;
        if (sinceFlush_.hasExpired(millisecondsBetweenBatches)) {
            flush();
        }
    }

    void flush() {
        if (batch_.empty() && progress_ == 0) {
            return;
        }
        sinceFlush_.restart();
        // A note waits for its step.
        const auto waiting = std::ranges::lower_bound(notes_, batch_.size(), {}, &Notes::value_type::first);
        Notes due(std::make_move_iterator(notes_.begin()), std::make_move_iterator(waiting));
        notes_.erase(notes_.begin(), waiting);
        for (auto& entry : notes_) {
            entry.first = 0;
        }
        send_([steps = std::exchange(batch_, {}), notes = std::move(due), cnf = cnf_, answer = answer_,
               progress = progress_](Timeline& timeline) {
            timeline.setProgress(progress);
            timeline.clausesReady(cnf);
            timeline.answerReady(answer);
            auto note = notes.begin();
            for (std::size_t index = 0; index < steps.size(); ++index) {
                for (; note != notes.end() && note->first == index; ++note) {
                    timeline.note(note->second);
                }
                timeline.record(steps[index]);
            }
        });
    }

private:
    /// Each with the place of its step in the batch.
    using Notes = std::vector<std::pair<std::size_t, Note>>;

    std::function<void(Delivery)> send_;
    Notes notes_;
    std::vector<Step> batch_;
    std::shared_ptr<const Cnf> cnf_;
    Answer answer_;
    double progress_ = 0;
    QElapsedTimer sinceFlush_;
};

Session::Session() {
    // One for the run on show, one to read the next input, and one while an outdated reading ends.
    workers_.setMaxThreadCount(3);
}

Session::~Session() {
    running_.request_stop();
    pending_.request_stop();
    workers_.clear();
    workers_.waitForDone();
}

void Session::load(std::string text, const Options& options) {
    text_ = std::make_shared<const std::string>(std::move(text));
    reading_ = true;
    std::exchange(pending_, {}).request_stop();
    workers_.clear();
    workers_.start([this, shared = text_, options, ticket = ++ticket_, stop = pending_] {
        work(*shared, options, ticket, stop);
    });
}

void Session::work(const std::string& text, const Options& options, std::uint64_t ticket,
                   const std::stop_source& stop) {
    const auto post = [this](auto call) {
        QMetaObject::invokeMethod(this, std::move(call), Qt::QueuedConnection);
    };
    std::shared_ptr<const Problem> problem;
    std::shared_ptr<const Plan> plan;
    std::shared_ptr<Timeline> timeline;
    Courier courier([&](Courier::Delivery deliver) {
        post([this, timeline, plan, ticket, stop, deliver = std::move(deliver)] {
            if (timeline == timeline_) {
                deliver(*timeline);
                emit grew();
            } else if (ticket == ticket_) {
                deliver(*timeline);
                plan_ = *plan;
                adopt(timeline, stop);
            }
        });
    });
    std::optional<Diagnostic> refusal;
    try {
        problem = std::make_shared<const Problem>(readProblem(text));
        plan = std::make_shared<const Plan>(planRun(*problem, options));
        timeline = std::make_shared<Timeline>(problem, plan->options);
        Budget budget([&] {
            courier.flushIfDue();
            return stop.stop_requested();
        });
        budget.onProgress([&](double fraction) { courier.setProgress(fraction); });
        run(*problem, plan->options, &courier, budget);
    } catch (const Refusal& refused) {
        refusal = refused.diagnostic();
    } catch (const std::bad_alloc&) {
        refusal = Diagnostic{Finding::OutOfMemory};
    }
    courier.flush();
    post([this, timeline, ticket, refusal] {
        if (timeline && timeline == timeline_) {
            finished_ = true;
            emit finished();
        }
        if (refusal && ticket == ticket_) {
            reading_ = false;
            emit refused(*refusal);
        }
    });
}

void Session::adopt(const std::shared_ptr<Timeline>& timeline, const std::stop_source& stop) {
    std::exchange(running_, stop).request_stop();
    pending_ = {};
    timeline_ = timeline;
    reading_ = false;
    finished_ = false;
    emit started();
}

} // namespace satlens
