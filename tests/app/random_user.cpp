#include "tests/app/random_user.h"

#include "app/input/output_file.h"
#include "app/lesson/examples.h"
#include "app/lesson/lesson_file.h"
#include "core/search/decision_strategy.h"
#include "core/solve/cdcl/methods.h"
#include "core/solve/dpll/methods.h"
#include "core/solve/qbf/methods.h"
#include "core/solve/resolution/methods.h"
#include "tests/app/program.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QMenuBar>
#include <QTest>
#include <QWindow>

namespace satlens {

namespace {

QWidget* dialogOrPopup() {
    return QApplication::activePopupWidget() != nullptr ? QApplication::activePopupWidget()
                                                        : QApplication::activeModalWidget();
}

/// Returns every entry that the user could get to through the menu bar.
QList<QAction*> entriesOf(const QMenuBar& bar) {
    QList<QAction*> entries = bar.actions();
    for (qsizetype index = 0; index < entries.size(); ++index) {
        if (QMenu* menu = entries[index]->menu(); menu != nullptr && entries[index]->isEnabled()) {
            emit menu->aboutToShow();
            entries << menu->actions();
        }
    }
    entries.removeIf([](const QAction* entry) {
        return entry->menu() != nullptr || entry->isSeparator() || !entry->isEnabled() ||
               !entry->isVisible() || entry->objectName() == "quit";
    });
    return entries;
}

} // namespace

RandomUser::RandomUser(Driver& driver, std::uint32_t seed) : driver_(driver), random_(seed) {}

void RandomUser::act(std::size_t actions) {
    actionsLeft_ = actions;
    driver_.watchDialogs(false);
    const QObject context;
    actLater(context);
    // A dialog that never closes has an event loop of its own, which only a timer can interrupt.
    QTimer::singleShot(240'000, &context, [this] { qFatal("stuck after %s", qPrintable(latestActions())); });
    // A file is read on another thread, and only then does the window ask about unsaved work.
    while (actionsLeft_ > 0 || dialogOrPopup() != nullptr || driver_.window().files().opener().isBusy()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
    driver_.watchDialogs(true);
}

/// An action that opens a dialog returns only when that closes, so each action schedules the next
/// one before it begins.
void RandomUser::actLater(const QObject& context) {
    // Most actions come at once, and some when a motion is well under way.
    QTimer::singleShot(random_.below(12) == 0 ? 60 : 1, &context, [this, &context] {
        actLater(context);
        QWidget* front = dialogOrPopup() != nullptr ? dialogOrPopup() : &driver_.window();
        if (std::ranges::count(waitingWidgets_, front) == 0 &&
            (actionsLeft_ > 0 || front != &driver_.window())) {
            waitingWidgets_.push_back(front);
            actOn(*front);
            waitingWidgets_.pop_back();
        }
    });
}

void RandomUser::actOn(QWidget& front) {
    if (actionsLeft_ == 0) {
        log("dismiss");
        front.close();
        return;
    }
    --actionsLeft_;
    if (auto* dialog = qobject_cast<QDialog*>(&front)) {
        actOnDialog(*dialog);
    } else if (&front == &driver_.window()) {
        actOnWindow();
    } else {
        actOnPopup(front);
    }
}

void RandomUser::actOnWindow() {
    MainWindow& window = driver_.window();
    // No window manager gives the focus back after a dialog.
    window.activateWindow();
    const auto entriesNamed = [&](const char* pattern) {
        QList<QAction*> entries = entriesOf(*window.menuBar());
        entries.removeIf(
            [&](const QAction* entry) { return !entry->objectName().contains(QRegularExpression(pattern)); });
        return entries;
    };
    const std::initializer_list<std::pair<std::size_t, std::function<void()>>> choices{
        {1, [&] { paste(); }},
        {1, [&] { holdKey(window); }},
        {1, [&] { changeTheFile(); }},
        {21, [&] { trigger(entriesOf(*window.menuBar())); }},
        {14,
         [&] {
             trigger(entriesNamed("^(play|forward|back|last|nextLandmark|pageForward|askMove|nextHelp)$"));
         }},
        {7, [&] { trigger(entriesNamed("^method=")); }},
        {1, [&] { trigger(entriesNamed("^language=")); }},
        {2, [&] { trigger(entriesNamed("^(tryIt|watch|topic=)")); }},
        {20, [&] { pressKey(window); }},
        {20, [&] { useMouse(window); }},
        {6, [&] { type(); }},
        {3, [&] { resize(window); }},
        {3, [&] { openInput(); }}};
    std::size_t draw = random_.below(100);
    for (const auto& [percent, choice] : choices) {
        if (draw < percent) {
            choice();
            return;
        }
        draw -= percent;
    }
}

void RandomUser::actOnDialog(QDialog& dialog) {
    const std::size_t draw = random_.below(12);
    if (auto* files = qobject_cast<QFileDialog*>(&dialog); files != nullptr && draw > 3) {
        // A randomly typed name could point anywhere on the disk, so the name is chosen here.
        log("pick a file");
        files->findChild<QLineEdit*>("fileNameEdit")
            ->setText(files->acceptMode() == QFileDialog::AcceptSave
                          ? folder_.filePath(QString::number(actionCount()))
                          : copyOfALesson());
        dialog.accept();
    } else if (draw == 0 || files != nullptr) {
        log("close " + dialog.windowTitle());
        dialog.close();
    } else if (draw < 3) {
        log("Enter in " + dialog.windowTitle());
        QTest::keyClick(dialog.windowHandle(), Qt::Key_Return);
    } else if (draw < 8) {
        useMouse(dialog);
    } else {
        pressKey(dialog);
    }
}

/// The user gets a copy, because a later action may save over the file.
QString RandomUser::copyOfALesson() {
    QString copy = folder_.filePath(QString("lesson-%1.satlens").arg(actionCount()));
    QFile::copy(anyOf(std::array{formatOneLesson, formatTwoLesson, formatThreeLesson}), copy);
    return copy;
}

void RandomUser::actOnPopup(QWidget& popup) {
    const Qt::Key key = anyOf(std::array{Qt::Key_Down, Qt::Key_Down, Qt::Key_Up, Qt::Key_Right,
                                         Qt::Key_Return, Qt::Key_Return, Qt::Key_Escape});
    log(QKeySequence(key).toString() + " in a menu");
    // The File menu ends in Quit.
    if (popup.objectName() == "fileMenu") {
        popup.close();
        return;
    }
    // The key goes through the window, as a real one does, because the press may disable the menu before the
    // release.
    QTest::keyClick(popup.windowHandle(), key);
}

void RandomUser::log(const QString& action) {
    log_ << action;
    if (qEnvironmentVariableIsSet("SATLENS_SHOW_ACTIONS")) {
        qInfo().noquote() << log_.size() << action;
    }
}

void RandomUser::trigger(const QList<QAction*>& actions) {
    if (!actions.isEmpty()) {
        QAction* action = anyOf(actions);
        log(action->objectName().isEmpty() ? action->text() : action->objectName());
        action->trigger();
    }
}

void RandomUser::pressKey(QWidget& window) {
    const Qt::Key key =
        anyOf(std::array{Qt::Key_Space,     Qt::Key_Right, Qt::Key_Right, Qt::Key_Left,     Qt::Key_Up,
                         Qt::Key_Down,      Qt::Key_Tab,   Qt::Key_Tab,   Qt::Key_Backtab,  Qt::Key_Return,
                         Qt::Key_Escape,    Qt::Key_Home,  Qt::Key_End,   Qt::Key_PageDown, Qt::Key_PageUp,
                         Qt::Key_Backspace, Qt::Key_0,     Qt::Key_1,     Qt::Key_2,        Qt::Key_P});
    log(QKeySequence(key).toString());
    QTest::keyClick(window.windowHandle(), key);
}

void RandomUser::type() {
    const bool toConsole = driver_.window().console().isVisible() && random_.below(2) == 0;
    const std::string text = random_.below(2) == 0
                                 ? random_.formula(1 + random_.below(5), 1 + random_.below(9))
                                 : anyOf(std::array{" & !a", " | (", ")", " |= b", "forall a exists b: a ^ b",
                                                    ":show", "{}", "?"});
    log("type " + QString::fromStdString(text));
    if (toConsole) {
        driver_.part<QLineEdit>("consoleField").setFocus();
    } else {
        QTest::keyClick(&driver_.window(), Qt::Key_L, Qt::ControlModifier);
    }
    // Elsewhere, letters are commands.
    if (QWidget* field = driver_.window().focusWidget();
        field != nullptr && field->testAttribute(Qt::WA_InputMethodEnabled)) {
        if (text.starts_with(' ')) {
            QTest::keyClick(field, Qt::Key_End);
        }
        QTest::keyClicks(field, QString::fromStdString(text));
        if (random_.below(4) > 0) {
            QTest::keyClick(field, Qt::Key_Return);
        }
    }
}

void RandomUser::useMouse(QWidget& window) {
    QList<QWidget*> targets = window.findChildren<QWidget*>();
    targets.removeIf([&](const QWidget* part) {
        return !part->isVisible() || part->window() != &window || part->size().isEmpty();
    });
    const QWidget& target = *anyOf(targets);
    const auto anyPoint = [&] {
        const auto x = static_cast<int>(random_.below(static_cast<std::size_t>(target.width())));
        const auto y = static_cast<int>(random_.below(static_cast<std::size_t>(target.height())));
        // A part may stick out of a window that is smaller than its layout.
        const QPoint point = target.mapTo(&window, QPoint(x, y));
        const QSize room = window.windowHandle()->size();
        return QPoint(std::clamp(point.x(), 0, room.width() - 1),
                      std::clamp(point.y(), 0, room.height() - 1));
    };
    const QPoint from = anyPoint();
    const QPoint to = anyPoint();
    const std::size_t gesture = random_.below(8);
    log(QString("gesture %1 on %2 %3")
            .arg(gesture)
            .arg(target.metaObject()->className(), target.objectName()));
    // Any event may close the window.
    const QPointer<QWindow> handle = window.windowHandle();
    QTest::mouseMove(handle, from);
    if (handle.isNull()) {
        return;
    }
    if (gesture == 0) {
        QWheelEvent wheel(from, handle->mapToGlobal(from), {}, {0, anyOf(std::array{-480, -120, 120, 480})},
                          Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(handle, &wheel);
        return;
    }
    const Qt::MouseButton button = gesture == 1 ? Qt::RightButton : Qt::LeftButton;
    QTest::mousePress(handle, button, {}, from);
    if (gesture == 2 && !handle.isNull()) {
        QTest::mouseMove(handle, to);
    }
    if (!handle.isNull()) {
        QTest::mouseRelease(handle, button, {}, gesture == 2 ? to : from);
    }
}

void RandomUser::resize(QWidget& window) {
    const QSize size = anyOf(std::array{QSize(1, 1), QSize(800, 600), QSize(1024, 768), QSize(1440, 860),
                                        QSize(1920, 1080), QSize(700, 1200)});
    log(QString("resize to %1×%2").arg(size.width()).arg(size.height()));
    window.resize(size);
}

void RandomUser::openExample(std::size_t index) {
    static const std::vector<Lesson> all = examples();
    log(QString("example %1").arg(index % all.size()));
    driver_.window().files().adopt(all[index % all.size()], {}, false);
}

void RandomUser::openInput() {
    if (random_.below(3) > 0) {
        openExample(random_.below(1000));
        return;
    }
    const std::size_t draw = random_.below(4);
    log(QString("input of kind %1").arg(draw));
    if (draw == 0) {
        driver_.start(
            samples::pigeonhole(11),
            {.method = anyOf(std::array{&dpllMethod, &cdclMethod, &davisPutnamMethod, &qdpllMethod})});
    } else if (draw == 1) {
        // With so short an interval, every technique shows within a few hundred steps.
        driver_.start(random_.hardDimacs(40), fastOptions().with(intervalOption, 1), random_.below(1500));
    } else if (draw == 2) {
        // The scenes of an input of this size are built on another thread.
        driver_.start(random_.dimacs(30, 20'000), {.method = anyOf(methodTable()), .timeLimit = 0.2});
    } else {
        driver_.start(random_.formula(4, 8), {.method = anyOf(methodTable()), .style = Style::Textbook});
    }
}

void RandomUser::paste() {
    const QString line =
        anyOf(std::array{"1. p → q  (premise)\n", "\\neg(a \\land b)\n", "A'B + C\n", "p | q & "});
    const int times = anyOf(std::array{1, 3, 5000});
    log(QString("paste %1 times %2").arg(times).arg(line.trimmed()));
    QApplication::clipboard()->setText(line.repeated(times));
    QTest::keyClick(&driver_.window(), Qt::Key_L, Qt::ControlModifier);
    QTest::keyClick(driver_.window().windowHandle(), Qt::Key_V, Qt::ControlModifier);
}

void RandomUser::holdKey(QWidget& window) {
    const Qt::Key key = anyOf(std::array{Qt::Key_Left, Qt::Key_Right, Qt::Key_PageDown});
    log("hold " + QKeySequence(key).toString());
    for (int repeat = 0; repeat < 8 && dialogOrPopup() == nullptr; ++repeat) {
        QTest::keyPress(window.windowHandle(), key);
    }
    QTest::keyRelease(window.windowHandle(), key);
}

void RandomUser::changeTheFile() {
    if (const QString path = driver_.window().lesson().path(); path.startsWith(folder_.path())) {
        log("change the file from outside");
        writeWholeFile(path, lessonJson(Lesson::of(random_.formula(3, 4), {})));
    }
}

} // namespace satlens
