#include "app/panes/move_bar.h"

#include "app/captions/language.h"
#include "app/panes/widgets.h"

#include "app/diagram/metrics.h"
#include "app/panes/editor/symbol_bar.h"
#include "app/panes/term_line.h"
#include "app/panes/text_fields.h"
#include <QKeyEvent>
#include <QLabel>
#include <QRegularExpressionValidator>

namespace satlens {

namespace {

constexpr int rowHeight = 38;

QHBoxLayout* rowIn(QWidget* widget, int spacing = 4, std::initializer_list<BoxItem> items = {}) {
    widget->setFixedHeight(rowHeight);
    return makeBox<QHBoxLayout>(widget, {}, spacing, items);
}

} // namespace

MoveBar::MoveBar(ViewState& viewState, const QList<QAction*>& helpActions, const PlayActions& replay,
                 const QList<QAction*>& nextActions)
    : prompt_(new TermLine(viewState, 16, rowHeight)), buttonRow_(new QWidget), fieldRow_(new QWidget),
      fieldLabel_(new QLabel), field_(new LineField),
      symbols_(new SymbolBar(SymbolBar::Scope::Propositional)),
      digits_(new QRegularExpressionValidator(QRegularExpression("[0-9]{1,6}"), this)),
      replayRow_(new QWidget) {
    // A narrow window shortens the buttons instead of growing.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    prompt_->setObjectName("promptLine");
    field_->setObjectName("answerField");
    field_->installEventFilter(this);
    fieldLabel_->setBuddy(field_);
    rowIn(buttonRow_)->addStretch();

    QToolButton* check = makeButton("checkButton");
    onRetranslate(this, [check] { check->setText(Words::tr("Check") + "  ↵"); });
    const auto submit = [this] {
        if (!field_->text().trimmed().isEmpty()) {
            emit typed(field_->text());
        }
    };
    connect(check, &QToolButton::clicked, this, submit);
    connect(field_, &QLineEdit::returnPressed, this, submit);
    connect(field_, &QLineEdit::textEdited, this, &MoveBar::edited);
    connect(symbols_, &SymbolBar::symbolChosen, this, [this](const QString& symbol) {
        field_->insert(symbol);
        field_->setFocus();
    });
    onRetranslate(this, [this, &viewState] { symbols_->setNotation(viewState.notation()); });
    rowIn(fieldRow_, 8, {fieldLabel_, {field_, 1}, check, symbols_});

    QHBoxLayout* playing = rowIn(replayRow_);
    addPlayButtons(*playing, viewState, replay);
    playing->addStretch();
    for (QAction* action : nextActions) {
        QToolButton* button = makeButton(action);
        connect(action, &QAction::changed, button,
                [action, button] { button->setVisible(action->isVisible()); });
        playing->addWidget(button);
        button->setVisible(action->isVisible());
    }

    auto* asking = makeBox<QHBoxLayout>(nullptr, {}, 4, {{prompt_, 1}});
    auto* column = makeBox<QVBoxLayout>(this, {16, 4, 16, 6}, 2, {asking});
    for (QWidget* row : {buttonRow_, fieldRow_, replayRow_}) {
        column->addWidget(row);
        // Showing all three rows at once would make a low window grow.
        row->hide();
    }
    addButton();
    setTabOrder(buttons_.front(), field_);
    for (QAction* action : helpActions) {
        asking->addWidget(makeButton(action));
    }
}

void MoveBar::addButton() {
    const std::size_t index = buttons_.size();
    QToolButton* button = makeButton(QString(), "move");
    connect(button, &QToolButton::clicked, this, [this, index] {
        // The move is copied, because making it changes the offers.
        if (const std::optional<Move> move = index < moves_.size() ? moves_[index].move : std::nullopt) {
            emit chosen(*move);
        }
    });
    static_cast<QHBoxLayout*>(buttonRow_->layout())->insertWidget(static_cast<int>(index), button);
    if (!buttons_.empty()) {
        setTabOrder(buttons_.back(), button);
    }
    buttons_.push_back(button);
}

void MoveBar::fitButtons() {
    constexpr int roomAround = 30;
    const QFontMetrics usual(pictureFont(13));
    int wanted = 0;
    for (const QToolButton* button : std::span(buttons_).first(moves_.size())) {
        wanted += usual.horizontalAdvance(button->text()) + roomAround;
    }
    if (const QString style = wanted > width() ? "QToolButton { font-size: 11px; padding: 7px 1px; }" : "";
        style != buttonRow_->styleSheet()) {
        buttonRow_->setStyleSheet(style);
    }
}

void MoveBar::showOffers(const Offers& offers, bool resetField) {
    question_ = paragraphsText(offers.prompt + "\u00A0\u00A0", Tone::Muted);
    appendWords(question_, offers.subject, Tone::Accent, true);
    prompt_->setText(question_);
    moves_ = offers.buttons;
    while (buttons_.size() < moves_.size()) {
        addButton();
    }
    for (std::size_t index = 0; QToolButton * button : buttons_) {
        const Offer offer = index < moves_.size() ? moves_[index] : Offer();
        button->setVisible(index++ < moves_.size());
        button->setObjectName(offer.name + "Move");
        button->setText((offer.key.isNull() ? QString() : offer.key + QString("  ")) +
                        QString(offer.label).replace(u'&', "&&"));
        button->setAccessibleName(offer.label);
        button->setToolTip(offer.tip.isEmpty() ? QString()
                                               : "<nobr>" + offer.tip.toHtmlEscaped() + "</nobr>");
        button->setEnabled(offer.move.has_value());
    }
    fitButtons();
    replayRow_->hide();
    buttonRow_->setVisible(hasButtons());
    fieldRow_->setVisible(offers.field.has_value());
    if (offers.field) {
        fieldLabel_->setText(offers.field->label);
        field_->setAccessibleName(offers.field->label);

        field_->setValidator(offers.field->takesNumber ? digits_ : nullptr);
        symbols_->setVisible(!offers.field->takesNumber);
        if (resetField) {
            field_->setText(offers.field->text);
        }
    }
}

void MoveBar::showReading(RichText reading) {
    prompt_->setText(reading.empty() ? question_ : std::move(reading));
}

void MoveBar::showReplay(const QString& status) {
    showOffers({status}, false);
    replayRow_->show();
}

// The field would keep these keys from the menus even when they mean nothing to it.
bool MoveBar::eventFilter(QObject* /*watched*/, QEvent* event) {
    const auto* key = event->type() == QEvent::ShortcutOverride ? static_cast<QKeyEvent*>(event) : nullptr;
    if (!key) {
        return false;
    }
    return key->matches(QKeySequence::Undo)
               ? !field_->isUndoAvailable()
               : key->key() == Qt::Key_Question || (key->key() == Qt::Key_Home && field_->text().isEmpty());
}

QToolButton* MoveBar::buttonFor(const QString& key) const {
    const auto offer = std::ranges::find_if(moves_, [&](const Offer& each) {
        return key.size() == 1 && (key == each.key || each.letters.contains(key, Qt::CaseInsensitive));
    });
    return offer == moves_.end() ? nullptr : buttons_[static_cast<std::size_t>(offer - moves_.begin())];
}

QLineEdit* MoveBar::field() const {
    return fieldRow_->isHidden() ? nullptr : field_;
}

} // namespace satlens
