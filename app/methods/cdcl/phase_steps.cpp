#include "app/methods/cdcl/view.h"
#include "core/solve/cdcl/steps.h"

namespace satlens {

namespace {

Caption captionOf(const ModeStep& step, const StepContext& /*context*/) {
    switch (step.mode) {
    case Mode::Queue:
        return {
            Words::tr("Search mode."), Words::tr("For a short while, decide by a queue."),
            Words::tr(
                "The variables of each conflict move to its front, so the search stays with the latest conflicts.")};
    case Mode::Focused:
        return {Words::tr("Search mode."), Words::tr("Decide by the scores, and restart often."),
                Words::tr("That gives short learned clauses, which help to show that there is no model.")};
    case Mode::Stable:
        break;
    }
    return {Words::tr("Search mode."),
            Words::tr("Restart seldom, and follow the longest trail that had no conflict."),
            Words::tr("That trail may be close to a model.")};
}

Caption captionOf(const RephaseStep& step, const StepContext& /*context*/) {
    const QString title = Words::tr("Rephasing.");
    const QString why = Words::tr("That sends the search to assignments that it has not tried.");
    switch (step.source) {
    case Rephasing::Walk:
        return {title, Words::tr("Take the saved phases from a short local search."),
                step.falseClauses == 0
                    ? Words::tr("Its values make every clause true, so the search only has to follow them.")
                    : Words::tr("Its best values leave %Ln clause(s) false.", nullptr,
                                pluralCount(step.falseClauses))};
    case Rephasing::Best:
        return {title, Words::tr("Take the saved phases from the longest trail that had no conflict."),
                Words::tr("That trail may be close to a model.")};
    case Rephasing::AllFalse:
        return {title, Words::tr("Set every saved phase to false."), why};
    case Rephasing::AllTrue:
        break;
    }
    return {title, Words::tr("Set every saved phase to true."), why};
}

constexpr auto modeNames =
    enumTable<Mode>({{Mode::Queue, "queue"}, {Mode::Focused, "focused"}, {Mode::Stable, "stable"}});
constexpr auto sourceNames = enumTable<Rephasing>({{Rephasing::Best, "best"},
                                                   {Rephasing::Walk, "walk"},
                                                   {Rephasing::AllFalse, "false"},
                                                   {Rephasing::AllTrue, "true"}});

} // namespace

std::vector<StepView> phaseStepViews() {
    return stepViews(PhaseSteps(),
                     StepWords<ModeStep>{
                         captionOf, Words::later("How will the search decide from now on?"),
                         [](const auto& step, StepJson& json) { json.text("mode", modeNames[step.mode]); }},
                     StepWords<RephaseStep>{captionOf,
                                            Words::later("Which values will decisions try from now on?"),
                                            [](const auto& step, StepJson& json) {
                                                json.text("source", sourceNames[step.source]);
                                            }});
}

} // namespace satlens
