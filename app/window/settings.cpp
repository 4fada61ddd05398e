#include "app/window/settings.h"

#include "app/captions/language.h"
#include "app/captions/words.h"
#include "app/lesson/lesson_file.h"
#include "core/practice/mistake_history.h"
#include "core/read/limits.h"
#include <QFileInfo>
#include <QJsonDocument>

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

std::optional<Theme::Kind> Settings::theme() const {
    return themeNames.find(store_.value("theme").toString().toStdString());
}

void Settings::setTheme(Theme::Kind kind) {
    store_.setValue("theme", fromUtf8(themeNames[kind]));
}

QString Settings::language() const {
    const QString code = store_.value("language").toString();
    return Language::available().contains(code) ? code : QString();
}

std::optional<Options> Settings::course() const {
    return courseIn(store_.value("course").toString().toStdString());
}

void Settings::setCourse(const std::optional<Options>& course) {
    if (course) {
        store_.setValue("course", QString::fromUtf8(courseJson(*course)));
    } else {
        store_.remove("course");
    }
}

MistakeHistory Settings::mistakes() const {
    std::vector<std::string> entries;
    std::ranges::transform(store_.value("mistakes").toStringList(), std::back_inserter(entries),
                           &QString::toStdString);
    return MistakeHistory(entries);
}

void Settings::setMistakes(const MistakeHistory& mistakes) {
    store_.setValue("mistakes", stringListOf(mistakes.entries(), QString::fromStdString));
}

int Settings::textScale() const {
    const int percent = store_.value("textScale").toInt();
    return percent >= minTextScale && percent <= maxTextScale ? percent : 100;
}

std::size_t Settings::recordingMemoryLimit() const {
    const std::size_t mebibytes = store_.value("recordingMiB").toUInt();
    return mebibytes > 0 ? mebibytes << 20 : limits::recordingMemoryLimit;
}

QJsonObject Settings::panes() const {
    return QJsonDocument::fromJson(store_.value("panes").toString().toUtf8()).object();
}

void Settings::setLayout(const QByteArray& geometry, const QJsonObject& panes) {
    store_.setValue("geometry", geometry);
    store_.setValue("panes", QString::fromUtf8(QJsonDocument(panes).toJson(QJsonDocument::Compact)));
}

void Settings::addRecentFile(const QString& path) {
    QStringList files = QStringList{QFileInfo(path).absoluteFilePath()} + recentFiles();
    files.removeDuplicates();
    store_.setValue("recentFiles", files.mid(0, mostRecentFiles));
}

} // namespace satlens
