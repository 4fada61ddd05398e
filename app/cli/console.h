#pragma once

#include "core/steps/budget.h"

#include <QString>

namespace satlens {

/// A line on standard output, in UTF-8.
void printLine(const QString& line);
void printNotice(const QString& message);
void printError(const QString& message);

/// Throws Failure if something that was printed could not be written.
void finishOutput();

/// While it lives, a long run shows its time so far on standard error, if that is a terminal.
class ProgressLine {
public:
    ProgressLine() = default;
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine();

    Budget budget();

private:
    Budget::Clock::time_point start_ = Budget::Clock::now();
    std::chrono::seconds shown_{0};
    std::size_t width_ = 0;
    double fraction_ = 0;
};

} // namespace satlens
