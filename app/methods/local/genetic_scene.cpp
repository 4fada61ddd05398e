#include "app/methods/local/view.h"

#include "app/scenes/method_scene.h"
#include "core/search/bits.h"
#include "core/solve/local/methods.h"

namespace satlens {
namespace {

constexpr qsizetype generationsPlotted = 60;

/// The plot covers the latest generations that the recording still holds.
Plot fitnessPlot(const Timeline& timeline, StepIndex last) {
    QPolygonF best;
    QPolygonF mean;
    for (StepIndex index = last; best.size() <= generationsPlotted;) {
        const std::shared_ptr<const Segment> segment = timeline.segmentAt(index);
        const PopulationLog::Entry* noted = segment ? segment->populations().at(index) : nullptr;
        if (!noted) {
            break;
        }
        const auto step = (*segment)[noted->step].get<GenerationStep>();
        best.prepend(QPointF(step.generation, step.best));
        mean.prepend(QPointF(step.generation, double{step.mean}));
        index = noted->step - 1;
    }
    const auto clauses = static_cast<double>(timeline.cnf()->size());
    const QRectF span = mean.boundingRect();
    const double least = mean.isEmpty() ? 0 : std::max(0.0, clauses - roundedUp(clauses - span.top() + 1));
    return {.x = {.title = Words::tr("generations"),
                  .least = span.left(),
                  .most = span.left() + roundedUp(std::max(span.width(), 4.0))},
            .y = {.title = Words::tr("True clauses, of %1").arg(numberText(timeline.cnf()->size())),
                  .least = least,
                  .most = std::max(clauses, 1.0)},
            .series = {{Words::tr("best"), best}, {Words::tr("mean"), mean}},
            .goal = clauses};
}

Assignment valuesInFocus(const SceneContext& context) {
    const Population population = populationAt(context, context.index);
    if (const auto* generation = context.stepIf<GenerationStep>()) {
        return assignmentOf(population.parents[indexOf(generation->fittest)]);
    }
    return context.step().is<EliteStep, CrossoverStep, MutationStep>()
               ? assignmentOf(population.children.back())
               : Assignment();
}

} // namespace

Scene geneticScene(const SceneContext& context) {
    const Step& step = context.step();
    Pseudocode code;
    code.add(Words::tr("score the generation"), step.is<GenerationStep>());
    code.add("↳ " + Words::tr("no clause is false: satisfiable"), context.hasEnded(Verdict::Satisfiable));
    code.add("↳ " + Words::tr("the budget is spent: unknown"),
             context.hasEnded(Verdict::Unknown) && !context.answer().wasStopped());
    code.add(Words::tr("keep the fittest"), step.is<EliteStep>());
    code.add(Words::tr("for each child: select two parents"), step.is<SelectStep>());
    code.add("↳ " + Words::tr("cross them over"), step.is<CrossoverStep>());
    code.add("↳ " + Words::tr("%1 % of the time: mutate").arg(context.options()[mutationOption]),
             step.is<MutationStep>());

    const SceneContext solving = context.whileSolving();
    Picture population = populationPicture(solving);
    population.isChief = true;
    return methodScene(
        context,
        {population, plotPicture(Words::tr("Fitness"), fitnessPlot(context.timeline, solving.previous()),
                                 fitnessPlot(context.timeline, solving.index))},
        code, {clauseList(solving, valuesInFocus(solving))});
}

} // namespace satlens
