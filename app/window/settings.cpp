#include "app/window/settings.h"

#include <QFileInfo>

namespace satlens {

namespace {

constexpr qsizetype mostRecentFiles = 10;

} // namespace

Settings::Settings() : store_(QSettings::IniFormat, QSettings::UserScope, "satlens", "satlens") {}

Notation Settings::notation() const {
    return store_.value("notation").toString() == "ascii" ? Notation::Ascii : Notation::Unicode;
}

void Settings::setNotation(Notation notation) {
    store_.setValue("notation", notation == Notation::Ascii ? "ascii" : "unicode");
}

QStringList Settings::recentFiles() const {
    return store_.value("recentFiles").toStringList();
}

void Settings::addRecentFile(const QString& path) {
    QStringList files = QStringList{QFileInfo(path).absoluteFilePath()} + recentFiles();
    files.removeDuplicates();
    store_.setValue("recentFiles", files.mid(0, mostRecentFiles));
}

void Settings::clearRecentFiles() {
    store_.remove("recentFiles");
}

} // namespace satlens
