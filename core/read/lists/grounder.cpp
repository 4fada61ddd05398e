#include "core/read/lists/grounder.h"

#include <ranges>

namespace satlens {

Grounder::Grounder(const Program& program, ListEvaluator& evaluator, Symbols& symbols)
    : program_(program), evaluator_(evaluator), symbols_(symbols), isVariable_(program.names.size()),
      instances_(program.rules.size()) {
    for (std::size_t index = 0; const HornRule& rule : program.rules) {
        const auto id = idAt<RuleId>(index++);
        Query query{std::string(rule.place.in(program.text)), {}};
        for (const NameId variable : rule.variables) {
            isVariable_[indexOf(variable)] = true;
            if (const std::string name = program.nameOf(variable); !name.starts_with('_')) {
                query.variables.push_back(name);
            }
        }
        if (!rule.head) {
            queries_.emplace(id, std::move(query));
        }
    }
    listGoals();
}

/// A goal goes under the constant that the fewest goals share, so that an atom meets few that it cannot
/// match.
void Grounder::listGoals() {
    std::vector<std::pair<Slot, const Application*>> goals;
    std::map<Key, std::size_t> counts;
    for (std::size_t rule = 0; rule < program_.rules.size(); ++rule) {
        for (std::size_t place = 0; const HornRule::Goal& goal : program_.rules[rule].goals) {
            if (const auto* atom = std::get_if<Application>(&goal)) {
                goals.emplace_back(Slot{idAt<RuleId>(rule), place}, atom);
                std::ranges::for_each(keysOfConstants(*atom), [&](const Key& key) { ++counts[key]; });
            }
            ++place;
        }
    }
    for (const auto& [slot, atom] : goals) {
        const std::vector<Key> keys = keysOfConstants(*atom);
        const auto rarest =
            std::ranges::min_element(keys, {}, [&](const Key& key) { return counts.at(key); });
        slots_[rarest == keys.end() ? Key{atom->name, 0, {}} : *rarest].push_back(slot);
        goalPredicates_.insert(atom->name);
    }
}

std::vector<Grounder::Key> Grounder::keysOfConstants(const Application& goal) const {
    std::vector<Key> keys;
    for (std::size_t place = 0; place < goal.arguments.size(); ++place) {
        const Term term = goal.arguments[place].parts.front().term;
        if (term.kind != Term::Kind::Name || !isVariable_[indexOf(term.name())]) {
            keys.emplace_back(goal.name, place + 1, term);
        }
    }
    return keys;
}

std::vector<Grounder::Slot> Grounder::slotsFor(const KnownAtom& atom) const {
    std::vector<Slot> found;
    for (std::size_t place = 0; place <= atom.arguments.size(); ++place) {
        if (const auto listed =
                slots_.find({atom.predicate, place, place == 0 ? Term() : atom.arguments[place - 1]});
            listed != slots_.end()) {
            std::ranges::copy(listed->second, std::back_inserter(found));
        }
    }
    std::ranges::sort(found, {}, [](const Slot& slot) { return std::pair(slot.rule, slot.goal); });
    return found;
}

Variable Grounder::atom(NameId predicate, std::span<const Term> arguments) {
    std::string name = program_.nameOf(predicate);
    for (char separator = '('; const Term argument : arguments) {
        name += std::exchange(separator, ',') + program_.textOf(argument);
    }
    // The limit on the work bounds the memory for long names and their indexes too.
    constexpr std::size_t bytesPerTry = 4;
    constexpr std::size_t triesPerIndexEntry = 8;
    evaluator_.countTries(name.size() / bytesPerTry, {});
    const Variable variable = symbols_.intern(arguments.empty() ? name : name + ')');
    isSeen_.resize(symbols_.size());
    if (!isSeen_[indexOf(variable)] && goalPredicates_.contains(predicate)) {
        evaluator_.countTries(triesPerIndexEntry * arguments.size(), {});
        index_[{predicate, 0, {}}].push_back(known_.size());
        for (std::size_t place = 0; place < arguments.size(); ++place) {
            index_[{predicate, place + 1, arguments[place]}].push_back(known_.size());
        }
        known_.push_back({variable, predicate, {arguments.begin(), arguments.end()}});
    }
    isSeen_[indexOf(variable)] = true;
    return variable;
}

void Grounder::ground(ExpansionSize& size) {
    for (std::size_t index = 0; index < program_.rules.size(); ++index) {
        if (std::ranges::none_of(program_.rules[index].goals, [](const HornRule::Goal& goal) {
                return std::holds_alternative<Application>(goal);
            })) {
            join(idAt<RuleId>(index), std::nullopt, size);
        }
    }
    for (AtomIndex atom = 0; atom < known_.size(); ++atom) {
        for (const auto& [rule, goal] : slotsFor(known_[atom])) {
            join(rule, Trigger{goal, atom}, size);
        }
    }
}

void Grounder::join(RuleId id, std::optional<Trigger> trigger, ExpansionSize& size) {
    const HornRule& rule = program_.rules[indexOf(id)];
    evaluator_.countTries(1, rule.place);
    Scope scope;
    if (trigger && !unify(std::get<Application>(rule.goals[trigger->goal]), known_[trigger->atom], scope)) {
        return;
    }
    const Trigger first = trigger.value_or(Trigger{rule.goals.size(), 0});
    const std::vector<AtomIndex> newest{first.atom};
    std::vector<Choice> choices;
    do {
        if (const std::size_t goal = choices.size(); goal == rule.goals.size()) {
            addInstance(id, choices, scope, size);
        } else {
            choices.push_back(goal == first.goal ? Choice{scope.size(), &newest}
                                                 : choiceFor(rule.goals[goal], scope));
        }
        while (!choices.empty() && !advance(rule, rule.goals[choices.size() - 1], choices.back(),
                                            first.atom + (choices.size() > first.goal ? 1 : 0), scope)) {
            choices.pop_back();
        }
    } while (!choices.empty());
}

Grounder::Choice Grounder::choiceFor(const HornRule::Goal& goal, const Scope& scope) {
    Choice choice{scope.size()};
    if (const auto* generator = std::get_if<Generator>(&goal)) {
        choice.members = evaluator_.membersOf(generator->list, scope);
    } else if (const auto* atom = std::get_if<Application>(&goal)) {
        static const std::vector<AtomIndex> none;
        const auto atomsWith = [&](std::size_t place, Term value) {
            const auto found = index_.find({atom->name, place, value});
            return found == index_.end() ? &none : &found->second;
        };
        choice.atoms = atomsWith(0, {});
        for (std::size_t place = 0; const Expression& argument : atom->arguments) {
            ++place;
            if (const auto name = argument.name();
                !name || !isVariable_[indexOf(*name)] || lookUp(scope, *name) != nullptr) {
                const std::vector<AtomIndex>* fewer = atomsWith(place, evaluator_.valueOf(argument, scope));
                choice.atoms = fewer->size() < choice.atoms->size() ? fewer : choice.atoms;
            }
        }
    }
    return choice;
}

bool Grounder::advance(const HornRule& rule, const HornRule::Goal& goal, Choice& choice, AtomIndex end,
                       Scope& scope) {
    scope.resize(choice.scopeSize);
    evaluator_.countTries(1, rule.place);
    if (const auto* test = std::get_if<Expression>(&goal)) {
        return choice.next++ == 0 && evaluator_.holds(*test, scope);
    }
    if (const auto* generator = std::get_if<Generator>(&goal)) {
        if (const Term* value = lookUp(scope, generator->variable)) {
            return choice.next++ == 0 && evaluator_.isMember(*value, *choice.members, rule.place);
        }
        if (choice.next == choice.members->size()) {
            return false;
        }
        scope.push_back({generator->variable, (*choice.members)[choice.next++]});
        return true;
    }
    while (choice.next < choice.atoms->size() && (*choice.atoms)[choice.next] < end) {
        const KnownAtom& atom = known_[(*choice.atoms)[choice.next++]];
        if (unify(std::get<Application>(goal), atom, scope)) {
            choice.chosen = atom.variable;
            return true;
        }
        scope.resize(choice.scopeSize);
        evaluator_.countTries(1, rule.place);
    }
    return false;
}

bool Grounder::unify(const Application& goal, const KnownAtom& atom, Scope& scope) const {
    if (goal.arguments.size() != atom.arguments.size()) {
        return false;
    }
    for (std::size_t place = 0; place < goal.arguments.size(); ++place) {
        const Term term = goal.arguments[place].parts.front().term;
        const bool isVariable = term.kind == Term::Kind::Name && isVariable_[indexOf(term.name())];
        if (const Term* value = isVariable ? lookUp(scope, term.name()) : &term; !value) {
            scope.push_back({term.name(), atom.arguments[place]});
        } else if (*value != atom.arguments[place]) {
            return false;
        }
    }
    return true;
}

void Grounder::addInstance(RuleId id, std::span<const Choice> choices, const Scope& scope,
                           ExpansionSize& size) {
    const HornRule& rule = program_.rules[indexOf(id)];
    std::vector<Literal> clause;
    for (const Choice& choice : choices) {
        if (choice.chosen) {
            clause.emplace_back(*choice.chosen, false);
        }
    }
    size.clauses += 1;
    size.nodes += static_cast<double>(3 * clause.size() + 2);
    size.requireWithinLimits(rule.place);
    if (rule.head) {
        std::vector<Term> arguments;
        for (const Expression& argument : rule.head->arguments) {
            arguments.push_back(evaluator_.valueOf(argument, scope));
        }
        clause.emplace_back(atom(rule.head->name, arguments), true);
        instances_[indexOf(id)].push_back(idAt<ClauseId>(clauses_.size()));
        clauses_.add(clause);
        return;
    }
    Query::Match match;
    std::ranges::transform(clause, std::back_inserter(match.goals), &Literal::variable);
    for (const NameId variable : rule.variables) {
        if (!program_.nameOf(variable).starts_with('_')) {
            match.values.push_back(program_.textOf(*lookUp(scope, variable)));
        }
    }
    if (answered_.emplace(id, match.values).second) {
        queries_.at(id).answers.push_back(std::move(match));
    }
}

std::vector<Query> Grounder::queries() const {
    std::vector<Query> all;
    std::ranges::copy(std::views::values(queries_), std::back_inserter(all));
    return all;
}

} // namespace satlens
