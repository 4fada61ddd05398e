#include "app/captions/diagnostics.h"
#include "app/captions/words.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/json.h"
#include "core/run/pipeline.h"

#include <iostream>

namespace satlens {

namespace {

void printValueLines(const Problem& problem, const Assignment& model) {
    constexpr std::size_t lineWidth = 78;
    std::string line = "v";
    const auto add = [&](const std::string& word) {
        if (line.size() > 1 && line.size() + 1 + word.size() > lineWidth) {
            std::cout << line << '\n';
            line.resize(1);
        }
        line += ' ' + word;
    };
    for (const Variable variable : problem.symbols.naturalOrder(problem.symbols.size())) {
        const std::string name =
            problem.dimacs ? std::to_string(indexOf(variable) + 1) : problem.symbols.name(variable);
        add(model.completed(variable) ? name : '-' + name);
    }
    add("0");
    std::cout << line << '\n';
}

} // namespace

int solveCommand(const Invocation& invocation) {
    const auto [problem, options] = loadJob(invocation);
    if (problem->hasConclusion) {
        throw Failure(
            Words::tr("This input asks whether a conclusion follows from premises; use “satlens prove”."));
    }
    const Answer answer = run(*problem, options, nullptr, ProgressLine().budget());
    const bool hasModel = answer.verdict == Verdict::Satisfiable;
    if (invocation.json) {
        JsonObject object;
        object.text("verdict", verdictName(answer.verdict));
        if (hasModel) {
            object.raw("model", modelJson(answer.model, problem->symbols));
        }
        std::cout
            << object.flag("checked", answer.checked).raw("stats", statisticsJson(answer.statistics)).str()
            << '\n';
    } else {
        constexpr std::array statusLines{"s SATISFIABLE\n", "s UNSATISFIABLE\n", "s UNKNOWN\n"};
        std::cout << statusLines.at(indexOf(answer.verdict));
        if (hasModel) {
            printValueLines(*problem, answer.model);
        }
    }
    constexpr std::array exitCodes{10, 20, 0};
    return exitCodes.at(indexOf(answer.verdict));
}

} // namespace satlens
