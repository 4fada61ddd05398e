#include "core/solve/cdcl/deletion.h"

#include <algorithm>

namespace satlens {

std::vector<ClauseRef> clausesToDelete(const ClauseStore& store, const Trail& trail) {
    constexpr std::uint32_t keptGlue = 2;
    std::vector<ClauseRef> candidates;
    for (const ClauseStore::Info& info : store.all()) {
        if (info.glue > keptGlue) {
            const Literal first = store[info.ref].front();
            if (!trail.isTrue(first) || trail.origin(first).reason != info.ref) {
                candidates.push_back(info.ref);
            }
        }
    }
    std::ranges::stable_sort(candidates, {}, [&](ClauseRef clause) { return store.info(clause).lastUsed; });
    candidates.resize((candidates.size() + 1) / 2);
    std::ranges::sort(candidates);
    return candidates;
}

} // namespace satlens
