#include "app/window/talk/detour_dialog.h"

#include "app/captions/diagnostics.h"
#include "app/panes/text_fields.h"
#include "app/scenes/formula/formula_picture.h"
#include "app/window/dialogs.h"

#include <QLabel>

namespace satlens {

std::optional<LessonProblem> askForDetour(QWidget& window, const Setup& current) {
    constexpr std::size_t longestOffered = 400;
    FormDialog dialog(window, Words::tr("Try another formula"));
    auto* field = new LineField;
    auto* reading = new QLabel;
    field->setObjectName("answerField");
    field->setAccessibleName(Words::tr("Formula"));
    reading->setTextFormat(Qt::PlainText);
    reading->setWordWrap(true);
    reading->setMinimumHeight(60);
    reading->setAlignment(Qt::AlignTop);
    dialog.form().addRow(field);
    dialog.form().addRow(reading);
    const auto check = [&] {
        const std::string text = field->text().toStdString();
        bool isRead = false;
        try {
            Budget budget;
            budget.limitTime(0.1);
            const Problem problem = readProblem(text, current.options.readings(), budget);
            reading->setText((QStringList(plainTextOf(readingOf(problem, Notation::Unicode))) +
                              stringListOf(problem.notices, [&](const Diagnostic& notice) {
                                  return describeAt(notice, text);
                              })).join(u'\n'));
            isRead = true;
        } catch (const Refusal& refusal) {
            reading->setText(text.empty() ? Words::tr("The talk stays as it is, and Backspace returns to it.")
                                          : describeAt(refusal.diagnostic(), text));
        }
        setAcceptEnabled(dialog.buttons(), isRead);
    };
    QObject::connect(field, &QLineEdit::textChanged, &dialog, check);
    // A question is often about a small change to what is shown.
    if (current.input.size() <= longestOffered && current.input.find('\n') == std::string::npos) {
        field->setText(fromUtf8(current.input));
    }
    check();
    field->selectAll();
    field->setFocus();
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    LessonProblem problem{{field->text().toStdString(), current.options}};
    Options& options = problem.setup.options;
    Choices().applyTo(options);
    options.order.clear();
    options.row.clear();
    return problem;
}

} // namespace satlens
