#include "tests/app/driver.h"

#include <QApplication>
#include <QMenu>
#include <QTest>
#include <QToolButton>

namespace satlens {

LayoutService*& sharedLayouts() {
    static LayoutService* layouts = nullptr;
    return layouts;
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
    window_.resize(1440, 860);
    window_.show();
    if (!QTest::qWaitForWindowActive(&window_)) {
        qFatal("the window did not come up");
    }
}

Driver::~Driver() {
    qInstallMessageHandler(usualHandler_);
}

bool Driver::open(const std::string& text, const Options& options, std::optional<StepIndex> step) {
    window_.open(text, options, step);
    return settle();
}

bool Driver::type(const QString& text) {
    press(Qt::Key_L, Qt::ControlModifier);
    QTest::keyClicks(QApplication::focusWidget(), text);
    press(Qt::Key_Return);
    return settle();
}

bool Driver::settle() {
    const Session& session = window_.session();
    const bool settled = QTest::qWaitFor(
        [&] {
            return !window_.files().isBusy() && !session.isReading() && !session.isRunning() &&
                   !player().isMoving() && !player().isWaiting();
        },
        120'000);
    // Panes that have just appeared get their sizes from posted events.
    QTest::qWait(1);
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

QString Driver::text(const QString& line) {
    return part<TextLine>(line).text();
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
