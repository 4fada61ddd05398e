#pragma once

#include "app/cli/invocation.h"
#include "app/cli/loading.h"

namespace satlens {

/// Prints the answers to the job's queries, for any command that answers. "Satisfiable" means that each has
/// one.
Verdict printQueries(const Job& job, const Invocation& invocation);

} // namespace satlens
