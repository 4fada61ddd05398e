#include "app/window/dialogs.h"
#include "app/input/output_file.h"

#include "app/captions/words.h"
#include "app/panes/text_fields.h"
#include "app/panes/widgets.h"
#include <QDir>
#include <QFileDialog>
#include <QLabel>
#include <QPushButton>
#include <QScreen>

namespace satlens {

QMessageBox::StandardButton askUser(QWidget& window, const QString& text,
                                    QMessageBox::StandardButtons buttons) {
    QMessageBox box(QMessageBox::Warning, "SatLens", text, buttons, &window);
    box.setTextFormat(Qt::PlainText);
    // Some desktops call this button "Close without Saving", even when nothing closes.
    if (QAbstractButton* discard = box.button(QMessageBox::Discard)) {
        discard->setText(Words::tr("&Discard"));
    }
    box.setDefaultButton(buttons.testFlag(QMessageBox::Save) ? QMessageBox::Save : QMessageBox::Cancel);
    return static_cast<QMessageBox::StandardButton>(box.exec());
}

QString askWhereToSave(QWidget& window, const QString& title, const QList<FileKind>& kinds,
                       const QString& suggestion, const QString& allowed) {
    QStringList filters;
    for (const FileKind& kind : kinds) {
        filters << QString("%1 (*.%2)").arg(kind.title, kind.extension);
    }
    QFileDialog dialog(&window, title, suggestion);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(kinds.first().extension);
    QObject::connect(&dialog, &QFileDialog::filterSelected, [&](const QString& filter) {
        dialog.setDefaultSuffix(kinds.value(filters.indexOf(filter)).extension);
    });
    while (dialog.exec() == QDialog::Accepted) {
        if (QString path = dialog.selectedFiles().first();
            isSameFile(path, allowed) || !refusesAsInput(window, path)) {
            return path;
        }
    }
    return {};
}

bool refusesAsInput(QWidget& window, const QString& path) {
    const QWidget* top = &window;
    while (top->parentWidget() != nullptr) {
        top = top->parentWidget();
    }
    const bool isInput = isSameFile(path, top->windowFilePath());
    if (isInput) {
        askUser(window,
                Words::tr("%1 is the input, and would be replaced. Choose another name.")
                    .arg(QDir::toNativeSeparators(path)),
                QMessageBox::Ok);
    }
    return isInput;
}

FormDialog::FormDialog(QWidget& window, const QString& title)
    : QDialog(&window), form_(new QFormLayout),
      buttons_(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel)) {
    setWindowTitle(title);
    setMinimumWidth(520);
    makeBox<QVBoxLayout>(this, {{form_, 1}, buttons_});
    connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

QPlainTextEdit& FormDialog::addNote(const QString& label, LocalisedText& text) {
    auto* note = new TextField(text.text());
    connect(this, &QDialog::accepted, this, [note, &text] { text.set(note->toPlainText().trimmed()); });
    note->setTabChangesFocus(true);
    note->setAccessibleName(label);
    note->moveCursor(QTextCursor::End);
    form_->addRow(new QLabel(label));
    form_->addRow(note);
    return *note;
}

void FormDialog::addSpeakerNote(LocalisedText& text) {
    addNote(Words::tr("A speaker's note, which only the presenter's view shows:"), text)
        .setObjectName("speakerNote");
}

void addLoadButtons(QDialogButtonBox& buttons, LoadMode& mode) {
    buttons.button(QDialogButtonBox::Ok)->setText(Words::tr("&Open"));
    buttons.button(QDialogButtonBox::Ok)->setDefault(true);
    QPushButton* add = buttons.addButton(Words::tr("&Add to the lesson"), QDialogButtonBox::AcceptRole);
    add->setObjectName("addButton");
    QObject::connect(&buttons, &QDialogButtonBox::clicked, [&mode, add](const QAbstractButton* button) {
        mode = button == add ? LoadMode::Add : LoadMode::Replace;
    });
}

void setAcceptEnabled(QDialogButtonBox& buttons, bool allowed) {
    for (QAbstractButton* button : buttons.buttons()) {
        button->setEnabled(allowed || buttons.buttonRole(button) != QDialogButtonBox::AcceptRole);
    }
}

void resizeToFit(QWidget& dialog, QSize wanted) {
    constexpr QSize roomForFrame(20, 60);
    dialog.resize(wanted.boundedTo(dialog.screen()->availableSize() - roomForFrame));
}

void showAbout(QWidget* parent) {
    QMessageBox::about(
        parent, Words::tr("About SatLens"),
        Words::tr(
            "SatLens %1 shows how a formula is parsed, rewritten to CNF and solved.\nIt is free software under the MIT licence, built on Qt and Graphviz.")
            .arg(SATLENS_VERSION));
}

} // namespace satlens
