#pragma once

#include "app/panes/view_state.h"
#include "core/run/timeline.h"

#include <QPlainTextEdit>
#include <QTimer>

namespace satlens {

class SyntaxHighlighter;

/// Edits the input. It underlines an error, and highlights what the user points at in the other panes.
class Editor : public QPlainTextEdit {
    Q_OBJECT

public:
    explicit Editor(ViewState& viewState);

    /// Text too long to edit smoothly is kept whole, but only its beginning is shown.
    void setSource(std::string text);
    const std::string& source() const { return source_; }

    /// Links the text to its run. Any edit removes the link.
    void setRun(std::shared_ptr<const Timeline> run);
    void markError(std::optional<TextRange> place);
    /// Types a symbol at the cursor, without doubling a space.
    void insertSymbol(QString text);
    void setLow(bool low);

signals:
    /// The user has changed the text. This comes with every keystroke.
    void sourceChanged(const std::string& source);
    /// The user has typed and paused.
    void edited();
    /// The user is done typing, and perhaps asks to play.
    void committed(bool play);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool canInsertFromMimeData(const QMimeData* source) const override;
    void insertFromMimeData(const QMimeData* source) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    /// Adds a note if the text is folded to its first line.
    void paintEvent(QPaintEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void replaceAsIfTyped(std::string text);
    void onTextChanged();
    void commit(bool play);
    void refreshMarks();
    void fitHeight();
    bool isFolded() const;
    QTextCursor cursorOver(TextRange range) const;
    std::size_t offsetOf(const QTextCursor& cursor) const;
    /// Returns whether the clauses that are solved are the ones in the text.
    bool textHasSolvedClauses() const;

    ViewState& viewState_;
    SyntaxHighlighter* syntax_;
    std::string source_;
    /// A paste that is too long to edit never enters the document, so its Undo is kept here.
    std::optional<std::string> beforeLongPaste_;
    /// This is the document's text when `source_` was last set. It can differ, as Qt replaces some
    /// characters.
    QString shown_;
    std::shared_ptr<const Timeline> run_;
    std::optional<TextRange> error_;
    QTimer typingTimer_;
    bool settingSource_ = false;
    bool typedSecondSpace_ = false;
    bool low_ = false;
};

} // namespace satlens
