#pragma once

#include "core/search/decision_strategy.h"

namespace satlens {

enum class Preset : std::uint8_t { Textbook, Chaff, Classic, Fast };
inline constexpr auto presetNames = enumTable<Preset>({{Preset::Textbook, "textbook"},
                                                       {Preset::Chaff, "chaff"},
                                                       {Preset::Classic, "classic"},
                                                       {Preset::Fast, "fast"}});
inline constexpr Option<Preset> presetOption{{.name = "preset",
                                              .kind = OptionKind::Choice,
                                              .group = OptionGroup::Preset,
                                              .choices = choicesOf<presetNames>,
                                              .selectsMethod = true,
                                              .newerChoice = "classic"}};

/// A technique follows the preset unless the user switches it on or off.
enum class Switch : std::uint8_t { Preset, On, Off };
inline constexpr auto switchNames =
    enumTable<Switch>({{Switch::Preset, "preset"}, {Switch::On, "on"}, {Switch::Off, "off"}});

consteval Option<Switch> technique(std::string_view name, std::uint8_t lessonFormat = 1) {
    return {{.name = name,
             .kind = OptionKind::Choice,
             .group = OptionGroup::Technique,
             .choices = choicesOf<switchNames>,
             .selectsMethod = true,
             .lessonFormat = lessonFormat}};
}
inline constexpr Option<Switch> minimiseOption = technique("minimise");
inline constexpr Option<Switch> restartsOption = technique("restarts");
inline constexpr Option<Switch> deletionOption = technique("deletion");
inline constexpr Option<Switch> preprocessOption = technique("preprocess");
inline constexpr Option<Switch> phasesOption = technique("phases");
inline constexpr Option<Switch> blockersOption = technique("blockers");
inline constexpr Option<Switch> shrinkOption = technique("shrink", 3);
inline constexpr Option<Switch> bumpReasonsOption = technique("bump-reasons", 3);
inline constexpr Option<Switch> modesOption = technique("modes", 3);
inline constexpr Option<Switch> rephaseOption = technique("rephase", 3);
inline constexpr Option<Switch> vivifyOption = technique("vivify", 3);
inline constexpr Option<Switch> inprocessOption = technique("inprocess", 3);

/// This says which techniques CDCL uses, with nothing left to a preset.
struct CdclStrategy {
    DecisionStrategy decisions{};
    Conventions conventions{};
    bool minimise = false;
    bool restarts = false;
    /// Restarts that follow the quality of the learned clauses take turns with those of a fixed sequence.
    bool glueRestarts = false;
    bool deletion = false;
    bool preprocess = false;
    bool blockers = false;
    bool shrink = false;
    bool modes = false;
    bool vivify = false;
    bool inprocess = false;
    /// This changes the order in which models are listed, and spares most of their blocking clauses.
    bool listsBySubtree = false;

    static CdclStrategy of(const Options& options);
};

} // namespace satlens
