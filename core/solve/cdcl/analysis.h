#pragma once

#include "core/method/task.h"
#include "core/solve/cdcl/options.h"
#include "core/solve/cdcl/trail.h"
#include "core/solve/cdcl/variable_set.h"

namespace satlens {

/// Finds the clause to learn from a conflict, and the hints that prove it.
class Analysis {
public:
    struct LearnedClause {
        /// The asserting literal comes first, then a literal of the backjump level.
        std::vector<Literal> clause;
        Level jumpTo = 0;
        std::uint32_t glue = 0;
        /// The analysis met these literals above level 0, so the heuristic will favour them.
        std::vector<Literal> involved;
        std::vector<LineId> hints;
    };

    Analysis(const SolverTask& task, ClauseStore& store, const Trail& trail, const CdclStrategy& strategy);

    /// Resolves backwards along the trail as far as the strategy says. `proveFixed` must
    /// have seen all of level 0.
    const LearnedClause& analyze(ClauseRef conflict);

    /// Derives a unit clause for each new literal on the trail, which must be at level 0.
    void proveFixed();
    /// Returns the hints that derive a clause without its false literals. The trail must be at level 0.
    Hints hintsWithoutFixed(ClauseRef clause);
    /// Derives the empty clause from a conflict at level 0.
    void refute(ClauseRef conflict);

private:
    enum class Mark : std::uint8_t { None, InClause, Implied, NotImplied, Cited };

    Mark& markOf(Literal literal) { return marks_[indexOf(literal.variable())]; }
    void mark(Literal literal, Mark mark);
    /// Adds a clause's literals to the resolvent, and returns how many new ones are of the current level.
    std::uint32_t addLiterals(ClauseRef clause);
    /// Afterwards the clause has one literal of the current level.
    void resolveToUip(ClauseRef conflict);
    /// Afterwards the clause has only negated decisions.
    void resolveEarlierLevels();
    void reportResolution(Literal pivot, std::uint32_t remaining) const;
    void minimise();
    /// A literal is implied if every path back from it ends in the clause.
    bool isImplied(Literal literal);
    void shrink();
    /// `block` has the clause's literals of one level, latest first.
    std::optional<Literal> uipOf(Clause block);
    void replaceBlock(Clause block, Literal uip);
    bool joinsBlock(Literal literal, Level level);
    void involveReasons();
    std::uint32_t stampLevels();
    void collectHints();
    void reportTrim(Literal literal, bool fixed) const;

    const SolverTask& task_;
    bool minimises_;
    bool shrinks_;
    bool bumpsReasons_;
    Learning learning_;
    ClauseStore& store_;
    const Trail& trail_;
    LearnedClause learned_;

    /// Each variable's mark is None between conflicts.
    std::vector<Mark> marks_;
    std::vector<Literal> marked_;
    /// The conflict comes first, then the reasons that were resolved with.
    std::vector<ClauseRef> resolved_;
    /// Literals leave the resolvent because they are false at level 0, or because the rest implies them.
    std::vector<Literal> fixed_;
    std::vector<Literal> dropped_;
    /// Shrinking keeps here the literals between a block and its UIP.
    VariableSet visited_;
    /// A level has `stamp_` if the clause has a literal of it.
    std::vector<std::uint64_t> levelStamps_;
    std::uint64_t stamp_ = 0;
    /// Each entry is a literal and the number of its reason's literals that have been looked at.
    std::vector<std::pair<Literal, std::uint32_t>> path_;
    /// Each literal of level 0 has its unit clause here, at its position on the trail.
    std::vector<LineId> units_;
};

} // namespace satlens
