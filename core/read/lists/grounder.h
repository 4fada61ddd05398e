#pragma once

#include "core/read/lists/evaluator.h"
#include "core/read/lists/expansion_size.h"
#include "core/read/lists/query.h"
#include <deque>
#include <set>

namespace satlens {

/// The grounder names the atoms, and finds bottom up the instances of rules whose goals all occur in a
/// formula, a fact or the head of another instance. Any other atom can be false, so other instances hold.
class Grounder {
public:
    Grounder(const Program& program, ListEvaluator& evaluator, Symbols& symbols);

    Variable atom(NameId predicate, std::span<const Term> arguments);
    /// Adds to `size`, and throws Refusal past a limit. The formulas and facts must have their atoms already.
    void ground(ExpansionSize& size);

    std::span<const ClauseId> instancesOf(RuleId rule) const { return instances_[indexOf(rule)]; }
    /// An instance has its head last.
    Clause clause(ClauseId id) const { return clauses_[id]; }
    std::vector<Query> queries() const;

private:
    using AtomIndex = std::size_t;
    struct KnownAtom {
        Variable variable;
        NameId predicate;
        std::vector<Term> arguments;
    };
    /// A key is a predicate, an argument's position from 1, and its value. Position 0 stands for any
    /// arguments.
    using Key = std::tuple<NameId, std::size_t, Term>;
    struct Slot {
        RuleId rule;
        std::size_t goal;
    };
    /// Each instance is found only once: from the first of its goals that matches its newest atom.
    struct Trigger {
        std::size_t goal;
        AtomIndex atom;
    };
    /// A choice runs through the candidates for one goal.
    struct Choice {
        std::size_t scopeSize;
        const std::vector<AtomIndex>* atoms = nullptr;
        std::shared_ptr<const Members> members{};
        std::uint64_t next = 0;
        std::optional<Variable> chosen{};
    };

    void listGoals();
    std::vector<Key> keysOfConstants(const Application& goal) const;
    /// Returns the goals that the atom may match, in the order of the text.
    std::vector<Slot> slotsFor(const KnownAtom& atom) const;
    void join(RuleId id, std::optional<Trigger> trigger, ExpansionSize& size);
    Choice choiceFor(const HornRule::Goal& goal, const Scope& scope);
    /// Takes the next candidate that fits, among the atoms before `end`.
    bool advance(const HornRule& rule, const HornRule::Goal& goal, Choice& choice, AtomIndex end,
                 Scope& scope);
    bool unify(const Application& goal, const KnownAtom& atom, Scope& scope) const;
    void addInstance(RuleId id, std::span<const Choice> choices, const Scope& scope, ExpansionSize& size);

    const Program& program_;
    ListEvaluator& evaluator_;
    Symbols& symbols_;
    /// Each goal is listed under one of its constants, or under position 0 if it has none.
    std::map<Key, std::vector<Slot>> slots_;
    std::set<NameId> goalPredicates_;
    std::vector<bool> isVariable_;
    /// The symbols cannot tell whether an atom is new, because a label may have taken its name before.
    std::vector<bool> isSeen_;
    /// These are the atoms that some goal could match.
    std::deque<KnownAtom> known_;
    std::map<Key, std::vector<AtomIndex>> index_;
    /// All rules share one store, since a Cnf takes memory for every variable.
    Cnf clauses_;
    std::vector<std::vector<ClauseId>> instances_;
    std::map<RuleId, Query> queries_;
    std::set<std::pair<RuleId, std::vector<std::string>>> answered_;
};

} // namespace satlens
