#include "app/playback/problem/demonstration_controller.h"

#include "app/steps/step_text.h"
#include "core/read/limits.h"
#include "core/read/pasted/tokens.h"
#include "core/run/equivalence.h"

namespace satlens {

namespace {

bool hasAllNames(std::string_view text, std::string_view names) {
    if (text.size() > limits::animatedParseBytes) {
        return false;
    }
    const auto present = Tokens(text).nameCounts();
    return std::ranges::all_of(Tokens(names).nameCounts(),
                               [&](const auto& entry) { return present.contains(entry.first); });
}

} // namespace

DemonstrationController::DemonstrationController(LayoutService& layouts) : playback_(layouts) {
    connect(&playback_, &Playback::started, this, &DemonstrationController::adoptRun);
    connect(&playback_.session(), &Session::refused, this, &DemonstrationController::refuse);
    connect(&playback_.player(), &Player::playingChanged, this, &ProblemController::playingChanged);
    connect(&playback_.scenes(), &SceneSource::sceneChanged, this, [this] { asking_ = false; });
    connect(&options_, &OptionState::changed, this, &DemonstrationController::optionsChanged);
    connect(&steering_, &SteeringController::edited, this, &ProblemController::edited);
    connect(&steering_, &SteeringController::rerunRequested, this, [this] {
        rerun();
        emit edited();
    });
}

void DemonstrationController::open(const LessonProblem& problem) {
    isSuspended_ = false;
    hasOwnRun_ = false;
    isQuestionChosen_ = false;
    playback_.pause();
    setInput(problem.setup.input);
    emit inputOpened(input());
    options_.reset(problem.setup.options);
    steering_.restore(problem.setup);
    rerun();
    if (problem.step) {
        goToAnchor(*problem.step);
    }
}

void DemonstrationController::suspend() {
    isSuspended_ = true;
    playback_.stopAll();
}

Setup DemonstrationController::setup() const {
    Setup setup{input(), options_.requested()};
    steering_.store(setup);
    return setup;
}

std::optional<Anchor> DemonstrationController::anchor() const {
    if (const auto& awaited = playback_.navigator().awaited(); awaited || !run()) {
        return awaited;
    }
    return playback_.step() == run()->opening() ? std::nullopt
                                                : std::optional(anchorOf(*run(), playback_.step()));
}

void DemonstrationController::commitInput() {
    // The editor waits for a pause in the typing, and the user may have left the problem by then.
    if (isSuspended_) {
        return;
    }
    // Breakpoints, the table's row and what-ifs all name variables of the old input.
    steering_.stashBreakpoints();
    options_.setRow({});
    steering_.stashRuns();
    adaptOptions();
    rerun();
    emit edited();
}

void DemonstrationController::adaptOptions() {
    Options options = options_.requested();
    if (isOrderBorrowed_ && !options.order.empty() && !hasAllNames(input(), options.order)) {
        options.order.clear();
    }
    options = isQuestionChosen_ ? options : withSuggestedQuestion(options, input());
    hasJustSuggested_ = options.question == Question::Equivalent && !isQuestionChosen_;
    if (options != options_.requested()) {
        options_.reset(options);
    }
}

void DemonstrationController::chooseOption(const OptionInfo& option, const Options& options) {
    options_.choose(option, options);
    isQuestionChosen_ = isQuestionChosen_ || &option == &questionOption;
    isOrderBorrowed_ = isOrderBorrowed_ && &option != &orderOption;
    if (&option == &readOption) {
        adaptOptions();
    }
    if (&option == &detailOption) {
        rerunToSameStep();
    } else {
        steering_.stashRuns();
        rerun(&option == &methodOption ? MethodFallback::Forbidden : MethodFallback::Allowed);
    }
    emit edited();
}

void DemonstrationController::setRecordingBytes(std::size_t bytes) {
    playback_.session().setByteBudget(bytes);
    emit recordingBytesChanged(bytes);
    if (run() && !isSuspended_) {
        rerunToSameStep();
    }
}

void DemonstrationController::rerun(MethodFallback fallback) {
    refusal_.reset();
    playback_.navigator().cancelSearch();
    Session& session = playback_.session();
    session.load(std::exchange(draft_, std::nullopt).value_or(session.text()), options_.requested(),
                 fallback);
    playback_.navigator().await(0, [](const Timeline& run, StepIndex step) { return step == run.opening(); });
}

void DemonstrationController::rerunToSameStep() {
    std::optional<Anchor> place = playback_.navigator().awaited();
    if (!place && run()) {
        // The new run may not record the steps of watched literals, but it has all the others.
        StepIndex step = playback_.step();
        while ((*run())[step].info().detail == Detail::Watches) {
            --step;
        }
        place = anchorOf(*run(), step);
    }
    rerun();
    if (place) {
        playback_.navigator().awaitAnchor(*place);
    }
}

void DemonstrationController::adoptRun() {
    hasOwnRun_ = true;
    emit runStarted();
    steering_.adoptRun();
    options_.adoptPlanned(playback_.session().plan().options);
    if (std::exchange(hasJustSuggested_, false)) {
        emit noticeRaised(
            Words::tr("≡ asks whether the two sides are equivalent. The last step has the answer."));
    }
}

void DemonstrationController::refuse(const Diagnostic& diagnostic) {
    refusal_ = diagnostic;
    // The last picture stays after a typing mistake, but the picture of another problem would mislead.
    if (!hasOwnRun_) {
        playback_.session().clear();
        scenes().clear();
    }
    emit playingChanged(playback_.isPlaying());
    emit refused(diagnostic);
}

void DemonstrationController::setPlaying(bool playing) {
    if (playing && askFirst_) {
        stepForward();
    } else {
        playback_.setPlaying(playing);
        playback_.navigator().cancelSearch();
    }
    emit playingChanged(playback_.isPlaying());
}

void DemonstrationController::stepForward() {
    if (!asksFirst()) {
        playback_.player().stepForward();
    }
}

void DemonstrationController::playTo(Stop stop) {
    Player& player = playback_.player();
    const StepIndex next = player.stepAfter(player.destination().step);
    // The answer to a question is the very next step, whatever the stops are.
    stop = asking_ && stop.step > next ? Stop{next} : stop;
    if (!asksFirst()) {
        player.playThrough(stepsOnTheWay(*run(), player.destination().step, stop.step), stop.isMatch);
    }
}

bool DemonstrationController::asksFirst() {
    Player& player = playback_.player();
    playback_.navigator().cancelSearch();
    if (!askFirst_ || asking_ || player.destination().isMatch ||
        player.destination().step == player.lastStep()) {
        return false;
    }
    playback_.pause();
    if (player.isMoving()) {
        player.seek(player.destination());
    }
    asking_ = true;
    scenes().hideMarks();
    emit questionAsked(questionBefore(*playback_.timeline(), player.stepAfter(player.step())));
    return true;
}

void DemonstrationController::dismissQuestion() {
    if (std::exchange(asking_, false)) {
        scenes().showMarks();
    }
}

void DemonstrationController::stepBack() {
    playback_.navigator().cancelSearch();
    if (asking_) {
        scenes().refresh();
    } else {
        playback_.player().stepBack();
    }
}

void DemonstrationController::goTo(StepIndex step) {
    if (playback_.timeline()) {
        playback_.navigator().goTo(step);
    }
}

void DemonstrationController::goToAnchor(const Anchor& anchor) {
    playback_.navigator().awaitAnchor(anchor, [this] {
        emit noticeRaised(Words::tr("The saved step is not in this run, so the nearest one is shown."));
    });
}

void DemonstrationController::goToStage(Stage stage) {
    if (const auto start = playback_.timeline() ? playback_.timeline()->startOf(stage) : std::nullopt) {
        goTo(*start);
    }
}

void DemonstrationController::goToLandmark(bool next) {
    if (const auto& timeline = playback_.timeline()) {
        goTo(next ? timeline->nextLandmark(playback_.step()) : timeline->previousLandmark(playback_.step()));
    }
}

void DemonstrationController::evaluateRow(Row row) {
    const auto variables = static_cast<qsizetype>(playback_.timeline()->problem().symbols.size());
    options_.setRow(QString::number(row, 2).rightJustified(variables, u'0').right(variables).toStdString());
    scenes().chooseRow(row);
    goToStage(Stage::Solve);
    // Playing stops before the verdict, which is about the whole table and would hide the row's result.
    Player& player = playback_.player();
    player.playUntil(player.lastStep() - (playback_.session().isRunning() ? 0 : 1));
}

} // namespace satlens
