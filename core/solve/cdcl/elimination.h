#pragma once

#include "core/solve/cdcl/clause_pool.h"

namespace satlens {

/// Bounded variable elimination: a variable goes if its resolvents are no more than its clauses.
class Eliminator {
public:
    explicit Eliminator(const SolverTask& task) : task_(task) {}

    /// The variables of the given order stay. Precondition: the pool has no tautology.
    void eliminate(ClausePool& pool);
    /// Gives the eliminated variables values that satisfy the clauses that went with them.
    void restore(Assignment& model) const;

private:
    struct Resolvent {
        std::vector<Literal> literals;
        ClausePool::Index positive;
        ClausePool::Index negative;
    };

    struct Eliminated {
        Variable variable;
        /// The clauses that held it unnegated.
        std::vector<std::vector<Literal>> clauses;
    };

    /// Empty if there would be too many, or one would be too long.
    static std::optional<std::vector<Resolvent>> resolventsOn(Variable variable, ClausePool& pool);
    bool tryToEliminate(Variable variable, ClausePool& pool);

    const SolverTask& task_;
    std::vector<Eliminated> eliminated_;
};

} // namespace satlens
