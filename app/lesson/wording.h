#pragma once

#include <QMap>
#include <QString>

namespace satlens {

/// A title or a note: one text, or one for each of several languages.
class Wording {
public:
    Wording() = default;
    explicit Wording(const QString& text) { set(text); }
    explicit Wording(QMap<QString, QString> byLanguage) : byLanguage_(std::move(byLanguage)) {}

    /// In the program's language, or else in English or whichever there is. Of control characters, only line
    /// ends remain.
    QString text() const;
    /// Leaves the other languages as they are.
    void set(const QString& text);
    bool isEmpty() const { return byLanguage_.isEmpty(); }
    /// A single text has the empty code.
    const QMap<QString, QString>& byLanguage() const { return byLanguage_; }

    bool operator==(const Wording&) const = default;

private:
    QMap<QString, QString> byLanguage_;
};

} // namespace satlens
