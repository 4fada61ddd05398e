#include "core/solve/cdcl/clause_store.h"

#include <algorithm>
#include <new>

namespace satlens {

ClauseRef ClauseStore::add(Clause literals, Info info) {
    if (words_.size() + headerWords + literals.size() >= indexOf(noClause)) {
        throw std::bad_alloc();
    }
    info.ref = idAt<ClauseRef>(words_.size());
    for (const std::size_t header : {literals.size(), infos_.size()}) {
        words_.push_back(std::bit_cast<Literal>(static_cast<std::uint32_t>(header)));
    }
    words_.insert(words_.end(), literals.begin(), literals.end());
    infos_.push_back(info);
    return info.ref;
}

void ClauseStore::decayActivity() {
    constexpr float largestBump = 0x1p60F;
    bump_ *= 1.0001F;
    if (bump_ > largestBump) {
        bump_ /= largestBump;
        for (Info& entry : infos_) {
            entry.activity /= largestBump;
        }
    }
}

void ClauseStore::compact(const std::function<void(const Relocation&)>& update) {
    const auto first = std::ranges::find_if(infos_, &Info::deleted);
    if (first == infos_.end()) {
        return;
    }
    const ClauseRef firstMoved = first->ref;
    ClauseStore moved;
    for (Info& entry : std::span(first, infos_.end())) {
        entry.ref =
            entry.deleted
                ? noClause
                : idAt<ClauseRef>(indexOf(firstMoved) + indexOf(moved.add((*this)[entry.ref], entry)));
    }
    update({*this, firstMoved});
    words_.erase(words_.begin() + static_cast<std::ptrdiff_t>(indexOf(firstMoved)), words_.end());
    infos_.erase(first, infos_.end());
    for (const Info& entry : moved.all()) {
        add(moved[entry.ref], entry);
    }
}

} // namespace satlens
