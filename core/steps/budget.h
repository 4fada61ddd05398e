#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <utility>

namespace satlens {

/// Tells a long job when to give up.
class Budget {
public:
    using Clock = std::chrono::steady_clock;

    Budget() = default;
    /// `shouldStop` is called now and then from the job's thread.
    explicit Budget(std::function<bool()> shouldStop) : shouldStop_(std::move(shouldStop)) {}

    /// Such a budget is spent after about this many calls of `spent`, on any machine.
    static Budget ofCalls(std::uint32_t calls) {
        Budget budget;
        budget.mostCalls_ = calls;
        return budget;
    }

    /// A limit of 0 means none.
    void limitTime(double seconds) {
        const auto limit =
            std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(seconds));
        deadline_ = seconds > 0 ? std::optional(Clock::now() + limit) : std::nullopt;
    }

    /// A job that knows how far it has come tells `listener`, as a fraction.
    void onProgress(std::function<void(double)> listener) { onProgress_ = std::move(listener); }
    void reportProgress(double fraction) const {
        if (onProgress_) {
            onProgress_(fraction);
        }
    }

    /// This is cheap enough for an inner loop, because only one call in 256 asks whether to stop. A slow loop
    /// asks sooner.
    bool spent() {
        ++calls_;
        return calls_ % 256 == 0 || (calls_ % 8 == 0 && hasWaitedLong()) ? spentNow() : spent_;
    }

    bool isOverdue() const { return deadline_ && Clock::now() >= *deadline_; }

    bool spentNow() {
        spent_ = spent_ || (mostCalls_ && calls_ % 256 == 0 && calls_ > *mostCalls_) || isOverdue() ||
                 (shouldStop_ && shouldStop_());
        return spent_;
    }

private:
    bool hasWaitedLong() {
        constexpr std::chrono::milliseconds longWait{10};
        const Clock::time_point now = Clock::now();
        return now - std::exchange(lastLook_, now) > longWait;
    }

    std::function<bool()> shouldStop_;
    std::function<void(double)> onProgress_;
    std::optional<Clock::time_point> deadline_;
    Clock::time_point lastLook_ = Clock::now();
    std::uint32_t calls_ = 0;
    std::optional<std::uint32_t> mostCalls_;
    bool spent_ = false;
};

} // namespace satlens
