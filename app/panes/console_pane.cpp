#include "app/panes/console_pane.h"

#include "app/captions/language.h"
#include "app/captions/speller.h"
#include "app/captions/words.h"
#include "app/panes/text_fields.h"
#include "app/panes/widgets.h"
#include <QKeyEvent>

namespace satlens {

namespace {

constexpr std::size_t mostExchanges = 200;
constexpr qsizetype mostCharacters = 40'000;

} // namespace

ConsolePane::ConsolePane(const ViewState& viewState)
    : viewState_(viewState), themeKind_(viewState.theme().kind()), transcript_(new QTextBrowser),
      field_(new LineField) {
    transcript_->setObjectName("consoleTranscript");
    transcript_->setOpenLinks(false);
    field_->setObjectName("consoleField");
    field_->installEventFilter(this);
    // The transcript is added last, so that the Tab key reaches the field first.
    makeBox<QVBoxLayout>(this, {8, 0, 8, 8}, defaultSpacing, {field_})->insertWidget(0, transcript_, 1);
    setFocusProxy(field_);

    connect(field_, &QLineEdit::returnPressed, this, &ConsolePane::submit);
    connect(transcript_, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        const Reply reply = exchanges_.at(link.fragment().toUInt()).reply.value_or(Reply());
        emit showRequested(reply.setup.value_or(Setup()));
    });
    connect(&viewState, &ViewState::changed, this, [this] {
        if (std::exchange(themeKind_, viewState_.theme().kind()) != viewState_.theme().kind()) {
            redraw();
        }
    });
    onRetranslate(this, [this] {
        transcript_->setAccessibleName(Words::tr("Console"));
        field_->setAccessibleName(Words::tr("A formula, a definition or :help"));
        field_->setPlaceholderText(field_->accessibleName());
        redraw();
    });
}

ConsolePane::~ConsolePane() {
    stop_.request_stop();
    worker_.clear();
}

bool ConsolePane::eventFilter(QObject* /*watched*/, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key == Qt::Key_Up || key == Qt::Key_Down) {
        recall(key == Qt::Key_Up);
    } else if (key == Qt::Key_Escape && isBusy()) {
        std::exchange(stop_, {}).request_stop();
    } else if (key == Qt::Key_Escape) {
        emit left();
    } else {
        return false;
    }
    return true;
}

void ConsolePane::submit() {
    const QString line = field_->text();
    field_->clear();
    recalled_ = 0;
    if (line.trimmed().isEmpty()) {
        return;
    }
    if (exchanges_.size() >= mostExchanges && exchanges_.size() > pending_) {
        exchanges_.pop_front();
    }
    exchanges_.push_back({line});
    ++pending_;
    worker_.start([this, line, stop = stop_.get_token()] {
        worker_.reply([this, reply = interpreter_.answer(
                                 line, Budget([&] { return stop.stop_requested(); }))] { receive(reply); });
    });
    redraw();
}

void ConsolePane::receive(Reply reply) {
    if (reply.shows && reply.setup) {
        emit showRequested(*reply.setup);
    }
    if (reply.quits) {
        emit quitRequested();
    }
    exchanges_[exchanges_.size() - pending_--].reply = std::move(reply);
    redraw();
}

void ConsolePane::recall(bool earlier) {
    if (recalled_ == 0) {
        draft_ = field_->text();
    }
    recalled_ =
        earlier ? std::min(recalled_ + 1, exchanges_.size()) : std::max<std::size_t>(recalled_, 1) - 1;
    field_->setText(recalled_ == 0 ? draft_ : exchanges_[exchanges_.size() - recalled_].line);
}

void ConsolePane::redraw() {
    QString html;
    for (std::size_t index = 0; index < exchanges_.size(); ++index) {
        html += htmlOf(index);
    }
    transcript_->setHtml(
        html.isEmpty()
            ? QString("<p style='color:%1'>%2</p>")
                  .arg(
                      viewState_.theme()[Role::Muted].name(),
                      Words::tr(
                          "A formula is answered at once. Lists, named formulas, facts and rules are kept for later lines. Type :help for the commands.")
                          .toHtmlEscaped())
            : html);
    transcript_->moveCursor(QTextCursor::End);
}

QString ConsolePane::htmlOf(std::size_t index) const {
    const auto block = [this](const QString& text, Role role, int gap = 0) {
        const QString shown = text.size() > mostCharacters ? text.left(mostCharacters) + ellipsis : text;
        return QString("<div style='white-space:pre-wrap; color:%1; margin-top:%2px'>%3</div>")
            .arg(viewState_.theme()[role].name(), QString::number(gap), shown.toHtmlEscaped());
    };
    const auto& [line, reply] = exchanges_[index];
    QString html = block("› " + line, Role::Accent, index == 0 ? 0 : 10);
    if (!reply) {
        return html + block(Words::tr("Working; Esc stops it."), Role::Muted);
    }
    for (const QString& notice : reply->notices) {
        html += block(notice, Role::Muted);
    }
    if (reply->isHelp) {
        for (const QString& row : reply->text.split(u'\n')) {
            html += block(row.section(u'\t', 0, 0), Role::Text) +
                    block("  " + row.section(u'\t', 1), Role::Muted);
        }
    } else if (!reply->text.isEmpty()) {
        html += block(reply->text, reply->isError ? Role::False : Role::Text);
        if (reply->setup) {
            html += QString("<div><a href='#%1' style='color:%2'>%3</a></div>")
                        .arg(QString::number(index), viewState_.theme()[Role::Muted].name(),
                             Words::tr("Show on the canvas").toHtmlEscaped());
        }
    }
    return html;
}

} // namespace satlens
