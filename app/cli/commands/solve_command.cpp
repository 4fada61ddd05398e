#include "app/captions/diagnostics.h"
#include "app/captions/json.h"
#include "app/cli/commands/commands.h"
#include "app/cli/console.h"
#include "app/cli/interruption.h"
#include "app/cli/job.h"
#include "app/compare/contestants.h"
#include "app/console/answer_text.h"
#include "core/run/choices.h"
#include "core/run/enumeration.h"

#include <iostream>
#include <utility>

namespace satlens {

namespace {

void printValueLines(const Problem& problem, const Assignment& model,
                     const std::vector<Variable>& variables) {
    constexpr std::size_t lineWidth = 78;
    std::string line = "v";
    const auto add = [&](const std::string& word) {
        if (line.size() > 1 && line.size() + 1 + word.size() > lineWidth) {
            std::cout << line << '\n';
            line.resize(1);
        }
        line += ' ' + word;
    };
    for (const Variable variable : variables) {
        const std::string name =
            problem.dimacs ? std::to_string(indexOf(variable) + 1) : problem.symbols.name(variable);
        add(model.completed(variable) ? name : '-' + name);
    }
    add("0");
    std::cout << line << '\n';
}

constexpr auto statusLines = enumTable<Verdict>({{Verdict::Satisfiable, "s SATISFIABLE\n"},
                                                 {Verdict::Unsatisfiable, "s UNSATISFIABLE\n"},
                                                 {Verdict::Unknown, "s UNKNOWN\n"}});
constexpr auto exitCodes = enumTable<Verdict, int>(
    {{Verdict::Satisfiable, 10}, {Verdict::Unsatisfiable, 20}, {Verdict::Unknown, 0}});

JsonObject jsonOf(const Answer& answer, const Problem& problem) {
    JsonObject object;
    object.text("verdict", verdictNames[answer.verdict]);
    if (answer.verdict == Verdict::Satisfiable) {
        object.raw("model", modelJson(answer.model, problem.symbols, variablesOfModel(problem, answer)));
    }
    return addGrounds(answer, addMove(answer, problem.symbols, object));
}

/// The solvers for quantified formulas answer in this format.
void printAsQdimacs(const Problem& problem, const Answer& answer) {
    static constexpr auto results = enumTable<Verdict, int>(
        {{Verdict::Satisfiable, 1}, {Verdict::Unsatisfiable, 0}, {Verdict::Unknown, -1}});
    std::cout << "s cnf " << results[answer.verdict] << ' ' << problem.symbols.size() << ' '
              << problem.dimacs->size() << '\n';
    std::map<Variable, Literal> values;
    for (const Literal literal : answer.move) {
        values.emplace(literal.variable(), literal);
    }
    for (const Variable variable : answer.verdict == Verdict::Satisfiable ? variablesOfModel(problem, answer)
                                                                          : std::vector<Variable>()) {
        values.emplace(variable, Literal(variable, answer.model.completed(variable)));
    }
    for (const auto& [variable, literal] : values) {
        std::cout << "V " << literal.dimacs() << " 0\n";
    }
}

Verdict printOneModel(const Job& job, const Invocation& invocation) {
    const Answer answer = runJob(job, invocation);
    if (invocation.json) {
        std::cout << jsonOf(answer, *job.problem).str() << '\n';
        return answer.verdict;
    }
    if (invocation.format == "qdimacs") {
        printAsQdimacs(*job.problem, answer);
        return answer.verdict;
    }
    std::cout << statusLines[answer.verdict];
    if (answer.verdict == Verdict::Satisfiable) {
        printValueLines(*job.problem, answer.model, variablesOfModel(*job.problem, answer));
    }
    if (const auto move = moveLine(*job.problem, answer)) {
        printLine("c " + *move);
    }
    return answer.verdict;
}

/// The models are printed as they come, so in JSON they are the first field.
Verdict printAllModels(const Job& job, std::uint64_t bound, bool json) {
    const Symbols& symbols = job.problem->symbols;
    const std::vector<Variable> variables = job.problem->freeVariables();
    const std::string_view opening = json ? R"({"models":[)" : statusLines[Verdict::Satisfiable];
    bool first = true;
    const Interruption interruption;
    const Enumeration found = enumerateModels(
        *job.problem, job.options, bound,
        [&](const Assignment& model) {
            std::cout << (std::exchange(first, false) ? opening : std::string_view(",").substr(json ? 0 : 1));
            if (json) {
                std::cout << modelJson(model, symbols, variables);
            } else {
                printValueLines(*job.problem, model, variables);
            }
            if (!std::cout) {
                finishOutput();
            }
        },
        Budget(Interruption::isRequested));
    if (json) {
        std::cout << (first ? opening : "") << "],"
                  << jsonOf(found.answer, *job.problem).flag("complete", found.complete).str().substr(1)
                  << '\n';
    } else if (first) {
        std::cout << statusLines[found.answer.verdict];
    }
    const int models = pluralCount(found.models);
    if (found.complete) {
        return found.answer.verdict;
    }
    if (first) {
        printUnknownReason(found.answer, job.options.method);
    } else if (found.models == bound) {
        printNotice(Words::tr("Stopped after %Ln model(s); --models sets the bound.", nullptr, models));
    } else if (Interruption::isRequested()) {
        printNotice(Words::tr("Interrupted after %Ln model(s).", nullptr, models));
    } else {
        printNotice(Words::tr("The time limit was reached after %Ln model(s).", nullptr, models));
    }
    return found.answer.verdict;
}

} // namespace

int solveCommand(const Invocation& invocation) {
    const Job job = loadJob(invocation);
    if (job.problem->hasConclusion) {
        throw Failure(
            Words::tr("This input asks whether a conclusion follows from premises; use “satlens prove”."));
    }
    if (invocation.format == "qdimacs" && (!job.problem->dimacs || invocation.models)) {
        throw Failure(Words::tr("--format qdimacs needs DIMACS or QDIMACS input, and gives one answer."));
    }
    if (const auto verdict = printOwnAnswer(job, invocation)) {
        return exitCodes[*verdict];
    }
    if (invocation.models) {
        requirePropositional(*job.problem);
    }
    if (invocation.models && !job.options.method->listsModels()) {
        throw Failure(Words::tr("This method cannot list models; use one of %1.")
                          .arg(methodsThat(&MethodInfo::listsModels).join(", ")));
    }
    return exitCodes[invocation.models ? printAllModels(job, *invocation.models, invocation.json)
                                       : printOneModel(job, invocation)];
}

} // namespace satlens
