#pragma once

#include "core/solve/cdcl/simplify/clause_pool.h"

namespace satlens {

/// Bounded variable elimination removes a variable if it has no more resolvents than clauses.
class Eliminator {
public:
    explicit Eliminator(const SolverTask& task) : task_(task), isEliminated_(task.order.size()) {}

    /// The variables of the user's order stay. The pool must have no tautology.
    void eliminate(ClausePool& pool);
    /// Does the same with the help of definitions. Each call that gets through lets the next add more
    /// clauses.
    void eliminateMore(ClausePool& pool);
    bool isEliminated(Variable variable) const { return isEliminated_[indexOf(variable)]; }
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
        /// These clauses held it unnegated.
        std::vector<std::vector<Literal>> clauses;
    };

    /// Returns nothing if there would be too many, or one would be too long.
    std::optional<std::vector<Resolvent>>
    resolventsOn(Variable variable, std::span<const ClausePool::Index> definition, ClausePool& pool) const;
    bool tryToEliminate(Variable variable, ClausePool& pool);

    const SolverTask& task_;
    std::vector<Eliminated> eliminated_;
    std::vector<bool> isEliminated_;
    bool usesDefinitions_ = false;
    /// An elimination may add this many clauses more than it removes.
    std::size_t growth_ = 0;
};

} // namespace satlens
