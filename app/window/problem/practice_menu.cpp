#include "app/window/problem/practice_menu.h"

#include "app/captions/diagnostics.h"
#include "app/lesson/drill_problem.h"
#include "app/practice/words/exercise_words.h"
#include "app/window/dialogs.h"
#include "core/practice/exercise_start.h"

#include "app/captions/method_view.h"
#include "app/panes/text_fields.h"
#include "app/practice/words/turn_captions.h"
#include "app/window/menus.h"
#include "app/window/problem/check_dialog.h"
#include "core/read/pasted/derivation_text.h"
#include "core/read/pasted/tokens.h"
#include <QActionGroup>
#include <QComboBox>
#include <QLabel>
#include <QRandomGenerator>
#include <QSpinBox>
#include <QWidget>

namespace satlens {

namespace {

/// Finds the nearest demonstration of the same input. Of two that are equally near, the earlier wins.
std::optional<std::size_t> demonstrationIn(const Lesson& lesson) {
    for (std::size_t distance = 1; distance < lesson.problems.size(); ++distance) {
        for (const std::size_t index : {lesson.current - distance, lesson.current + distance}) {
            if (index < lesson.problems.size() &&
                lesson.problems[index].kind() == ProblemKind::Demonstration &&
                lesson.problems[index].setup.input == lesson.problem().setup.input) {
                return index;
            }
        }
    }
    return std::nullopt;
}

std::uint32_t freshSeed() {
    return QRandomGenerator::global()->bounded(shortSeeds);
}

/// Says so if the exercise is on something else than the step that the student was watching.
QString substitutionNotice(const Timeline& run, Topic topic) {
    const bool isOfAMethod =
        topic == Topic::Dpll || topic == Topic::Cdcl || topic == Topic::Resolution || topic == Topic::Table;
    if (!isOfAMethod || nameOf(topic) == run.method().name) {
        return {};
    }
    return Words::tr("There is no exercise on %1, so this is the nearest one: %2.")
        .arg(viewOf(&run.method()).title(), wordsFor(topic).title);
}

bool looksLikeDerivation(const std::string& text) {
    try {
        return text.size() <= limits::animatedParseBytes &&
               splitDerivation(text).size() > Tokens(text).formulas().size();
    } catch (const Refusal&) {
        return false;
    }
}

/// Asks for the topic, the difficulty and the seed of a new exercise, and leaves the choice in `topic` and
/// `difficulty`. Returns nothing if the user cancels.
std::optional<LessonProblem> askForNewExercise(QWidget& window, Topic& topic, Difficulty& difficulty,
                                               const Options& course) {
    const std::vector<Topic> order = topicsInCourseOrder();
    FormDialog dialog(window, Words::tr("New exercise"));
    auto* topics = new QComboBox;
    auto* task = new QLabel;
    auto* difficulties = new QComboBox;
    auto* seed = new QSpinBox;
    task->setProperty("role", "muted");
    task->setWordWrap(true);
    task->setMinimumHeight(40);
    const auto chosenTopic = [&] { return order.at(static_cast<std::size_t>(topics->currentIndex())); };
    QObject::connect(topics, &QComboBox::currentIndexChanged, task,
                     [=] { task->setText(wordsFor(chosenTopic()).task); });
    topics->addItems(stringListOf(order, [](Topic each) { return wordsFor(each).title; }));
    for (std::size_t index = 0; index < difficultyNames.values.size(); ++index) {
        difficulties->addItem(difficultyTitle(idAt<Difficulty>(index)));
    }
    topics->setCurrentIndex(static_cast<int>(std::ranges::find(order, topic) - order.begin()));
    difficulties->setCurrentIndex(static_cast<int>(difficulty));
    seed->setMaximum(std::numeric_limits<int>::max());
    seed->setValue(static_cast<int>(freshSeed()));
    dialog.form().addRow(Words::tr("Topic"), topics);
    dialog.form().addRow(task);
    dialog.form().addRow(Words::tr("Difficulty"), difficulties);
    seed->setToolTip(Words::tr("The same seed gives the same exercise on every computer"));
    dialog.form().addRow(Words::tr("Seed"), seed);
    topics->setFocus();
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    topic = chosenTopic();
    difficulty = static_cast<Difficulty>(difficulties->currentIndex());
    return drillProblem(topic, difficulty, static_cast<std::uint32_t>(seed->value()), course);
}

} // namespace

PracticeMenu::PracticeMenu(const PracticeActions& actions, const ViewState& viewState, Settings& settings,
                           LessonDocument& lesson, ProblemStack& views)
    : actions_(actions), viewState_(viewState), settings_(settings), lesson_(lesson), views_(views) {
    connect(&lesson, &LessonDocument::changed, this, &PracticeMenu::refresh);
    connect(actions.tryIt, &QAction::triggered, this, [this] {
        if (!resume()) {
            tryIt(std::nullopt);
        }
    });
    connect(actions.topics, &QActionGroup::triggered, this,
            [this](const QAction* entry) { tryIt(entry->data().value<Topic>()); });
    connect(actions.watch, &QAction::triggered, this, &PracticeMenu::watch);
    connect(actions.newExercise, &QAction::triggered, this, &PracticeMenu::addNewExercise);
    connect(actions.clear, &QAction::triggered, this, &PracticeMenu::clearWork);
    connect(actions.checkDerivation, &QAction::triggered, this, &PracticeMenu::checkDerivation);
    connect(actions.another, &QAction::triggered, this,
            [this] { addDrill(topic_, {difficulty_, freshSeed()}); });
    connect(actions.againstMistake, &QAction::triggered, this, [this] {
        if (const std::vector<TopicMistake> recurring = settings_.mistakes().recurring();
            !recurring.empty()) {
            addDrillAgainst(recurring.front());
        }
    });
    connect(&lesson.exercise(), &ExerciseController::worked, this, [this](const Practice& practice) {
        MistakeHistory history = settings_.mistakes();
        history.noteLatestTurn(practice);
        if (history.entries() != settings_.mistakes().entries()) {
            settings_.setMistakes(history);
            offerMistakes();
        }
    });
    onRetranslate(this, [this] { offerMistakes(); });
}

void PracticeMenu::refresh() {
    isUntouched_ = false;
    if (const auto& exercise = lesson_.lesson().problem().exercise) {
        actions_.clear->setEnabled(!exercise->work.empty());
        topic_ = exercise->topic;
    }
}

void PracticeMenu::tryIt(std::optional<Topic> topic) {
    DemonstrationController& demonstration = lesson_.demonstration();
    const std::shared_ptr<const Timeline> run = demonstration.run();
    if (lesson_.isOnDetour()) {
        views_.showError(Words::tr("An exercise would change the lesson, so return to the talk first."));
        return;
    }
    if (lesson_.kind() == ProblemKind::Slide || (!lesson_.isExercise() && !demonstration.isUpToDate())) {
        views_.showError(Words::tr("There is no formula to practise on yet."));
        return;
    }
    try {
        LessonProblem problem{
            .setup = {lesson_.snapshot().problem().setup.input, lesson_.lesson().problem().setup.options}};
        Options& options = problem.setup.options;
        Task task{topic.value_or(Topic::Cnf)};
        if (!lesson_.isExercise()) {
            const StepIndex step = run->nearestHeld(demonstration.playback().step());
            task = taskAt(*run, step, topic.value_or(topicAt(*run, step)));
            problem.setup.input = demonstration.playback().session().text();
            // A classification is practised on the question that decides it.
            options.question =
                options.question == Question::Classify && run->stepIf<NegateStep>(run->firstPlainStep() + 1)
                    ? Question::Valid
                    : options.question;
        }

        options = optionsFor(task.topic, options);
        // What cannot be practised is refused here, where the user can change it.
        startOf(lesson_.isExercise() ? problem.setup.read() : run->sharedProblem(), options, task);
        const QString notice = topic || !run ? QString() : substitutionNotice(*run, task.topic);
        problem.exercise = std::move(task);
        lesson_.add({problem});
        isUntouched_ = !topic;
        if (!notice.isEmpty()) {
            views_.showNotice(notice);
        }
    } catch (const Refusal& refusal) {
        views_.showError(describeAt(refusal.diagnostic(), lesson_.lesson().problem().setup.input));
    }
}

bool PracticeMenu::resume() {
    const Lesson& lesson = lesson_.lesson();
    const auto left =
        std::ranges::find(lesson.problems, std::exchange(interrupted_, std::nullopt), exerciseIn);
    if (left == lesson.problems.end() || left->setup.input != lesson.problem().setup.input) {
        return false;
    }
    lesson_.show(static_cast<std::size_t>(left - lesson.problems.begin()));
    return true;
}

void PracticeMenu::watch() {
    const std::size_t place = lesson_.lesson().current;
    const LessonProblem exercise = lesson_.lesson().problem();
    const ExerciseState* exerciseState = lesson_.exercise().state();
    interrupted_ = exerciseState != nullptr && !isFinished(exerciseState->practice().exercise())
                       ? std::optional(exerciseIn(exercise))
                       : std::nullopt;
    const std::optional<std::size_t> demonstration = demonstrationIn(lesson_.lesson());
    if (!demonstration) {
        const Task task = exercise.exercise.value_or(Task());
        lesson_.add({{.setup = {exercise.setup.input, optionsFor(task.topic, exercise.setup.options)},
                      .step = task.from}});
        lesson_.moveProblem(place + 1, place);
        return;
    }
    // An exercise that the student has only looked at is removed again.
    if (isUntouched_ && exercise == exerciseIn(exercise) && *demonstration < place &&
        !lesson_.isSaved(exercise)) {
        lesson_.removeProblem();
    }
    lesson_.show(*demonstration);
}

void PracticeMenu::addNewExercise() {
    lesson_.demonstration().playback().pause();
    if (const auto problem =
            askForNewExercise(*views_.window(), topic_, difficulty_, lesson_.optionsForNewProblems())) {
        lesson_.add({*problem});
    }
}

void PracticeMenu::addDrill(Topic topic, DrillChoice choice) {
    lesson_.demonstration().playback().pause();
    difficulty_ = choice.difficulty;
    lesson_.add({drillProblem(topic, choice.difficulty, choice.seed, lesson_.optionsForNewProblems())});
}

void PracticeMenu::addDrillAgainst(TopicMistake mistake) {
    addDrill(mistake.topic, drillAgainst(mistake, freshSeed(), lesson_.optionsForNewProblems()));
    views_.showNotice(Words::tr("Watch out for: %1.").arg(wordsFor(mistake.mistake).title));
}

void PracticeMenu::offerMistakes() {
    constexpr std::size_t mostOffered = 12;
    const std::vector<TopicMistake> recurring = settings_.mistakes().recurring();
    QMenu& menu = *actions_.mistakes;
    // The entry that has led here may still be in use.
    for (QAction* entry : menu.actions()) {
        menu.removeAction(entry);
        entry->deleteLater();
    }
    addRemark(menu, recurring.empty() ? Words::tr("No mistake has come up in two exercises.")
                                      : Words::tr("Choose one for an exercise on it:"));
    for (const TopicMistake mistake : recurring | std::views::take(mostOffered)) {
        menu.addAction(wordsFor(mistake.mistake).title + u'\t' + wordsFor(mistake.topic).title, this,
                       [this, mistake] { addDrillAgainst(mistake); });
    }
    menu.addSeparator();
    menu.addAction(Words::tr("Forget my mistakes"), this,
                   [this] {
                       settings_.setMistakes(MistakeHistory());
                       offerMistakes();
                   })
        ->setEnabled(!recurring.empty());
    actions_.againstMistake->setVisible(!recurring.empty());
    if (!recurring.empty()) {
        actions_.againstMistake->setText(
            Words::tr("Practise: %1").arg(wordsFor(recurring.front().mistake).title));
    }
}

void PracticeMenu::checkDerivation() {
    lesson_.demonstration().playback().pause();
    const Setup& setup = lesson_.snapshot().problem().setup;
    const bool takesInput = lesson_.kind() == ProblemKind::Demonstration &&
                            TextField::fits(fromUtf8(setup.input)) && looksLikeDerivation(setup.input);
    if (takesInput && std::exchange(takenInput_, setup.input) != setup.input) {
        derivation_ = fromUtf8(setup.input);
    }
    CheckDialog dialog(*views_.window(), viewState_, derivation_, lesson_.optionsForNewProblems().readings());
    dialog.exec();
    derivation_ = dialog.text();
}

void PracticeMenu::clearWork() {
    if (askUser(*views_.window(), Words::tr("Remove all the work on this exercise, and start over?"),
                QMessageBox::Yes | QMessageBox::Cancel) == QMessageBox::Yes) {
        lesson_.exercise().clearWork();
    }
}

} // namespace satlens
