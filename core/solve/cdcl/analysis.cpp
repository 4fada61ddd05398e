#include "core/solve/cdcl/analysis.h"

#include <algorithm>
#include <ranges>
#include <utility>

namespace satlens {

Analysis::Analysis(const SolverTask& task, ClauseStore& store, const Trail& trail,
                   const CdclStrategy& strategy)
    : task_(task), minimises_(strategy.minimise), shrinks_(strategy.shrink),
      bumpsReasons_(strategy.decisions.bumpReasons), learning_(strategy.conventions.learning), store_(store),
      trail_(trail), marks_(task.order.size(), Mark::None), visited_(task.order.size()) {}

const Analysis::LearnedClause& Analysis::analyze(ClauseRef conflict) {
    assert(trail_.level() > 0);
    resolveToUip(conflict);
    if (learning_ == Learning::Decisions) {
        resolveEarlierLevels();
    }
    for (const Literal literal : fixed_) {
        reportTrim(literal, true);
    }
    dropped_.clear();
    if (minimises_) {
        minimise();
    }
    if (shrinks_) {
        shrink();
    }
    if (bumpsReasons_) {
        involveReasons();
    }
    learned_.glue = stampLevels();
    learned_.jumpTo = 0;
    if (const auto rest = std::span(learned_.clause).subspan(1); !rest.empty()) {
        const auto levelOf = [&](Literal literal) { return trail_.origin(literal).level; };
        std::swap(rest.front(), *std::ranges::max_element(rest, {}, levelOf));
        learned_.jumpTo = levelOf(rest.front());
    }
    if (task_.proof.wanted()) {
        collectHints();
    }
    for (const Literal literal : marked_) {
        markOf(literal) = Mark::None;
    }
    marked_.clear();
    return learned_;
}

void Analysis::resolveToUip(ClauseRef conflict) {
    learned_.clause.resize(1);
    learned_.involved.clear();
    resolved_.clear();
    fixed_.clear();
    std::uint32_t ofThisLevel = addLiterals(conflict);
    for (const Literal pivot : std::views::reverse(trail_.literals())) {
        if (markOf(pivot) == Mark::None) {
            continue;
        }
        const ClauseRef reason = trail_.origin(pivot).reason;
        if (ofThisLevel == 1 && (learning_ == Learning::FirstUip || reason == noClause)) {
            learned_.clause.front() = ~pivot;
            return;
        }
        ofThisLevel = ofThisLevel - 1 + addLiterals(reason);
        reportResolution(pivot, ofThisLevel);
    }
}

void Analysis::resolveEarlierLevels() {
    const Clause earlier = Clause(trail_.literals()).first(trail_.origin(learned_.clause.front()).position);
    for (const Literal pivot : std::views::reverse(earlier)) {
        const Trail::Origin& origin = trail_.origin(pivot);
        if (markOf(pivot) != Mark::None && origin.level > 0 && origin.reason != noClause) {
            addLiterals(origin.reason);
            std::erase(learned_.clause, ~pivot);
            reportResolution(pivot, 1);
        }
    }
}

void Analysis::reportResolution(Literal pivot, std::uint32_t remaining) const {
    if (task_.sink) {
        task_.sink->record(ResolveStep{pivot, store_.info(trail_.origin(pivot).reason).name.id, remaining});
    }
}

std::uint32_t Analysis::addLiterals(ClauseRef clause) {
    resolved_.push_back(clause);
    store_.bumpActivity(clause);
    std::uint32_t ofThisLevel = 0;
    for (const Literal literal : store_[clause]) {
        if (markOf(literal) != Mark::None) {
            continue;
        }
        mark(literal, Mark::InClause);
        const Level level = trail_.origin(literal).level;
        (level == 0 ? fixed_ : learned_.involved).push_back(literal);
        if (level == trail_.level()) {
            ++ofThisLevel;
        } else if (level > 0) {
            learned_.clause.push_back(literal);
        }
    }
    return ofThisLevel;
}

void Analysis::mark(Literal literal, Mark mark) {
    markOf(literal) = mark;
    marked_.push_back(literal);
}

void Analysis::minimise() {
    stampLevels();
    const auto gone =
        std::remove_if(learned_.clause.begin() + 1, learned_.clause.end(), [&](Literal literal) {
            const bool implied = trail_.origin(literal).reason != noClause && isImplied(literal);
            if (implied) {
                dropped_.push_back(literal);
            }
            return implied;
        });
    learned_.clause.erase(gone, learned_.clause.end());
    if (task_.sink) {
        // The latest goes first, so that each is implied by literals that are still in the clause.
        std::ranges::sort(dropped_, std::greater(),
                          [&](Literal literal) { return trail_.origin(literal).position; });
        for (const Literal literal : dropped_) {
            reportTrim(literal, false);
        }
    }
}

bool Analysis::isImplied(Literal literal) {
    path_.assign(1, {literal, 1});
    while (!path_.empty()) {
        auto& [current, seen] = path_.back();
        const Clause reason = store_[trail_.origin(current).reason];
        if (seen == reason.size()) {
            if (markOf(current) == Mark::None) {
                mark(current, Mark::Implied);
            }
            path_.pop_back();
            continue;
        }
        const Literal next = reason[seen++];
        const Trail::Origin& origin = trail_.origin(next);
        if (origin.level == 0 || markOf(next) == Mark::InClause || markOf(next) == Mark::Implied) {
            continue;
        }
        // A level that the clause does not touch leads back to its decision.
        if (origin.reason == noClause || markOf(next) == Mark::NotImplied ||
            levelStamps_[origin.level] != stamp_) {
            for (const auto& entry : std::span(path_).subspan(1)) {
                mark(entry.first, Mark::NotImplied);
            }
            return false;
        }
        path_.emplace_back(next, 1);
    }
    return true;
}

/// Source: Liang, Ganesh, Poupart and Czarnecki, "Learning rate based branching heuristic for SAT solvers",
/// 2016.
void Analysis::involveReasons() {
    visited_.clear();
    for (const Literal literal : learned_.clause) {
        const ClauseRef reason = trail_.origin(literal).reason;
        for (const Literal cause : reason == noClause ? Clause() : store_[reason].subspan(1)) {
            if (trail_.origin(cause).level > 0 && markOf(cause) != Mark::InClause) {
                visited_.insert(cause);
            }
        }
    }
    std::ranges::copy(visited_.literals(), std::back_inserter(learned_.involved));
}

std::uint32_t Analysis::stampLevels() {
    ++stamp_;
    levelStamps_.resize(std::max<std::size_t>(levelStamps_.size(), trail_.level() + 1));
    std::uint32_t levels = 0;
    for (const Literal literal : learned_.clause) {
        levels += std::exchange(levelStamps_[trail_.origin(literal).level], stamp_) == stamp_ ? 0U : 1U;
    }
    return levels;
}

void Analysis::collectHints() {
    // The dropped literals grow to all that lie between them and the clause.
    std::size_t next = 0;
    while (next < dropped_.size()) {
        for (const Literal literal : store_[trail_.origin(dropped_[next++]).reason].subspan(1)) {
            const bool fixed = trail_.origin(literal).level == 0;
            if (markOf(literal) == (fixed ? Mark::None : Mark::Implied)) {
                mark(literal, Mark::Cited);
                (fixed ? fixed_ : dropped_).push_back(literal);
            }
        }
    }
    std::ranges::sort(dropped_, {}, [&](Literal literal) { return trail_.origin(literal).position; });
    learned_.hints.clear();
    for (const Literal literal : fixed_) {
        learned_.hints.push_back(units_[trail_.origin(literal).position]);
    }
    for (const Literal literal : dropped_) {
        learned_.hints.push_back(store_.info(trail_.origin(literal).reason).name.line);
    }
    for (const ClauseRef clause : std::views::reverse(resolved_)) {
        learned_.hints.push_back(store_.info(clause).name.line);
    }
}

void Analysis::proveFixed() {
    while (task_.proof.wanted() && units_.size() < trail_.literals().size()) {
        const ClauseRef reason = trail_.origin(trail_.literals()[units_.size()]).reason;
        if (reason == noClause) {
            // A pure literal does not follow from the clauses, and no conflict will ask for it.
            units_.emplace_back();
            continue;
        }
        const Clause literals = store_[reason];
        units_.push_back(literals.size() == 1
                             ? store_.info(reason).name.line
                             : task_.proof.derive(literals.first(1), hintsWithoutFixed(reason)));
    }
}

void Analysis::refute(ClauseRef conflict) {
    proveFixed();
    if (task_.proof.wanted()) {
        task_.proof.derive({}, hintsWithoutFixed(conflict));
    }
}

Hints Analysis::hintsWithoutFixed(ClauseRef clause) {
    learned_.hints.clear();
    for (const Literal literal : store_[clause]) {
        if (task_.proof.wanted() && trail_.isFalse(literal)) {
            learned_.hints.push_back(units_[trail_.origin(literal).position]);
        }
    }
    learned_.hints.push_back(store_.info(clause).name.line);
    return learned_.hints;
}

void Analysis::reportTrim(Literal literal, bool fixed) const {
    if (task_.sink) {
        task_.sink->record(TrimStep{literal, store_.info(trail_.origin(literal).reason).name.id, fixed});
    }
}

} // namespace satlens
