#include "app/window/problem/slide_view.h"

#include "app/captions/language.h"
#include "app/export/slide.h"
#include "app/panes/accessibility.h"
#include "app/panes/page_preview.h"
#include "app/panes/text_fields.h"
#include "app/panes/widgets.h"

#include <QLabel>
#include <QPainter>
#include <QScopedValueRollback>

namespace satlens {

class SlideCanvas : public QWidget {
public:
    explicit SlideCanvas(const ViewState& viewState) : viewState_(viewState) {
        setObjectName("slide");
        setAccessibleRole(*this, QAccessible::StaticText, [this] { return plainText(); });
        setFocusPolicy(Qt::StrongFocus);
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
        connect(&viewState, &ViewState::changed, this, qOverload<>(&QWidget::update));
    }

    void showSlide(const QString& heading, const QString& text) {
        heading_ = heading;
        text_ = text;
        setAccessibleName(heading);
        update();
    }
    TextSlide slideOf(QSizeF size) const {
        return {titleText(heading_, viewState_.notation()), slideLinesOf(text_, viewState_.notation()), size};
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        const QRect place = viewState_.isPresenting() ? rect() : largestPlaceFor(Slide::size, *this);
        painter.fillRect(place, viewState_.theme()[Role::Canvas]);
        if (!viewState_.isPresenting()) {
            painter.setPen(viewState_.theme()[Role::Border]);
            painter.drawRect(place.adjusted(0, 0, -1, -1));
        }
        painter.translate(place.topLeft());
        slideOf(place.size()).paint(painter, viewState_.theme());
    }

private:
    QString plainText() const {
        return stringListOf(slideLinesOf(text_, viewState_.notation()),
                            [](const SlideLine& line) {
                                return stringListOf(line.pieces, &SlideLine::Piece::text).join(QString());
                            })
            .join(u'\n');
    }

    const ViewState& viewState_;
    QString heading_;
    QString text_;
};

SlideView::SlideView(LessonDocument& document, ViewState& viewState, const Actions& actions)
    : document_(document), canvas_(new SlideCanvas(viewState)), heading_(new LineField), text_(new TextField),
      message_(new TextLine(viewState, 14, 22)), lessonBar_(new LessonBar(viewState, actions.lesson)) {
    heading_->setObjectName("slideHeading");
    text_->setObjectName("slideText");
    text_->setTabChangesFocus(true);
    message_->setObjectName("slideMessage");
    auto* hint = new QLabel;
    hint->setProperty("role", "muted");
    hint->setTextFormat(Qt::PlainText);
    hint->setWordWrap(true);
    onRetranslate(this, [this, hint] {
        heading_->setPlaceholderText(Words::tr("Heading"));
        heading_->setAccessibleName(heading_->placeholderText());
        text_->setAccessibleName(Words::tr("The slide's text"));
        hint->setText(Words::tr(
            "Begin a point with “- ”. Put a formula between dollar signs, as in $!p -> q_1$. A formula alone on its line is centred."));
        load();
    });
    makeBox<QVBoxLayout>(fields_, {16, 0, 0, 8}, 6,
                         {heading_, {text_, 1}, hint, message_, makeButton(actions.lesson.describe)});
    row_ = makeBox<QHBoxLayout>(nullptr, {}, 12, {{fields_, 1}, {canvas_, 2}});
    makeBox<QVBoxLayout>(this, {}, 0, {{row_, 1}, lessonBar_});
    connect(heading_, &QLineEdit::textEdited, this, &SlideView::store);
    connect(heading_, &QLineEdit::returnPressed, text_, qOverload<>(&QWidget::setFocus));
    connect(text_, &QPlainTextEdit::textChanged, this, &SlideView::store);
    connect(&document, &LessonDocument::changed, this, &SlideView::load);
    setPresenting(viewState.isPresenting());
}

void SlideView::showMessage(const QString& message, Tone tone) {
    message_->setText(paragraphsText(message, tone), TextLine::Overflow::Grow);
}

void SlideView::takeFocus() {
    load();
    const bool isNew =
        fields_->isVisibleTo(this) && heading_->text().isEmpty() && text_->document()->isEmpty();
    isNew ? heading_->setFocus() : canvas_->setFocus();
}

void SlideView::setPresenting(bool presenting) {
    fields_->setVisible(!presenting);
    row_->setContentsMargins(presenting ? QMargins() : QMargins(0, 8, 16, 0));
    lessonBar_->setMode(presenting ? LessonBar::Mode::Hidden : LessonBar::Mode::Whole);
}

void SlideView::load() {
    const LessonProblem& problem = document_.lesson().problem();
    if (!problem.slide) {
        return;
    }
    if (heading_->text().trimmed() != problem.title.text()) {
        heading_->setText(problem.title.text());
    }
    if (!isStoring_ && text_->toPlainText() != problem.slide->text()) {
        const QSignalBlocker blocker(text_);
        text_->setPlainText(problem.slide->text());
    }
    canvas_->showSlide(problem.title.text(), problem.slide->text());
    showMessage(canvas_->slideOf(Slide::size).isCut() ? Words::tr("The text does not fit on one slide.")
                                                      : QString(),
                Tone::False);
}

void SlideView::store() {
    if (document_.kind() != ProblemKind::Slide) {
        return;
    }
    const QScopedValueRollback storing(isStoring_, true);
    document_.changeProblem([this](LessonProblem& problem) {
        problem.title.set(heading_->text().trimmed());
        problem.slide = problem.slide.value_or(LocalisedText());
        problem.slide->set(text_->toPlainText());
    });
}

} // namespace satlens
