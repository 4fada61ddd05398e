#include "core/solve/cdcl/cdcl.h"

namespace satlens {

namespace {

/// Returns the worse half of the learned clauses, by their activity over the cube of their glue. Reasons
/// stay, and so do clauses of two literals.
std::vector<ClauseRef> clausesToDelete(const ClauseStore& store, const Trail& trail) {
    // Ties go by age, so that the choice is the same on every platform.
    std::vector<std::pair<float, ClauseRef>> candidates;
    for (const ClauseStore::Info& info : store.all()) {
        if (!info.isLearned()) {
            continue;
        }
        const Clause literals = store[info.ref];
        const auto isReason = [&] {
            return trail.isTrue(literals.front()) && trail.origin(literals.front()).reason == info.ref;
        };
        if (literals.size() > 2 && !isReason()) {
            const auto glue = static_cast<float>(info.glue);
            candidates.emplace_back(info.activity / (glue * glue * glue), info.ref);
        }
    }
    const auto middle = candidates.begin() + (std::ssize(candidates) + 1) / 2;
    std::ranges::nth_element(candidates, middle);
    std::vector<ClauseRef> worst;
    std::transform(candidates.begin(), middle, std::back_inserter(worst),
                   [](const auto& entry) { return entry.second; });
    std::ranges::sort(worst);
    return worst;
}

} // namespace

void Cdcl::deleteClauses() {
    schedule_.deleted();
    const std::vector<ClauseRef> deleted = clausesToDelete(store_, trail_);
    if (deleted.empty()) {
        return;
    }
    for (const ClauseRef clause : deleted) {
        propagator_.forget(clause);
        remove(clause);
    }
    compact();
    const auto kept = std::ranges::count_if(store_.all(), &ClauseStore::Info::isLearned);
    report(task_.sink,
           DeleteStep{static_cast<std::uint32_t>(deleted.size()), static_cast<std::uint32_t>(kept)});
}

void Cdcl::remove(ClauseRef clause) {
    registry_.remove(store_.info(clause).name, store_[clause]);
    store_.info(clause).deleted = true;
}

void Cdcl::compact() {
    store_.compact([this](const ClauseStore::Relocation& moved) {
        trail_.relocate(moved);
        propagator_.relocate(moved);
        std::ranges::transform(blocking_, blocking_.begin(), moved);
    });
    std::erase(blocking_, noClause);
    droppedBlocking_ = 0;
    openClauses_.clearOccurrences();
}

} // namespace satlens
