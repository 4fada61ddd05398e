#include "app/panes/text_fields.h"

#include "app/captions/words.h"

#include <QMimeData>
#include <QToolTip>

namespace satlens {

namespace {

constexpr qsizetype mostFieldCharacters = 20'000;
constexpr qsizetype mostFieldLines = 200;

void sayTooLong(QWidget& field) {
    QToolTip::showText(field.mapToGlobal(field.rect().topLeft()),
                       Words::tr("That text is too long for this field, so nothing was pasted."), &field);
}

} // namespace

LineField::LineField(const QString& text) : QLineEdit(text) {
    // Qt reports the rejection in the middle of the edit, which can only be undone once it is complete.
    connect(this, &QLineEdit::inputRejected, this, [this] { isCutShort_ = true; });
    connect(this, &QLineEdit::textEdited, this, [this] {
        if (std::exchange(isCutShort_, false)) {
            undo();
            sayTooLong(*this);
        }
    });
}

bool TextField::fits(const QString& text) {
    return text.size() <= mostFieldCharacters && text.count(u'\n') <= mostFieldLines;
}

void TextField::insertFromMimeData(const QMimeData* source) {
    QString text = toPlainText();
    const QTextCursor cursor = textCursor();
    if (fits(text.replace(cursor.selectionStart(), cursor.selectionEnd() - cursor.selectionStart(),
                          source->text()))) {
        QPlainTextEdit::insertFromMimeData(source);
    } else {
        sayTooLong(*this);
    }
}

} // namespace satlens
