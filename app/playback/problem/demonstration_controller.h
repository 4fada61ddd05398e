#pragma once

#include "app/playback/problem/problem_controller.h"
#include "app/playback/problem/steering_controller.h"

namespace satlens {

/// Demonstrates a method on an input. It holds the input and the options, and runs again whenever either
/// changes.
class DemonstrationController : public ProblemController {
    Q_OBJECT

public:
    explicit DemonstrationController(LayoutService& layouts);

    Playback& playback() { return playback_; }
    SteeringController& steering() { return steering_; }
    SceneController& scenes() override { return playback_.scenes(); }

    void open(const LessonProblem& problem) override;
    void suspend() override;
    /// Returns what a lesson saves of the problem, including text that has not been read yet.
    Setup setup() const;
    /// Returns the step that is shown or being sought, or nothing at the step where a run opens.
    std::optional<Anchor> anchor() const;
    /// Returns null while the run that is shown still belongs to the problem that was open before.
    std::shared_ptr<const Timeline> run() const { return hasOwnRun_ ? playback_.timeline() : nullptr; }
    /// Returns why the latest input could not be run, if it could not.
    const std::optional<Diagnostic>& refusal() const { return refusal_; }
    /// Returns whether the run that is shown comes from the latest input.
    bool isUpToDate() const {
        return run() && !isSuspended_ && !refusal_ && !playback_.session().isReading();
    }

    /// Notes the text while the user types. It is not run until `commitInput`.
    void setInput(std::string text) { draft_ = std::move(text); }
    void commitInput();
    /// The decision order of an example goes once the user has typed over one of its variables.
    void setOrderIsBorrowed(bool borrowed) { isOrderBorrowed_ = borrowed; }
    void chooseOption(const OptionInfo& option, const Options& options);
    /// Limits the memory of the timeline, and runs again under the new limit.
    void setRecordingBytes(std::size_t bytes);

    void setPlaying(bool playing) override;
    void stepForward() override;
    void stepBack() override;
    void goTo(StepIndex step) override;
    /// Plays on to a later stop, and hurries through the steps before it.
    void playTo(Stop stop);
    /// Goes there as soon as the run has come that far, and tells the user if it has no such step.
    void goToAnchor(const Anchor& anchor);
    void goToStage(Stage stage);
    void goToLandmark(bool next);
    /// Plays the evaluation of one row of the truth table.
    void evaluateRow(Row row);

    /// In this mode a step forward first asks the audience a question, and the next one shows the answer.
    void setAskFirst(bool askFirst) { askFirst_ = askFirst; }
    bool isAsking() const { return asking_; }
    /// Brings back the marks that the question hid, and leaves the caption to the caller.
    void dismissQuestion();

signals:
    void inputOpened(const std::string& text);
    void optionsChanged(const satlens::Options& options);
    void recordingBytesChanged(std::size_t bytes);
    /// A new run has started, and the play head is about to move into it.
    void runStarted();
    void refused(const satlens::Diagnostic& diagnostic);
    void questionAsked(const QString& question);
    void noticeRaised(const QString& message);

private:
    const std::string& input() const { return draft_ ? *draft_ : playback_.session().text(); }
    /// Asks about the next step if that is due, and returns whether it has.
    bool asksFirst();
    void rerun(MethodFallback fallback = MethodFallback::Allowed);
    void rerunToSameStep();
    /// Brings the question and a borrowed order in line with a new input or reading.
    void adaptOptions();
    void adoptRun();
    void refuse(const Diagnostic& diagnostic);

    Playback playback_;
    OptionState options_;
    SteeringController steering_{playback_, options_};
    /// The input waits here until the session takes it, so that a large file is not held twice.
    std::optional<std::string> draft_;
    std::optional<Diagnostic> refusal_;
    /// A slide or an exercise is on show, where nobody could see or stop a run.
    bool isSuspended_ = false;
    bool hasOwnRun_ = false;
    bool isOrderBorrowed_ = false;
    /// The user has chosen the question, so no text suggests another.
    bool isQuestionChosen_ = false;
    bool hasJustSuggested_ = false;
    bool askFirst_ = false;
    bool asking_ = false;
};

} // namespace satlens
