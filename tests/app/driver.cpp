#include "tests/app/driver.h"
#include "app/lesson/examples.h"
#include "app/panes/scene/equation_view.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QSettings>
#include <QStandardPaths>
#include <QTest>
#include <QToolButton>

namespace satlens {

LayoutService*& sharedLayouts() {
    static LayoutService* layouts = nullptr;
    return layouts;
}

void processPendingEvents() {
    constexpr int mostMilliseconds = 50;
    QCoreApplication::processEvents(QEventLoop::AllEvents, mostMilliseconds);
    // A layout request climbs one parent in each pass, and a slow machine may have had time for only one.
    constexpr int deepestNesting = 12;
    for (int pass = 0; pass < deepestNesting; ++pass) {
        QCoreApplication::sendPostedEvents();
    }
    // Only a running event loop carries out deleteLater() by itself.
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

std::vector<Lesson> exampleProblems() {
    std::vector<Lesson> lessons;
    for (const Lesson& example : examples()) {
        for (const LessonProblem& problem : example.problems) {
            if (problem.kind() == ProblemKind::Demonstration) {
                lessons.push_back({.problems = {problem}, .topic = example.topic});
            }
        }
    }
    return lessons;
}

Figure figureOf(const Diagram& diagram) {
    return place(diagram, sharedLayouts()->layOutNow({skeletonOf(diagram)}).front(), Theme());
}

QStringList labelsOf(const Figure& figure, const std::function<bool(const Sprite&)>& matches) {
    QStringList labels;
    for (const Sprite& sprite : figure.sprites) {
        if (matches(sprite)) {
            labels << sprite.item.label;
        }
    }
    return labels;
}

QStringList clausesIn(const Figure& figure) {
    QStringList rows;
    for (const Sprite& frame : figure.sprites) {
        if (frame.item.shape == Shape::Frame) {
            const QStringList literals =
                labelsOf(figure, [&](const Sprite& part) { return part.parent == frame.item.key; });
            rows << (QStringList(frame.item.label) + literals << frame.item.note).join(u' ').trimmed();
        }
    }
    return rows;
}

Driver::Home::Home() {
    static QByteArray test;
    if (const QByteArray current = QTest::currentTestFunction() + QByteArray(QTest::currentDataTag());
        current != std::exchange(test, current)) {
        QSettings(QSettings::IniFormat, QSettings::UserScope, "satlens", "satlens").clear();
        QDir(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/satlens/unsaved")
            .removeRecursively();
    }
}

Driver::Driver() : window_(*sharedLayouts()) {
    static QtMessageHandler usual = nullptr;
    usual =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& message) {
            // The offscreen platform says this of every top-level window.
            if (!message.startsWith("This plugin does not support")) {
                usual(type, context, message);
            }
        });
    usualHandler_ = usual;
    QTest::failOnWarning(QRegularExpression("."));
    QObject::connect(&dialogWatch_, &QTimer::timeout, [this] {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (dialog == nullptr || dialog->inherits("QProgressDialog")) {
            return;
        }
        if (acts_.empty()) {
            dialog->reject();
            QFAIL(qPrintable("an unexpected dialog: " + dialog->windowTitle()));
        }
        const auto act = std::move(acts_.front());
        acts_.pop_front();
        act(*dialog);
    });
    dialogWatch_.start(5);
    window_.resize(1440, 860);
    window_.show();
    if (!QTest::qWaitForWindowActive(&window_)) {
        qFatal("the window did not come up");
    }
}

Driver::~Driver() {
    window_.hide();
    qInstallMessageHandler(usualHandler_);
}

bool Driver::open(const std::string& text, const Options& options, std::optional<StepIndex> step) {
    start(text, options, step);
    return settle();
}

void Driver::start(const std::string& text, const Options& options, std::optional<StepIndex> step) {
    window_.files().adopt(Lesson::of(text, options), {}, false);
    if (step) {
        navigator().awaitStep(*step);
    }
}

bool Driver::openFile(const QString& path) {
    window_.files().opener().open(path);
    return settle();
}

bool Driver::type(const QString& text) {
    press(Qt::Key_L, Qt::ControlModifier);
    QTest::keyClicks(QApplication::focusWidget(), text);
    press(Qt::Key_Return);
    return settle();
}

bool Driver::settle() {
    const bool settled = QTest::qWaitFor(
        [&] {
            return !window_.files().opener().isBusy() && !window_.exporter().isBusy() &&
                   !session().isReading() && !session().isRunning() && !player().isMoving() &&
                   !(window_.lesson().isExercise() && window_.lesson().exercise().isAnimating()) &&
                   !player().isWaiting() && !window_.talk().isArriving();
        },
        120'000);
    // No window manager gives the focus back after a dialog.
    window_.activateWindow();
    // Panes that have just appeared get their sizes from posted events.
    processPendingEvents();
    // Their pictures are then laid out again, on another thread.
    while (settled && player().isWaiting() &&
           QTest::qWaitFor([&] { return !player().isWaiting(); }, 120'000)) {
        processPendingEvents();
    }
    return settled;
}

void Driver::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    QTest::keyClick(window_.focusWidget(), key, modifiers);
}

void Driver::click(const QString& button) {
    QTest::mouseClick(&part<QToolButton>(button), Qt::LeftButton);
}

void Driver::choose(const QString& action) {
    part<QAction>(action).trigger();
}

void Driver::setOption(const OptionInfo& option, const std::string& value) {
    inDialog([&](QDialog& dialog) {
        auto* control = dialog.findChild<QWidget*>(fromUtf8(option.name) + "Control");
        if (!control->isVisible()) {
            qFatal("the dialog does not show %s", std::string(option.name).c_str());
        }
        if (auto* box = qobject_cast<QComboBox*>(control)) {
            emit box->activated(
                static_cast<int>(std::ranges::find(option.choices(), value) - option.choices().begin()));
        } else if (auto* flag = qobject_cast<QCheckBox*>(control);
                   flag != nullptr && flag->isChecked() != (value == "true")) {
            flag->click();
        } else if (&option == &readOption) {
            control->findChild<QAction*>("read=" + fromUtf8(value))->trigger();
        }
        dialog.reject();
    });
    choose("options");
}

void Driver::setSpeed(double speed) {
    for (QAction* entry : part<QMenu>("speed").actions()) {
        if (entry->data() == speed) {
            entry->trigger();
        }
    }
}

void Driver::hover(QWidget& widget, QPointF position) {
    QTest::mouseMove(window_.windowHandle(), widget.mapTo(&window_, position).toPoint());
}

void Driver::inDialog(std::function<void(QDialog&)> act) {
    acts_.push_back(std::move(act));
}

void Driver::answer(QMessageBox::StandardButton button) {
    inDialog([this, button](QDialog& dialog) {
        auto& box = dynamic_cast<QMessageBox&>(dialog);
        asked_ << box.text();
        box.button(button)->click();
    });
}

void Driver::pickFile(const QString& path) {
    inDialog([path](QDialog& dialog) {
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
        dialog.accept();
    });
}

void Driver::startExport(const QString& path, StepRange range) {
    const Chapter steps = chapterOf({}, std::make_shared<const Timeline>(run()), range);
    window_.exporter().start(path, std::make_shared<const Storyboard>(QString(), std::vector{steps},
                                                                      ExportStyle(), *sharedLayouts()));
}

QString Driver::text(const QString& line) {
    return part<TextLine>(line).text();
}

QString Driver::formulaLine() {
    const EquationView& lines = part<EquationView>();
    return lines.isVisible() ? lines.accessibleName().section(" ≡ ", -1) : text("headline");
}

QString Driver::wordsIn(const QString& picture) {
    QStringList words;
    if (settle()) {
        for (const Sprite& sprite : part<Canvas>(picture + "Canvas").figure().sprites) {
            words << sprite.item.label << sprite.item.note;
        }
    }
    return words.join(u' ').simplified();
}

QStringList Driver::clauses() {
    return settle() ? clausesIn(part<Canvas>("clausesCanvas").figure()) : QStringList();
}

QStringList Driver::rows(const QString& list) {
    const ListModel& model = part<ListView>(list + "List").rows();
    QStringList texts;
    for (int row = 0; row < model.rowCount(); ++row) {
        texts << model.index(row).data().toString();
    }
    return texts;
}

} // namespace satlens
