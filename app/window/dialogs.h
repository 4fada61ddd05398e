#pragma once

#include "app/lesson/localised_text.h"
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QMessageBox>
#include <QPlainTextEdit>

namespace satlens {

/// The text is shown as plain text, never as markup.
QMessageBox::StandardButton askUser(QWidget& window, const QString& text,
                                    QMessageBox::StandardButtons buttons);

struct FileKind {
    QString title;
    QString extension;
};

/// Returns an empty path if the user cancels. A name without an extension gets that of the chosen kind. The
/// file that the window shows is refused, unless it is `allowed`.
QString askWhereToSave(QWidget& window, const QString& title, const QList<FileKind>& kinds,
                       const QString& suggestion, const QString& allowed = {});

/// Tells the user and returns true if the path is that of the file which the main window shows.
bool refusesAsInput(QWidget& window, const QString& path);

/// Shows labelled fields above OK and Cancel.
class FormDialog : public QDialog {
public:
    FormDialog(QWidget& window, const QString& title);

    QFormLayout& form() { return *form_; }
    QDialogButtonBox& buttons() { return *buttons_; }
    /// Adds a field for prose under its label, and sets `text` from it once the dialog is accepted.
    QPlainTextEdit& addNote(const QString& label, LocalisedText& text);
    /// The caller leaves this out during a talk, when the dialog may be on the projector.
    void addSpeakerNote(LocalisedText& text);

private:
    QFormLayout* form_;
    QDialogButtonBox* buttons_;
};

/// Says whether a file, an example or a generated instance replaces the lesson or is added to it.
enum class LoadMode : std::uint8_t { Replace, Add };

/// Replaces OK by a button for each mode. Either button sets `mode` and accepts the dialog.
void addLoadButtons(QDialogButtonBox& buttons, LoadMode& mode);

void setAcceptEnabled(QDialogButtonBox& buttons, bool allowed);

/// Gives a dialog this size, or as much of it as its screen has room for.
void resizeToFit(QWidget& dialog, QSize wanted);

void showAbout(QWidget* parent);

} // namespace satlens
