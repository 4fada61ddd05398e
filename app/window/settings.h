#pragma once

#include "app/diagram/theme.h"
#include "core/formula/operators.h"
#include "core/method/options.h"

#include <QJsonObject>
#include <QSettings>

namespace satlens {

class MistakeHistory;

/// Stores the user's settings between starts. A stored value that makes no sense gives the default.
class Settings {
public:
    Settings();

    Notation notation() const;
    void setNotation(Notation notation);

    /// Returns nothing until the user has chosen a theme.
    std::optional<Theme::Kind> theme() const;
    void setTheme(Theme::Kind kind);
    QString language() const;
    void setLanguage(const QString& code) { store_.setValue("language", code); }

    /// Returns nothing unless the user has kept the settings of a course.
    std::optional<Options> course() const;
    void setCourse(const std::optional<Options>& course);

    MistakeHistory mistakes() const;
    void setMistakes(const MistakeHistory& mistakes);

    /// The scale is in percent.
    int textScale() const;
    std::size_t recordingMemoryLimit() const;
    void setRecordingBytes(std::size_t bytes) {
        store_.setValue("recordingMiB", static_cast<uint>(bytes >> 20));
    }
    void setTextScale(int percent) { store_.setValue("textScale", percent); }
    static constexpr int minTextScale = 70;
    static constexpr int maxTextScale = 200;

    /// A switch is stored under the object name of its action.
    bool isOn(const QString& name, bool byDefault) const {
        return store_.value("switches/" + name, byDefault).toBool();
    }
    void setOn(const QString& name, bool on) { store_.setValue("switches/" + name, on); }

    /// The geometry is saved whenever the window closes.
    bool isFirstStart() const { return geometry().isEmpty(); }
    QByteArray geometry() const { return store_.value("geometry").toByteArray(); }
    QJsonObject panes() const;
    void setLayout(const QByteArray& geometry, const QJsonObject& panes);

    /// The latest file comes first.
    QStringList recentFiles() const { return store_.value("recentFiles").toStringList(); }
    void addRecentFile(const QString& path);
    void clearRecentFiles() { store_.remove("recentFiles"); }

private:
    QSettings store_;
};

} // namespace satlens
