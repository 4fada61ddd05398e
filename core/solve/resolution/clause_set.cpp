#include "core/solve/resolution/clause_set.h"

#include "core/cnf/resolvent.h"
#include "core/read/limits.h"
#include "core/solve/resolution/steps.h"

#include <algorithm>
#include <array>

namespace satlens {
namespace {

std::uint32_t signatureOf(Clause clause) {
    std::uint32_t signature = 0;
    for (const Literal literal : clause) {
        signature |= std::uint32_t{1} << (literal.index() % 32);
    }
    return signature;
}

} // namespace

ClauseSet::ClauseSet(const SolverTask& task)
    : task_(task), clauses_(task.cnf), occurrences_(2 * task.order.size()), counts_(2 * task.order.size()),
      index_(task.order.size()) {
    clauses_.forEach([&](ClauseId id, Clause clause) {
        entries_.push_back({lineOf(id), false});
        if (clause.empty() && !refuted_) {
            refuted_ = true;
            task.proof.derive({}, std::array{lineOf(id)});
        }
    });
    for (std::size_t index = 0; index < clauses_.size() && !mustEnd(); ++index) {
        addInput(idAt<ClauseId>(index));
    }
}

void ClauseSet::addInput(ClauseId id) {
    sort(clauses_[id]);
    if (const auto by = clashIn(sorted_) ? id : subsumer()) {
        report(task_.sink, RemovalNote{id});
        report(task_.sink, SubsumeStep{id, *by});
    } else {
        insert(id);
    }
}

std::vector<ClauseId> ClauseSet::with(Literal literal) {
    std::vector<ClauseId> clauses;
    for (const Occurrence& occurrence : occurrencesOf(literal)) {
        if (has(occurrence.clause)) {
            clauses.push_back(occurrence.clause);
        }
    }
    return clauses;
}

std::vector<ClauseId> ClauseSet::with(Variable variable) {
    std::vector<ClauseId> clauses = with({variable, true});
    std::ranges::copy(with({variable, false}), std::back_inserter(clauses));
    return clauses;
}

std::span<const ClauseSet::Occurrence> ClauseSet::occurrencesOf(Literal literal) {
    std::vector<Occurrence>& list = occurrences_[literal.index()];
    if (list.size() > 2 * std::size_t{count(literal)}) {
        std::erase_if(list, [this](const Occurrence& occurrence) { return !has(occurrence.clause); });
    }
    return list;
}

void ClauseSet::resolve(ClauseId positive, ClauseId negative, Variable pivot) {
    if (!has(positive) || !has(negative)) {
        return;
    }
    ++statistics_.work.count;
    const std::vector<Literal> literals = resolventOf(clauses_[positive], clauses_[negative], pivot).literals;
    sort(literals);
    if (clashIn(sorted_)) {
        report(task_.sink, ResolventStep{pivot, positive, negative, Fate::Tautology});
    } else if (const auto by = subsumer()) {
        report(task_.sink, ResolventStep{pivot, positive, negative, Fate::Subsumed, *by});
    } else {
        const auto id = idAt<ClauseId>(clauses_.size());
        const std::array parents{entries_[indexOf(positive)].line, entries_[indexOf(negative)].line};
        clauses_.add(literals);
        entries_.push_back({task_.proof.derive(literals, parents, id), false});
        report(task_.sink, ClauseNote{literals});
        report(task_.sink, ResolventStep{pivot, positive, negative, Fate::Kept, id});
        refuted_ = literals.empty();
        insert(id);
    }
}

void ClauseSet::sort(Clause clause) {
    sorted_.assign(clause.begin(), clause.end());
    std::ranges::sort(sorted_);
}

std::optional<ClauseId> ClauseSet::subsumer() const {
    return subsumes_ ? index_.findSubsetOf(sorted_) : index_.find(sorted_);
}

void ClauseSet::insert(ClauseId id) {
    index_.set(sorted_, id);
    if (subsumes_ && !refuted_) {
        removeThoseSubsumedBy(id);
    }
    entries_[indexOf(id)].present = true;
    ++size_;
    const Occurrence occurrence{id, signatureOf(clauses_[id])};
    for (const Literal literal : clauses_[id]) {
        occurrences_[literal.index()].push_back(occurrence);
        ++counts_[literal.index()];
    }
}

void ClauseSet::removeThoseSubsumedBy(ClauseId id) {
    const Clause clause = clauses_[id];
    const std::uint32_t signature = signatureOf(clause);
    // Removing a clause reuses `sorted_`.
    const auto isInClause = [sorted = sorted_](Literal literal) {
        return std::ranges::binary_search(sorted, literal);
    };
    const Literal rarest = std::ranges::min(clause, {}, [this](Literal literal) { return count(literal); });
    for (const Occurrence& occurrence : occurrencesOf(rarest)) {
        const ClauseId other = occurrence.clause;
        if ((signature & ~occurrence.signature) == 0 && has(other) &&
            std::ranges::count_if(clauses_[other], std::cref(isInClause)) == std::ssize(clause)) {
            remove(other);
            report(task_.sink, SubsumeStep{other, id});
        }
    }
}

void ClauseSet::remove(ClauseId id) {
    entries_[indexOf(id)].present = false;
    --size_;
    for (const Literal literal : clauses_[id]) {
        --counts_[literal.index()];
    }
    sort(clauses_[id]);
    index_.set(sorted_, std::nullopt);
    task_.proof.forget(entries_[indexOf(id)].line, clauses_[id]);
    report(task_.sink, RemovalNote{id});
}

bool ClauseSet::isAtLimit() const {
    return statistics_.work.count >= limits::resolvents;
}

Answer ClauseSet::ending() const {
    return {.verdict = refuted_ ? Verdict::Unsatisfiable : Verdict::Unknown,
            .unknownReason = isAtLimit() ? resolventLimitReached : stoppedByUser,
            .statistics = statistics_};
}

/// The model only grows, so the search goes on where it stopped, and a long clause is read once.
std::optional<Literal> ClauseSet::forcedBy(ClauseId id) {
    const Clause clause = clauses_[id];
    const auto skipFalse = [&](std::uint32_t place) {
        while (place < clause.size() && model_[clause[place]] == Truth::False) {
            ++place;
        }
        return place;
    };
    Entry& entry = entries_[indexOf(id)];
    entry.firstOpen = skipFalse(entry.firstOpen);
    entry.secondOpen = skipFalse(std::max(entry.secondOpen, entry.firstOpen + 1));
    const bool isUnit = entry.firstOpen < clause.size() && entry.secondOpen >= clause.size() &&
                        model_[clause[entry.firstOpen]] == Truth::Unassigned;
    return isUnit ? std::optional(clause[entry.firstOpen]) : std::nullopt;
}

void ClauseSet::rebuild(Variable variable, std::span<const ClauseId> clauses) {
    RebuildStep step{{variable, false}, false};
    for (const ClauseId id : clauses) {
        if (const auto forced = step.forced ? std::nullopt : forcedBy(id)) {
            step = {*forced, true, id};
        }
    }
    model_.makeTrue(step.literal);
    report(task_.sink, step);
}

} // namespace satlens
