#include "app/lesson/json_field.h"

#include "app/captions/diagnostics.h"
#include "app/captions/words.h"
#include <QJsonArray>
#include <QJsonObject>

namespace satlens {

JsonField JsonField::operator[](const QString& key) const {
    return JsonField(keys().contains(key) ? value_[key] : QJsonValue(QJsonValue::Undefined),
                     path_.isEmpty() ? key : path_ + u'.' + key);
}

QStringList JsonField::keys() const {
    if (isGiven() && !value_.isObject()) {
        expect(Words::tr("an object in { }"));
    }
    return value_.toObject().keys();
}

std::vector<JsonField> JsonField::elements() const {
    if (isGiven() && !value_.isArray()) {
        expect(Words::tr("a list in [ ]"));
    }
    std::vector<JsonField> fields;
    for (const QJsonValue element : value_.toArray()) {
        fields.emplace_back(element, path_ + u'[' + QString::number(fields.size()) + u']');
    }
    return fields;
}

void JsonField::allowOnly(const QStringList& known) const {
    for (const QString& key : keys()) {
        if (!known.contains(key)) {
            throw Failure(
                Words::tr("%1 is unknown; the fields here are %2").arg((*this)[key].path_, known.join(", ")));
        }
    }
}

QString JsonField::text() const {
    if (!value_.isString()) {
        expect(Words::tr("a text in quotes"));
    }
    return value_.toString();
}

std::uint64_t JsonField::number(std::uint64_t least, std::uint64_t most) const {
    const qint64 whole = value_.toInteger(-1);
    if (std::cmp_less(whole, least) || std::cmp_greater(whole, most)) {
        expect(Words::tr("a whole number from %1 to %2").arg(numberText(least), numberText(most)));
    }
    return static_cast<std::uint64_t>(whole);
}

std::size_t JsonField::choice(std::span<const std::string_view> names) const {
    QStringList choices;
    std::ranges::transform(names, std::back_inserter(choices), fromUtf8);
    const qsizetype index = choices.indexOf(value_.toString());
    if (index < 0) {
        expect(Words::tr("one of %1").arg(choices.join(", ")));
    }
    return static_cast<std::size_t>(index);
}

void JsonField::expect(const QString& what) const {
    throw Failure((isGiven() ? Words::tr("%1 must be %2") : Words::tr("%1 is missing; it must be %2"))
                      .arg(path_, what));
}

} // namespace satlens
