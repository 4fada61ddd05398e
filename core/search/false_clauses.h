#pragma once

#include "core/cnf/cnf.h"
#include "core/search/bits.h"

namespace satlens {

/// Keeps a value for every variable and the list of the clauses that are false, while a local search flips.
class FalseClauses {
public:
    FalseClauses(const Cnf& cnf, Bits values);

    const Bits& values() const { return values_; }
    std::span<const ClauseId> list() const { return false_; }
    std::uint32_t count() const { return static_cast<std::uint32_t>(false_.size()); }
    /// Counts the clauses that have been looked at, which is a measure of work.
    std::uint64_t visits() const { return visits_; }

    /// Counts the clauses that would turn false if the literal were made true.
    std::size_t breakCount(Literal literal);
    /// The literal must be false.
    void makeTrue(Literal literal);

private:
    void add(ClauseId id);
    void remove(ClauseId id);

    Bits values_;
    std::vector<std::vector<ClauseId>> clausesWith_;
    std::vector<std::uint32_t> trueLiterals_;
    /// Each false clause knows its place in `false_`, so it can be removed in constant time.
    std::vector<ClauseId> false_;
    std::vector<std::uint32_t> places_;
    std::uint64_t visits_ = 0;
};

} // namespace satlens
