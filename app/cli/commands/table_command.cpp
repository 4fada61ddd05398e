#include "app/captions/diagnostics.h"
#include "app/cli/commands/commands.h"
#include "app/cli/console.h"
#include "app/cli/job.h"
#include "app/console/table_text.h"

#include <iostream>

namespace satlens {

namespace {

RowCounts countRows(const TruthTable& table, const Budget& limit) {
    ProgressLine progress;
    Budget budget = progress.budget([&] { return limit.isOverdue(); });
    std::optional<RowCounts> rowCounts = table.count(budget);
    if (!rowCounts) {
        throw Failure(Words::tr("The time limit was reached before all rows were counted."));
    }
    return std::move(*rowCounts);
}

} // namespace

int tableCommand(const Invocation& invocation) {
    const auto [problem, options, lesson] = loadProblem(invocation);
    requirePropositional(*problem);
    const TruthTable table(problem->toFormula(), problem->symbols);
    const Listing& listing = invocation.listing;
    Budget budget;
    budget.limitTime(options.timeLimit);
    const RowCounts rowCounts = invocation.count || listing.only ? countRows(table, budget) : RowCounts();
    if (invocation.count) {
        std::cout << rowCounts.rowsThatAre(listing.only.value_or(true)) << '\n';
        return 0;
    }
    if (!writeTable(std::cout, table, problem->symbols, listing, rowCounts,
                    invocation.format.empty() ? "text" : invocation.format, budget)) {
        throw Failure(Words::tr("The time limit was reached before all rows were printed."));
    }
    return 0;
}

} // namespace satlens
