#include "app/window/lesson/proof_saver.h"

#include "app/captions/diagnostics.h"
#include "app/captions/words.h"
#include "app/export/proof_output.h"
#include "app/window/dialogs.h"

#include <QDir>
#include <cassert>

namespace satlens {

ProofSaver::~ProofSaver() {
    stop_.request_stop();
    worker_.wait();
}

void ProofSaver::ask(QWidget& window, const Timeline& run) {
    if (const QString path =
            askWhereToSave(window, Words::tr("Save the proof"), {{"DRAT", "drat"}, {"LRAT", "lrat"}}, {});
        !path.isEmpty()) {
        save(path, run);
    }
}

void ProofSaver::save(const QString& path, const Timeline& run) {
    assert(run.answer().verdict == Verdict::Unsatisfiable);
    Options options = run.options();
    options.timeLimit = 0;
    worker_.start([this, path, options, problem = run.sharedProblem()] {
        QString message = Words::tr("The proof is saved in %1.").arg(QDir::toNativeSeparators(path));
        bool saved = false;
        try {
            ProofOutput output(path, *problem, options);
            const Budget budget([this] { return stop_.stop_requested(); });
            if (satlens::run(*problem, options, nullptr, budget, &output.sink()).verdict !=
                Verdict::Unsatisfiable) {
                return;
            }
            output.commit();
            saved = true;
        } catch (const Failure& failure) {
            message = failure.message();
        } catch (const Refusal& refusal) {
            message = describeAt(refusal.diagnostic(), {});
        }
        worker_.reply([this, message, saved] { emit finished(message, saved); });
    });
}

} // namespace satlens
