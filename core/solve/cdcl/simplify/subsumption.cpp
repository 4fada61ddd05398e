#include "core/solve/cdcl/simplify/clause_pool.h"
#include "core/solve/cdcl/steps.h"

#include <algorithm>

namespace satlens {

namespace {

using Index = ClausePool::Index;

/// `small` must be the pool's marked clause.
void compare(Index small, Index large, ClausePool& pool, StepSink* sink) {
    const ClausePool::Entry& entry = pool[large];
    if (large == small || entry.removed || (pool[small].signature & ~entry.signature) != 0 ||
        !pool.mayWork(entry.literals.size())) {
        return;
    }
    // At most one literal of the small clause may be missing from the large one.
    const std::uint64_t missing =
        (pool[small].signs[0] & ~entry.signs[0]) | (pool[small].signs[1] & ~entry.signs[1]);
    if ((missing & (missing - 1)) != 0) {
        return;
    }
    std::size_t shared = 0;
    std::optional<Literal> opposed;
    for (const Literal literal : entry.literals) {
        shared += pool.isMarked(literal) ? 1U : 0U;
        opposed = pool.isMarked(~literal) ? literal : opposed;
    }
    if (shared == pool[small].literals.size()) {
        pool.remove(large);
        report(sink, SubsumeStep{entry.name.id, pool[small].name.id});
    } else if (opposed && shared + 1 == pool[small].literals.size()) {
        std::vector<Literal> shorter = entry.literals;
        std::erase(shorter, *opposed);
        const Index result = pool.addResolvent(shorter, small, large);
        pool.remove(large);
        report(sink,
               StrengthenStep{pool[large].name.id, pool[small].name.id, pool[result].name.id, *opposed});
    }
}

} // namespace

void removeTautologies(ClausePool& pool, StepSink* sink) {
    for (Index index = 0; index < pool.size(); ++index) {
        pool.mark(index);
        if (std::ranges::any_of(pool[index].literals,
                                [&](Literal literal) { return pool.isMarked(~literal); })) {
            pool.remove(index);
            report(sink, SubsumeStep{pool[index].name.id, pool[index].name.id});
        }
    }
}

void subsumeFrom(Index first, ClausePool& pool, StepSink* sink) {
    std::vector<Index> candidates;
    for (Index small = first; small < pool.size() && pool.mayWork(candidates.size()); ++small) {
        candidates.clear();
        if (pool[small].removed) {
            continue;
        }
        const Literal rarest = std::ranges::min(pool[small].literals, {}, [&](Literal literal) {
            return pool.occurrences(literal) + pool.occurrences(~literal);
        });
        for (const Literal literal : {rarest, ~rarest}) {
            std::ranges::copy(pool.clausesWith(literal), std::back_inserter(candidates));
        }
        pool.mark(small);
        for (const Index large : candidates) {
            compare(small, large, pool, sink);
        }
    }
}

} // namespace satlens
