#include "core/record/packed_steps.h"

#include "core/steps/check_steps.h"
#include "core/steps/clause_steps.h"
#include "core/steps/learning_steps.h"

#include <type_traits>

namespace satlens {
namespace {

/// These kinds make up nearly all of a long run. A word begins with the kind's place in this list, from 1.
/// A word that begins with 0 holds the index of a step that is kept whole.
using FrequentSteps =
    StepList<AssignStep, ConflictStep, BacktrackStep, ResolveStep, TrimStep, LearnStep, BackjumpStep,
             BumpStep, DecayStep, ScanStep, WatchStep, SubsumeStep, ProofStep, ShrinkStep>;

constexpr unsigned kindBits = 4;
constexpr unsigned literalBits = 20;
constexpr unsigned clauseBits = 23;
constexpr unsigned levelBits = 12;

// Each overload names a step's fields with their widths, for packing and unpacking alike.
// clang-format off
void layOut(auto& io, AssignStep& s) {
    io(s.cause, 2)(s.basis, 3)(s.literal, literalBits)(s.level, levelBits)(s.reason, clauseBits);
}
void layOut(auto& io, ConflictStep& s)  { io(s.clause, 32)(s.level, 28); }
void layOut(auto& io, BacktrackStep& s) { io(s.decision, 32)(s.level, 28); }
void layOut(auto& io, ResolveStep& s)   { io(s.pivot, literalBits)(s.reason, clauseBits)(s.remaining, 17); }
void layOut(auto& io, TrimStep& s)      { io(s.literal, 27)(s.reason, 32)(s.fixed, 1); }
void layOut(auto& io, ShrinkStep& s)    { io(s.literal, 30)(s.uip, 30); }
void layOut(auto& io, LearnStep& s)     { io(s.clause, 32)(s.level, 28); }
void layOut(auto& io, BackjumpStep& s)  { io(s.level, 16)(s.from, 16)(s.learned, 28); }
void layOut(auto& io, BumpStep& s)      { io(s.count, 32); }
void layOut(auto& io, DecayStep& s)     { io(s.factor, 32); }
void layOut(auto& io, ScanStep& s)      { io(s.falsified, literalBits)(s.watching, 20)(s.holding, 20); }
void layOut(auto& io, WatchStep& s)     { io(s.outcome, 2)(s.clause, 24)(s.falsified, 17)(s.other, 17); }
void layOut(auto& io, SubsumeStep& s)   { io(s.clause, 30)(s.by, 30); }
void layOut(auto& io, ProofStep& s)     { io(s.line, 32); }
// clang-format on

template <class Field>
using BitsOf = std::conditional_t<sizeof(Field) == 1, std::uint8_t, std::uint32_t>;

struct Packer {
    std::uint64_t word;
    unsigned used = kindBits;
    bool fits = true;

    template <class Field>
    Packer& operator()(const Field& field, unsigned width) {
        const std::uint64_t bits = std::bit_cast<BitsOf<Field>>(field);
        fits = fits && bits >> width == 0;
        word |= bits << used;
        used += width;
        return *this;
    }
};

struct Unpacker {
    std::uint64_t rest;

    template <class Field>
    Unpacker& operator()(Field& field, unsigned width) {
        field = std::bit_cast<Field>(static_cast<BitsOf<Field>>(rest & ((std::uint64_t{1} << width) - 1)));
        rest >>= width;
        return *this;
    }
};

/// Returns 0 if the step has to be kept whole.
template <class... Kinds>
std::uint64_t packed(const Step& step, StepList<Kinds...> /*kinds*/) {
    static_assert(sizeof...(Kinds) < 1U << kindBits);
    Packer packer{0};
    const auto pack = [&](auto fields) {
        layOut(packer, fields);
        return true;
    };
    const bool isFrequent = ((++packer.word, step.is<Kinds>() && pack(step.get<Kinds>())) || ...);
    return isFrequent && packer.fits ? packer.word : 0;
}

template <class Kind>
Step unpacked(std::uint64_t fields) {
    Kind step{};
    Unpacker unpacker{fields};
    layOut(unpacker, step);
    return step;
}

template <class... Kinds>
constexpr auto unpackersOf(StepList<Kinds...> /*kinds*/) {
    return std::array{unpacked<Kinds>...};
}

} // namespace

void PackedSteps::append(const Step& step) {
    std::uint64_t word = packed(step, FrequentSteps());
    if (word == 0) {
        word = whole_.size() << kindBits;
        whole_.append() = step;
    }
    words_.append() = word;
}

Step PackedSteps::operator[](std::size_t index) const {
    static constexpr auto unpackers = unpackersOf(FrequentSteps());
    const std::uint64_t word = words_[index];
    const std::size_t kind = word % (1U << kindBits);
    return kind == 0 ? whole_[word >> kindBits] : unpackers.at(kind - 1)(word >> kindBits);
}

} // namespace satlens
