#include "core/solve/tableau/methods.h"

#include "core/method/task.h"
#include "core/read/finding.h"
#include "core/solve/tableau/checker.h"
#include "core/solve/tableau/exercise.h"
#include "core/solve/tree/methods.h"

namespace satlens {

namespace {

void count(const Step& step, Statistics& statistics) {
    if (const auto* rule = step.as<TableauRuleStep>()) {
        ++(rule->splits ? statistics.decisions : statistics.propagations);
    }
    statistics.conflicts += step.is<CloseBranchStep>() ? 1U : 0U;
}

Answer solveByTableau(const FormulaTask& task) {
    Answer answer{.unknownReason = tableauIsTooLarge, .statistics = {.work = {"lines"}}};
    if (task.formula.arenaSize() > mostTableauLines) {
        return answer;
    }
    Tableau tableau = tableauFor(task.formula, task.options);
    std::uint64_t& lines = answer.statistics.work.count;
    for (lines = 1; !tableau.isClosed(); lines = tableau.proof().lines.size()) {
        if (lines > mostTableauLines || task.budget.spent()) {
            answer.unknownReason = lines > mostTableauLines ? tableauIsTooLarge : stoppedByUser;
            return answer;
        }
        const Step step = tableau.nextStep();
        report(task.sink, step);
        count(step, answer.statistics);
        tableau.apply(step);
        if (step.is<OpenBranchStep>()) {
            std::ranges::for_each(tableau.literalsOnBranch(),
                                  [&](Literal literal) { answer.model.makeTrue(literal); });
            answer.verdict = Verdict::Satisfiable;
            return answer;
        }
    }
    answer.verdict = Verdict::Unsatisfiable;
    answer.checked = !task.options.noCheck;
    if (answer.checked && !isClosedTableauOf(task.formula, tableau.proof())) {
        refuse(Finding::ProofCheckFailed, std::nullopt);
    }
    return answer;
}

constexpr std::array<const OptionInfo*, 1> tableauOptions{&signedOption};

} // namespace

Tableau tableauFor(const Formula& formula, const Options& options) {
    return {formula, options[signedOption], options.asksForProof()};
}

constexpr MethodInfo tableauMethod{.name = "tableau",
                                   .lessonFormat = 3,
                                   .rival = &semanticTreeMethod,
                                   .options = tableauOptions,
                                   .solveFormula = solveByTableau,
                                   .exercise = &tableauExercise};

} // namespace satlens
