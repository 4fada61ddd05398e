#include "core/solve/resolution/subset_index.h"

#include <utility>

namespace satlens {

void SubsetIndex::set(Clause literals, std::optional<ClauseId> id) {
    Place place = 0;
    for (const Literal literal : literals) {
        Place before = 0;
        Place child = nodes_[place].firstChild;
        while (child != 0 && nodes_[child].literal < literal) {
            before = std::exchange(child, nodes_[child].next);
        }
        if (child == 0 || nodes_[child].literal != literal) {
            nodes_.push_back({.literal = literal, .next = child});
            child = static_cast<Place>(nodes_.size() - 1);
            (before == 0 ? nodes_[place].firstChild : nodes_[before].next) = child;
        }
        place = child;
    }
    nodes_[place].clause = id;
}

std::optional<ClauseId> SubsetIndex::find(Clause literals) const {
    Place place = 0;
    for (const Literal literal : literals) {
        place = nodes_[place].firstChild;
        while (place != 0 && nodes_[place].literal != literal) {
            place = nodes_[place].next;
        }
        if (place == 0) {
            return std::nullopt;
        }
    }
    return nodes_[place].clause;
}

std::optional<ClauseId> SubsetIndex::findSubsetOf(Clause literals) const {
    // Each node with the literals that may still follow it.
    std::vector<std::pair<Place, Clause>> pending{{0, literals}};
    while (!pending.empty()) {
        auto [place, rest] = pending.back();
        pending.pop_back();
        if (nodes_[place].clause) {
            return nodes_[place].clause;
        }
        for (Place child = nodes_[place].firstChild; child != 0 && !rest.empty();) {
            const Literal wanted = rest.front();
            const Node& node = nodes_[child];
            rest = rest.subspan(wanted <= node.literal ? 1 : 0);
            if (wanted == node.literal) {
                pending.emplace_back(child, rest);
            }
            child = node.literal <= wanted ? node.next : child;
        }
    }
    return std::nullopt;
}

} // namespace satlens
