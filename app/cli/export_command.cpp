#include "app/captions/diagnostics.h"
#include "app/captions/words.h"
#include "app/cli/commands.h"
#include "app/export/export.h"
#include "app/scenes/scene_builder.h"

namespace satlens {

int exportCommand(const Invocation& invocation) {
    const QString path = QString::fromLocal8Bit(invocation.output.c_str());
    checkExportPath(path);
    const Job job = loadJob(invocation);
    const auto timeline = std::make_shared<Timeline>(job.problem, job.options);
    const auto reached = [&] {
        return timeline->hasLanded() && timeline->size() > invocation.step.value_or(0);
    };
    try {
        run(timeline->problem(), job.options, timeline.get(), Budget(reached));
    } catch (const Refusal&) {
        // The steps before a refusal can still be drawn.
        if (!reached()) {
            throw;
        }
    }
    const StepIndex wanted = invocation.step.value_or(timeline->landing());
    if (wanted >= timeline->size() && wanted != lastStep) {
        throw Failure(Words::tr("There is no step %1; this run has the steps 0 to %2.")
                          .arg(wanted)
                          .arg(timeline->size() - 1));
    }
    LayoutService layouts;
    SceneBuilder scenes(timeline, Notation::Unicode);
    exportScene(scenes.sceneAt(std::min(wanted, timeline->size() - 1)), path, layouts,
                Theme(invocation.theme.value_or(Theme::Kind::Light)));
    return 0;
}

} // namespace satlens
