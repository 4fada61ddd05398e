#include "app/panes/accessibility.h"

#include <QAccessibleWidget>
#include <QWidget>

namespace satlens {

namespace {

constexpr const char* portrayalProperty = "portrayal";

struct Portrayal {
    QAccessible::Role role = QAccessible::Client;
    std::function<QString()> description;
};

class PortrayedWidget : public QAccessibleWidget {
public:
    PortrayedWidget(QWidget* widget, Portrayal portrayal)
        : QAccessibleWidget(widget, portrayal.role), description_(std::move(portrayal.description)) {}

    QString text(QAccessible::Text kind) const override {
        return kind == QAccessible::Description && description_ ? description_()
                                                                : QAccessibleWidget::text(kind);
    }

private:
    std::function<QString()> description_;
};

QAccessibleInterface* interfaceFor(const QString& /*className*/, QObject* object) {
    const QVariant portrayal = object->property(portrayalProperty);
    return portrayal.isValid()
               ? new PortrayedWidget(qobject_cast<QWidget*>(object), portrayal.value<Portrayal>())
               : nullptr;
}

} // namespace

void presentAs(QWidget& widget, QAccessible::Role role, std::function<QString()> description) {
    QAccessible::installFactory(interfaceFor);
    widget.setProperty(portrayalProperty, QVariant::fromValue(Portrayal{role, std::move(description)}));
}

Announcer::Announcer(QWidget& widget) : widget_(widget) {
    presentAs(widget, QAccessible::Notification);
    pause_.setSingleShot(true);
    pause_.setInterval(250);
    pause_.callOnTimeout([this] { announce(); });
}

void Announcer::say(const QString& text) {
    if (text != std::exchange(text_, text)) {
        pause_.start();
    }
}

void Announcer::announce() {
    widget_.setAccessibleName(text_);
    if (text_.isEmpty() || !widget_.isVisible()) {
        return;
    }
#if QT_VERSION >= QT_VERSION_CHECK(6, 8, 0)
    QAccessibleAnnouncementEvent event(&widget_, text_);
#else
    // Orca speaks a notification when it comes into view.
    QAccessibleEvent event(&widget_, QAccessible::ObjectShow);
#endif
    QAccessible::updateAccessibility(&event);
}

} // namespace satlens
