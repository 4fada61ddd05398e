#pragma once

#include "core/proof/proof_log.h"

#include <bit>
#include <functional>
#include <limits>

namespace satlens {

/// Where a clause lies in the store. Compacting changes it.
enum class ClauseRef : std::uint32_t {};
inline constexpr ClauseRef noClause{std::numeric_limits<std::uint32_t>::max()};

/// A clause's numbers in the clause list and in the proof.
struct ClauseName {
    ClauseId id;
    LineId line;
};

/// The solver's clauses, one after another in one block. What propagation does not need lies apart.
class ClauseStore {
public:
    struct Info {
        ClauseName name;
        /// How many decision levels a learned clause spans; 0 for a clause that must stay.
        std::uint32_t glue = 0;
        /// Its uses in the analysis of conflicts, with the recent ones counting for more.
        float activity = 0;
        ClauseRef ref = noClause;
        bool deleted = false;
    };

    ClauseRef add(Clause literals, Info info);

    std::span<Literal> operator[](ClauseRef ref) {
        return {&words_[indexOf(ref)] + headerWords, word(indexOf(ref))};
    }
    Clause operator[](ClauseRef ref) const {
        return {&words_[indexOf(ref)] + headerWords, word(indexOf(ref))};
    }
    Info& info(ClauseRef ref) { return infos_[word(indexOf(ref) + 1)]; }
    const Info& info(ClauseRef ref) const { return infos_[word(indexOf(ref) + 1)]; }
    void bumpActivity(ClauseRef ref) { info(ref).activity += bump_; }
    /// Makes later bumps larger.
    void decayActivity();

    /// Oldest first.
    std::span<const Info> all() const { return infos_; }

    /// Gives the new place of a clause, or `noClause` for a deleted one.
    using Relocation = std::function<ClauseRef(ClauseRef)>;
    /// Frees the deleted clauses, and lets `update` correct the references to the others.
    void compact(const std::function<void(const Relocation&)>& update);

private:
    /// A clause's size and its index in `infos_`.
    static constexpr std::size_t headerWords = 2;

    std::uint32_t word(std::size_t offset) const { return std::bit_cast<std::uint32_t>(words_[offset]); }

    std::vector<Literal> words_;
    std::vector<Info> infos_;
    float bump_ = 1;
};

} // namespace satlens
