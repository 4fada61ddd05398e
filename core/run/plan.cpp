#include "core/run/plan.h"

#include "core/run/decision_order.h"
#include "core/run/encoding.h"
#include "core/solve/table/truth_table.h"

namespace satlens {

Plan planRun(const Problem& problem, const Options& options) {
    Plan plan{options, {}, readDecisionOrder(options.order, problem).unknown};
    if (problem.hasConclusion && options.question == Question::Satisfiable) {
        plan.options.question = Question::Valid;
    }
    if (!options.row.empty() && !rowSpelled(options.row, problem.symbols.size())) {
        plan.misfits.push_back(
            {Finding::BadRow, std::nullopt, {options.row, std::to_string(problem.symbols.size())}});
    }
    if (methodTable()[indexOf(options.method)].solveClauses != nullptr) {
        std::optional<Diagnostic> notice =
            encodingNotice(problem, plan.options.question == Question::Valid, options);
        if (!notice && options.question == Question::Classify) {
            notice = encodingNotice(problem, true, options);
        }
        if (notice) {
            plan.notices.push_back(*notice);
        }
    }
    return plan;
}

} // namespace satlens
