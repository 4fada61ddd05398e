#include "app/cli/line_reader.h"

#include "app/cli/interruption.h"
#include "app/cli/terminal.h"

#include <iostream>

#ifdef SATLENS_LIBEDIT
#include <QDir>
#include <QStandardPaths>
#include <clocale>
#include <editline/readline.h>
#include <langinfo.h>
#endif

namespace satlens {

namespace {

constexpr const char* prompt = "satlens> ";

#ifdef SATLENS_LIBEDIT

QByteArray historyFile() {
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/SatLens");
    folder.mkpath(".");
    return QFile::encodeName(folder.filePath("history"));
}

void prepareEditing() {
    constexpr int mostLines = 1000;
    // In any other locale, libedit would drop ¬ and ∧ without a word. No other thread runs yet.
    if (std::string_view(nl_langinfo(CODESET)) != "UTF-8") {    // NOLINT(concurrency-mt-unsafe)
        static_cast<void>(std::setlocale(LC_CTYPE, "C.UTF-8")); // NOLINT(concurrency-mt-unsafe)
    }
    using_history();
    stifle_history(mostLines);
    read_history(historyFile().constData());
}

std::optional<std::string> typedLine() {
    const std::unique_ptr<char, void (*)(void*)> typed(readline(prompt), std::free);
    if (typed && *typed != '\0') {
        add_history(typed.get());
        // The history is saved at once, so that a crash loses nothing. A failure to save is ignored.
        write_history(historyFile().constData());
    }
    return typed ? std::optional<std::string>(typed.get()) : std::nullopt;
}

#else

/// The terminal's own editing has to do.
void prepareEditing() {}

std::optional<std::string> typedLine() {
    std::cout << prompt << std::flush;
    return readLine();
}

#endif

} // namespace

LineReader::LineReader() : isInteractive_(isTerminal(stdin) && isTerminal(stdout)) {
    if (isInteractive_) {
        prepareEditing();
    }
}

std::optional<std::string> LineReader::next() const {
    if (!isInteractive_) {
        return readLine();
    }
    const Interruption interruption(Interruption::Of::Console);
    std::optional<std::string> typed = typedLine();
    if (!typed) {
        std::cout << '\n';
        return Interruption::isRequested() ? std::optional<std::string>("") : std::nullopt;
    }
    return typed;
}

} // namespace satlens
