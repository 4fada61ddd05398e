#pragma once

#include "app/panes/ambience.h"
#include "core/run/timeline.h"

#include <QPlainTextEdit>
#include <QTimer>

namespace satlens {

/// The input text, with its error underlined and what the user points at elsewhere lit.
class Editor : public QPlainTextEdit {
    Q_OBJECT

public:
    explicit Editor(Ambience& ambience);

    /// Text too long to edit smoothly is kept whole, but only its beginning is shown.
    void setSource(std::string text);
    const std::string& source() const { return source_; }

    /// The run of the text as it stands; any edit forgets it.
    void setRun(std::shared_ptr<const Timeline> run);
    void markError(std::optional<TextRange> place);

signals:
    /// The user has typed and paused.
    void edited();
    /// The user is done typing, and perhaps asks to play.
    void committed(bool play);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void takeEdit();
    void commit(bool play);
    void refreshMarks();
    void fitHeight();
    QTextCursor cursorOver(TextRange range) const;
    /// Whether the clauses that are solved are the ones in the text.
    bool spellsTheClauses() const;

    Ambience& ambience_;
    std::string source_;
    std::shared_ptr<const Timeline> run_;
    std::optional<TextRange> error_;
    QTimer pause_;
    bool settingSource_ = false;
};

} // namespace satlens
