#include "core/solve/cdcl/simplify/elimination.h"

#include "core/solve/cdcl/simplify/definition.h"
#include "core/solve/cdcl/steps.h"

#include <algorithm>
#include <ranges>

namespace satlens {

namespace {

using Index = ClausePool::Index;

constexpr std::size_t longestResolvent = 20;
constexpr std::size_t mostPairs = 2'000;
constexpr std::size_t mostGrowth = 4;

/// Returns nothing for a tautology. `positive` must be the pool's marked clause.
std::optional<std::vector<Literal>> resolventOf(Index positive, Index negative, Variable variable,
                                                const ClausePool& pool) {
    const std::vector<Literal>& other = pool[negative].literals;
    if (std::ranges::any_of(other, [&](Literal literal) {
            return literal.variable() != variable && pool.isMarked(~literal);
        })) {
        return std::nullopt;
    }
    std::vector<Literal> literals = pool[positive].literals;
    std::ranges::copy_if(other, std::back_inserter(literals),
                         [&](Literal literal) { return !pool.isMarked(literal); });
    std::erase_if(literals, [&](Literal literal) { return literal.variable() == variable; });
    return literals;
}

} // namespace

void Eliminator::eliminate(ClausePool& pool) {
    const auto pairs = [&](Variable variable) {
        return pool.occurrences({variable, true}) * pool.occurrences({variable, false});
    };
    std::vector<bool> frozen(task_.order.size());
    for (const Literal literal : task_.preferred) {
        frozen[indexOf(literal.variable())] = true;
    }
    std::vector<Variable> candidates = task_.order;
    for (bool progress = true; progress;) {
        progress = false;
        std::erase_if(candidates, [&](Variable variable) {
            return frozen[indexOf(variable)] ||
                   pool.occurrences({variable, true}) + pool.occurrences({variable, false}) == 0;
        });
        std::ranges::stable_sort(candidates, {}, pairs);
        for (const Variable variable : candidates) {
            if (pairs(variable) <= mostPairs && pool.mayWork(1) && tryToEliminate(variable, pool)) {
                progress = true;
            }
        }
    }
}

void Eliminator::eliminateMore(ClausePool& pool) {
    usesDefinitions_ = true;
    eliminate(pool);
    if (pool.mayWork(0)) {
        growth_ = std::clamp<std::size_t>(2 * growth_, 1, mostGrowth);
    }
}

std::optional<std::vector<Eliminator::Resolvent>>
Eliminator::resolventsOn(Variable variable, std::span<const Index> definition, ClausePool& pool) const {
    const auto defines = [&](Index clause) {
        return definition.empty() || std::ranges::count(definition, clause) > 0;
    };
    const std::size_t clauses = pool.occurrences({variable, true}) + pool.occurrences({variable, false});
    std::vector<Resolvent> resolvents;
    for (const Index positive : pool.clausesWith({variable, true})) {
        pool.mark(positive);
        for (const Index negative : pool.clausesWith({variable, false})) {
            if (!defines(positive) && !defines(negative)) {
                continue;
            }
            if (auto literals = resolventOf(positive, negative, variable, pool)) {
                if (literals->size() > longestResolvent || resolvents.size() == clauses + growth_) {
                    return std::nullopt;
                }
                resolvents.push_back({std::move(*literals), positive, negative});
            }
            if (!pool.mayWork(pool[negative].literals.size())) {
                return std::nullopt;
            }
        }
    }
    return clauses > 0 ? std::optional(std::move(resolvents)) : std::nullopt;
}

bool Eliminator::tryToEliminate(Variable variable, ClausePool& pool) {
    const std::vector<Index> definition =
        usesDefinitions_ ? definitionOf(variable, pool) : std::vector<Index>();
    const std::optional<std::vector<Resolvent>> resolvents = resolventsOn(variable, definition, pool);
    if (!resolvents) {
        return false;
    }
    const Index firstNew = pool.size();
    for (const Resolvent& resolvent : *resolvents) {
        pool.addResolvent(resolvent.literals, resolvent.positive, resolvent.negative);
    }
    Eliminated& saved = eliminated_.emplace_back(Eliminated{variable, {}});
    isEliminated_[indexOf(variable)] = true;
    std::uint32_t removed = 0;
    for (const bool positive : {true, false}) {
        for (const Index index : pool.clausesWith({variable, positive})) {
            if (positive) {
                saved.clauses.push_back(pool[index].literals);
            }
            pool.remove(index);
            ++removed;
        }
    }
    report(task_.sink,
           EliminationStep{variable, removed, pool.size() - firstNew, !definition.empty(), usesDefinitions_});
    subsumeFrom(firstNew, pool, task_.sink);
    return true;
}

void Eliminator::restore(Assignment& model) const {
    for (const Eliminated& entry : std::views::reverse(eliminated_)) {
        const auto needsIt = [&](const std::vector<Literal>& clause) {
            return std::ranges::none_of(clause, [&](Literal literal) {
                return literal.variable() != entry.variable &&
                       model.completed(literal.variable()) == literal.positive();
            });
        };
        const Literal literal(entry.variable, std::ranges::any_of(entry.clauses, needsIt));
        model.makeTrue(literal);
        report(task_.sink, RestoreStep{literal});
    }
}

} // namespace satlens
