#include "app/captions/language.h"
#include "app/captions/words.h"
#include "app/lesson/lesson_file.h"
#include "app/panes/scene/equation_view.h"
#include "app/panes/scene/scene_view.h"
#include "core/search/decision_strategy.h"
#include "tests/app/driver.h"
#include "tests/app/program.h"
#include "tests/support/classroom.h"
#include "tests/support/runs.h"
#include "tests/support/suites.h"
#include <QLabel>
#include <QMenuBar>
#include <QTest>

namespace satlens {

namespace {

bool present(Driver& user) {
    user.choose("reduceMotion");
    user.press(Qt::Key_F5);
    return user.settle() && user.window().isFullScreen();
}

bool press(Driver& user, Qt::Key key) {
    user.press(key);
    return user.settle();
}

/// Every text on a widget or an action, but the user's own.
QStringList presentedLabels(Driver& user) {
    QStringList labels;
    for (const QAction* action : user.window().findChildren<QAction*>()) {
        labels << action->text() << action->toolTip();
    }
    for (const QWidget* widget : user.window().findChildren<QWidget*>()) {
        if (widget->isVisibleTo(&user.window())) {
            labels << widget->property("text").toString() << widget->property("placeholderText").toString()
                   << widget->accessibleName() << widget->toolTip();
        }
    }
    labels.sort();
    labels.removeDuplicates();
    return labels;
}

class PresentingTest : public QObject {
    Q_OBJECT

private slots:
    static void cleanup() { Language::current().change("en"); }

    static void anErrorLeavesTheCaptionWhenPresentingEnds() {
        Driver user;
        QVERIFY(user.open("forall a exists b: a ^ b", {.method = methodForQuantifiers()}));
        QVERIFY(present(user));
        const TextLine& line = *user.demonstrationView().findChild<TextLine*>("captionLine");
        const QString caption = line.text();
        user.choose("topic=cnf");
        QVERIFY(line.text().contains("only for propositional formulas"));
        user.window().presentation().setPresenting(false);
        QCOMPARE(line.text(), caption);
    }

    static void onlyThePicturesTheFormulaAndTheCaptionRemain() {
        Driver user;
        QVERIFY(user.open("(a | b) & (!a | b)", Options().with(noPureOption, true), 1000));
        user.choose("previousLandmark");
        user.choose("previousLandmark");
        user.choose("algorithm");
        QVERIFY(present(user));
        for (const char* name : {"header", "steering", "counter", "algorithmList", "lessonBar", "recap"}) {
            QVERIFY2(!user.part<QWidget>(name).isVisible(), name);
        }
        for (const char* name : {"clausesCanvas", "searchCanvas", "trailCanvas", "captionLine"}) {
            QVERIFY2(user.part<QWidget>(name).isVisible(), name);
        }
        QVERIFY(press(user, Qt::Key_Escape));
        QVERIFY(user.part<QWidget>("algorithmList").isVisible() && user.part<QWidget>("header").isVisible());
    }

    static void theRecapOfManyClausesHoldsTheCurrentOne() {
        Driver user;
        QVERIFY(user.open(samples::pigeonhole(4), optionsFrom("method=walksat")) && present(user));
        const Speller spell(user.run().problem().symbols, Notation::Unicode);
        std::size_t named = 0;
        for (StepIndex step = user.run().startOf(Stage::Solve).value_or(0); named < 30; ++step) {
            if (const std::optional<ClauseId> clause = user.run()[step].info().clause) {
                user.navigator().goTo(step);
                QVERIFY(user.settle());
                QVERIFY(user.text("recap").contains(spell.name(*clause) + u':') &&
                        user.text("recap").size() < 300);
                ++named;
            }
        }
    }

    static void oneControlScalesAllText() {
        Driver user;
        QVERIFY(user.open("p -> q") && present(user));
        const auto sizes = [&] {
            return QList<double>{static_cast<double>(user.part<TextLine>("captionLine").height()),
                                 static_cast<double>(user.part<TextLine>("reasonLine").height()),
                                 static_cast<double>(user.part<EquationView>().height()),
                                 user.part<Canvas>("formulaCanvas").view().scale};
        };
        const QList<double> before = sizes();
        for (int count = 0; count < 5; ++count) {
            user.press(Qt::Key_Plus, Qt::ControlModifier);
        }
        QVERIFY(user.settle());
        for (qsizetype index = 0; index < before.size(); ++index) {
            QTRY_VERIFY(sizes()[index] > 1.3 * before[index]);
        }
    }

    static void anyKeyEndsTheBlankScreenAndDoesNoMore() {
        Driver user;
        QVERIFY(user.open(samples::lecture) && present(user));
        const StepIndex step = user.player().step();
        for (const Qt::Key key : {Qt::Key_PageDown, Qt::Key_B, Qt::Key_X, Qt::Key_Escape}) {
            QVERIFY(press(user, Qt::Key_Period));
            const QImage screen = user.window().grab().toImage();
            QVERIFY(screen.allGray() && screen.pixelColor(screen.rect().center()) == Qt::black);
            QVERIFY(press(user, key));
            QVERIFY(user.part<QWidget>("curtain").isHidden() && user.window().isFullScreen());
            QCOMPARE(user.player().step(), step);
        }
    }

    static void theRingFollowsTheMouse() {
        Driver user;
        QVERIFY(user.open(samples::lecture) && present(user) && press(user, Qt::Key_P));
        user.hover(user.window(), {300, 200});
        const QWidget& ring = user.part<QWidget>("pointerRing");
        QVERIFY(ring.isVisible() && (ring.geometry().center() - QPoint(300, 200)).manhattanLength() <= 2);
        QVERIFY(press(user, Qt::Key_Escape) && ring.isHidden());
    }

    static void askFirstHoldsBeforeEachStep() {
        Driver user;
        QVERIFY(user.open("p cnf 2 2\n1 0\n-1 2 0\n") && present(user));
        user.press(Qt::Key_K, Qt::ControlModifier);
        QVERIFY(press(user, Qt::Key_PageDown));
        QCOMPARE(user.text("captionLine"), "Which clause is unit now?");
        QCOMPARE(user.player().step(), 0);
        QVERIFY(press(user, Qt::Key_PageUp) && user.text("captionLine").startsWith("Solve."));
        for (StepIndex step = 1; step < user.run().size(); ++step) {
            QVERIFY(press(user, Qt::Key_Space) && user.text("captionLine").endsWith(u'?'));
            QVERIFY(press(user, Qt::Key_PageDown) && !user.text("captionLine").endsWith(u'?'));
            QCOMPARE(user.player().step(), step);
        }
    }

    static void anErrorInPlaceOfTheQuestionBringsTheRuleBack() {
        Driver user;
        QVERIFY(user.open("!(a & b) -> c") && present(user) && press(user, Qt::Key_PageDown));
        QVERIFY(press(user, Qt::Key_PageDown));
        const QString rule = user.wordsIn("rule");
        user.press(Qt::Key_K, Qt::ControlModifier);
        QVERIFY(press(user, Qt::Key_PageDown) && user.demonstration().isAsking());
        QVERIFY(!rule.isEmpty() && user.wordsIn("rule").isEmpty());
        user.demonstrationView().showMessage("No such exercise.", Tone::False);
        QCOMPARE(user.wordsIn("rule"), rule);
        QCOMPARE(user.text("captionLine"), "No such exercise.");
    }

    static void theQuestionStaysWhenAListComesIn() {
        Driver user;
        QVERIFY(user.open(samples::backtracking, {}, 80));
        user.choose("askFirst");
        QVERIFY(press(user, Qt::Key_Right) && user.demonstration().isAsking());
        const QString question = user.text("captionLine");
        QVERIFY(user.sceneView().findChild<QWidget*>("algorithmList") == nullptr);
        QVERIFY(press(user, Qt::Key_A) && user.part<QWidget>("algorithmList").isVisible());
        QVERIFY(user.demonstration().isAsking());
        QCOMPARE(user.text("captionLine"), question);
    }

    static void twoKeysGiveTheWholeLesson() {
        Driver user;
        Lesson lesson = readLessonFile(formatOneLesson);
        lesson.current = 0;
        lesson.problem().step.reset();
        user.window().files().adopt(lesson, {}, false);
        QVERIFY(user.settle() && present(user));
        const auto place = [&] {
            return QString("%1 %2 %3")
                .arg(user.window().lesson().lesson().current)
                .arg(fromUtf8(user.run().options().whatIf))
                .arg(user.player().step());
        };
        QStringList way;
        QStringList runs;
        while (!way.endsWith(place())) {
            way << place();
            runs << place().section(u' ', 0, 1);
            QVERIFY(press(user, Qt::Key_PageDown));
        }
        runs.removeDuplicates();
        QCOMPARE(runs, (QStringList{"0 ", "1 ", "1 2=x31", "2 "}));
        QVERIFY(user.text("captionLine").startsWith("Satisfiable."));
        for (; way.size() > 1; way.removeLast()) {
            QCOMPARE(place(), way.last());
            QVERIFY(press(user, Qt::Key_PageUp));
        }
        QVERIFY(!user.window().lesson().isModified());
    }

    static void aChangeOfLanguageLeavesNoWordBehind_data() {
        QTest::addColumn<QString>("code");
        QTest::newRow("Italian") << "it";
        QTest::newRow("French") << "fr";
    }

    static void aChangeOfLanguageLeavesNoWordBehind() {
        QFETCH(QString, code);
        QStringList switched;
        {
            Driver user;
            QVERIFY(user.openFile(formatOneLesson));
            const StepIndex step = user.player().step();
            user.choose("language=" + code);
            QVERIFY(user.settle());
            QCOMPARE(user.player().step(), step);
            QCOMPARE(Settings().language(), code);
            processPendingEvents();
            switched = presentedLabels(user);
        }
        Driver user;
        QVERIFY(user.openFile(formatOneLesson));
        const QStringList fresh = presentedLabels(user);
        for (const QString& label : switched) {
            QVERIFY2(fresh.contains(label), qPrintable(label));
        }
        QVERIFY(!fresh.contains("&Lesson"));
    }

    static void theCommandLineSpeaksFrenchWithItsPlurals() {
        const QString trace = runSatlens({"trace", "-e", "p"}, {}, {{"LC_ALL", "fr_FR.UTF-8"}}).out;
        QVERIFY2(trace.contains("rendent vraie 1 clause."), qPrintable(trace));
        QVERIFY(runSatlens({"trace", "-e", "p & q", "--lang", "fr"})
                    .out.contains("rendent vraies les 2 clauses."));
        // French counts none as one.
        Language::current().change("fr");
        QCOMPARE(Words::tr("%Ln decision(s)", nullptr, 0), "0 décision");
    }
};

const bool presentingIsRegistered = registerSuite<PresentingTest>("presenting");

} // namespace

} // namespace satlens

#include "presenting_test.moc"
