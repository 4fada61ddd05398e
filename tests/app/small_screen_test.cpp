#include "app/panes/scene/pane_frame.h"
#include "core/solve/marking/methods.h"
#include "tests/app/driver.h"
#include "tests/app/method_rows.h"
#include "tests/app/program.h"
#include "tests/support/formulas.h"
#include "tests/support/suites.h"

#include <QTest>

namespace satlens {
namespace {

/// Full HD at 200 %, less a title bar.
constexpr QSize lowScreen(960, 510);

bool showsItsFocus(const ListView& list) {
    const std::optional<std::size_t> focus = list.rows().panel().focus;
    if (!focus || *focus >= list.rows().panel().rowCount) {
        return true;
    }
    const auto row = static_cast<int>(*focus - list.rows().offset());
    const int top = list.rowViewportPosition(row);
    const int room = list.viewport()->height();
    return std::min(top + list.rowHeight(row), room) - std::max(top, 0) ==
           std::min(list.rowHeight(row), room);
}

} // namespace

class SmallScreenTest : public QObject {
    Q_OBJECT

private slots:
    static void everyMethodFitsALowWindow_data() { addMethodRows(); }
    static void everyMethodFitsALowWindow() {
        QFETCH(Method, method);
        Driver user;
        QVERIFY(user.open("p"));
        user.window().resize(lowScreen);
        const std::string clauses = method->requireFit ? "p, p -> q, q & r -> s" : samples::backtracking;
        QVERIFY(user.open(method->quantifies ? "forall a exists b: a ^ b" : clauses, {.method = method}));

        user.navigator().goTo(user.run().startOf(Stage::Solve).value_or(0) + 2);
        QVERIFY(user.settle());
        QCOMPARE(user.window().size(), lowScreen);
        QVERIFY(user.sceneView().height() > lowScreen.height() / 2);
        for (const PaneFrame* frame : user.sceneView().findChildren<PaneFrame*>()) {
            QVERIFY2(!frame->isVisible() || frame->height() >= frame->minimumSizeHint().height(),
                     qPrintable(frame->objectName()));
        }
    }

    static void everyExerciseFitsALowWindow() {
        Driver user;
        QVERIFY(user.open("p"));
        user.window().resize(lowScreen);
        QVERIFY(user.openFile(formatTwoLesson));
        for (std::size_t problem = 0; problem < user.window().lesson().lesson().problems.size(); ++problem) {
            user.window().lesson().show(problem);
            user.choose("undoMove");
            QVERIFY(user.settle());
            QCOMPARE(user.window().size(), lowScreen);
        }
    }

    static void aLowWindowStillShowsAnError() {
        Driver user;
        QVERIFY(user.open("p"));
        user.window().resize(lowScreen);
        QTRY_VERIFY(user.part<TextLine>("reading").isHidden());
        QVERIFY(user.open("p & (q"));
        QVERIFY(user.part<TextLine>("reading").isVisible());
    }

    static void aLongMessageIsShownWhole() {
        Driver user;
        QVERIFY(user.open("p"));
        user.window().resize(lowScreen);
        const auto& reading = user.part<TextLine>("reading");
        const int steady = reading.height();
        QVERIFY(user.open("forall i in [1..2] where q(i): p(i)"));
        QVERIFY(reading.text().endsWith("a condition holds no atoms"));
        // Only a text that is cut has one.
        QTRY_COMPARE(reading.toolTip(), "");
        QVERIFY(user.open("p"));
        QCOMPARE(reading.height(), steady);
        user.window().views().showNotice(QString("long ").repeated(60));
        QTRY_VERIFY(user.part<TextLine>("notice").isVisible());
        QTRY_COMPARE(user.part<TextLine>("notice").toolTip(), "");
        QCOMPARE(user.window().size(), lowScreen);
    }

    static void everyListFollowsItsCurrentRow_data() {
        QTest::addColumn<std::size_t>("index");
        const std::vector<Lesson> all = exampleProblems();
        for (std::size_t index = 0; index < all.size(); ++index) {
            QTest::newRow(qUtf8Printable(all[index].problem().title.text())) << index;
        }
    }
    static void everyListFollowsItsCurrentRow() {
        QFETCH(std::size_t, index);
        Driver user;
        user.window().resize(1024, 740);
        user.window().files().adopt(exampleProblems()[index], {}, false);
        QVERIFY(user.settle());
        for (StepIndex step = 0; step < std::min<StepIndex>(user.run().size(), 150); ++step) {
            user.navigator().goTo(step);
            QVERIFY(user.settle());
            for (const ListView* list : user.window().findChildren<ListView*>()) {
                QVERIFY2(!list->isVisible() || showsItsFocus(*list),
                         qPrintable(QString("%1 at step %2").arg(list->objectName()).arg(step)));
            }
        }
    }

    static void flatTrialsStandOneAboveTheOther() {
        Driver user;
        QVERIFY(user.open("!(!(p | !p) & q)", {.method = &cubicMethod}));
        while (user.window().findChild<PaneFrame*>("otherTrialCanvasFrame") == nullptr &&
               user.player().step() < user.player().lastStep()) {
            user.navigator().goTo(user.player().step() + 1);
            QVERIFY(user.settle());
        }
        const auto corner = [&](const char* frame) {
            return user.part<PaneFrame>(frame).mapTo(&user.window(), QPoint());
        };
        QCOMPARE(corner("otherTrialCanvasFrame").x(), corner("formulaCanvasFrame").x());
        QVERIFY(corner("otherTrialCanvasFrame").y() > corner("formulaCanvasFrame").y());
    }
};

const bool smallScreenIsRegistered = registerSuite<SmallScreenTest>("small_screen");

} // namespace satlens

#include "small_screen_test.moc"
