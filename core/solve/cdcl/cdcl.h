#pragma once

#include "core/search/decider.h"
#include "core/solve/cdcl/analysis.h"
#include "core/solve/cdcl/open_clauses.h"
#include "core/solve/cdcl/propagator.h"
#include "core/solve/cdcl/schedule.h"
#include "core/solve/cdcl/simplify/elimination.h"

namespace satlens {

/// This is conflict-driven clause learning. The strategy says which techniques join the textbook's loop.
class Cdcl {
public:
    Cdcl(const SolverTask& task, const CdclStrategy& strategy);

    Answer solve() { return search(watchFrom(0, Basis::Rule)); }

    /// Goes on after a model, with further clauses.
    Answer resume(const Cnf& added);
    /// Returns those of some true literals that the others do not force: a cut through the implication graph.
    std::vector<Literal> cutBehind(Clause literals) const;

private:
    Answer search(ClauseRef conflict);
    ClauseRef propagate();
    void decide(const AssignStep& decision);
    std::optional<Literal> pureLiteral() const;
    void assignPure(Literal literal);
    void learnFrom(ClauseRef conflict);
    void implyFirstLiteral(ClauseRef clause);
    void backjump(Level level);
    void restart();
    void deleteClauses();
    void remove(ClauseRef clause);
    void compact();
    void switchMode();
    void rephase();
    ClauseRef inprocess();
    void applyFixedValues();
    void eliminateAgain(std::uint64_t effort);
    void deleteLearnedWithEliminated();
    ClauseRef watchFrom(std::size_t first, Basis basis);
    bool wantsAnotherModel() const { return task_.onModel && task_.onModel(assignment()); }
    bool blockModel();
    void dropBlockingClausesWith(Clause literals);
    std::optional<AssignStep> repeatedDecision() const;
    bool addAtLevelZero(Clause clause);
    Assignment assignment() const;
    Answer answer(Verdict verdict) const;

    const SolverTask& task_;
    CdclStrategy strategy_;
    ClauseRegistry registry_;
    Eliminator elimination_;
    ClauseStore store_;
    Trail trail_;
    Propagator propagator_;
    Analysis analysis_;
    OpenClauses openClauses_;
    Decider decider_;
    Schedule schedule_;
    Statistics statistics_;

    /// These three are used only while models are listed by subtree.
    std::vector<Literal> lastDecisions_;
    std::vector<ClauseRef> blocking_;
    std::size_t droppedBlocking_ = 0;
};

} // namespace satlens
