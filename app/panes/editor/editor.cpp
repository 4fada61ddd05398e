#include "app/panes/editor/editor.h"

#include "app/captions/language.h"
#include "app/captions/words.h"
#include "app/input/text_file.h"
#include "app/panes/editor/source_map.h"
#include "app/panes/editor/syntax.h"
#include "app/panes/keys.h"
#include "core/read/dimacs.h"

#include <QKeyEvent>
#include <QMimeData>
#include <QPainter>
#include <QRegularExpression>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QTextBlock>

namespace satlens {

namespace {

constexpr std::size_t mostEditableBytes = 200'000;
/// Qt lays out a line as a whole after each key, which would take several frames for a longer one.
constexpr std::size_t mostLineBytes = 20'000;
constexpr std::size_t mostBytesWithBracketPairs = 50'000;
constexpr int mostEditableLines = 4000;
constexpr std::size_t previewBytes = 4000;
constexpr int mostEditorLines = 3;
constexpr int mostLinesWhileEditing = 6;
constexpr int textInset = 9;
constexpr int slack = 2;

bool isEditable(std::string_view text) {
    if (text.size() > mostEditableBytes || std::ranges::count(text, '\n') > mostEditableLines) {
        return false;
    }
    for (std::size_t start = 0; start + mostLineBytes < text.size();) {
        const std::size_t end = text.substr(start, mostLineBytes + 1).rfind('\n');
        if (end == std::string_view::npos) {
            return false;
        }
        start += end + 1;
    }
    return true;
}

} // namespace

Editor::Editor(ViewState& viewState)
    : viewState_(viewState), syntax_(new SyntaxHighlighter(document(), viewState)) {
    QFont font("DejaVu Sans Mono");
    font.setStyleHint(QFont::Monospace);
    font.setPixelSize(17);
    setFont(font);
    onRetranslate(this, [this] {
        setAccessibleName(Words::tr("Formula"));
        setPlaceholderText(Words::tr("Type a formula, such as p & (q | !r)"));
    });
    setTabChangesFocus(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMouseTracking(true);
    document()->setDocumentMargin(0);
    fitHeight();
    typingTimer_.setSingleShot(true);
    typingTimer_.setInterval(300);
    connect(&typingTimer_, &QTimer::timeout, this, &Editor::edited);
    connect(this, &QPlainTextEdit::textChanged, this, &Editor::onTextChanged);
    connect(document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
            &Editor::fitHeight);
    connect(&viewState, &ViewState::changed, this, &Editor::refreshMarks);
    connect(this, &QPlainTextEdit::cursorPositionChanged, this, &Editor::refreshMarks);
    connect(this, &QPlainTextEdit::selectionChanged, this, &Editor::refreshMarks);
}

void Editor::setSource(std::string text) {
    const QScopedValueRollback quiet(settingSource_, true);
    typingTimer_.stop();
    typedSecondSpace_ = false;
    beforeLongPaste_.reset();
    source_ = std::move(text);
    const bool editable = isEditable(source_);
    const QString shown = editable ? fromUtf8(source_)
                                   : u'[' + Words::tr("too long to edit here") + "]  " +
                                         fromUtf8(std::string_view(source_).substr(0, previewBytes));
    syntax_->expectDimacs(looksLikeDimacs(source_));
    const bool wasEditable = !isReadOnly();
    // This comes first, so that no change of the cursor looks for brackets in a long source.
    setReadOnly(!editable);
    if (editable && wasEditable) {
        // The text is replaced through a cursor, so that Undo brings back what the user had typed.
        QTextCursor all(document());
        all.select(QTextCursor::Document);
        all.insertText(shown);
    } else {
        setPlainText(shown);
    }
    shown_ = toPlainText();
    const QTextCursor header = document()->find(QRegularExpression("^p\\s+cnf"));
    setTextCursor(header.isNull() || !editable ? QTextCursor(document()) : QTextCursor(header.block()));
    // The view would otherwise stay where the text before it was scrolled to.
    verticalScrollBar()->setValue(textCursor().block().firstLineNumber());
    error_.reset();
    setRun(nullptr);
}

void Editor::setRun(std::shared_ptr<const Timeline> run) {
    run_ = isReadOnly() || typingTimer_.isActive() ? nullptr : std::move(run);
    refreshMarks();
    // The second space may have come before the formula was read.
    if (run_ && std::exchange(typedSecondSpace_, false)) {
        QTimer::singleShot(0, this, [this] { commit(true); });
    }
}

void Editor::markError(std::optional<TextRange> place) {
    error_ = isReadOnly() || typingTimer_.isActive() ? std::nullopt : place;
    if (error_ && !hasFocus()) {
        QTextCursor cursor = cursorOver(*error_);
        cursor.setPosition(cursor.selectionStart());
        setTextCursor(cursor);
    }
    refreshMarks();
}

void Editor::insertSymbol(QString text) {
    if (isReadOnly()) {
        return;
    }
    if (!hasFocus() && textCursor().atStart()) {
        moveCursor(QTextCursor::End);
    }
    const int position = textCursor().selectionStart();
    if (text.startsWith(u' ') && (position == 0 || document()->characterAt(position - 1).isSpace())) {
        text.remove(0, 1);
    }
    insertPlainText(text);
    setFocus();
}

/// The editor refuses a dropped file, so that the window opens it.
bool Editor::canInsertFromMimeData(const QMimeData* source) const {
    return !source->hasUrls() && QPlainTextEdit::canInsertFromMimeData(source);
}

void Editor::insertFromMimeData(const QMimeData* source) {
    const QTextCursor cursor = textCursor();
    std::string text =
        decoded((shown_.left(cursor.selectionStart()) + source->text() + shown_.mid(cursor.selectionEnd()))
                    .toStdString());
    if (isEditable(text)) {
        QPlainTextEdit::insertFromMimeData(source);
        return;
    }
    std::string before = source_;
    replaceAsIfTyped(std::move(text));
    beforeLongPaste_ = std::move(before);
}

void Editor::replaceAsIfTyped(std::string text) {
    setSource(std::move(text));
    emit sourceChanged(source_);
    typingTimer_.start();
}

void Editor::onTextChanged() {
    // Highlighting counts as a change of text too, and must not replace a long source by its preview.
    if (settingSource_ || isReadOnly()) {
        return;
    }
    if (const QString text = toPlainText(); text != std::exchange(shown_, text)) {
        source_ = text.toStdString();
        emit sourceChanged(source_);
        error_.reset();
        setRun(nullptr);
        typingTimer_.start();
        QTimer::singleShot(0, this, [this] { syntax_->setDimacs(looksLikeDimacs(source_)); });
    }
}

void Editor::commit(bool play) {
    if (typingTimer_.isActive()) {
        typingTimer_.stop();
        emit edited();
    }
    emit committed(play);
}

bool Editor::event(QEvent* event) {
    // A read-only field would leave Undo to the window.
    if (event->type() == QEvent::ShortcutOverride && beforeLongPaste_ &&
        static_cast<QKeyEvent*>(event)->matches(QKeySequence::Undo)) {
        event->accept();
        return true;
    }
    return QPlainTextEdit::event(event);
}

void Editor::keyPressEvent(QKeyEvent* event) {
    if (beforeLongPaste_ && event->matches(QKeySequence::Undo)) {
        replaceAsIfTyped(*beforeLongPaste_);
        return;
    }
    // Input that is too long to edit can still be typed over as a whole.
    const bool types =
        (!event->text().isEmpty() && event->text().front().isPrint()) || event->matches(QKeySequence::Paste);
    if (isReadOnly() && types &&
        textCursor().selectionEnd() - textCursor().selectionStart() == shown_.size()) {
        setSource({});
        emit sourceChanged(source_);
    }
    const bool enter = isEnter(*event);
    // A second space after a finished formula means nothing as text, so it plays.
    typedSecondSpace_ = event->key() == Qt::Key_Space && textCursor().atEnd() &&
                        !textCursor().hasSelection() && source_.ends_with(' ');
    const bool idleSpace = run_ && std::exchange(typedSecondSpace_, false);
    if (enter && event->modifiers().testFlag(Qt::ShiftModifier) && !isReadOnly()) {
        textCursor().insertBlock();
        ensureCursorVisible();
    } else if (enter || idleSpace || event->key() == Qt::Key_Escape) {
        commit(idleSpace);
    } else {
        QPlainTextEdit::keyPressEvent(event);
    }
}

void Editor::mouseMoveEvent(QMouseEvent* event) {
    QPlainTextEdit::mouseMoveEvent(event);
    if (!run_ || event->buttons() != Qt::NoButton) {
        return;
    }
    // The cursor snaps to the nearest gap, so the character under the mouse is half a width to the left.
    const int half = fontMetrics().averageCharWidth() / 2;
    Link link =
        linkAtOffset(run_->problem(), source_, offsetOf(cursorForPosition(event->pos() - QPoint(half, 0))));
    link.clause = textHasSolvedClauses() ? link.clause : std::nullopt;
    viewState_.pointAt(link);
}

void Editor::leaveEvent(QEvent* /*event*/) {
    viewState_.pointAt({});
}

void Editor::resizeEvent(QResizeEvent* event) {
    QPlainTextEdit::resizeEvent(event);
    fitHeight();
}

void Editor::paintEvent(QPaintEvent* event) {
    QPlainTextEdit::paintEvent(event);
    if (hasFocus() || !isFolded()) {
        return;
    }
    const Theme& theme = viewState_.theme();
    const QString sign = Words::tr("more lines") + " ▾";
    QPainter painter(viewport());
    painter.setFont(pictureFont(13));
    QRect chip = viewport()->rect();
    chip.setLeft(chip.right() - painter.fontMetrics().horizontalAdvance(sign) - 2 * textInset);
    painter.fillRect(chip, theme[Role::Canvas]);
    painter.setPen(theme[Role::Accent]);
    painter.drawText(chip, Qt::AlignCenter, sign);
}

void Editor::focusInEvent(QFocusEvent* event) {
    QPlainTextEdit::focusInEvent(event);
    refreshMarks();
    fitHeight();
}

void Editor::focusOutEvent(QFocusEvent* event) {
    QPlainTextEdit::focusOutEvent(event);
    refreshMarks();
    // The editor shrinks later, so that the click that took the focus still lands where it was aimed.
    QTimer::singleShot(250, this, &Editor::fitHeight);
}

bool Editor::textHasSolvedClauses() const {
    return run_->startOf(Stage::Tseitin) == std::nullopt && !run_->options().asksForProof() &&
           !run_->answer().negated;
}

void Editor::refreshMarks() {
    const Theme& theme = viewState_.theme();
    QList<QTextEdit::ExtraSelection> marks;
    if (run_) {
        Link pointed = viewState_.highlight().pointed;
        pointed.clause = textHasSolvedClauses() ? pointed.clause : std::nullopt;
        QTextCharFormat lit;
        lit.setBackground(theme[Role::AccentFill]);
        for (const TextRange place : placesOf(run_->problem(), source_, pointed)) {
            marks.append({cursorOver(place), lit});
        }
    }
    // Finding the partner of a bracket reads the whole text.
    if (hasFocus() && !isReadOnly() && source_.size() <= mostBytesWithBracketPairs) {
        QTextCharFormat paired;
        paired.setBackground(theme[Role::GlowFill]);
        paired.setForeground(theme[Role::Text]);
        for (const TextRange bracket : bracketPairAt(source_, offsetOf(textCursor()))) {
            marks.append({cursorOver(bracket), paired});
        }
    }
    if (error_) {
        QTextCharFormat wrong;
        wrong.setBackground(theme[Role::FalseFill]);
        wrong.setForeground(theme[Role::False]);
        wrong.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        wrong.setUnderlineColor(theme[Role::False]);
        marks.append({cursorOver(*error_), wrong});
    }
    setExtraSelections(marks);
}

void Editor::setLow(bool low) {
    low_ = low;
    fitHeight();
}

bool Editor::isFolded() const {
    return document()->size().height() > (low_ ? 1 : mostEditorLines);
}

void Editor::fitHeight() {
    // A plain text document measures its height in lines.
    const int needed = std::max(1, static_cast<int>(document()->size().height()));
    // A long file gives its room to the pictures until somebody edits it.
    const int resting = isFolded() ? 1 : needed;
    const int lines = hasFocus() ? std::min(needed, mostLinesWhileEditing) : resting;
    setVerticalScrollBarPolicy(lines == mostLinesWhileEditing ? Qt::ScrollBarAsNeeded
                                                              : Qt::ScrollBarAlwaysOff);
    // Without slack a text that just fits would scroll; with it, the top of a hidden line would show.
    setViewportMargins(textInset, textInset, 2, textInset + (lines < needed ? slack : 0));
    setFixedHeight(lines * qCeil(QFontMetricsF(font()).lineSpacing()) + 2 * (textInset + frameWidth()) +
                   slack);
}

QTextCursor Editor::cursorOver(TextRange range) const {
    const auto position = [&](std::size_t offset) {
        const auto characters =
            static_cast<int>(fromUtf8(std::string_view(source_).substr(0, offset)).size());
        return std::min(characters, document()->characterCount() - 1);
    };
    QTextCursor cursor(document());
    cursor.setPosition(position(range.begin));
    cursor.setPosition(position(range.end), QTextCursor::KeepAnchor);
    return cursor;
}

std::size_t Editor::offsetOf(const QTextCursor& cursor) const {
    return static_cast<std::size_t>(fromUtf8(source_).left(cursor.position()).toUtf8().size());
}

} // namespace satlens
