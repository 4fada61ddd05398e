#include "core/run/check_stage.h"

#include "core/formula/traversal.h"
#include "core/proof/resolution_proof.h"

#include <algorithm>

namespace satlens {

void reportCheck(const Problem& problem, const Answer& answer, StepSink& sink) {
    sink.record(ClaimStep{answer.verdict});
    if (answer.proof) {
        sink.record(CoreStep{});
        for (std::size_t line = answer.proof->coreSize; line < answer.proof->lines.size(); ++line) {
            sink.record(ProofStep{static_cast<std::uint32_t>(line)});
        }
    } else if (answer.verdict == Verdict::Satisfiable) {
        // A tall tree takes several layers a step.
        constexpr std::uint32_t mostRises = 7;
        // DIMACS has three layers: literals, clauses and the whole.
        const std::uint32_t height =
            problem.dimacs ? 2 : heightsOf(problem.formula)[indexOf(problem.formula.root())];
        const std::uint32_t rises = std::min(height, mostRises);
        for (std::uint32_t rise = 0; rise < rises; ++rise) {
            sink.record(ValueStep{
                std::min(rise, 2U) + (rise <= 2 ? 0 : (rise - 2) * (height - 2) / (rises - 2)), false});
        }
        sink.record(ValueStep{height, true});
    }
}

} // namespace satlens
