#pragma once

#include "app/captions/method_view.h"
#include "app/scenes/scene.h"
#include "core/solve/horn/marks.h"

namespace satlens {

FamilyView hornView();

extern const MethodExerciseView hornExerciseView;

/// The marks may have gone on beyond the moment, and the pictures then keep room for all of them.
struct HornMoment {
    enum class Phase : std::uint8_t { Resting, Marking, Chain, LeastModel };

    std::shared_ptr<const HornMarks> marks;
    /// This many marks have been made. While marking, the last of them is new.
    std::size_t count;
    Phase phase;
    /// If not all clauses fit, those around this one are shown.
    std::optional<ClauseId> cursor{};

    ClauseId latest() const { return marks->reasons()[count - 1]; }
};

std::vector<Picture> hornPictures(const HornMoment& moment, const Speller& spell);
/// The moment must not be at rest.
Caption hornCaption(const HornMoment& moment, const Speller& spell);

/// Without an atom, the link is to the clause's ⊥.
inline Link linkToAtom(std::optional<Variable> atom, ClauseId clause) {
    return {.variable = atom, .clause = clause, .row = atom ? std::nullopt : std::optional<std::uint64_t>(0)};
}

/// These write ⊥ in place of a missing atom or head, and ⊤ for an empty body.
QString atomText(std::optional<Variable> atom, const Speller& spell);
QString implicationText(Clause clause, const Speller& spell);

} // namespace satlens
