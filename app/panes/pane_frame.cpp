#include "app/panes/pane_frame.h"

#include "app/captions/words.h"

#include "app/captions/language.h"
#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QToolButton>

namespace satlens {

namespace {

QToolButton* headerButton(const char* name, const QString& sign, Words::Phrase purpose) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setProperty("role", "quiet");
    button->setText(sign);
    keepWorded(button, [=] {
        button->setToolTip(purpose());
        button->setAccessibleName(purpose());
    });
    button->setFocusPolicy(Qt::NoFocus);
    button->hide();
    return button;
}

} // namespace

PaneFrame::PaneFrame(QWidget* content)
    : content_(content), header_(new QWidget), title_(new QLabel),
      maximise_(headerButton("maximise", "⇱", Words::later("Maximise or restore this pane"))),
      hide_(headerButton("hide", "×", Words::later("Hide this pane"))) {
    title_->setProperty("role", "title");
    title_->setTextFormat(Qt::PlainText);
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    connect(maximise_, &QToolButton::clicked, this, &PaneFrame::maximiseClicked);
    connect(hide_, &QToolButton::clicked, this, &PaneFrame::hideClicked);

    auto* row = new QHBoxLayout(header_);
    row->setContentsMargins(8, 8, 2, 2);
    row->setSpacing(0);
    row->addWidget(title_, 1);
    row->addWidget(maximise_);
    row->addWidget(hide_);
    header_->setFixedHeight(32);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(6, 0, 6, 4);
    column->setSpacing(0);
    column->addWidget(header_);
    column->addWidget(content, 1);
}

void PaneFrame::setTitle(const QString& title) {
    title_->setText(title.toUpper());
    header_->setVisible(!title.isEmpty());
}

void PaneFrame::setMagnification(double factor) {
    title_->setStyleSheet(QString("font-size: %1px").arg(qRound(12 * factor)));
    header_->setFixedHeight(qRound(16 + 16 * factor));
}

void PaneFrame::setMaximised(bool maximised) {
    maximised_ = maximised;
    maximise_->setVisible(maximised || underMouse());
    maximise_->setText(maximised ? "⇲" : "⇱");
}

bool PaneFrame::event(QEvent* event) {
    if (event->type() == QEvent::Enter || event->type() == QEvent::Leave) {
        maximise_->setVisible(event->type() == QEvent::Enter || maximised_);
        hide_->setVisible(event->type() == QEvent::Enter);
    }
    return QWidget::event(event);
}

} // namespace satlens
