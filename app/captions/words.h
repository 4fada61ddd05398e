#pragma once

#include <QCoreApplication>
#include <QLocale>

#include <algorithm>
#include <limits>

/// The one translation context: every visible string passes through `Words::tr`.
/// It stands outside the namespace because lupdate loses track of namespaces.
class Words {
    Q_DECLARE_TR_FUNCTIONS(Words)

public:
    /// A string that is translated each time it is called for.
    struct Phrase {
        const char* source;
        QString operator()() const { return tr(source); }
    };

    /// For a label that outlives a change of language.
    static Phrase later(const char* source) { return {source}; }
};

namespace satlens {

/// A count as `tr` wants it for `%n`.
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

} // namespace satlens
