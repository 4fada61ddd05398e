#include "app/panes/pane_frame.h"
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
        QVERIFY(user.open(methodInfo(method).quantifies ? "forall a exists b: a ^ b" : samples::backtracking,
                          {.method = method}));
        Workbench& bench = user.window().workbench();
        bench.navigator().goTo(user.run().startOf(Stage::Solve).value_or(0) + 2);
        QVERIFY(user.settle());
        QCOMPARE(user.window().size(), lowScreen);
        QVERIFY(bench.board().height() > lowScreen.height() / 2);
        for (const PaneFrame* frame : bench.board().findChildren<PaneFrame*>()) {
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

    static void flatTrialsStandOneAboveTheOther() {
        Driver user;
        QVERIFY(user.open("!(!(p | !p) & q)", {.method = Method::Cubic}));
        while (user.window().findChild<PaneFrame*>("otherTrialCanvasFrame") == nullptr &&
               user.player().step() < user.player().lastStep()) {
            user.window().workbench().navigator().goTo(user.player().step() + 1);
            QVERIFY(user.settle());
        }
        const auto corner = [&](const char* frame) {
            return user.part<PaneFrame>(frame).mapTo(&user.window(), QPoint());
        };
        QCOMPARE(corner("otherTrialCanvasFrame").x(), corner("formulaCanvasFrame").x());
        QVERIFY(corner("otherTrialCanvasFrame").y() > corner("formulaCanvasFrame").y());
    }
};

const bool registered = registerSuite<SmallScreenTest>("small_screen");

} // namespace satlens

#include "small_screen_test.moc"
