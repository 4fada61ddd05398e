#include "app/panes/caption_pane.h"

#include "app/panes/term_line.h"
#include "app/panes/widgets.h"

namespace satlens {

CaptionPane::CaptionPane(ViewState& viewState)
    : caption_(new TermLine(viewState, 1, 1)), reason_(new TermLine(viewState, 1, 1)) {
    setObjectName("caption");
    setAttribute(Qt::WA_StyledBackground);
    caption_->setObjectName("captionLine");
    reason_->setObjectName("reasonLine");
    makeBox<QHBoxLayout>(this, {22, 2, 16, 6}, defaultSpacing,
                         {{makeBox<QVBoxLayout>(nullptr, {}, 0, {caption_, reason_}), 1}});
    setLarge(false);
}

void CaptionPane::showCaption(const Caption& caption, Tone tone) {
    RichText headline = headlineText(caption);
    for (Span& span : headline) {
        span.tone = span.bold ? tone : span.tone;
    }
    latest_ = {std::move(headline), reasonText(caption)};
    showLatest();
}

void CaptionPane::addBeside(QWidget* widget) {
    layout()->addWidget(widget);
}

void CaptionPane::showQuestion(const QString& question) {
    latest_ = {paragraphsText(question, Tone::Accent, true), {}};
    showLatest();
}

void CaptionPane::showError(const QString& message) {
    showLines(paragraphsText(message, Tone::False), {});
}

void CaptionPane::showLatest() {
    showLines(latest_.first, latest_.second);
}

void CaptionPane::setLarge(bool large, bool hasTitle) {
    const int spared = hasTitle ? 16 : 0;
    caption_->setSize(large ? 27 : 23, large ? 74 - spared : 44);
    reason_->setSize(large ? 19 : 16, large ? 52 - spared : 24);
}

void CaptionPane::setMagnification(double factor) {
    caption_->setMagnification(factor);
    reason_->setMagnification(factor);
}

void CaptionPane::showLines(RichText first, RichText second) {
    caption_->setText(std::move(first));
    reason_->setText(std::move(second));
    announcer_.say((caption_->text() + u' ' + reason_->text()).trimmed());
}

} // namespace satlens
