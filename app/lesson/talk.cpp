#include "app/lesson/talk.h"

#include "app/captions/diagnostics.h"
#include "app/scenes/scene_context.h"
#include "core/run/plan.h"

namespace satlens {
namespace {

TalkPart recordPart(const Lesson& lesson, std::size_t index, const Choices& choices, Recording recording,
                    const std::function<bool()>& isCancelled) {
    const Setup& setup = lesson.problems[index].setup;
    TalkPart part{index, choices};
    std::shared_ptr<Timeline> run;
    bool hasEnough = false;
    try {
        const auto problem = setup.read();
        part.notices = stringListOf(
            problem->notices, [&](const Diagnostic& notice) { return describeAt(notice, setup.input); });
        Options options = setup.options;
        choices.applyTo(options);
        const Plan plan = planRun(*problem, withFittingMethod(options, *problem));
        for (const auto* diagnostics : {&plan.notices, &plan.misfits}) {
            part.notices +=
                stringListOf(*diagnostics, [](const Diagnostic& each) { return describeAt(each, {}); });
        }
        run = std::make_shared<Timeline>(problem, plan.options);
        std::size_t nextLook = 0;
        record(*run, [&] {
            // The pictures of a short search keep room for all of it, even if the talk ends sooner.
            const std::size_t needed =
                run->startOf(Stage::Solve).value_or(0) +
                (recording == Recording::Stops ? foreseenSolverSteps + 1 : mostTalkSteps);
            hasEnough = isCancelled && isCancelled();
            if (!hasEnough && run->size() > std::max(needed, nextLook) && run->hasLanded()) {
                // Finding the stops reads the whole run, so the pauses between two looks grow with it.
                nextLook = run->size() + run->size() / 4;
                hasEnough = stopsOf(lesson, index, *run, false).state != Stops::State::Growing;
            }
            return hasEnough;
        });
    } catch (const Refusal& refusal) {
        // The steps before a refusal can still be shown.
        part.notices << describeAt(refusal.diagnostic(), setup.input);
    }
    if (run && run->hasLanded()) {
        part.stops = stopsOf(lesson, index, *run, !hasEnough);
        part.run = std::move(run);
    }
    return part;
}

} // namespace

Talk recordTalk(Lesson lesson, Recording recording, std::optional<std::size_t> onlyProblem,
                const std::function<bool()>& isCancelled) {
    Talk talk{std::move(lesson)};
    for (std::size_t index = 0; index < talk.lesson.problems.size() && !(isCancelled && isCancelled());
         ++index) {
        const LessonProblem& problem = talk.lesson.problems[index];
        if (onlyProblem.value_or(index) != index) {
            continue;
        }
        for (const Choices& choices : runsOf(problem)) {
            talk.parts.push_back(problem.kind() == ProblemKind::Demonstration
                                     ? recordPart(talk.lesson, index, choices, recording, isCancelled)
                                     : TalkPart{index, choices});
        }
    }
    return talk;
}

} // namespace satlens
