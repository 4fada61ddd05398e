#pragma once

#include "core/read/diagnostic.h"

#include <QString>

namespace satlens {

/// The message without its place.
QString describe(const Diagnostic& diagnostic);

/// The message after "Line 1, column 5:", if it has a place in `text`.
QString describeAt(const Diagnostic& diagnostic, std::string_view text);

/// The same above the line of the text, with carets under the place.
QString describeWithLine(const Diagnostic& diagnostic, std::string_view text);

/// A failure outside the input text, such as a file that cannot be read, already in words.
class Failure : public std::exception {
public:
    explicit Failure(QString message) : message_(std::move(message)) {}
    const QString& message() const { return message_; }
    const char* what() const noexcept override { return "satlens::Failure"; }

private:
    QString message_;
};

Failure cannotWrite(const QString& place, const QString& cause);

} // namespace satlens
