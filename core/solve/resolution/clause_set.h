#pragma once

#include "core/method/task.h"
#include "core/solve/resolution/methods.h"
#include "core/solve/resolution/subset_index.h"

#include <vector>

namespace satlens {

/// Keeps the clauses of a resolution method free of tautologies, repeats and subsumed clauses, and tells the
/// sink and the proof of every change.
class ClauseSet {
public:
    /// Takes in the task's clauses, as far as its budget lasts.
    explicit ClauseSet(const SolverTask& task);

    /// The result is valid until a clause is added.
    Clause operator[](ClauseId id) const { return clauses_[id]; }
    /// `made` counts all clauses so far, and `size` those that are left.
    std::size_t made() const { return clauses_.size(); }
    std::uint32_t size() const { return size_; }
    bool has(ClauseId id) const { return entries_[indexOf(id)].present; }
    std::uint32_t count(Literal literal) const { return counts_[literal.index()]; }
    /// Returns the clauses in the order of their numbers.
    std::vector<ClauseId> with(Literal literal);
    /// Returns the clauses with the variable, then those with its negation.
    std::vector<ClauseId> with(Variable variable);

    /// Does nothing if a parent has gone.
    void resolve(ClauseId positive, ClauseId negative, Variable pivot);
    void remove(ClauseId id);

    /// The method must end once the empty clause is there or a limit is met.
    bool mustEnd() { return refuted_ || isAtLimit() || task_.budget.spent(); }
    /// Returns the answer once `mustEnd` is true.
    Answer ending() const;
    /// Gives the variable the value that one of `clauses` forces, or else false, and reports it.
    void rebuild(Variable variable, std::span<const ClauseId> clauses);
    /// The model has the values rebuilt so far.
    Answer satisfiable() const {
        return {.verdict = Verdict::Satisfiable, .model = model_, .statistics = statistics_};
    }

private:
    struct Entry {
        LineId line;
        bool present;
        /// While the model is rebuilt, all literals before these two places are false, but the first.
        std::uint32_t firstOpen = 0;
        std::uint32_t secondOpen = 1;
    };

    struct Occurrence {
        ClauseId clause;
        /// It has a bit for each literal, which rules out most subsumptions with no look at the clause.
        std::uint32_t signature;
    };

    bool isAtLimit() const;
    void addInput(ClauseId id);
    /// The next three expect the clause's literals in `sorted_`.
    std::optional<ClauseId> subsumer() const;
    void insert(ClauseId id);
    void removeThoseSubsumedBy(ClauseId id);
    /// Returns the literal that the clause forces under the model so far, if any.
    std::optional<Literal> forcedBy(ClauseId id);
    void sort(Clause clause);
    std::span<const Occurrence> occurrencesOf(Literal literal);

    const SolverTask& task_;
    Cnf clauses_;
    std::vector<Entry> entries_;
    /// A literal's list may still name clauses that have been removed.
    std::vector<std::vector<Occurrence>> occurrences_;
    std::vector<std::uint32_t> counts_;
    SubsetIndex index_;
    std::vector<Literal> sorted_;
    std::uint32_t size_ = 0;
    bool refuted_ = false;
    Assignment model_;
    bool subsumes_ = !task_.options[noSubsumptionOption];
    Statistics statistics_{.work = {"resolvents"}};
};

} // namespace satlens
