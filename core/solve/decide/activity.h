#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <vector>

namespace satlens {

/// Scores that rise by one and decay together, with a heap of those that are waiting to be chosen.
///
/// Decay touches no score: it makes all later rises larger instead.
class Activity {
public:
    using Slot = std::uint32_t;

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
            rise(heap_.size() - 1);
        }
    }
    std::optional<Slot> best() const { return heap_.empty() ? std::nullopt : std::optional(heap_.front()); }
    void dropBest();
    /// The best `count` waiting slots that `accept` takes, best first.
    std::vector<Slot> leaders(std::size_t count, const std::function<bool(Slot)>& accept) const;

private:
    static constexpr std::uint32_t absent = std::numeric_limits<std::uint32_t>::max();

    struct Entry {
        double score = 0;
        std::uint32_t tie = 0;
        std::uint32_t position = absent;
    };

    void rise(std::size_t position);
    void sink(std::size_t position);
    void put(Slot slot, std::size_t position);

    std::vector<Entry> entries_;
    std::vector<Slot> heap_;
    double unit_ = 1;
};

} // namespace satlens
