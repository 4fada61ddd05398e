#include "app/window/lesson/banner.h"

#include "app/captions/language.h"
#include "app/panes/widgets.h"

namespace satlens {

Banner::Banner(std::function<QString()> text) : text_(std::move(text)), label_(new QLabel) {
    setObjectName("banner");
    setAttribute(Qt::WA_StyledBackground);
    label_->setTextFormat(Qt::PlainText);
    label_->setWordWrap(true);
    makeBox<QHBoxLayout>(this, {12, 5, 5, 5}, defaultSpacing, {{label_, 1}});
    hide();
    onRetranslate(this, [this] { refresh(!isHidden()); });
}

void Banner::addButton(const char* name, Words::Phrase label, const std::function<void()>& act) {
    QToolButton* button = makeButton(name);
    onRetranslate(button, [=] { button->setText(label()); });
    connect(button, &QToolButton::clicked, this, act);
    layout()->addWidget(button);
}

void Banner::refresh(bool isShown) {
    label_->setText(isShown ? text_() : QString());
    setVisible(isShown);
}

} // namespace satlens
