#include "core/solve/cdcl/clause_store.h"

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
    ClauseStore compacted;
    compacted.bump_ = bump_;
    compacted.words_.reserve(words_.size());
    compacted.infos_.reserve(infos_.size());
    for (Info& entry : infos_) {
        entry.ref = entry.deleted ? noClause : compacted.add((*this)[entry.ref], entry);
    }
    update([this](ClauseRef old) { return info(old).ref; });
    *this = std::move(compacted);
}

} // namespace satlens
