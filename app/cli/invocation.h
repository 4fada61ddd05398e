#pragma once

#include "app/diagram/theme.h"
#include "core/read/problem.h"
#include "core/run/options.h"
#include "core/run/pipeline.h"
#include "core/solve/table/listing.h"

#include <QString>

namespace satlens {

/// What the command line asks for.
struct Invocation {
    std::optional<std::string> path;
    std::optional<std::string> expression;
    Options options;
    bool json = false;
    /// Empty for the command's default.
    std::string format;
    Listing listing;
    bool count = false;
    std::string output;
    /// The file to write the proof to, or to check.
    std::optional<std::string> proof;
    /// Set if all models are wanted, up to this many.
    std::optional<std::uint64_t> models;
    /// The largest index stands for the last step.
    std::optional<StepIndex> step;
    std::optional<Theme::Kind> theme;
    bool present = false;
    QString language;

    bool hasInput() const { return path || expression; }
    /// Empty unless the input is a file.
    QString fileName() const {
        return path && *path != "-" ? QString::fromLocal8Bit(path->c_str()) : QString();
    }
};

inline constexpr StepIndex lastStep = std::numeric_limits<StepIndex>::max();

/// From the file, standard input or `-e`. Throws Failure.
std::string inputText(const Invocation& invocation);

/// Reads the input and prints the reader's notices. Throws Failure, with the place of an error underlined.
std::shared_ptr<const Problem> loadProblem(const Invocation& invocation);

struct Job {
    std::shared_ptr<const Problem> problem;
    /// As they apply to this problem.
    Options options;
};

/// Loads the problem and plans its run. Throws Refusal if an option does not fit it.
Job loadJob(const Invocation& invocation);

/// Runs the job, and writes its proof if that was asked for.
Answer runJob(const Job& job, const Invocation& invocation, RunObserver* observer = nullptr);

} // namespace satlens
