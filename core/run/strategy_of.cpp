#include "core/run/strategy_of.h"

namespace satlens {

Strategy strategyOf(const Options& options) {
    if (methodInfo(options.method).quantifies) {
        const bool isFast = options.preset == Preset::Fast;
        return {.heuristic = isFast ? Heuristic::Vsids : Heuristic::Order,
                .restarts = isFast,
                .interval = options.interval,
                .seed = options.seed};
    }
    const bool cdcl = options.method == Method::Cdcl;
    const bool chaff = cdcl && options.preset == Preset::Chaff;
    const bool fast = cdcl && options.preset == Preset::Fast;
    const auto settled = [cdcl](Switch chosen, bool byPreset) {
        return cdcl && (chosen == Switch::Preset ? byPreset : chosen == Switch::On);
    };
    // A given order goes on in natural order, whatever the preset.

    const Heuristic usual = (chaff || fast) && options.order.empty() ? Heuristic::Vsids : Heuristic::Order;
    const Heuristic heuristic = options.heuristic == Heuristic::Auto ? usual : options.heuristic;
    return {.heuristic = heuristic,
            .literalCounters = chaff,
            .pureLiterals = !cdcl && !options.noPure,
            .minimise = settled(options.minimise, fast),
            .restarts = settled(options.restarts, chaff || fast),
            .glueRestarts = fast && options.interval == 0,
            .deletion = settled(options.deletion, chaff || fast),
            .preprocess = settled(options.preprocess, fast),
            .savedPhases = settled(options.phases, fast && heuristic == Heuristic::Vsids),
            .blockers = settled(options.blockers, fast),
            .interval = options.interval,
            .seed = options.seed,
            .watchSteps = options.detail == Detail::Watches,
            .subsumption = !options.noSubsumption,
            .fewestPairs = options.elimination == Elimination::FewestPairs,
            .earlyExit = !options.noEarlyExit,
            .tries = options.budget,
            .noise = options.noise,
            .mutation = options.mutation,
            .population = options.population};
}

} // namespace satlens
