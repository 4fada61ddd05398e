#include "app/panes/editor/editor.h"
#include "app/panes/text_fields.h"
#include "app/playback/scene_worker.h"
#include "core/solve/tree/methods.h"
#include "tests/app/driver.h"
#include "tests/support/runs.h"
#include "tests/support/suites.h"

#include <QApplication>
#include <QClipboard>
#include <QTest>
#include <QToolTip>

namespace satlens {

namespace {

class KeyCounter : public QWidget {
public:
    int presses = 0;

    void press(quint64 time, bool isRepeat) {
        QKeyEvent event(QEvent::KeyPress, Qt::Key_Left, {}, {}, isRepeat);
        event.setTimestamp(time);
        QApplication::sendEvent(this, &event);
    }

protected:
    void keyPressEvent(QKeyEvent* /*event*/) override { ++presses; }
};

} // namespace

class ResponsivenessTest : public QObject {
    Q_OBJECT

private slots:
    static void repeatsThatHaveQueuedUpCountOnce() {
        const KeyRepeats repeats;
        KeyCounter counter;
        for (quint64 time = 1; time <= 20; ++time) {
            counter.press(time, true);
        }
        QCOMPARE(counter.presses, 1);
        counter.press(21, false);
        QCOMPARE(counter.presses, 2);
        quint64 time = 21;
        QVERIFY(QTest::qWaitFor([&] {
            counter.press(++time, true);
            return counter.presses == 3;
        }));
    }

    static void theWorkerEndsOnTheSceneOfThePlayHead() {
        InputGenerator random(70);
        Driver user;
        QVERIFY(user.open(random.dimacs(60, 20'000), {.method = &quineMethod, .timeLimit = 0.5}));
        QVERIFY(SceneWorker::isNeededFor(user.run()));
        SceneBuilder direct(std::make_shared<const Timeline>(user.run()), Notation::Unicode);
        QString shown;
        connect(&user.demonstration().playback().scenes(), &SceneSource::sceneChanged, &user.window(),
                [&](const Scene& scene) { shown = scene.caption.sentence; });
        for (const Qt::Key key : {Qt::Key_Right, Qt::Key_End, Qt::Key_Left}) {
            const StepIndex before = user.player().step();
            for (int count = 0; count < 3; ++count) {
                user.press(key);
            }
            QVERIFY(user.settle() && user.player().step() != before);
            QCOMPARE(shown, direct.sceneAt(user.player().step()).caption.sentence);
        }
    }

    static void updatesDoNotPileUpBeforeABusyWindow() {
        Session session;
        int updates = 0;
        connect(&session, &Session::grew, [&] { ++updates; });
        session.load(samples::pigeonhole(14), {}, MethodFallback::Allowed);
        QVERIFY(QTest::qWaitFor([&] { return updates > 0; }, 120'000));
        updates = 0;
        // The window is busy for as long as ten updates take.
        QTest::qSleep(400);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::MetaCall);
        QVERIFY(updates <= 1);
        QVERIFY(QTest::qWaitFor([&] { return updates > 1; }, 120'000));
    }

    static void aLongPasteIsSolvedWithTheTextAroundIt() {
        Driver user;
        QVERIFY(user.type("!p & "));
        QApplication::clipboard()->setText(QString("q & ").repeated(10'000) + 'p');
        auto& editor = user.part<Editor>();
        editor.moveCursor(QTextCursor::End);
        editor.paste();
        QVERIFY(editor.isReadOnly());
        QTRY_VERIFY(user.session().text().size() == 40'006);
        QVERIFY(user.settle());
        QCOMPARE(user.run().answer().verdict, Verdict::Unsatisfiable);
        editor.setFocus();
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(editor.toPlainText(), "!p & ");
    }

    static void anyOtherFieldRefusesALongPasteAsAWhole() {
        const auto pasted = [](auto& field, const QString& text) {
            QApplication::clipboard()->setText(text);
            field.selectAll();
            field.paste();
        };
        LineField line("p");
        pasted(line, QString("q & ").repeated(10'000) + "!q");
        QCOMPARE(line.text(), "p");
        QVERIFY(QToolTip::text().contains("too long"));
        pasted(line, "q | r");
        QCOMPARE(line.text(), "q | r");

        TextField lines("p");
        for (const QString& text : {QString(20'001, u'q'), QString("q\n").repeated(201)}) {
            pasted(lines, text);
            QCOMPARE(lines.toPlainText(), "p");
        }
        pasted(lines, QString(20'000, u'q'));
        QCOMPARE(lines.toPlainText().size(), 20'000);
        QToolTip::hideText();
    }
};

const bool responsivenessIsRegistered = registerSuite<ResponsivenessTest>("responsiveness");

} // namespace satlens

#include "responsiveness_test.moc"
