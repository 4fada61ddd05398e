#include "core/search/activity.h"

#include <utility>

namespace satlens {

void Activity::setTie(Slot slot, std::uint32_t tie) {
    entries_[slot].tie = tie;
    if (entries_[slot].position != absent) {
        siftUp(entries_[slot].position);
        siftDown(entries_[slot].position);
    }
}

void Activity::bump(Slot slot) {
    entries_[slot].score += unit_;
    if (entries_[slot].position != absent) {
        siftUp(entries_[slot].position);
    }
}

void Activity::decay(double factor) {
    // The limit is a power of two, so that scaling rounds nothing.
    constexpr double largestUnit = 0x1p300;
    unit_ /= factor;
    if (unit_ > largestUnit) {
        unit_ /= largestUnit;
        for (Entry& entry : entries_) {
            entry.score /= largestUnit;
        }
    }
}

void Activity::dropBest() {
    entries_[heap_.front()].position = absent;
    heap_.front() = heap_.back();
    heap_.pop_back();
    if (!heap_.empty()) {
        siftDown(0);
    }
}

void Activity::dropAll() {
    for (const Slot slot : std::exchange(heap_, {})) {
        entries_[slot].position = absent;
    }
}

void Activity::Ranking::offer(Slot slot) {
    if (!hasRoomFor(slot) || contains(slot)) {
        return;
    }
    size_ = std::min(size_ + 1, capacity);
    std::size_t place = size_ - 1;
    for (; place > 0 && activity_.before(slot, slots_[place - 1]); --place) {
        slots_[place] = slots_[place - 1];
    }
    slots_[place] = slot;
}

void Activity::siftUp(std::size_t position) {
    const Slot slot = heap_[position];
    for (; position > 0 && before(slot, heap_[(position - 1) / 2]); position = (position - 1) / 2) {
        put(heap_[(position - 1) / 2], position);
    }
    put(slot, position);
}

void Activity::siftDown(std::size_t position) {
    const Slot slot = heap_[position];
    for (std::size_t child = 2 * position + 1; child < heap_.size(); child = 2 * position + 1) {
        child += child + 1 < heap_.size() && before(heap_[child + 1], heap_[child]) ? 1U : 0U;
        if (!before(heap_[child], slot)) {
            break;
        }
        put(heap_[child], position);
        position = child;
    }
    put(slot, position);
}

void Activity::put(Slot slot, std::size_t position) {
    heap_[position] = slot;
    entries_[slot].position = static_cast<std::uint32_t>(position);
}

} // namespace satlens
