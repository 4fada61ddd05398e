#pragma once

#include "core/steps/step.h"

#include <variant>
#include <vector>

namespace satlens {

struct Score {
    Literal literal;
    float value;
    float before;
    /// The value is a place in a queue, where 1 is the best.
    bool isPlace = false;
};

/// A clause is derived, and gets the next number. Its first two literals are watched.
struct ClauseNote {
    Clause literals;
    /// It is a conjunction, under which the formula is true.
    bool isCube = false;
};

struct RemovalNote {
    ClauseId clause;
};

/// A method shows at most this many candidates.
inline constexpr std::size_t scoresShown = 8;

/// The scores come best first. A DecayStep has none, and multiplies those of the bump before it.
struct ScoresNote {
    std::span<const Score> scores;
};

/// This carries a ScanStep or a WatchStep in a run whose level of detail does not number them.
struct AsideNote {
    Step step;
};

/// This counts the clause visits so far, once the asides have become too many to send.
struct TallyNote {
    std::uint64_t withWatches = 0;
    std::uint64_t without = 0;
};

/// Each variable has its value at its index.
using Bits = std::vector<bool>;

/// A local search has these assignments before the step. The steps that follow say how they change.
struct PopulationNote {
    std::span<const Bits> members;
};

/// A note carries what is too large for a step, and belongs to the step that is recorded next. What it points
/// to lasts only for the call.
using Note = std::variant<ClauseNote, RemovalNote, ScoresNote, AsideNote, TallyNote, PopulationNote>;

/// Receives the steps of an algorithm. Algorithms take a pointer, and null means that nobody watches.
class StepSink {
public:
    virtual ~StepSink() = default;
    virtual void record(const Step& step) = 0;
    virtual void note(const Note& /*note*/) {}
};

inline void report(StepSink* sink, const Step& step) {
    if (sink) {
        sink->record(step);
    }
}

inline void report(StepSink* sink, const Note& note) {
    if (sink) {
        sink->note(note);
    }
}

} // namespace satlens
