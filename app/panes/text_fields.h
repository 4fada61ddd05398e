#pragma once

#include <QLineEdit>
#include <QPlainTextEdit>

namespace satlens {

/// Refuses a paste that is too long, and says so. A plain QLineEdit would keep its beginning, which may well
/// be another formula.
class LineField : public QLineEdit {
public:
    explicit LineField(const QString& text = {});

private:
    bool isCutShort_ = false;
};

/// Refuses a paste that would stall the window, and says so.
class TextField : public QPlainTextEdit {
public:
    using QPlainTextEdit::QPlainTextEdit;

    static bool fits(const QString& text);

protected:
    void insertFromMimeData(const QMimeData* source) override;
};

} // namespace satlens
