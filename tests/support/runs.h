#pragma once

#include "core/run/timeline.h"
#include "tests/support/formulas.h"

namespace satlens {

/// The search in short, such as "decide a; unit b; conflict 3; back to 0; flip !a; sat".
QString story(const Timeline& timeline);

/// CDCL with any preset, heuristic and techniques, and intervals so short that all of them come into play.
Options randomCdclOptions(InputGenerator& random);
/// The options as arguments of the command line, to say which run failed.
QString argumentsOf(const Options& options);

/// The steps of one kind, by their numbers.
template <class Kind>
std::vector<std::pair<StepIndex, Kind>> stepsOf(const Timeline& timeline) {
    std::vector<std::pair<StepIndex, Kind>> found;
    for (StepIndex index = 0; index < timeline.size(); ++index) {
        if (const auto step = timeline.stepIf<Kind>(index)) {
            found.emplace_back(index, *step);
        }
    }
    return found;
}

/// The clauses that have come and not gone by the end of a step.
std::vector<ClauseId> liveClauses(const Timeline& timeline, StepIndex index);

/// Found by trying every assignment.
std::vector<Assignment> allModels(const Cnf& cnf, std::size_t variables);

/// In the order of their variables, such as "{p,!q}".
QString clauseSetText(Clause clause, const Symbols& symbols);

} // namespace satlens
