#include "app/cli/job.h"

#include "app/captions/diagnostics.h"
#include "app/captions/json.h"
#include "app/captions/verdict_captions.h"
#include "app/cli/console.h"
#include "app/cli/interruption.h"
#include "app/compare/contestants.h"
#include "app/export/proof_output.h"
#include <iostream>

namespace satlens {

Answer runJob(const Job& job, const Invocation& invocation, RunObserver* observer) {
    std::optional<ProofOutput> proof;
    if (invocation.proof) {
        if (methodFor(job.options, *job.problem)->answerQueries) {
            throw Failure(Words::tr("A query has no proof to write."));
        }
        if (!job.options.method->proves) {
            throw Failure(Words::tr("This method gives no proof to write; use one of %1.")
                              .arg(methodsThat(&MethodInfo::proves).join(", ")));
        }
        proof.emplace(QString::fromLocal8Bit(invocation.proof->c_str()), *job.problem, job.options);
    }
    const Interruption interruption;
    // The progress line is a temporary, so it is erased before anything else is printed.
    Answer answer =
        run(*job.problem, job.options, observer,
            observer ? Budget(Interruption::isRequested) : ProgressLine().budget(Interruption::isRequested),
            proof ? &proof->sink() : nullptr);
    if (proof && answer.verdict == Verdict::Unsatisfiable) {
        proof->commit();
    } else if (proof) {
        printNotice(Words::tr("Nothing was refuted, so no proof was written."));
    }
    if (answer.verdict == Verdict::Unknown && observer == nullptr) {
        printUnknownReason(answer, job.options.method);
    }
    return answer;
}

std::optional<Verdict> printOwnAnswer(const Job& job, const Invocation& invocation) {
    const AnswerView* view = viewOf(methodFor(job.options, *job.problem)).answer;
    if (view == nullptr) {
        return std::nullopt;
    }
    const Answer answer = runJob(job, invocation);
    if (invocation.json) {
        JsonObject object;
        view->addFields(*job.problem, object.text("verdict", verdictNames[answer.verdict]));
        std::cout << addGrounds(answer, object).str() << '\n';
    } else {
        std::ranges::for_each(view->lines(*job.problem), printLine);
    }
    return answer.verdict;
}

void printUnknownReason(const Answer& answer, Method method) {
    const Caption why = unknownCaption(answer, method);
    printNotice(why.sentence + u' ' + why.reason);
}

} // namespace satlens
