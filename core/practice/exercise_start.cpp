#include "core/practice/exercise_start.h"

#include "core/cnf/conversion.h"
#include "core/read/finding.h"
#include "core/run/equivalence.h"
#include "core/run/formula_history.h"
#include "core/run/plan.h"
#include "core/steps/clause_steps.h"

namespace satlens {

namespace {

/// A topic has the name of the method that it practises. Rewriting needs none, and takes the default.
Method methodOf(Topic topic) {
    const Method method = findMethod(nameOf(topic));
    return method ? method : defaultMethod();
}

[[noreturn]] void refuseAt(Finding finding, std::size_t limit) {
    refuse(finding, std::nullopt, {std::to_string(limit)});
}

/// The student can take over after these steps. The others belong to a move that is under way.
bool endsAMove(const Step& step) {
    return step.is<StartStep, AssignStep, ConflictStep, LearnStep, BackjumpStep, RestartStep, DeleteStep,
                   ResolventStep, SubsumeStep>();
}

/// The steps before the solver starts do not count, since the size of the input bounds them.
bool isTooLate(const Timeline& run, StepIndex step) {
    return step > run.startOf(Stage::Solve).value_or(step) + limits::practisedStep;
}

/// Runs up to the task's anchor, or else to the start of the solver.
std::pair<Timeline, StepIndex> demonstrate(const std::shared_ptr<const Problem>& problem,
                                           const Options& options, const Task& task) {
    Timeline run(problem, options);
    std::optional<AnchorFinder> finder(task.from);
    const auto found = [&](bool ended) -> std::optional<StepIndex> {
        const auto match = finder ? finder->find(run, ended) : std::nullopt;
        if (match) {
            return match->step;
        }
        return finder ? std::nullopt : run.startOf(Stage::Solve);
    };
    // A rewriting with more steps than this makes more clauses than any exercise takes.
    constexpr std::size_t mostSteps = 50 * limits::practisedStep;
    record(run, [&] { return found(false) || isTooLate(run, run.size()) || run.size() > mostSteps; });
    const std::optional<StepIndex> step = found(true);
    if (!step || isTooLate(run, *step)) {
        refuseAt(Finding::PracticeStep, limits::practisedStep);
    }
    return {run, *step};
}

bool belongsTo(Topic topic, const Timeline& run, StepIndex step) {
    if (const std::optional<NormalForm> form = formTopics.find(topic)) {
        return run[step].is<RewriteStep, NormalFormStep>() && run.options().target == form;
    }
    if (topic == Topic::Tseitin || topic == Topic::Equivalence) {
        return topic == Topic::Tseitin && run[step].is<NameStep>();
    }
    return run.options().method == methodOf(topic) && !run.isAfterSearch(step) &&
           step > run.startOf(Stage::Solve).value_or(step);
}

Formula formulaToWorkOn(const Problem& problem, const Options& options) {
    FormulaHistory history(problem);
    if (options.asksForProof() && options.target == NormalForm::Cnf) {
        history.advance(NegateStep{});
    }
    return history.formula();
}

RewritingExercise proofOf(const std::shared_ptr<const Problem>& problem, const Options& options) {
    requireEquivalence(*problem);
    const std::vector<EquivalenceSides> sides = sidesOf(*problem);
    return {problem, sides.front().left, options, sides.back().right};
}

TseitinExercise encodingOf(const std::shared_ptr<const Problem>& problem, const Options& options,
                           const Task& task) {
    TseitinExercise exercise(problem, formulaToWorkOn(*problem, options));
    if (task.from) {
        const auto [run, step] = demonstrate(problem, options, task);
        for (StepIndex index = run.startOf(Stage::Tseitin).value_or(step); index <= step; ++index) {
            if (run[index].is<NameStep>()) {
                exercise.attempt(exercise.advice());
            }
        }
    }
    return exercise;
}

RewritingExercise rewritingOf(const std::shared_ptr<const Problem>& problem, const Options& options,
                              const Task& task) {
    // This refuses a large formula before its demonstration is run.
    RewritingExercise whole(problem, formulaToWorkOn(*problem, options), options);
    if (!task.from || task.from->stage < Stage::Eliminate || task.from->stage > Stage::Simplify) {
        return whole;
    }
    const auto [run, step] = demonstrate(problem, options, task);
    if (stageOf(run[step]) > Stage::Simplify) {
        return whole;
    }
    FormulaHistory shown(*problem);
    shown.seek(run, step);
    return {problem, shown.formula(), options};
}

Transcript transcriptFor(const std::shared_ptr<const Problem>& problem, const Options& options,
                         const Task& task) {
    const std::size_t limit =
        task.topic == Topic::Resolution ? limits::practisedResolutionClauses : limits::practisedClauses;
    // A clause takes only a few nodes, so a formula that is far too large is refused before it is encoded.
    constexpr std::size_t nodesPerClause = 100;
    if (problem->dimacs ? problem->dimacs->size() > limit
                        : problem->formula.arenaSize() > nodesPerClause * limit) {
        refuseAt(Finding::PracticeClauses, limit);
    }
    auto [run, step] = demonstrate(problem, options, task);
    const std::optional<StepIndex> start = run.startOf(Stage::Solve);
    if (!start || run.cnf() == nullptr) {
        refuseAt(Finding::PracticeClauses, limit);
    }
    step = std::max(run.lastSolverStep(step), *start);
    while (!endsAMove(run[step])) {
        --step;
    }
    Transcript transcript(run, step);
    if ((task.topic == Topic::Resolution ? transcript.live().size() : run.cnf()->size()) > limit) {
        refuseAt(Finding::PracticeClauses, limit);
    }
    return transcript;
}

TableExercise tableOf(const std::shared_ptr<const Problem>& problem, const Options& options,
                      const Task& task) {
    const std::size_t evaluated = task.from && task.from->kind == "evaluate" ? task.from->nth : 0;
    return {std::make_shared<const TruthTable>(problem->toFormula(), problem->symbols),
            resolveOptions(options, *problem).row, evaluated};
}

} // namespace

Options optionsFor(Topic topic, Options options) {
    if (const Method method = methodOf(topic); std::exchange(options.method, method) != method) {
        options.whatIf.clear();
    }
    options.question = options.question == Question::Classify ? Question::Satisfiable : options.question;
    options.question = topic == Topic::Equivalence ? Question::Equivalent : options.question;
    options.encoding = topic == Topic::Cnf ? Encoding::Distribute : options.encoding;
    options.encoding = topic == Topic::Tseitin ? Encoding::Tseitin : options.encoding;
    if (options.method->adaptToExercise) {
        options.method->adaptToExercise(options);
    }
    // The exercise stays in the textbook style, which these options may have implied.
    const bool wasTextbook = options.isTextbook();
    options.target = formTopics.find(topic).value_or(NormalForm::Cnf);
    options.style = wasTextbook || options.isTextbook() ? Style::Textbook : Style::Passes;
    options.timeLimit = 0;
    return options;
}

Topic topicAt(const Timeline& run, StepIndex step) {
    const MethodInfo& method = run.method();
    if (run.options().target != NormalForm::Cnf) {
        return formTopics[run.options().target];
    }
    const auto ownOr = [&](Topic nearest) { return findTopic(method.name).value_or(nearest); };
    if (method.solveFormula) {
        return ownOr(Topic::Table);
    }
    if (run.options().question == Question::Equivalent && stageOf(run[step]) == Stage::Parse &&
        run.answer().conclusion() == Conclusion::Valid) {
        return Topic::Equivalence;
    }
    if (stageOf(run[step]) <= Stage::Tseitin && run.startOf(Stage::Tseitin) && !run.problem().dimacs) {
        return Topic::Tseitin;
    }
    if (stageOf(run[step]) <= Stage::Simplify && !run.problem().dimacs && method.readClauses == nullptr &&
        (!isCnf(run.problem().formula) || run.options().asksForProof())) {
        return Topic::Cnf;
    }
    if (method.proves && !method.searches) {
        return ownOr(Topic::Resolution);
    }
    return ownOr(method.learns && !method.quantifies ? Topic::Cdcl : Topic::Dpll);
}

Task taskAt(const Timeline& run, StepIndex step, Topic topic) {
    const bool belongs = belongsTo(topic, run, step);
    if (belongs && isTooLate(run, step)) {
        refuseAt(Finding::PracticeStep, limits::practisedStep);
    }
    return {topic, belongs ? std::optional(anchorOf(run, step)) : std::nullopt};
}

Exercise startOf(const std::shared_ptr<const Problem>& problem, const Options& options, const Task& task) {
    requirePropositional(*problem);
    if (problem->hasQuery()) {
        refuse(Finding::QueryHasNoExercise, std::nullopt);
    }
    const Options planned = planRun(*problem, optionsFor(task.topic, options)).options;
    if (const Method owner = ownerOf(task.topic)) {
        const auto [run, step] = demonstrate(problem, planned, task);
        return owner->exercise->start(run, run.lastSolverStep(step));
    }
    switch (task.topic) {
    case Topic::Cnf:
    case Topic::Nnf:
    case Topic::Dnf:
        return rewritingOf(problem, planned, task);
    case Topic::Equivalence:
        return proofOf(problem, planned);
    case Topic::Tseitin:
        return encodingOf(problem, planned, task);
    case Topic::Table:
        return tableOf(problem, planned, task);
    case Topic::Resolution:
        return ResolutionExercise(transcriptFor(problem, planned, task));
    default:
        return SearchExercise(transcriptFor(problem, planned, task));
    }
}

} // namespace satlens
