#pragma once

#include "core/solve/cdcl/clause_registry.h"

namespace satlens {

/// Holds the clauses while they are preprocessed, with an occurrence list for each literal.
class ClausePool {
public:
    using Index = std::uint32_t;

    struct Entry {
        std::vector<Literal> literals;
        ClauseName name;
        /// It has a bit for each variable modulo 64, which rules out most subsets cheaply.
        std::uint64_t signature = 0;
        /// These are the same bits for its positive and its negative literals apart.
        std::array<std::uint64_t, 2> signs{};
        bool removed = false;
    };

    ClausePool(const SolverTask& task, ClauseRegistry& registry, std::size_t effort);

    const Entry& operator[](Index index) const { return entries_[index]; }
    Index size() const { return static_cast<Index>(entries_.size()); }
    /// The list is valid until a clause is added, and clauses that are removed meanwhile stay in it.
    const std::vector<Index>& clausesWith(Literal literal);
    std::size_t occurrences(Literal literal) const { return counts_[literal.index()]; }

    Index add(Clause literals, ClauseName name);
    Index addResolvent(Clause literals, Index left, Index right);
    void remove(Index index);

    /// Makes `isMarked` say which literals are in this clause.
    void mark(Index index);
    bool isMarked(Literal literal) const { return marks_[literal.index()] == stamp_; }

    /// Takes this much from the effort that the pool was given, and returns whether any is left.
    bool mayWork(std::size_t effort);
    void grant(std::size_t effort) { effortLeft_ += effort; }

private:
    const SolverTask& task_;
    ClauseRegistry& registry_;
    std::vector<Entry> entries_;
    /// These three are indexed by literal.
    std::vector<std::vector<Index>> lists_;
    std::vector<std::uint32_t> counts_;
    std::vector<std::uint64_t> marks_;
    std::uint64_t stamp_ = 0;
    std::size_t effortLeft_;
    bool hasEmptyClause_ = false;
};

void removeTautologies(ClausePool& pool, StepSink* sink);

/// Uses each clause from `first` on, new ones too, to remove the clauses that it subsumes and to shorten
/// those that it subsumes but for one sign.
void subsumeFrom(ClausePool::Index first, ClausePool& pool, StepSink* sink);

} // namespace satlens
