#pragma once

#include "app/panes/canvas.h"
#include "app/panes/list_view.h"
#include "app/window/main_window.h"

namespace satlens {

/// The test program's one Graphviz.
LayoutService*& sharedLayouts();

Figure figureOf(const Diagram& diagram);
/// The labels of the sprites that match, in painting order.
QStringList labelsOf(const Figure& figure, const std::function<bool(const Sprite&)>& matches);

/// The real window, and the ways in which a user gets at it.
class Driver {
public:
    Driver();
    ~Driver();

    MainWindow& window() { return window_; }
    const Player& player() const { return window_.player(); }
    const Timeline& run() const { return *window_.session().timeline(); }

    template <class Widget>
    Widget& part(const QString& name = {}) {
        auto* found = window_.findChild<Widget*>(name);
        if (!found) {
            qFatal("the window has no %s", qPrintable(name));
        }
        return *found;
    }

    /// Each waits until the run is over and its first picture is up, and returns whether that happened.
    [[nodiscard]] bool open(const std::string& text, const Options& options = {},
                            std::optional<StepIndex> step = {});
    [[nodiscard]] bool type(const QString& text);
    [[nodiscard]] bool settle();

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void click(const QString& button);
    void choose(const QString& action);
    void setSpeed(double speed);
    void hover(QWidget& widget, QPointF position);

    QString text(const QString& line);
    QStringList rows(const QString& list);

private:
    MainWindow window_;
    QtMessageHandler usualHandler_;
};

} // namespace satlens
