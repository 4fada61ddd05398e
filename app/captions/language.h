#pragma once

#include <QStringList>
#include <QTranslator>

namespace satlens {

/// Makes the program speak one language for as long as it lives. Needs the application object.
class Language {
public:
    /// An empty code stands for the user's locale.
    explicit Language(const QString& code = {});

    static QStringList available();

private:
    QTranslator own_;
    QTranslator qt_;
};

} // namespace satlens
