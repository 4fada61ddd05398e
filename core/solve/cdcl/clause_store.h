#pragma once

#include "core/proof/proof_log.h"

#include <bit>
#include <functional>
#include <limits>

namespace satlens {

/// This is a clause's place in the store, which compacting changes.
enum class ClauseRef : std::uint32_t {};
inline constexpr ClauseRef noClause{std::numeric_limits<std::uint32_t>::max()};

/// A clause has one number in the clause list and another in the proof.
struct ClauseName {
    ClauseId id;
    LineId line;
};

/// The solver's clauses lie one after another in one block. What propagation does not need lies apart.
class ClauseStore {
public:
    struct Info {
        ClauseName name;
        /// The glue is the number of decision levels in a learned clause. It is 0 for a clause that must
        /// stay.
        std::uint32_t glue = 0;
        /// The activity counts its uses in conflict analysis, and recent ones count for more.
        float activity = 0;
        ClauseRef ref = noClause;
        bool deleted = false;
        bool isVivified = false;
        /// It forced a literal of level 0, and is kept only for that.
        bool isFixedReason = false;

        bool isLearned() const { return glue > 0; }
        bool isActive() const { return !deleted && !isFixedReason; }
    };

    ClauseRef add(Clause literals, Info info);
    void reserve(std::size_t clauses, std::size_t literals) {
        words_.reserve(headerWords * clauses + literals);
        infos_.reserve(clauses);
    }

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

    /// The oldest clause comes first.
    std::span<const Info> all() const { return infos_; }

    /// Gives the new place of a clause, or `noClause` for a deleted one.
    struct Relocation {
        const ClauseStore& store;
        /// The clauses before this one stay where they are, and need not be fetched.
        ClauseRef firstMoved;

        ClauseRef operator()(ClauseRef old) const { return old < firstMoved ? old : store.info(old).ref; }
    };
    /// Frees the deleted clauses, and lets `update` correct the references to the others.
    void compact(const std::function<void(const Relocation&)>& update);

private:
    /// The header is a clause's size and its index in `infos_`.
    static constexpr std::size_t headerWords = 2;

    std::uint32_t word(std::size_t offset) const { return std::bit_cast<std::uint32_t>(words_[offset]); }

    std::vector<Literal> words_;
    std::vector<Info> infos_;
    float bump_ = 1;
};

} // namespace satlens
