#include "core/run/pipeline.h"

#include "core/cnf/conversion.h"
#include "core/formula/traversal.h"
#include "core/proof/resolution_proof.h"
#include "core/read/finding.h"
#include "core/read/limits.h"
#include "core/read/lists/expansion.h"
#include "core/read/parser.h"
#include "core/read/steps.h"
#include "core/rewrite/apply.h"
#include "core/run/checked_solving.h"
#include "core/run/classify.h"
#include "core/run/encoding.h"

#include "core/run/equivalence.h"
#include <algorithm>

namespace satlens {

namespace {

void reportExpansion(const Expansion& expansion, StepSink* sink) {
    const auto shown = static_cast<std::uint32_t>(
        std::min<std::uint64_t>(expansion.steps, expansion.isShown ? limits::expansionSteps : 0));
    for (std::uint32_t taken = 1; taken <= shown; ++taken) {
        report(sink, ExpandStep{taken, false});
    }
    report(sink, ExpandStep{shown, true});
}

/// DIMACS has no tree to show, unless one is going to be needed.
void reportReading(const Problem& problem, const Options& options, StepSink* sink) {
    if (sink != nullptr && !problem.dimacs && !problem.expansion &&
        problem.parsedText.text().size() <= limits::animatedParseBytes) {
        parseFormula(problem.parsedText.text(), sink);
    }
    if (!problem.dimacs || options.question != Question::Satisfiable || options.target != NormalForm::Cnf ||
        options.method->solveFormula != nullptr) {
        report(sink, ReadStep{});
    }
    if (problem.expansion) {
        reportExpansion(*problem.expansion, sink);
    }
}

Answer solveQueries(const RunInput& input, RunObserver* observer, Budget& budget) {
    const auto cnf = std::make_shared<const Cnf>(clausesOf(input.problem.formula));
    if (observer) {
        observer->clausesReady(cnf);
    }
    report(observer, StartStep{});
    ProofLog noProof(cnf->size());
    return input.resolved.method->answerQueries(
        {*cnf, {}, {}, {}, input.options, observer, noProof, budget, {}}, input.problem.expansion->queries);
}

Answer solveOnClauses(const RunInput& input, bool negated, RunObserver* observer, ProofSink* proof,
                      Budget& budget) {
    const auto cnf = toClauses(input, negated, observer, budget);
    if (!cnf) {
        return {};
    }
    if (const auto requireFit = input.resolved.method->requireFit) {
        requireFit(*cnf, input.problem.symbols, negated);
    }
    if (observer) {
        observer->clausesReady(cnf);
    }
    report(observer, StartStep{input.resolved.method->searches});
    return solveChecked(input, *cnf, {observer, proof}, budget);
}

Answer solveOnFormula(const RunInput& input, bool negated, StepSink* sink, Budget& budget) {
    Formula formula = input.problem.toFormula();
    if (negated) {
        negate(formula);
        report(sink, negationOf(input.problem));
    }
    report(sink, StartStep{input.resolved.method->searches});
    return solveFormula(input, formula, {sink}, budget);
}

Answer solveSide(const RunInput& input, bool negated, RunObserver* observer, ProofSink* proof,
                 Budget& budget) {
    Answer answer = input.resolved.method->solveClauses
                        ? solveOnClauses(input, negated, observer, proof, budget)
                        : solveOnFormula(input, negated, observer, budget);
    answer.negated = negated;
    return answer;
}

Answer solve(const RunInput& input, RunObserver* observer, ProofSink* proof, Budget& budget) {
    if (input.resolved.method->answerQueries) {
        return solveQueries(input, observer, budget);
    }
    if (input.resolved.method->tabulates) {
        return solveFormula(input, input.problem.toFormula(), {observer}, budget);
    }
    if (input.options.question != Question::Classify) {
        return solveSide(input, input.options.asksForProof(), observer, proof, budget);
    }
    // A what-if is about the decisions of the side that is shown.
    RunInput withoutWhatIfs = input;
    withoutWhatIfs.resolved.whatIfs.clear();
    Answer answer = classify(
        [&](bool negated, Budget& own) { return solveSide(withoutWhatIfs, negated, nullptr, nullptr, own); },
        budget);
    if (answer.wasStopped() || (observer == nullptr && proof == nullptr && input.options.whatIf.empty())) {
        return answer;
    }
    budget.limitTime(0);
    Answer replayed = solveSide(input, answer.negated, observer, proof, budget);
    replayed.counterexample = replayed.verdict == Verdict::Unknown ? std::nullopt : answer.counterexample;
    return replayed;
}

/// A run to NNF or DNF ends there, and has a verdict only to say that it was stopped.
Answer derive(const RunInput& input, RunObserver& observer, Budget& budget) {
    Answer answer;
    budget.limitTime(input.options.timeLimit);
    reportReading(input.problem, input.options, &observer);
    if (!deriveNormalForm(input, &observer, budget)) {
        answer.blameTimeLimit(budget.isOverdue());
        observer.answerReady(answer);
        observer.record(VerdictStep{answer.verdict});
    }
    return answer;
}

/// Reports the steps of the Check stage for an answer that has been checked.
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

} // namespace

Answer run(const Problem& problem, const Options& options, RunObserver* observer, Budget budget,
           ProofSink* proof) {
    const RunInput input{problem, options};
    if (observer != nullptr && options.target != NormalForm::Cnf) {
        return derive(input, *observer, budget);
    }
    if (problem.isQuantified && !options.method->quantifies) {
        refuse(Finding::PropositionalMethod, std::nullopt, {std::string(options.method->name)});
    }
    if (options.question == Question::Equivalent) {
        requireEquivalence(problem);
    }
    budget.limitTime(options.timeLimit);
    reportReading(problem, options, observer);
    Answer answer = solve(input, observer, proof, budget);
    answer.blameTimeLimit(budget.isOverdue());
    // To check the values of a quantified formula is as hard as to find them.
    if (answer.verdict == Verdict::Satisfiable && !problem.isQuantified &&
        input.resolved.method->answerQueries == nullptr) {
        checkValue(problem, answer.model, !answer.negated);
        answer.checked = !options.noCheck;
    }
    if (answer.counterexample && !problem.isQuantified) {
        checkValue(problem, *answer.counterexample, false);
    }
    if (observer) {
        observer->answerReady(answer);
        // A truth table is an evaluation already.
        if (answer.checked && !answer.rowCounts) {
            reportCheck(problem, answer, *observer);
        }
    }
    report(observer, VerdictStep{answer.verdict});
    return answer;
}

} // namespace satlens
