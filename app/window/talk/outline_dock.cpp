#include "app/window/talk/outline_dock.h"

#include "app/captions/language.h"
#include "app/panes/text_fields.h"
#include "app/panes/widgets.h"
#include "app/window/talk/outline_list.h"

#include <QKeyEvent>
#include <QLabel>
#include <QMainWindow>

namespace satlens {

OutlineDock::OutlineDock(QMainWindow& window, const Actions& actions, LessonDocument& document,
                         TalkController& talk)
    : QDockWidget(&window), actions_(actions.lesson), document_(document), talk_(talk) {
    constexpr int usualWidth = 250;
    auto* title = new QLabel;
    title->setProperty("role", "title");
    title->setMargin(8);
    onRetranslate(this, [title] { title->setText(Words::tr("Outline").toUpper()); });
    setTitleBarWidget(title);
    setFeatures(QDockWidget::NoDockWidgetFeatures);
    window.addDockWidget(Qt::LeftDockWidgetArea, this);
    hide();
    connect(actions_.outline, &QAction::toggled, this, [this, &window](bool shown) {
        delete widget();
        // On a small screen the central widget must shrink, or the window would grow past the edge.
        window.centralWidget()->setMinimumWidth(shown ? 2 * usualWidth : 0);
        setVisible(shown);
        if (shown) {
            setWidget(makeContent());
            window.resizeDocks({this}, {usualWidth}, Qt::Horizontal);
        }
    });
    connect(actions.talk.present, &QAction::toggled, this, [this](bool presenting) {
        const bool wasOpen = std::exchange(wasOpen_, actions_.outline->isChecked());
        actions_.outline->setChecked(!presenting && wasOpen);
        actions_.outline->setEnabled(!presenting);
    });
}

QWidget* OutlineDock::makeContent() {
    auto* title = new LineField(document_.lesson().title.text());
    title->setObjectName("lessonTitle");
    onRetranslate(title, [title] {
        title->setPlaceholderText(Words::tr("The lesson's title"));
        title->setAccessibleName(title->placeholderText());
    });
    connect(title, &QLineEdit::textEdited, this,
            [this](const QString& text) { document_.setTitle(text.trimmed()); });
    connect(&document_, &LessonDocument::reordered, title,
            [this, title] { title->setText(document_.lesson().title.text()); });

    auto* list = new OutlineList(document_, talk_, QListView::TopToBottom);
    list->setDragDropMode(QAbstractItemView::InternalMove);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    const auto rowOf = [](std::initializer_list<QAction*> actions) {
        auto* row = makeBox<QHBoxLayout>(nullptr, {}, 3);
        for (QAction* action : actions) {
            QToolButton* button = makeButton(action, "steer");
            button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
            onRetranslate(button, [=] { button->setAccessibleName(action->text().remove(u'&')); });
            row->addWidget(button);
        }
        return row;
    };
    auto* content = new QWidget;
    makeBox<QVBoxLayout>(content, {8, 0, 4, 8}, 5,
                         {title,
                          {list, 1},
                          rowOf({actions_.addProblem, actions_.addSlide}),
                          rowOf({actions_.moveEarlier, actions_.moveLater, actions_.removeProblem,
                                 actions_.undo, actions_.redo}),
                          rowOf({actions_.describe})});
    return content;
}

bool OutlineDock::event(QEvent* event) {
    // Elsewhere these keys undo typing, a chosen law or a student's move.
    if (event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress) {
        const auto& key = *static_cast<QKeyEvent*>(event);
        if (key.matches(QKeySequence::Undo) || key.matches(QKeySequence::Redo)) {
            event->accept();
            if (event->type() == QEvent::KeyPress) {
                (key.matches(QKeySequence::Undo) ? actions_.undo : actions_.redo)->trigger();
            }
            return true;
        }
    }
    return QDockWidget::event(event);
}

} // namespace satlens
