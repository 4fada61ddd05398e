#include "app/window/options/options_dialog.h"

#include "app/captions/method_view.h"
#include "app/captions/reading_messages.h"
#include "app/panes/text_fields.h"
#include "app/panes/widgets.h"
#include "app/window/dialogs.h"
#include "app/window/options/order_editor.h"
#include "app/window/options/reading_menu.h"
#include "core/cnf/conversion.h"
#include "core/method/method.h"
#include "core/search/conventions.h"
#include "core/search/decision_strategy.h"
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QSpinBox>

namespace satlens {

namespace {

/// An option that has been set is always shown, so that it can be taken back.
bool bearsOnRun(const OptionInfo& option, const Options& options, const Problem* problem) {
    const MethodInfo& method = *options.method;
    if (!method.uses(option) || (&option == &iffOption && options.isTextbook())) {
        return false;
    }
    if (option.get(options) != option.get({}) || &option == &timeLimitOption) {
        return true;
    }
    if (&option == &readOption) {
        return problem == nullptr || !problem->dimacs;
    }
    if (options.target != NormalForm::Cnf) {
        return false;
    }
    if (option.group == OptionGroup::Encoding) {
        const bool isClauses = problem != nullptr && options.question == Question::Satisfiable &&
                               (problem->dimacs || isCnf(problem->formula));
        return method.solveClauses != nullptr && !isClauses;
    }
    if (&option == &seedOption) {
        return !method.searches || options[heuristicOption] == Heuristic::Random;
    }
    const bool isIdle =
        (option.group == OptionGroup::Notation && method.solveClauses == nullptr) ||
        (&option == &pureFirstOption && options[noPureOption]) ||
        (&option == &unitOrderOption && options[noPropagationOption] && method.uses(noPropagationOption));
    return !isIdle;
}

/// The help of these options is written for the command line.
QString helpInWindow(const OptionInfo& option) {
    if (&option == &orderOption) {
        return Words::tr(
            "Click the variables to decide first, and drag them into order. The rest follow by the heuristic.");
    }
    if (&option == &readOption) {
        return Words::tr("How to read signs that mean different things in different courses");
    }
    return &option == &timeLimitOption ? QString() : wordsFor(option).help;
}

} // namespace

OptionsDialog::OptionsDialog(QWidget& window, OptionMenus& options, std::shared_ptr<const Problem> problem,
                             Notation notation, QMenu* course)
    : QDialog(&window), options_(options), problem_(std::move(problem)), notation_(notation) {
    using enum OptionGroup;
    auto* page = new QWidget;
    auto* left = makeBox<QVBoxLayout>(
        nullptr, {}, 14,
        {addSection(Words::tr("How the method works"), {Preset, Heuristic, Tuning, TimeLimit}),
         addSection(Words::tr("Techniques"), {Technique})});
    auto* right =
        makeBox<QVBoxLayout>(nullptr, {}, 14,
                             {addSection(Words::tr("Your course’s conventions"), {Convention, Notation}),
                              addSection(Words::tr("From the text to clauses"), {Reading, Encoding})});
    left->addStretch();
    right->addStretch();
    makeBox<QHBoxLayout>(page, {4, 4, 12, 4}, 28, {{left, 1}, {right, 1}});
    auto* scroll = new QScrollArea;
    scroll->setWidget(page);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    if (course) {
        buttons->addButton(course->title().remove(u'&'), QDialogButtonBox::ResetRole)->setMenu(course);
    }
    // Enter in a field takes its value, and must not press a button as well.
    for (QPushButton* button : buttons->findChildren<QPushButton*>()) {
        button->setAutoDefault(false);
    }
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    makeBox<QVBoxLayout>(this, {{scroll, 1}, buttons});
    connect(&options, &OptionMenus::changed, this, &OptionsDialog::refresh);
    refresh();
    constexpr int usualWidth = 880;
    resizeToFit(*this,
                {usualWidth, page->heightForWidth(usualWidth - 40) + buttons->sizeHint().height() + 40});
}

QWidget* OptionsDialog::addSection(const QString& title, std::initializer_list<OptionGroup> groups) {
    auto* section = new QWidget;
    auto* heading = new QLabel(title.toUpper());
    heading->setProperty("role", "title");
    auto* column = makeBox<QVBoxLayout>(section, {}, 8, {heading});
    for (const OptionGroup group : groups) {
        for (const OptionInfo* option : optionTable()) {
            if (option->group != group || options_.hasMenu(*option) ||
                (option == &orderOption && !problem_)) {
                continue;
            }
            Row row{option, new QWidget, section, {}};
            QWidget* control = makeControl(row);
            control->setObjectName(fromUtf8(option->name) + "Control");
            control->setAccessibleName(wordsFor(*option).title);
            auto* help = new QLabel(helpInWindow(*option));
            help->setProperty("role", "note");
            help->setTextFormat(Qt::PlainText);
            help->setWordWrap(true);
            if (option->kind == OptionKind::Flag) {
                makeBox<QVBoxLayout>(row.widget, {}, 0, {control, help});
            } else if (option == &orderOption) {
                makeBox<QVBoxLayout>(row.widget, {}, 2, {new QLabel(wordsFor(*option).title), help, control});
            } else {
                control->setMinimumWidth(std::max(200, control->minimumSizeHint().width()));
                auto* name = new QLabel(wordsFor(*option).title);
                name->setWordWrap(true);
                makeBox<QVBoxLayout>(row.widget, {}, 0,
                                     {makeBox<QHBoxLayout>(nullptr, {{name, 1}, control}), help});
            }
            help->setHidden(help->text().isEmpty());
            column->addWidget(row.widget);
            rows_.push_back(std::move(row));
        }
    }
    return section;
}

QWidget* OptionsDialog::makeControl(Row& row) {
    const OptionInfo& option = *row.option;
    const auto choose = [this, &option](const std::string& value) { options_.choose(option, value); };
    switch (option.kind) {
    case OptionKind::Flag: {
        auto* box = new QCheckBox(wordsFor(option).title);
        connect(box, &QCheckBox::clicked, this,
                [choose](bool checked) { choose(checked ? "true" : "false"); });
        row.show = [box, &option](const Options& options) { box->setChecked(option.number(options) != 0); };
        return box;
    }
    case OptionKind::Choice: {
        auto* box = new QComboBox;
        box->addItems(wordsFor(option).choices);
        connect(box, &QComboBox::activated, this, [choose, &option](int index) {
            choose(std::string(option.choices()[static_cast<std::size_t>(index)]));
        });
        row.show = [box, &option](const Options& options) {
            box->setCurrentIndex(static_cast<int>(option.number(options)));
        };
        return box;
    }
    case OptionKind::Text:
        return makeTextControl(row);
    default:
        break;
    }
    const bool isTime = option.kind == OptionKind::Seconds;
    auto* box = new QDoubleSpinBox;
    box->setDecimals(isTime ? 1 : 0);
    box->setRange(option.least, isTime ? 1e6 : option.most);
    box->setSuffix(isTime ? " s" : "");
    box->setSpecialValueText(isTime ? Words::tr("None") : QString());
    box->setKeyboardTracking(false);
    connect(box, &QDoubleSpinBox::valueChanged, this, [choose, isTime](double value) {
        choose(QString::number(value, 'f', isTime ? 1 : 0).toStdString());
    });
    row.show = [box, &option](const Options& options) {
        const QSignalBlocker blocker(box);
        box->setValue(QString::fromStdString(option.get(options)).toDouble());
    };
    return box;
}

QWidget* OptionsDialog::makeTextControl(Row& row) {
    const OptionInfo& option = *row.option;
    if (&option == &orderOption) {
        auto* editor = new OrderEditor(problem_, notation_);
        connect(editor, &OrderEditor::chosen, this,
                [this](const std::string& order) { options_.choose(orderOption, order); });
        row.show = [editor](const Options& options) { editor->setOrder(options.order); };
        return editor;
    }
    if (&option == &readOption) {
        auto* button = new QPushButton;
        auto* menu = new ReadingMenu(button);
        button->setMenu(menu);
        button->setAutoDefault(false);
        connect(menu, &ReadingMenu::chosen, &options_, &OptionMenus::chooseReadings);
        row.show = [button, menu](const Options& options) {
            menu->setReadings(options.readings());
            button->setText(options.read.empty() ? Words::tr("Automatic") : Words::tr("As chosen"));
        };
        return button;
    }
    auto* field = new LineField;
    field->setPlaceholderText(Words::tr("Automatic"));
    connect(field, &QLineEdit::textEdited, this, [this, field, &option](const QString& text) {
        // A character that the option does not take is not entered.
        Options trial;
        option.set(trial, text.toStdString()) ? options_.choose(option, text.toStdString())
                                              : field->setText(fromUtf8(option.get(options_.options())));
    });
    row.show = [field, &option](const Options& options) {
        if (const QString text = fromUtf8(option.get(options)); text != field->text()) {
            field->setText(text);
        }
    };
    return field;
}

void OptionsDialog::refresh() {
    const Options& options = options_.options();
    setWindowTitle(
        Words::tr("Options of %1")
            .arg(options_.choiceTitle(options.target == NormalForm::Cnf ? methodOption : targetOption)));
    for (const Row& row : rows_) {
        row.widget->setVisible(bearsOnRun(*row.option, options, problem_.get()));
        row.show(options);
    }
    for (const Row& row : rows_) {
        row.section->setVisible(std::ranges::any_of(rows_, [&](const Row& other) {
            return other.section == row.section && !other.widget->isHidden();
        }));
    }
}

} // namespace satlens
