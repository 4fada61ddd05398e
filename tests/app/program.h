#pragma once

#include <QByteArray>
#include <QMap>
#include <QStringList>

namespace satlens {

struct Outcome {
    /// -1 after a crash.
    int code;
    QString out;
    QString err;
};

/// Runs the built program with no display, in English unless `environment` says otherwise.
Outcome runSatlens(const QStringList& arguments, const QByteArray& input = {},
                   const QMap<QString, QString>& environment = {});

} // namespace satlens
