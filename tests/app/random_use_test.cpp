#include "app/captions/language.h"
#include "app/input/output_file.h"
#include "app/panes/scene/canvas.h"
#include "app/panes/scene/scene_view.h"
#include "app/panes/text_line.h"
#include "app/scenes/formula/scenes.h"
#include "app/scenes/room_sharing.h"
#include "app/steps/scene_builder.h"
#include "app/window/problem/header.h"
#include "core/solve/cdcl/methods.h"
#include "core/solve/table/methods.h"
#include "tests/app/method_rows.h"
#include "tests/app/program.h"
#include "tests/app/random_user.h"
#include "tests/support/suites.h"

#include <QTest>

#include <QComboBox>
#include <QSignalSpy>
#include <set>

namespace satlens {
namespace {

constexpr std::size_t rounds = 25;
constexpr std::size_t actionsPerRound = 25;
constexpr std::size_t leastComparisons = 8;

/// SATLENS_SEEDS asks for a longer search, such as "100..199".
std::pair<std::uint32_t, std::uint32_t> seedRange() {
    const QStringList ends = qEnvironmentVariable("SATLENS_SEEDS", "1..5").split("..");
    return {ends.first().toUInt(), ends.last().toUInt()};
}

/// Stops reading, solving and playing, and waits until the window is at rest.
bool stopEverything(Driver& user) {
    DemonstrationController& demonstration = user.demonstration();
    // Text that was just typed is read at once.
    QTest::keyClick(&user.part<Editor>(), Qt::Key_Return);
    const bool stopped = QTest::qWaitFor(
        [&] {
            user.navigator().cancelSearch();
            demonstration.playback().player().setPlaying(false);
            user.choose("stop");
            return !user.session().isReading() && !user.session().isRunning() &&
                   !user.window().files().opener().isBusy();
        },
        120'000);
    if (demonstration.playback().player().isMoving()) {
        demonstration.playback().player().seek(demonstration.playback().player().step());
    }
    return stopped && user.settle();
}

QStringList labelsIn(const Figure& figure) {
    QStringList labels = labelsOf(figure, [](const Sprite&) { return true; });
    labels.sort();
    return labels;
}

/// Says how the run on show differs from what the user has asked for, or returns an empty text.
QString staleRun(const DemonstrationController& demonstration) {
    const Setup setup = demonstration.setup();
    const Problem asked = *setup.read();
    const Timeline& run = *demonstration.run();
    if (asked.parsedText.text() != run.problem().parsedText.text() ||
        asked.symbols.size() > run.problem().symbols.size()) {
        return "the run is of another text";
    }
    const bool fits = withFittingMethod(setup.options, asked).method == setup.options.method;
    return !fits || asked.hasQuery() || run.options().method == setup.options.method
               ? ""
               : "the run is of another method";
}

/// Says how the window differs from a scene that is built afresh, or returns an empty text.
QString stalePicture(Driver& user) {
    DemonstrationController& demonstration = user.demonstration();
    SceneBuilder builder(demonstration.run(), demonstration.scenes().notation());
    builder.setViewing(demonstration.scenes().viewing());
    builder.chooseRow(demonstration.scenes().row());
    const Scene marked = builder.sceneAt(demonstration.playback().player().step());
    const Scene scene = demonstration.isAsking() ? withoutMarks(marked) : marked;
    if (const QString shown = user.demonstrationView().findChild<TextLine*>("captionLine")->text();
        !demonstration.isAsking() && !user.part<Header>().isHidden() &&
        shown != plainTextOf(headlineText(scene.caption))) {
        return "the caption is “" + shown + "” for “" + scene.caption.headline() + "”";
    }
    for (const Canvas* canvas : user.sceneView().findChildren<Canvas*>()) {
        const auto picture = std::ranges::find(scene.pictures, canvas->objectName().chopped(6), &Picture::id);
        if (canvas->isVisible() &&
            (picture == scene.pictures.end() ||
             labelsIn(canvas->figure()) != labelsIn(figureOf(restingDiagram(
                                               *picture, roomFor(*picture, canvas->room()).capacity()))))) {
            return canvas->objectName() + " shows " + labelsIn(canvas->figure()).join(u' ');
        }
    }
    return {};
}

} // namespace

class RandomUseTest : public QObject {
    Q_OBJECT

private slots:
    static void nothingBreaksOrGoesStale_data() {
        QTest::addColumn<std::uint32_t>("seed");
        for (auto [seed, last] = seedRange(); seed <= last; ++seed) {
            QTest::addRow("%u", seed) << seed;
        }
    }
    void nothingBreaksOrGoesStale() {
        QFETCH(std::uint32_t, seed);
        Driver user;
        RandomUser randomUser(user, seed);
        DemonstrationController& demonstration = user.demonstration();
        bool isAltered = false;
        connect(&user.sceneView(), &SceneView::foldClicked, &randomUser, [&] { isAltered = true; });
        connect(&user.part<SteeringMenus>(), &SteeringMenus::explanationRequested, &randomUser,
                [&] { isAltered = true; });
        connect(&demonstration, &DemonstrationController::runStarted, &randomUser, [&] {
            isAltered = false;
            methods_.insert(demonstration.run()->options().method);
        });

        // Timing decides how many rounds end with something to compare.
        const std::size_t wanted = comparisons_ + leastComparisons;
        for (std::size_t round = 0; round < rounds || comparisons_ < wanted; ++round) {
            QVERIFY2(round < 4 * rounds, "hardly a round ends with a picture to compare");
            if (round % 2 == 0) {
                randomUser.openExample(seed * rounds / 2 + round / 2);
                // The example must start its run, so that every method is met even on a slow machine.
                QVERIFY2(QTest::qWaitFor([&] { return !user.session().isReading(); }, 120'000),
                         qPrintable("no run after " + randomUser.latestActions()));
            }
            randomUser.act(actionsPerRound);
            QVERIFY2(stopEverything(user), qPrintable("no end after " + randomUser.latestActions()));
            const QString savesTo = user.window().lesson().path();
            QVERIFY2(savesTo.isEmpty() || savesTo.startsWith(randomUser.folder()), qPrintable(savesTo));
            if (!user.window().lesson().isExercise() && demonstration.isUpToDate() && !isAltered &&
                !user.player().isHeldAtMatch()) {
                const QString stale = staleRun(demonstration) + stalePicture(user);
                QVERIFY2(stale.isEmpty(), qPrintable(stale + " after " + randomUser.latestActions()));
                ++comparisons_;
            }
        }
        actions_ += randomUser.actionCount();
    }

    static void aQuestionAfterTheLastActionIsAnswered() {
        const QTemporaryDir folder;
        const QString slowToRead = folder.filePath("holes.cnf");
        writeWholeFile(slowToRead, QByteArray::fromStdString(samples::pigeonhole(100)));
        Driver user;
        QVERIFY(user.type("unsaved"));
        RandomUser randomUser(user, 1);
        user.window().files().opener().open(slowToRead);
        randomUser.act(0);
        QCOMPARE(randomUser.latestActions(), "dismiss");
        QVERIFY(user.settle());
        QCOMPARE(user.run().problem().parsedText.text(), "unsaved");
    }

    static void noCommandReachesTheRunOfTheProblemBefore() {
        Driver user;
        QVERIFY(user.open(samples::backtracking, {}, 70));
        const auto enabled = [&] {
            return std::ranges::count_if(user.window().findChildren<QObject*>(), [](const QObject* part) {
                return QStringList{"copyPicture", "firstStop", "whatIfButton", "whyButton"}.contains(
                           part->objectName()) &&
                       part->property("enabled").toBool();
            });
        };
        QCOMPARE(enabled(), 4);
        // The empty input is refused on another thread, and only then is the old run dropped.
        user.start({});
        QVERIFY(user.session().timeline());
        QCOMPARE(enabled(), 0);
        // The whole lesson can still be exported, but no range of the old run is on offer.
        int scopes = 0;
        user.inDialog([&](QDialog& dialog) {
            scopes = dialog.findChildren<QComboBox*>().at(1)->count();
            dialog.reject();
        });
        user.choose("export");
        QCOMPARE(scopes, 1);
    }

    static void aFileWaitsUntilTheDialogHasClosed() {
        Driver user;
        QVERIFY(user.open("p & q"));
        user.window().files().opener().open(formatOneLesson);
        user.inDialog([&](QDialog& dialog) {
            QVERIFY(!QTest::qWaitFor([&] { return !user.window().files().opener().isBusy(); }, 300));
            dialog.reject();
        });
        user.choose("bookmark");
        QVERIFY(user.settle());
        QCOMPARE(user.window().lesson().path(), formatOneLesson);
    }

    static void noRunGoesOnBehindAnExercise() {
        Driver user;
        user.start(samples::pigeonhole(16), {});
        QTRY_VERIFY_WITH_TIMEOUT(user.session().isRunning(), 120'000);
        user.window().lesson().add({{.setup = {"!(p & q)", {}}, .exercise = Task{Topic::Cnf}}});
        QVERIFY(user.settle());
    }

    static void aPictureLearnsWhatWasRecordedAfterIt() {
        Driver user;
        user.window().resize(800, 600);
        // Timing decides where an update ends, and it must end within a branch to matter.
        for (int trial = 0; trial < 6; ++trial) {
            user.start(samples::pigeonhole(11), {.method = &cdclMethod});
            const auto awaitSteps = [&](std::size_t steps) {
                return QTest::qWaitFor(
                    [&] { return user.demonstration().isUpToDate() && user.run().size() > steps; }, 120'000);
            };
            QVERIFY(awaitSteps(5000));
            const std::size_t known = user.run().size();
            user.navigator().goTo(known - 1);
            QVERIFY(awaitSteps(known + 1000) && stopEverything(user));
            QCOMPARE(stalePicture(user), "");
        }
    }

    static void noRunStartsBehindAnExercise() {
        Driver user;
        QVERIFY(user.open("p & q"));
        const QSignalSpy typed(&user.part<Editor>(), &Editor::edited);
        user.press(Qt::Key_L, Qt::ControlModifier);
        QTest::keyClicks(&user.part<Editor>(), "a | b");
        user.window().lesson().add({{.setup = {"!(p & q)", {}}, .exercise = Task{Topic::Cnf}}});
        QTRY_COMPARE_WITH_TIMEOUT(typed.size(), 1, 120'000);
        user.demonstration().setRecordingBytes(1 << 28);
        QCOMPARE(user.session().text(), "p & q");
        QVERIFY(!user.session().isReading());
        user.window().lesson().show(0);
        QVERIFY(user.settle());
        QCOMPARE(user.run().problem().parsedText.text(), "a | b");
    }

    static void theWindowClosesWhileBusy_data() { addMethodRows(); }
    static void theWindowClosesWhileBusy() {
        QFETCH(Method, method);
        Driver user;
        const std::string holes = samples::pigeonhole(method == &tableMethod ? 5 : 12);
        user.start(holes, {.method = method});
        if (methodOption.number({.method = method}) % 3 > 0) {
            QTRY_VERIFY_WITH_TIMEOUT(!user.session().isReading(), 120'000);
            user.press(Qt::Key_End);
            user.press(Qt::Key_Left);
        }
        QVERIFY(user.window().close());
    }

    static void cleanup() { Language::current().change("en"); }

    void cleanupTestCase() {
        qInfo("%zu actions, %zu comparisons, %zu methods", actions_, comparisons_, methods_.size());
        if (actions_ > 0 && !qEnvironmentVariableIsSet("SATLENS_SEEDS")) {
            QCOMPARE(methods_.size(), methodTable().size());
        }
    }

private:
    std::size_t actions_ = 0;
    std::size_t comparisons_ = 0;
    std::set<Method> methods_;
};

const bool randomUseIsRegistered = registerSuite<RandomUseTest>("random_use");

} // namespace satlens

#include "random_use_test.moc"
