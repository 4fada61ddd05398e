#pragma once

#include "core/cnf/assignment.h"
#include "core/solve/cdcl/clause_store.h"
#include "core/steps/search_steps.h"

namespace satlens {

/// The trail has the assignments in order, with their levels and reasons. The reasons are the implication
/// graph.
class Trail {
public:
    struct Origin {
        Level level;
        /// The implied literal is the first of its reason. A decision and a pure literal have `noClause`.
        ClauseRef reason;
        std::uint32_t position;
    };

    explicit Trail(std::size_t variables) : values_(2 * variables, Truth::Unassigned), origins_(variables) {}

    bool isTrue(Literal literal) const { return values_[literal.index()] == Truth::True; }
    bool isFalse(Literal literal) const { return values_[literal.index()] == Truth::False; }
    bool isAssigned(Variable variable) const {
        return values_[Literal(variable, true).index()] != Truth::Unassigned;
    }
    bool satisfies(Clause clause) const {
        return std::ranges::any_of(clause, [this](Literal literal) { return isTrue(literal); });
    }
    std::vector<Literal> unassignedIn(Clause clause) const {
        std::vector<Literal> rest(clause.begin(), clause.end());
        std::erase_if(rest, [this](Literal literal) { return isAssigned(literal.variable()); });
        return rest;
    }
    std::span<const Truth> values() const { return values_; }
    /// The literal's variable must be assigned.
    const Origin& origin(Literal literal) const { return origins_[indexOf(literal.variable())]; }

    Level level() const { return static_cast<Level>(levelStarts_.size()); }
    const std::vector<Literal>& literals() const { return literals_; }
    Literal decisionOf(Level level) const { return literals_[levelStarts_[level - 1]]; }
    /// Returns the literals of the levels below the current one, which is above 0.
    Clause earlierLevels() const { return Clause(literals_).first(levelStarts_.back()); }

    void decide(Literal literal) {
        levelStarts_.push_back(literals_.size());
        imply(literal, noClause);
    }

    void imply(Literal literal, ClauseRef reason) {
        values_[literal.index()] = Truth::True;
        values_[(~literal).index()] = Truth::False;
        origins_[indexOf(literal.variable())] = {level(), reason,
                                                 static_cast<std::uint32_t>(literals_.size())};
        literals_.push_back(literal);
    }

    /// Returns the oldest literal that has not been propagated, and counts it as propagated.
    std::optional<Literal> nextToPropagate() {
        return propagated_ < literals_.size() ? std::optional(literals_[propagated_++]) : std::nullopt;
    }

    /// Undoes the levels above `level`, which is below the current one.
    template <class Undone>
    void backjump(Level level, Undone undone) {
        for (propagated_ = levelStarts_[level]; literals_.size() > propagated_; literals_.pop_back()) {
            const Literal literal = literals_.back();
            values_[literal.index()] = values_[(~literal).index()] = Truth::Unassigned;
            undone(literal);
        }
        levelStarts_.resize(level);
    }

    void relocate(const ClauseStore::Relocation& moved) {
        for (const Literal literal : literals_) {
            ClauseRef& reason = origins_[indexOf(literal.variable())].reason;
            reason = reason == noClause ? noClause : moved(reason);
        }
    }

private:
    std::vector<Truth> values_;
    std::vector<Origin> origins_;
    std::vector<Literal> literals_;
    std::vector<std::size_t> levelStarts_;
    std::size_t propagated_ = 0;
};

} // namespace satlens
