#include "core/run/pipeline.h"

#include "core/cnf/conversion.h"
#include "core/rewrite/apply.h"
#include "core/rewrite/passes.h"
#include "core/run/decision_order.h"

#include <algorithm>

namespace satlens {

namespace {

Answer solve(const Problem& problem, const Cnf& cnf, const Options& options, StepSink* sink, Budget& budget) {
    std::vector<Literal> preferred = readDecisionOrder(options.order, problem).literals;
    // The user may name a variable that no clause holds.
    std::size_t variables = problem.dimacs ? cnf.variableCount() : problem.symbols.size();
    for (const Literal literal : preferred) {
        variables = std::max(variables, indexOf(literal.variable()) + 1);
    }
    return methodTable()[indexOf(options.method)].solve(
        {cnf, problem.symbols.naturalOrder(variables), std::move(preferred), !options.noPure, sink, budget});
}

} // namespace

std::shared_ptr<const Cnf> toClauses(const Problem& problem, const Options& options, StepSink* sink,
                                     Budget& budget) {
    if (problem.dimacs && options.question == Question::Satisfiable) {
        return problem.dimacs;
    }
    Formula formula = problem.toFormula();
    report(sink, ReadStep{});
    if (options.question == Question::Valid) {
        report(sink, NegateStep{});
        negate(formula);
    }
    if (!rewriteToCnf(formula, options.iff, sink, budget)) {
        return nullptr;
    }
    return std::make_shared<const Cnf>(clausesOf(formula));
}

Answer run(const Problem& problem, const Options& options, RunObserver* observer, Budget budget) {
    if (options.timeLimit > 0) {
        budget.limitTime(std::chrono::duration<double>(options.timeLimit));
    }
    Answer answer;
    if (const auto cnf = toClauses(problem, options, observer, budget)) {
        if (observer) {
            observer->clausesReady(cnf);
        }
        report(observer, StartStep{});
        answer = solve(problem, *cnf, options, observer, budget);
    }
    if (answer.verdict == Verdict::Satisfiable) {
        checkModel(problem, options.question, answer.model);
        answer.checked = true;
    }
    if (observer) {
        observer->answerReady(answer);
    }
    report(observer, VerdictStep{answer.verdict});
    return answer;
}

void checkModel(const Problem& problem, Question question, const Assignment& model) {
    const bool value = problem.dimacs ? satisfies(model, *problem.dimacs) : satisfies(model, problem.formula);
    if (value != (question == Question::Satisfiable)) {
        refuse(Finding::ModelCheckFailed, std::nullopt);
    }
}

} // namespace satlens
