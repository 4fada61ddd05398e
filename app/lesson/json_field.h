#pragma once

#include <QJsonValue>
#include <QStringList>
#include <span>
#include <string_view>
#include <vector>

namespace satlens {

/// A value in a JSON file, with the way to it. Whatever finds it to be of another shape throws a Failure that
/// names that way.
class JsonField {
public:
    explicit JsonField(QJsonValue value, QString path = {})
        : value_(std::move(value)), path_(std::move(path)) {}

    bool isGiven() const { return !value_.isUndefined(); }
    const QJsonValue& value() const { return value_; }

    /// A missing object or list is an empty one.
    JsonField operator[](const QString& key) const;
    QStringList keys() const;
    std::vector<JsonField> elements() const;
    /// An unknown field would be lost by the next save, so it is refused.
    void allowOnly(const QStringList& known) const;

    QString text() const;
    std::string textOrNothing() const { return isGiven() ? text().toStdString() : std::string(); }
    std::uint64_t number(std::uint64_t least, std::uint64_t most) const;
    /// The index of the text among `names`.
    std::size_t choice(std::span<const std::string_view> names) const;

    [[noreturn]] void expect(const QString& what) const;

private:
    QJsonValue value_;
    QString path_;
};

} // namespace satlens
