#include "app/methods/cdcl/view.h"

#include "core/solve/cdcl/methods.h"

namespace satlens {

namespace {

std::vector<OptionWords> cdclOptionWords() {
    const QStringList switches{Words::tr("As the preset has it"), Words::tr("On"), Words::tr("Off")};
    return {
        {&presetOption,
         Words::tr("CDCL preset"),
         Words::tr("Which techniques CDCL uses"),
         {Words::tr("Textbook"), Words::tr("Chaff"), Words::tr("Classic"), Words::tr("Fast")}},
        {&minimiseOption, Words::tr("Minimise learned clauses"),
         Words::tr("Drop the literals of a learned clause that its others imply"), switches},
        {&restartsOption, Words::tr("Restarts"), Words::tr("Take back all decisions now and then"), switches},
        {&deletionOption, Words::tr("Clause deletion"),
         Words::tr("Delete unused learned clauses now and then"), switches},
        {&preprocessOption, Words::tr("Preprocessing"),
         Words::tr("Subsumption, strengthening and variable elimination before the search"), switches},
        {&phasesOption, Words::tr("Saved phases"),
         Words::tr("Decide a variable with the value that it had last"), switches},
        {&blockersOption, Words::tr("Blocking literals"),
         Words::tr("Let a watch remember a literal that may show its clause to be true"), switches},
        {&shrinkOption, Words::tr("Shrink learned clauses"),
         Words::tr("Replace all literals of a level by one that stands for them"), switches},
        {&bumpReasonsOption, Words::tr("Bump reasons"),
         Words::tr("Also favour the variables that forced those of a learned clause"), switches},
        {&modesOption, Words::tr("Search modes"),
         Words::tr("Let three ways to decide and restart take turns"), switches},
        {&rephaseOption, Words::tr("Rephasing"),
         Words::tr("Replace the saved phases now and then, with the help of a local search"), switches},
        {&vivifyOption, Words::tr("Vivification"), Words::tr("Shorten learned clauses by propagation"),
         switches},
        {&inprocessOption, Words::tr("Inprocessing"),
         Words::tr("Eliminate variables again between stretches of search"), switches}};
}

std::vector<Lane> cdclLanes(const Options& options) {
    return CdclStrategy::of(options).restarts ? std::vector{Lane::LearnedSize, Lane::Restarts}
                                              : std::vector{Lane::LearnedSize};
}

} // namespace

FamilyView cdclView() {
    return {.methods = {{.method = &cdclMethod,
                         .title = Words::later("CDCL"),
                         .summary = Words::later("Like DPLL, but learn a clause from each conflict"),
                         .idea = Words::later("A clause is true as soon as one of its literals is true."),
                         .found = Words::later("No clause is left"),
                         .refuted = Words::later("No decision is left to take back"),
                         .scene = cdclScene,
                         .moreLanes = cdclLanes}},
            .steps = {learningStepViews, preprocessingStepViews, phaseStepViews},
            .options = cdclOptionWords};
}

} // namespace satlens
