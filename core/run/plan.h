#pragma once

#include "core/read/problem.h"
#include "core/run/options.h"

namespace satlens {

/// How the options meet one problem.
struct Plan {
    /// Premises with a conclusion ask about validity, whatever the options said.
    Options options;
    /// About the encoding.
    std::vector<Diagnostic> notices;
    /// Parts of the options that do not fit this problem, which a run ignores.
    std::vector<Diagnostic> misfits;
};

Plan planRun(const Problem& problem, const Options& options);

} // namespace satlens
