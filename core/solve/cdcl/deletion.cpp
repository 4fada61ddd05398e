#include "core/solve/cdcl/deletion.h"

#include <algorithm>

namespace satlens {

std::vector<ClauseRef> clausesToDelete(const ClauseStore& store, const Trail& trail) {
    // Equal worth goes by age, so that the choice is the same everywhere.
    std::vector<std::pair<float, ClauseRef>> candidates;
    for (const ClauseStore::Info& info : store.all()) {
        const Clause literals = store[info.ref];
        const auto isReason = [&] {
            return trail.isTrue(literals.front()) && trail.origin(literals.front()).reason == info.ref;
        };
        if (info.glue > 0 && literals.size() > 2 && !isReason()) {
            const auto glue = static_cast<float>(info.glue);
            candidates.emplace_back(info.activity / (glue * glue * glue), info.ref);
        }
    }
    const auto middle = candidates.begin() + (std::ssize(candidates) + 1) / 2;
    std::ranges::nth_element(candidates, middle);
    std::vector<ClauseRef> doomed;
    std::transform(candidates.begin(), middle, std::back_inserter(doomed),
                   [](const auto& entry) { return entry.second; });
    std::ranges::sort(doomed);
    return doomed;
}

} // namespace satlens
