#include "app/methods/horn/view.h"

#include "app/captions/diagnostic_arguments.h"
#include "app/captions/step_view.h"
#include "app/scenes/method_scene.h"
#include "core/solve/horn/methods.h"
#include "core/solve/horn/steps.h"

namespace satlens {

namespace {

/// Holds the marks of a run, as far as its steps have been recorded.
struct RecordedMarks {
    std::shared_ptr<HornMarks> marks;
    StepIndex next;
};

HornMoment hornMomentAt(const StepContext& context) {
    const Timeline& timeline = context.timeline;
    const StepIndex start = timeline.startOf(Stage::Solve).value_or(0);
    auto& [marks, next] = context.run.cached<RecordedMarks>(
        [&] { return RecordedMarks{std::make_shared<HornMarks>(*timeline.cnf()), start}; });
    for (; next < timeline.size(); ++next) {
        if (const auto mark = timeline.stepIf<MarkHeadStep>(next)) {
            marks->markHeadOf(mark->clause);
        }
    }
    // The marks follow the start, with no other step among them.
    HornMoment moment{marks, std::min(context.index - start, marks->reasons().size()),
                      HornMoment::Phase::Resting};
    if (context.step().is<MarkHeadStep>()) {
        moment.phase = HornMoment::Phase::Marking;
    } else if (context.step().is<ChainStep, LeastModelStep>()) {
        moment.phase = marks->isRefuted() ? HornMoment::Phase::Chain : HornMoment::Phase::LeastModel;
    }
    return moment;
}

Scene hornScene(const SceneContext& context) {
    const HornMoment moment = hornMomentAt(context.whileSolving());
    Pseudocode code;
    code.add(Words::tr("a marked body: mark its head"), context.step().is<MarkHeadStep>());
    code.add("↳ " + Words::tr("the head is ⊥: unsatisfiable"), moment.phase == HornMoment::Phase::Chain);
    code.add(Words::tr("nothing new: the least model"), moment.phase == HornMoment::Phase::LeastModel);
    Scene scene = methodScene(context, hornPictures(moment, context.spell), code, {});
    scene.lists.front().isOptional = true;
    return scene;
}

template <class Kind>
Caption hornStepCaption(const Kind& /*step*/, const StepContext& context) {
    return hornCaption(hornMomentAt(context), context.spell);
}

void addMarkFields(const MarkHeadStep& step, StepJson& json) {
    if (const std::optional<Variable> head =
            headOf(json.clause(step.clause).context().clauses()[step.clause])) {
        json.variable(*head);
    }
}

void addChainFields(const ChainStep& /*step*/, StepJson& json) {
    json.raw("chain", arrayJson(hornMomentAt(json.context()).marks->chain(),
                                [](ClauseId id) { return std::to_string(clauseNumber(id)); }));
}

std::vector<StepView> hornStepViews() {
    constexpr auto question = Words::later("Can anything more be marked?");
    return stepViews(
        HornSteps(), StepWords<MarkHeadStep>{hornStepCaption, question, addMarkFields},
        StepWords<ChainStep>{hornStepCaption, Words::later("Which clauses have led to ⊥?"), addChainFields},
        StepWords<LeastModelStep>{hornStepCaption, question});
}

QStringList hornEffort(const Statistics& statistics) {
    return {Words::tr("%Ln mark(s)", nullptr, pluralCount(statistics.work.count))};
}

QString notHornText(const DiagnosticArguments& arguments) {
    using enum NotHornArgument;
    const QString message =
        arguments.text(indexOf(IsNegation)) == "1"
            ? Words::tr(
                  "clause %1 of the negation’s CNF, %2, is not Horn: both %3 and %4 are positive in it; DPLL takes any clauses")
            : Words::tr(
                  "clause %1 of the CNF, %2, is not Horn: both %3 and %4 are positive in it; DPLL takes any clauses");
    return message.arg(arguments.number(indexOf(Number)), arguments.text(indexOf(Text)),
                       arguments.text(indexOf(FirstHead)), arguments.text(indexOf(SecondHead)));
}

} // namespace

FamilyView hornView() {
    return {
        .methods =
            {{.method = &hornMethod,
              .title = Words::later("Horn marking"),
              .summary = Words::later("Spread marks from bodies to heads"),
              .idea = Words::later(
                  "Each clause is an implication. If its whole body is marked as true, its head is marked too."),
              .found = Words::later("Nothing more can be marked"),
              .refuted = Words::later("⊥ is marked"),
              .scene = hornScene,
              .effort = hornEffort,
              .refusal = notHornText,
              .exercise = &hornExerciseView}},
        .steps = {hornStepViews}};
}

} // namespace satlens
