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

/// Answers a question about validity, with the assignments that show it.
Conclusion answerAndPrint(Invocation invocation, Question question) {
    invocation.options.question = question;
    invocation.given.insert(OptionId::Question);
    const Job job = loadJob(invocation);
    const Symbols& symbols = job.problem->symbols;
    const Answer answer = runJob(job, invocation);
    const bool hasModel = answer.verdict == Verdict::Satisfiable;
    const Assignment* model = hasModel && !answer.negated ? &answer.model : nullptr;
    const Assignment* other = answer.counterexample ? &*answer.counterexample : nullptr;
    const Assignment* counterexample = hasModel && answer.negated ? &answer.model : other;

    if (invocation.json) {
        JsonObject object;
        object.text("result", conclusionName(answer.conclusion()));
        if (model) {
            object.raw("model", modelJson(*model, symbols));
        }
        if (counterexample) {
            object.raw("counterexample", modelJson(*counterexample, symbols));
        }
        std::cout << addGrounds(answer, object).str() << '\n';
        return answer.conclusion();
    }
    std::cout << conclusionName(answer.conclusion()) << '\n';
    if (model) {
        printLine(Words::tr("model: %1").arg(valuesText(*model, symbols)));
    }
    if (counterexample != nullptr && symbols.size() > 0) {
        printLine(Words::tr("counterexample: %1").arg(valuesText(*counterexample, symbols)));
    }
    return answer.conclusion();
}

} // namespace

int proveCommand(const Invocation& invocation) {
    switch (answerAndPrint(invocation, Question::Valid)) {
    case Conclusion::Valid:
        return 0;
    case Conclusion::NotValid:
        return 10;
    default:
        return 3;
    }
}

int classifyCommand(const Invocation& invocation) {
    answerAndPrint(invocation, Question::Classify);
    return 0;
}

} // namespace satlens
