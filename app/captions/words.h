#pragma once

#include <QCoreApplication>
#include <QLocale>
#include <QString>

#include <algorithm>
#include <limits>
#include <span>

/// Every visible string passes through `Words::tr`, so there is one translation context. The class stands
/// outside the namespace because lupdate loses track of namespaces.
class Words {
    Q_DECLARE_TR_FUNCTIONS(Words)

public:
    /// A phrase is translated anew on each call.
    struct Phrase {
        const char* source;
        QString operator()() const { return tr(source); }
        explicit operator bool() const { return source != nullptr; }
    };

    /// Use this for a label that outlives a change of language.
    static constexpr Phrase later(const char* source) { return {source}; }
};

namespace satlens {

/// `tr` takes the count for `%n` as an int.
inline int pluralCount(std::uint64_t count) {
    return static_cast<int>(std::min<std::uint64_t>(count, std::numeric_limits<int>::max()));
}

/// The largest number stands for a count that has overflowed.
inline QString numberText(std::uint64_t number) {
    return number == std::numeric_limits<std::uint64_t>::max() ? Words::tr("more than 10¹⁹")
                                                               : QLocale().toString(qulonglong{number});
}

inline QString fromUtf8(std::string_view text) {
    return QString::fromUtf8(QByteArrayView(text));
}

/// The list has one text for each element.
template <class Range, class TextOf>
QStringList stringListOf(Range&& elements, const TextOf& textOf) {
    QStringList list;
    std::ranges::transform(elements, std::back_inserter(list), std::cref(textOf));
    return list;
}

inline QStringList stringListOf(std::span<const std::string_view> texts) {
    return stringListOf(texts, fromUtf8);
}

struct Caption {
    /// The title names the rule, such as "Unit propagation."
    QString title;
    /// The sentence says what happened, and the reason says why.
    QString sentence;
    QString reason;

    QString headline() const { return title + u' ' + sentence; }
    /// While a rewrite only points, its sentence would give away the result.
    Caption atMatch() const { return {title, Words::tr("The rule matches here. What comes of it?"), {}}; }
};

} // namespace satlens
