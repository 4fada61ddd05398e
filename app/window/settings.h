#pragma once

#include "core/formula/operators.h"

#include <QSettings>

namespace satlens {

/// What the user's machine remembers between starts. A value that makes no sense gives the default.
class Settings {
public:
    Settings();

    Notation notation() const;
    void setNotation(Notation notation);

    /// Latest first.
    QStringList recentFiles() const;
    void addRecentFile(const QString& path);
    void clearRecentFiles();

private:
    QSettings store_;
};

} // namespace satlens
