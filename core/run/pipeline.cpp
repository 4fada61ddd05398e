#include "core/run/pipeline.h"

#include "core/read/limits.h"
#include "core/read/parser.h"
#include "core/run/checked_solving.h"
#include "core/run/classify.h"
#include "core/run/encoding.h"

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
                 ProofSink* proof, Budget& budget) {
    const auto cnf = toClauses(problem, negated, options, observer, budget);
    if (!cnf) {
        return {};
    }
    if (observer) {
        observer->clausesReady(cnf);
    }
    report(observer, StartStep{});
    Answer answer =
        solveChecked(methodOf(options).solveClauses, problem, *cnf, options, {observer, proof}, budget);
    answer.negated = negated;
    return answer;
}

Answer solve(const Problem& problem, const Options& options, RunObserver* observer, ProofSink* proof,
             Budget& budget) {
    if (const auto solveFormula = methodOf(options).solveFormula) {
        return solveFormula({problem.toFormula(), problem.symbols, options.question, observer, budget});
    }
    if (options.question != Question::Classify) {
        return solveSide(problem, options.question == Question::Valid, options, observer, proof, budget);
    }
    // A what-if is about the decisions of the side that is shown.
    Options unsteered = options;
    unsteered.whatIf.clear();
    Answer answer =
        classify([&](bool negated,
                     Budget& own) { return solveSide(problem, negated, unsteered, nullptr, nullptr, own); },
                 budget);
    if (answer.verdict == Verdict::Unknown ||
        (observer == nullptr && proof == nullptr && options.whatIf.empty())) {
        return answer;
    }
    budget.limitTime(0);
    Answer replayed = solveSide(problem, answer.negated, options, observer, proof, budget);
    replayed.counterexample = replayed.verdict == Verdict::Unknown ? std::nullopt : answer.counterexample;
    return replayed;
}

} // namespace

Answer run(const Problem& problem, const Options& options, RunObserver* observer, Budget budget,
           ProofSink* proof) {
    budget.limitTime(options.timeLimit);
    reportReading(problem, options, observer);
    Answer answer = solve(problem, options, observer, proof, budget);
    if (answer.verdict == Verdict::Satisfiable) {
        checkValue(problem, answer.model, !answer.negated);
        answer.checked = !options.noCheck;
    }
    if (answer.counterexample) {
        checkValue(problem, *answer.counterexample, false);
    }
    if (observer) {
        observer->answerReady(answer);
        // A truth table is an evaluation already.
        if (answer.checked && !answer.census) {
            reportCheck(problem, answer, *observer);
        }
    }
    report(observer, VerdictStep{answer.verdict});
    return answer;
}

} // namespace satlens
