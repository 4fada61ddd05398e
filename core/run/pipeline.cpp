#include "core/run/pipeline.h"

#include "core/read/limits.h"
#include "core/read/parser.h"
#include "core/run/classify.h"
#include "core/run/decision_order.h"
#include "core/run/encoding.h"

#include <algorithm>

namespace satlens {

namespace {

const MethodInfo& methodOf(const Options& options) {
    return methodTable()[indexOf(options.method)];
}

/// DIMACS has no tree to show, unless one is going to be needed.
void reportReading(const Problem& problem, const Options& options, StepSink* sink) {
    if (sink != nullptr && !problem.dimacs && problem.text.size() <= limits::animatedParseBytes) {
        parseFormula(problem.text, sink);
    }
    if (!problem.dimacs || options.question != Question::Satisfiable ||
        methodOf(options).solveFormula != nullptr) {
        report(sink, ReadStep{});
    }
}

Answer solveSide(const Problem& problem, bool negated, const Options& options, RunObserver* observer,
                 Budget& budget) {
    const auto cnf = toClauses(problem, negated, options, observer, budget);
    if (!cnf) {
        return {};
    }
    if (observer) {
        observer->clausesReady(cnf);
    }
    report(observer, StartStep{});
    std::vector<Literal> preferred = readDecisionOrder(options.order, problem).literals;
    std::size_t variables = std::max(cnf->variableCount(), problem.dimacs ? 0 : problem.symbols.size());
    // The user may name a variable that no clause holds.
    for (const Literal literal : preferred) {
        variables = std::max(variables, indexOf(literal.variable()) + 1);
    }
    Answer answer = methodOf(options).solveClauses({*cnf, problem.symbols.naturalOrder(variables),
                                                    std::move(preferred), !options.noPure, observer, budget});
    answer.negated = negated;
    return answer;
}

Answer solve(const Problem& problem, const Options& options, RunObserver* observer, Budget& budget) {
    if (const auto solveFormula = methodOf(options).solveFormula) {
        return solveFormula({problem.toFormula(), problem.symbols, options.question, observer, budget});
    }
    if (options.question != Question::Classify) {
        return solveSide(problem, options.question == Question::Valid, options, observer, budget);
    }
    Answer answer = classify(
        [&](bool negated, Budget& own) { return solveSide(problem, negated, options, nullptr, own); },
        budget);
    if (observer != nullptr && answer.verdict != Verdict::Unknown) {
        budget.liftTimeLimit();
        if (solveSide(problem, answer.negated, options, observer, budget).verdict == Verdict::Unknown) {
            return {};
        }
    }
    return answer;
}

} // namespace

Answer run(const Problem& problem, const Options& options, RunObserver* observer, Budget budget) {
    if (options.timeLimit > 0) {
        budget.limitTime(std::chrono::duration<double>(options.timeLimit));
    }
    reportReading(problem, options, observer);
    Answer answer = solve(problem, options, observer, budget);
    if (answer.verdict == Verdict::Satisfiable) {
        checkValue(problem, answer.model, !answer.negated);
        answer.checked = true;
    }
    if (answer.counterexample) {
        checkValue(problem, *answer.counterexample, false);
    }
    if (observer) {
        observer->answerReady(answer);
    }
    report(observer, VerdictStep{answer.verdict});
    return answer;
}

void checkValue(const Problem& problem, const Assignment& assignment, bool expected) {
    if ((problem.dimacs ? satisfies(assignment, *problem.dimacs) : satisfies(assignment, problem.formula)) !=
        expected) {
        refuse(Finding::ModelCheckFailed, std::nullopt);
    }
}

} // namespace satlens
