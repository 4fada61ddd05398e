#include "app/captions/language.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QLocale>

#include <clocale>

namespace satlens {

namespace {

QString preferredCode() {
    for (const QString& language : QLocale::system().uiLanguages()) {
        if (Language::available().contains(language.left(2))) {
            return language.left(2);
        }
    }
    return "en";
}

} // namespace

Language::Language(const QString& code) {
    // The application has adopted the user's locale, and Graphviz would read "0.5" by it.
    std::setlocale(LC_NUMERIC, "C"); // NOLINT(concurrency-mt-unsafe): no other thread runs yet

    const QString chosen = code.isEmpty() ? preferredCode() : code;
    const QLocale system = QLocale::system();
    QLocale::setDefault(system.name().startsWith(chosen) ? system : QLocale(chosen));
    if (qt_.load("qtbase_" + chosen, QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
        QCoreApplication::installTranslator(&qt_);
    }
    if (own_.load(":/translations/satlens_" + chosen)) {
        QCoreApplication::installTranslator(&own_);
    }
}

QStringList Language::available() {
    QStringList codes;
    for (const QFileInfo& file : QDir(":/translations").entryInfoList(QDir::Files, QDir::Name)) {
        codes << file.baseName().section(u'_', 1);
    }
    return codes;
}

} // namespace satlens
