#include "app/window/problem/check_dialog.h"

#include "app/captions/diagnostics.h"
#include "app/captions/reading_messages.h"
#include "app/panes/editor/symbol_bar.h"
#include "app/panes/text_fields.h"
#include "app/panes/widgets.h"
#include "app/window/dialogs.h"
#include "core/read/finding.h"
#include <QLabel>
#include <QPushButton>
#include <QTextBrowser>

namespace satlens {

CheckDialog::CheckDialog(QWidget& window, const ViewState& viewState, const QString& text,
                         const Readings& readings)
    : QDialog(&window), viewState_(viewState), readings_(readings), editor_(new TextField(text)),
      report_(new QTextBrowser) {
    setWindowTitle(Words::tr("Check my derivation"));
    auto* task = new QLabel(Words::tr("Type or paste your derivation, with one formula on each line."));
    task->setWordWrap(true);
    editor_->setObjectName("derivationText");
    editor_->setAccessibleName(task->text());
    editor_->setTabChangesFocus(true);
    editor_->moveCursor(QTextCursor::End);
    report_->setObjectName("derivationReport");
    report_->setAccessibleName(windowTitle());
    report_->setOpenLinks(false);
    report_->document()->setDocumentMargin(10);
    auto* symbols = new SymbolBar(SymbolBar::Scope::Propositional);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->button(QDialogButtonBox::Close)->setAutoDefault(false);
    auto* top = makeBox<QHBoxLayout>(nullptr, {{task, 1}, symbols});
    makeBox<QVBoxLayout>(this, {top, {editor_, 2}, {report_, 3}, buttons});
    resizeToFit(*this, {900, 680});

    typingTimer_.setSingleShot(true);
    typingTimer_.setInterval(300);
    connect(&typingTimer_, &QTimer::timeout, this, &CheckDialog::check);
    connect(editor_, &QPlainTextEdit::textChanged, this, [this] {
        isBusy_ = true;
        std::exchange(stop_, {}).request_stop();
        typingTimer_.start();
    });
    connect(symbols, &SymbolBar::symbolChosen, this, [this](const QString& symbol) {
        editor_->insertPlainText(symbol);
        editor_->setFocus();
    });
    connect(report_, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        readings_ = readings_.with(link.fragment().toStdString());
        check();
    });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    editor_->setFocus();
    check();
}

CheckDialog::~CheckDialog() {
    stop_.request_stop();
    worker_.clear();
}

QString CheckDialog::text() const {
    return editor_->toPlainText();
}

void CheckDialog::check() {
    std::exchange(stop_, {}).request_stop();
    isBusy_ = true;
    worker_.start([this, typed = text().toStdString(), readings = readings_, stop = stop_.get_token()] {
        // A result that the next keystroke has overtaken is dropped, since it may be incomplete.
        const auto reply = [&](std::function<void()> show) {
            worker_.reply([this, stop, show = std::move(show)] {
                if (!stop.stop_requested()) {
                    isBusy_ = false;
                    editor_->setExtraSelections({});
                    show();
                }
            });
        };
        try {
            reply([this, typed, derivation = checkDerivation(typed, readings, Budget([stop] {
                                                                 return stop.stop_requested();
                                                             }))] { showReport(derivation, typed); });
        } catch (const Refusal& refusal) {
            reply([this, typed, diagnostic = refusal.diagnostic()] {
                report_->setHtml(
                    diagnostic.finding != Finding::EmptyInput
                        ? coloured(describeAt(diagnostic, typed), Role::False)
                        : coloured(
                              Words::tr(
                                  "A line may begin with ≡ or =, and end with the name of a rule. That name is not checked, but SatLens gives its own. For example:"),
                              Role::Muted) +
                              "<pre>  " +
                              coloured("!(p -> q) | r\n= !(!p | q) | r\n= (p & !q) | r", Role::Muted) +
                              "</pre>");
            });
        }
    });
}

QString CheckDialog::coloured(const QString& text, Role role) const {
    return QString("<span style='color:%1'>%2</span>")
        .arg(viewState_.theme()[role].name(), text.toHtmlEscaped());
}

QString CheckDialog::noticesHtml(const CheckedDerivation& derivation, const std::string& typed) const {
    QString html;
    for (const Diagnostic& notice : derivation.notices) {
        const QString link =
            notice.otherReading.empty()
                ? QString()
                : QString(" <a href='#%1'>%2</a>")
                      .arg(fromUtf8(notice.otherReading),
                           readingTitle(notice.otherReading).replace("&&", "&").toHtmlEscaped());
        html += "<p>" + coloured("ℹ " + describeAt(notice, typed) + u'.', Role::Accent) + link + "</p>";
    }
    return html;
}

void CheckDialog::showReport(const CheckedDerivation& derivation, const std::string& typed) {
    const DerivationReport report = reportOn(derivation, typed, viewState_.notation());
    const bool isJudged = report.lines.size() > 1 || !derivation.follows();
    const Role role = derivation.follows() ? Role::True : Role::False;
    QString html = "<p><b>" +
                   (isJudged ? coloured((derivation.follows() ? "✓ " : "✗ ") + report.outcome, role)
                             : coloured(report.outcome, Role::Muted)) +
                   "</b> " + report.form.toHtmlEscaped() + "</p>" + noticesHtml(derivation, typed) +
                   "<table cellpadding='4' width='100%'>";
    // Laying out an explanation for each line of a long derivation would stall the window.
    int explanationsLeft = 10;
    for (const LineReport& line : report.lines) {
        const QString mark = line.follows ? coloured(&line == &report.lines.front() ? "" : "✓", Role::True)
                                          : coloured("✗", Role::False);
        const QString verdict = line.follows ? coloured(line.verdict, Role::Muted)
                                             : "<b>" + coloured(line.verdict, Role::False) + "</b>";
        html +=
            QString(
                "<tr><td width='24' style='white-space:pre'>%1</td><td width='18'>%2</td><td>%3</td><td>%4</td></tr>")
                .arg(coloured(QString::number(line.number), Role::Muted), mark, line.formula.toHtmlEscaped(),
                     verdict);
        if (!line.follows && explanationsLeft-- > 0) {
            html += QString("<tr><td></td><td></td><td colspan='2' bgcolor='%1'>%2</td></tr>")
                        .arg(viewState_.theme()[Role::FalseFill].name(),
                             stringListOf(line.explanation, &QString::toHtmlEscaped).join("<br>"));
        }
    }
    report_->setHtml(html + "</table>");
    markLines(derivation, typed);
}

void CheckDialog::markLines(const CheckedDerivation& derivation, std::string_view typed) {
    const auto positionAt = [&](std::size_t offset) {
        return static_cast<int>(fromUtf8(typed.substr(0, offset)).size());
    };
    QList<QTextEdit::ExtraSelection> marks;
    for (const CheckedLine& line : derivation.lines) {
        if (!line.follows()) {
            QTextCursor cursor(editor_->document());
            cursor.setPosition(positionAt(line.place.begin));
            cursor.setPosition(positionAt(line.place.end), QTextCursor::KeepAnchor);
            QTextCharFormat format;
            format.setBackground(viewState_.theme()[Role::FalseFill]);
            marks.append({cursor, format});
        }
    }
    editor_->setExtraSelections(marks);
}

} // namespace satlens
