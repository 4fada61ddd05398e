#include "app/cli/interruption.h"

#include "app/captions/words.h"

#include <array>
#include <atomic>
#include <csignal>
#include <cstring>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <chrono>
#include <unistd.h>
#endif

namespace satlens {

namespace {

using Clock = std::chrono::steady_clock;

/// `timeout` sends its one request twice.
constexpr std::chrono::milliseconds echo{500};
/// For a job that cannot hand in its work, because nobody reads it.
constexpr unsigned graceSeconds = 10;

std::atomic<int> noted = 0;
std::atomic<Clock::rep> notedAt = 0;
/// Worded beforehand, since a handler may call next to nothing.
std::array<char, 256> lastWords{};

void handle(int signal, void (*handler)(int)) {
    // What the caller has us ignore, as a shell does for a job in the background, stays ignored.
    if (std::signal(signal, handler) == SIG_IGN) {
        static_cast<void>(std::signal(signal, SIG_IGN));
    }
}

void endBy(int signal) {
    handle(signal, SIG_DFL);
    static_cast<void>(std::raise(signal));
}

void endWithMessage(int signal) {
    constexpr int standardError = 2;
    [[maybe_unused]] const auto written =
        write(standardError, lastWords.data(), static_cast<unsigned>(std::strlen(lastWords.data())));
    endBy(signal);
}

void limitGrace() {
#ifndef Q_OS_WIN
    static_cast<void>(std::signal(SIGALRM, [](int) { endWithMessage(SIGTERM); }));
    alarm(graceSeconds);
#endif
}

void note(int signal) {
    if (noted.exchange(signal) == 0) {
        notedAt = Clock::now().time_since_epoch().count();
        if (signal == SIGTERM) {
            limitGrace();
        }
    } else if (Clock::now().time_since_epoch() - Clock::duration(notedAt) > echo) {
        endWithMessage(signal);
    }
}

} // namespace

void takeOverSignals() {
    const QString words =
        Words::tr("satlens: notice: %1").arg(Words::tr("Interrupted before the work was done."));
    qstrncpy(lastWords.data(), (words + u'\n').toUtf8().constData(), lastWords.size());
    handle(SIGINT, endWithMessage);
    handle(SIGTERM, endWithMessage);
#ifndef Q_OS_WIN
    handle(SIGPIPE, SIG_IGN);
    handle(SIGXFSZ, SIG_IGN);
#endif
}

Interruption::Interruption(Of scope) : scope_(scope) {
    handle(SIGINT, note);
    if (scope == Of::Job) {
        handle(SIGTERM, note);
    }
}

Interruption::~Interruption() {
    handle(SIGINT, endWithMessage);
    handle(SIGTERM, endWithMessage);
    if (scope_ == Of::Console) {
        noted = 0;
    }
}

bool Interruption::hasCome() {
    return noted != 0;
}

void Interruption::passOn() {
    if (hasCome()) {
        endBy(noted);
    }
}

} // namespace satlens
