// Shrinking does for the lower levels what conflict analysis does for the last one. It replaces all literals
// of a level by one, their unique implication point, if that brings no new literal into the clause.
//
//     for each level with several literals in the clause:
//         go back along the trail, and resolve them with their reasons until one is left
//         give up on this level if a reason has a literal of another that the clause does not imply
//
// Source: Fleury and Biere, "Efficient all-UIP learned clause minimization", 2021.

#include "core/solve/cdcl/analysis.h"

namespace satlens {

void Analysis::shrink() {
    std::vector<Literal>& clause = learned_.clause;
    stampLevels();
    std::ranges::sort(clause, std::greater(),
                      [&](Literal literal) { return trail_.origin(literal).position; });
    auto kept = clause.begin();
    for (auto begin = clause.begin(); begin != clause.end();) {
        const Level level = trail_.origin(*begin).level;
        const auto end = std::find_if(begin, clause.end(),
                                      [&](Literal literal) { return trail_.origin(literal).level != level; });
        const Clause block(begin, end);
        if (const auto uip = block.size() > 1 ? uipOf(block) : std::nullopt) {
            replaceBlock(block, *uip);
            *kept++ = *uip;
        } else {
            kept = std::shift_left(kept, end, begin - kept);
        }
        begin = end;
    }
    clause.erase(kept, clause.end());
}

std::optional<Literal> Analysis::uipOf(Clause block) {
    const Level level = trail_.origin(block.front()).level;
    visited_.clear();
    const auto joins = [&](Literal literal) { return joinsBlock(literal, level); };
    std::ranges::for_each(block, joins);
    std::optional<Literal> uip;
    std::size_t resolved = 0;
    for (std::size_t position = trail_.origin(block.front()).position; !uip; --position) {
        const Literal pivot = trail_.literals()[position];
        if (!visited_.contains(pivot)) {
            continue;
        }
        const ClauseRef reason = trail_.origin(pivot).reason;
        if (++resolved == visited_.literals().size()) {
            uip = ~pivot;
        } else if (reason == noClause || !std::ranges::all_of(store_[reason].subspan(1), joins)) {
            break;
        }
    }
    return uip;
}

/// Returns false if the literal is of another level, and the clause would need it.
bool Analysis::joinsBlock(Literal literal, Level level) {
    const Trail::Origin& origin = trail_.origin(literal);
    if (origin.level == level) {
        visited_.insert(literal);
        return true;
    }
    const Mark known = markOf(literal);
    return origin.level == 0 || known == Mark::InClause || known == Mark::Implied ||
           (known == Mark::None && origin.reason != noClause && levelStamps_[origin.level] == stamp_ &&
            isImplied(literal));
}

/// The literals between the block and its UIP count as implied from now on, so that the proof cites them.
void Analysis::replaceBlock(Clause block, Literal uip) {
    if (markOf(uip) != Mark::InClause) {
        learned_.involved.push_back(uip);
    }
    for (const Literal literal : visited_.literals()) {
        if (markOf(literal) != Mark::InClause) {
            mark(literal, Mark::Implied);
        }
    }
    mark(uip, Mark::InClause);
    std::erase(dropped_, uip);
    for (const Literal literal : block) {
        if (literal != uip) {
            dropped_.push_back(literal);
            report(task_.sink, ShrinkStep{literal, uip});
        }
    }
}

} // namespace satlens
