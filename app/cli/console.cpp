#include "app/cli/console.h"

#include "app/captions/diagnostics.h"
#include "app/cli/terminal.h"

#include <cstdio>
#include <iostream>

namespace satlens {

void printLine(const QString& line) {
    std::cout << line.toStdString() << '\n';
}

void printNotice(const QString& message) {
    std::cerr << Words::tr("satlens: notice: %1").arg(message).toStdString() << '\n';
}

void printError(const QString& message) {
    std::cerr << Words::tr("satlens: error: %1").arg(message).toStdString() << '\n';
}

void finishOutput() {
    if (!std::cout.flush()) {
        // Writing once more sets errno again, which may have changed since the first failure.
        std::cout.clear();
        std::cout << '\n' << std::flush;
        throw cannotWrite(Words::tr("standard output"), qt_error_string());
    }
}

ProgressLine::~ProgressLine() {
    if (width_ > 0) {
        std::cerr << '\r' << std::string(width_, ' ') << '\r';
    }
}

Budget ProgressLine::budget(const std::function<bool()>& shouldStop) {
    if (!isTerminal(stderr)) {
        return Budget(shouldStop);
    }
    Budget budget([this, shouldStop] {
        if (const auto elapsed = std::chrono::floor<std::chrono::seconds>(Budget::Clock::now() - start_);
            elapsed > shown_) {
            shown_ = elapsed;
            const std::string line =
                (fraction_ > 0 ? pattern_().arg(static_cast<int>(100 * fraction_))
                               : Words::tr("Solving for %1 s so far; Ctrl-C stops").arg(elapsed.count()))
                    .toStdString();
            width_ = line.size();
            std::cerr << '\r' << line;
        }
        return shouldStop && shouldStop();
    });
    budget.onProgress([this](double fraction) { fraction_ = fraction; });
    return budget;
}

} // namespace satlens
