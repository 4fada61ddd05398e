#pragma once

#include "core/steps/sink.h"
#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <vector>

namespace satlens {

/// Keeps scores that rise by one and decay together, with a heap of those that wait to be chosen. Decay
/// touches no score: it makes all later rises larger instead.
class Activity {
public:
    using Slot = std::uint32_t;

    /// Keeps the best few of the slots that are offered, best first. Of exact ties the earlier offer wins.
    class Ranking {
    public:
        static constexpr std::size_t capacity = scoresShown;

        explicit Ranking(const Activity& activity) : activity_(activity) {}

        std::span<const Slot> slots() const { return std::span(slots_).first(size_); }
        bool contains(Slot slot) const { return std::ranges::find(slots(), slot) != slots().end(); }
        bool hasRoomFor(Slot slot) const { return size_ < capacity || activity_.before(slot, slots_.back()); }
        void offer(Slot slot);

    private:
        const Activity& activity_;
        std::array<Slot, capacity> slots_{};
        std::size_t size_ = 0;
    };

    explicit Activity(std::size_t slots) : entries_(slots) {}

    double score(Slot slot) const { return entries_[slot].score / unit_; }
    /// Of equal scores, the lower tie goes first.
    bool before(Slot a, Slot b) const {
        const Entry& left = entries_[a];
        const Entry& right = entries_[b];
        return left.score != right.score ? left.score > right.score : left.tie < right.tie;
    }

    void setTie(Slot slot, std::uint32_t tie);
    void bump(Slot slot);
    void decay(double factor);

    void enqueue(Slot slot) {
        if (entries_[slot].position == absent) {
            heap_.push_back(slot);
            siftUp(heap_.size() - 1);
        }
    }
    std::optional<Slot> best() const { return heap_.empty() ? std::nullopt : std::optional(heap_.front()); }
    void dropBest();
    void dropAll();
    /// Offers the waiting slots that `accept` takes to `ranking`, but skips those that could not enter it.
    template <class Accept>
    void offerTo(Ranking& ranking, Accept accept) const {
        // This walks the heap in preorder. Positions count from 1 here, so that a left child's is even.
        for (std::size_t position = 1; position > 0;) {
            if (position <= heap_.size() && ranking.hasRoomFor(heap_[position - 1])) {
                if (accept(heap_[position - 1])) {
                    ranking.offer(heap_[position - 1]);
                }
                position *= 2;
            } else {
                position >>= std::countr_one(position);
                position += position > 0 ? 1 : 0;
            }
        }
    }

private:
    static constexpr std::uint32_t absent = std::numeric_limits<std::uint32_t>::max();

    struct Entry {
        double score = 0;
        std::uint32_t tie = 0;
        std::uint32_t position = absent;
    };

    void siftUp(std::size_t position);
    void siftDown(std::size_t position);
    void put(Slot slot, std::size_t position);

    std::vector<Entry> entries_;
    std::vector<Slot> heap_;
    double unit_ = 1;
};

} // namespace satlens
