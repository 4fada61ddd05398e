#pragma once

#include "app/input/output_file.h"
#include "tests/app/program.h"
#include "tests/support/suites.h"

#include <QDir>
#include <QTemporaryDir>
#include <QUrl>

namespace satlens {

/// Holds exported files, and opens them with the programs that their readers would use.
class ExportFolder {
public:
    QString path(const QString& name) const { return folder_.filePath(name); }
    QStringList files() const { return QDir(folder_.path()).entryList(QDir::Files | QDir::Hidden); }

    /// Returns what the program says, which is nothing if all is well.
    QString exportTo(const QString& name, const QStringList& arguments,
                     const QMap<QString, QString>& environment = {}) const {
        const Outcome outcome =
            runSatlens(QStringList{"export", "-o", path(name)} + arguments, {}, environment);
        return outcome.code == 0 || !outcome.err.isEmpty() ? outcome.err : "it crashed";
    }

    QString pdfText(const QString& name) const { return runTool("pdftotext", {path(name), "-"}).out; }

    /// Returns the end of pdflatex's log if it meets an error or a missing character, and otherwise nothing.
    QString typeset(const QString& name) const {
        const Outcome outcome =
            runTool("pdflatex", {"-interaction=nonstopmode", "-halt-on-error", "-output-directory",
                                 folder_.path(), R"(\tracinglostchars=3\input{)" + path(name) + u'}'});
        return outcome.code == 0 ? QString() : outcome.out.right(600) + u'.';
    }

    /// Runs a script of `tests/data` in the exported page, and returns the lines that it reports.
    QStringList seenInBrowser(const QString& name, const QString& script) const {
        writeWholeFile(path("driven.html"),
                       QByteArray::fromStdString(contentsOf(path(name)) + "<script>" +
                                                 contentsOf(SATLENS_SOURCE_DIR "/tests/data/" + script) +
                                                 "</script>"));
        const Outcome outcome =
            runTool("chromium", {"--headless", "--no-sandbox", "--disable-background-networking",
                                 "--virtual-time-budget=600000", "--user-data-dir=" + path("profile"),
                                 "--dump-dom", path("driven.html")});
        return QUrl::fromPercentEncoding(QByteArray::fromBase64(outcome.out.section("SEEN", 1, 1).toLatin1()))
            .split(u'|');
    }

private:
    QTemporaryDir folder_;
};

} // namespace satlens
