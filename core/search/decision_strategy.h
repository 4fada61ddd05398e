#pragma once

#include "core/search/conventions.h"

namespace satlens {

enum class Heuristic : std::uint8_t { Auto, Order, Random, Dlis, JeroslowWang, Moms, Vsids };
inline constexpr auto heuristicNames = enumTable<Heuristic>({{Heuristic::Auto, "auto"},
                                                             {Heuristic::Order, "order"},
                                                             {Heuristic::Random, "random"},
                                                             {Heuristic::Dlis, "dlis"},
                                                             {Heuristic::JeroslowWang, "jw"},
                                                             {Heuristic::Moms, "moms"},
                                                             {Heuristic::Vsids, "vsids"}});

inline constexpr Option<Heuristic> heuristicOption{{.name = "heuristic",
                                                    .kind = OptionKind::Choice,
                                                    .group = OptionGroup::Heuristic,
                                                    .choices = choicesOf<heuristicNames>}};
/// It counts the conflicts before the first restart, deletion and halving. 0 leaves each to its own default.
inline constexpr Option<std::uint32_t> intervalOption{
    {.name = "interval", .kind = OptionKind::Count, .group = OptionGroup::Technique, .selectsMethod = true}};

/// The first two modes restart often, and decide by a queue or by scores. The stable mode restarts seldom,
/// and returns to its best assignment.
enum class Mode : std::uint8_t { Queue, Focused, Stable };

/// This says how a search chooses its decisions, with nothing left to a preset.
struct DecisionStrategy {
    /// It is never `Auto`.
    Heuristic heuristic = Heuristic::Order;
    /// Chaff's VSIDS keeps a counter for each literal and halves them now and then. Otherwise each variable
    /// has a score that decays with every conflict.
    bool literalCounters = false;
    /// VSIDS also raises the variables that forced those of the learned clause.
    bool bumpReasons = false;
    bool savedPhases = false;
    /// The saved phases are replaced now and then.
    bool rephase = false;
    /// A decision tries this value where the heuristic leaves it open.
    bool firstValue = true;
    std::uint64_t interval = 0;
    std::uint64_t seed = 0;

    /// `automatic` is the heuristic that `Auto` stands for.
    static DecisionStrategy of(const Options& options, Heuristic automatic) {
        return {.heuristic =
                    options[heuristicOption] == Heuristic::Auto ? automatic : options[heuristicOption],
                .firstValue = Conventions::of(options).firstValue,
                .interval = options[intervalOption],
                .seed = options[seedOption]};
    }
};

} // namespace satlens
