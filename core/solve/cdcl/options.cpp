#include "core/solve/cdcl/options.h"

namespace satlens {

CdclStrategy CdclStrategy::of(const Options& options) {
    const Preset preset = options[presetOption];
    const bool fromChaff = preset >= Preset::Chaff;
    const bool fromClassic = preset >= Preset::Classic;
    const bool fast = preset == Preset::Fast;
    const auto isOn = [&](const Option<Switch>& option, bool byPreset) {
        return options[option] == Switch::Preset ? byPreset : options[option] == Switch::On;
    };
    // After a given order the search goes on in natural order, whatever the preset.
    DecisionStrategy decisions = DecisionStrategy::of(
        options, fromChaff && options.order.empty() ? Heuristic::Vsids : Heuristic::Order);
    const bool hasScores = decisions.heuristic == Heuristic::Vsids;
    const bool phases = isOn(phasesOption, fromClassic && hasScores);
    decisions.literalCounters = preset == Preset::Chaff;
    decisions.bumpReasons = isOn(bumpReasonsOption, fast) && hasScores && !decisions.literalCounters;
    decisions.rephase = isOn(rephaseOption, fast && phases);
    // Rephasing would have no effect without saved phases.
    decisions.savedPhases = phases || decisions.rephase;

    const bool minimise = isOn(minimiseOption, fromClassic);
    const bool preprocess = isOn(preprocessOption, fromClassic);
    return {.decisions = decisions,
            .conventions = Conventions::of(options),
            .minimise = minimise,
            .restarts = isOn(restartsOption, fromChaff),
            .glueRestarts = fromClassic && decisions.interval == 0,
            .deletion = isOn(deletionOption, fromChaff),
            .preprocess = preprocess,
            .blockers = isOn(blockersOption, fromClassic),
            .shrink = isOn(shrinkOption, fast && minimise),
            .modes = isOn(modesOption, fast) && hasScores,
            .vivify = isOn(vivifyOption, fast),
            .inprocess = isOn(inprocessOption, fast && preprocess),
            .listsBySubtree = fast && Conventions::of(options).unitOrder == UnitOrder::Auto};
}

} // namespace satlens
