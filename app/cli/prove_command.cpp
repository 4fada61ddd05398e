#include "app/captions/words.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/json.h"
#include "core/run/pipeline.h"

#include <iostream>

namespace satlens {

namespace {

QString valuesText(const Assignment& model, const Symbols& symbols) {
    QStringList values;
    for (const Variable variable : symbols.naturalOrder(symbols.size())) {
        values << fromUtf8(symbols.name(variable)) + (model.completed(variable) ? "=1" : "=0");
    }
    return values.join(u' ');
}

} // namespace

int proveCommand(const Invocation& invocation) {
    const auto problem = loadProblem(invocation);
    Options options = invocation.options;
    options.question = Question::Valid;
    const Answer answer = run(*problem, options, nullptr, ProgressLine().budget());
    const bool refuted = answer.verdict == Verdict::Satisfiable;
    // By the verdict on the negation.
    constexpr std::array results{"invalid", "valid", "undecided"};
    constexpr std::array exitCodes{10, 0, 3};
    const char* result = results.at(indexOf(answer.verdict));
    if (invocation.json) {
        JsonObject object;
        object.text("result", result);
        if (refuted) {
            object.raw("counterexample", modelJson(answer.model, problem->symbols));
        }
        std::cout
            << object.flag("checked", answer.checked).raw("stats", statisticsJson(answer.statistics)).str()
            << '\n';
    } else {
        std::cout << result << '\n';
        if (refuted && problem->symbols.size() > 0) {
            printLine(Words::tr("counterexample: %1").arg(valuesText(answer.model, problem->symbols)));
        }
    }
    return exitCodes.at(indexOf(answer.verdict));
}

} // namespace satlens
