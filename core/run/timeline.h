#pragma once

#include "core/read/limits.h"
#include "core/run/pipeline.h"
#include "core/run/search_tree.h"

namespace satlens {

/// The solver's state after a step.
struct SolverState {
    /// The assignment steps that hold, oldest first.
    std::vector<StepIndex> trail;
    Assignment assignment;
};

/// The record of a run, which may still be growing.
///
/// Past its memory budget it keeps only the verdict.
class Timeline : public RunObserver {
public:
    Timeline(std::shared_ptr<const Problem> problem, Options options,
             std::size_t byteBudget = limits::recordingBytes);

    void record(const Step& step) override;
    void clausesReady(std::shared_ptr<const Cnf> cnf) override { cnf_ = std::move(cnf); }
    void answerReady(const Answer& answer) override { answer_ = answer; }

    const Problem& problem() const { return *problem_; }
    const Options& options() const { return options_; }
    /// Null until the solver has started.
    const Cnf* cnf() const { return cnf_.get(); }
    /// Its verdict is Unknown until the run has ended.
    const Answer& answer() const { return answer_; }
    const SearchTree& search() const { return search_; }

    std::size_t size() const { return steps_.size(); }
    const Step& operator[](StepIndex index) const { return steps_[index]; }
    /// How many steps before the verdict did not fit in the budget.
    std::uint64_t droppedSteps() const { return droppedSteps_; }
    /// Of a method that can tell, as a fraction.
    double progress() const { return progress_; }
    void setProgress(double fraction) { progress_ = fraction; }

    /// Where a viewer starts: on the finished syntax tree, with the parsing behind it.
    StepIndex landing() const { return landing_; }
    /// Whether the record has come as far as that.
    bool hasLanded() const { return size() > 0 && !std::holds_alternative<ParseStep>(steps_.back()); }
    /// The first step of a stage, if it has any.
    std::optional<StepIndex> startOf(Stage stage) const { return stageStarts_.at(indexOf(stage)); }
    /// The nearest step that begins a stage, decides, flips or ends the record.
    StepIndex nextLandmark(StepIndex from) const;
    StepIndex previousLandmark(StepIndex from) const;

    /// Precondition: the solver has started by `index`.
    SolverState solverStateAt(StepIndex index) const;

private:
    bool isLandmark(StepIndex index) const;

    std::shared_ptr<const Problem> problem_;
    Options options_;
    std::size_t byteBudget_;
    std::deque<Step> steps_;
    std::array<std::optional<StepIndex>, stageCount> stageStarts_;
    SearchTree search_;
    std::shared_ptr<const Cnf> cnf_;
    Answer answer_;
    std::uint64_t droppedSteps_ = 0;
    StepIndex landing_ = 0;
    double progress_ = 0;
};

} // namespace satlens
