#include "app/input/output_file.h"
#include "app/lesson/lesson_file.h"
#include "app/panes/editor/editor.h"
#include "app/window/dialogs.h"
#include "tests/app/driver.h"
#include "tests/support/suites.h"

#include <QPushButton>
#include <QTemporaryDir>
#include <QTest>
#include <QToolButton>

namespace satlens {

namespace {

std::string formulaIn(const QString& file) {
    return readLessonFile(file).problem().setup.input;
}

/// A window has saved the formula "a", has typed on, and someone else has then saved "theirs".
class TwoVersions {
public:
    TwoVersions() {
        isReady = user.type("a") && user.window().files().saveAs(path) && user.type("mine");
        writeWholeFile(path, lessonJson(Lesson::of("theirs", {})));
    }

    bool showsBanner() { return user.part<QToolButton>("reloadButton").isVisible(); }
    QString typed() { return user.part<Editor>().toPlainText(); }

    void pressInDialog(const QString& label) {
        user.inDialog([label](QDialog& dialog) {
            for (QPushButton* button : dialog.findChildren<QPushButton*>()) {
                if (button->text() == label) {
                    button->click();
                }
            }
        });
    }

    QTemporaryDir folder;
    QString path = folder.filePath("week.satlens");
    Driver user;
    bool isReady = false;
};

} // namespace

class OutsideChangeTest : public QObject {
    Q_OBJECT

private slots:
    static void aSaveAsksEvenBeforeTheChangeIsAnnounced() {
        TwoVersions both;
        both.user.answer(QMessageBox::Cancel);
        QVERIFY(both.isReady && !both.user.window().files().saveAs(both.path));
        QVERIFY(both.user.asked().value(0).startsWith("Another window or program has changed week.satlens."));
        QCOMPARE(formulaIn(both.path), "theirs");
        both.pressInDialog("Keep mine");
        QVERIFY(both.user.window().files().saveAs(both.path));
        QCOMPARE(formulaIn(both.path), "mine");
    }

    static void keepingBothSavesUnderANewName() {
        TwoVersions both;
        both.pressInDialog("Keep both…");
        both.user.pickFile(both.folder.filePath("mine.satlens"));
        QVERIFY(both.isReady && both.user.window().files().saveAs(both.path));
        QCOMPARE(formulaIn(both.path), "theirs");
        QCOMPARE(formulaIn(both.folder.filePath("mine.satlens")), "mine");
    }

    static void theBannerReloadsAndWatchesOn() {
        TwoVersions both;
        QTRY_VERIFY(both.isReady && both.showsBanner());
        both.user.click("reloadButton");
        QTRY_COMPARE(both.typed(), "theirs");
        QVERIFY(!both.showsBanner() && !both.user.window().lesson().isModified());
        writeWholeFile(both.path, lessonJson(Lesson::of("again", {})));
        QTRY_VERIFY(both.showsBanner());
    }

    static void keepingMineLeavesTheFileUntilTheNextSave() {
        TwoVersions both;
        QTRY_VERIFY(both.isReady && both.showsBanner());
        both.user.click("keepMineButton");
        QVERIFY(!both.showsBanner());
        QCOMPARE(formulaIn(both.path), "theirs");
        QVERIFY(both.user.window().files().saveAs(both.path));
        QCOMPARE(formulaIn(both.path), "mine");
    }

    static void aFailedReloadMakesTheLessonUnsaved() {
        const QTemporaryDir folder;
        Driver user;
        QVERIFY(user.type("a") && user.window().files().saveAs(folder.filePath("a.satlens")));
        writeWholeFile(folder.filePath("a.satlens"), "{broken");
        QTRY_VERIFY(user.part<QToolButton>("reloadButton").isVisible());
        user.click("reloadButton");
        QTRY_COMPARE(user.window().windowTitle(), "a.satlens* – SatLens");
    }

    static void aDeletedFileMakesTheLessonUnsaved() {
        const QTemporaryDir folder;
        Driver user;
        QVERIFY(user.type("a") && user.window().files().saveAs(folder.filePath("a.satlens")));
        QVERIFY(QFile::remove(folder.filePath("a.satlens")));
        QTRY_COMPARE(user.window().windowTitle(), "a.satlens* – SatLens");
    }

    static void theWindowDoesNotSaveOverItsInput() {
        const QTemporaryDir folder;
        const QString input = folder.filePath("in.tex");
        writeWholeFile(input, "p & q");
        Driver user;
        QVERIFY(user.openFile(input));
        user.answer(QMessageBox::Ok);
        QVERIFY(refusesAsInput(user.window(), input));
        QVERIFY(!refusesAsInput(user.window(), folder.filePath("out.tex")));
    }
};

const bool outsideChangeIsRegistered = registerSuite<OutsideChangeTest>("outside_change");

} // namespace satlens

#include "outside_change_test.moc"
