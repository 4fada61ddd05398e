#pragma once

#include "core/cnf/cnf.h"

#include <optional>

namespace satlens {

/// The head of a Horn clause is its positive literal. Without one, the head is ⊥.
std::optional<Variable> headOf(Clause clause);
/// The body has the variable of each negative literal. An empty body is ⊤.
std::vector<Variable> bodyOf(Clause clause);

/// Holds the marks that have been made on a set of Horn clauses, which must outlive it.
class HornMarks {
public:
    explicit HornMarks(const Cnf& cnf);

    const Cnf& cnf() const { return *cnf_; }
    std::optional<Variable> head(ClauseId clause) const {
        return heads_[indexOf(clause)] == bottom ? std::nullopt : std::optional(heads_[indexOf(clause)]);
    }
    /// These clauses have marked their heads, in this order.
    const std::vector<ClauseId>& reasons() const { return reasons_; }
    /// Marks count from 1. An atom without a mark has the number 0.
    std::size_t numberOf(Variable atom) const { return numbers_[indexOf(atom)]; }
    bool isMarked(Variable atom) const { return numberOf(atom) > 0; }
    bool isRefuted() const { return !reasons_.empty() && !head(reasons_.back()); }

    void markHeadOf(ClauseId clause);
    /// Returns the reasons that the latest mark depends on, in their order and ending with its own.
    std::vector<ClauseId> chain() const;

private:
    static constexpr Variable bottom{std::numeric_limits<std::uint32_t>::max()};

    const Cnf* cnf_;
    /// Marking jumps from clause to clause, and this table stays in the cache where the clauses would not.
    std::vector<Variable> heads_;
    std::vector<ClauseId> reasons_;
    std::vector<std::uint32_t> numbers_;
};

} // namespace satlens
