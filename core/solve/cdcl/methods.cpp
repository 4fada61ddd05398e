#include "core/solve/cdcl/methods.h"

#include "core/solve/cdcl/cdcl.h"
#include "core/solve/dpll/methods.h"

namespace satlens {

namespace {

constexpr auto cdclOptions = std::to_array<const OptionInfo*>(
    {&presetOption,  &minimiseOption, &restartsOption,   &deletionOption,    &preprocessOption,
     &phasesOption,  &blockersOption, &shrinkOption,     &bumpReasonsOption, &modesOption,
     &rephaseOption, &vivifyOption,   &inprocessOption,  &intervalOption,    &heuristicOption,
     &orderOption,   &seedOption,     &firstValueOption, &pureOption,        &unitOrderOption,
     &learnOption,   &whatIfOption});

Answer solveByCdcl(const SolverTask& task) {
    return Cdcl(task, CdclStrategy::of(task.options)).solve();
}

DecisionStrategy cdclDecisions(const Options& options) {
    return CdclStrategy::of(options).decisions;
}

/// Variable elimination would leave the student with a model of other clauses, and nobody shrinks or vivifies
/// by hand.
void adaptToExercise(Options& options) {
    const bool preprocesses = options[presetOption] >= Preset::Classic;
    options = options.with(presetOption, std::min(options[presetOption], Preset::Classic))
                  .with(preprocessOption, preprocesses ? Switch::Off : Switch::Preset);
    for (const Option<Switch>* option : {&shrinkOption, &vivifyOption, &inprocessOption}) {
        options = options.with(*option, Switch::Preset);
    }
}

/// Those lessons say "fast" for what is now "classic", and they have no word for today's "fast".
void swapFastAndClassic(Options& options) {
    if (const Preset preset = options[presetOption]; preset >= Preset::Classic) {
        options = options.with(presetOption, preset == Preset::Fast ? Preset::Classic : Preset::Fast);
    }
}

} // namespace

constexpr MethodInfo cdclMethod{.name = "cdcl",
                                .rival = &dpllMethod,
                                .options = cdclOptions,
                                .solveClauses = solveByCdcl,
                                .decisionStrategy = cdclDecisions,
                                .adaptToExercise = adaptToExercise,
                                .translateOlderLesson = swapFastAndClassic,
                                .searches = true,
                                .learns = true,
                                .watches = true,
                                .proves = true};

} // namespace satlens
