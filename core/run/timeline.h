#pragma once

#include "core/read/limits.h"
#include "core/run/clause_book.h"
#include "core/run/pipeline.h"
#include "core/run/score_log.h"
#include "core/run/search_tree.h"
#include "core/run/watch_log.h"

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
    void note(const Note& note) override;
    void clausesReady(std::shared_ptr<const Cnf> cnf) override { clauses_.setInput(std::move(cnf)); }
    void answerReady(const Answer& answer) override { answer_ = answer; }

    const Problem& problem() const { return *problem_; }
    const std::shared_ptr<const Problem>& sharedProblem() const { return problem_; }
    const Options& options() const { return options_; }
    /// Null until the solver has started.
    const Cnf* cnf() const { return clauses_.input(); }
    const ClauseBook& clauses() const { return clauses_; }
    const ScoreLog& scores() const { return scores_; }
    const WatchLog& watches() const { return watches_; }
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
    /// The clause under analysis, from a conflict until its backjump; otherwise empty.
    std::vector<Literal> resolventAt(StepIndex index) const;
    /// Whether the solver has ended by this step.
    bool isAfterSearch(StepIndex index) const {
        return stageOf(steps_[index]) == Stage::Check || std::holds_alternative<VerdictStep>(steps_[index]);
    }
    /// As `stageOf`, but the verdict belongs to the Check stage if there is one.
    Stage stageAt(StepIndex index) const {
        return isAfterSearch(index) && startOf(Stage::Check) ? Stage::Check : stageOf(steps_[index]);
    }

private:
    bool isLandmark(StepIndex index) const;
    bool isFull() const;

    std::shared_ptr<const Problem> problem_;
    Options options_;
    std::size_t byteBudget_;
    std::deque<Step> steps_;
    std::array<std::optional<StepIndex>, stageCount> stageStarts_;
    SearchTree search_;
    ClauseBook clauses_;
    ScoreLog scores_;
    WatchLog watches_;
    Answer answer_;
    std::uint64_t droppedSteps_ = 0;
    StepIndex landing_ = 0;
    double progress_ = 0;
};

} // namespace satlens
