#pragma once

#include <algorithm>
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

    /// This is cheap enough for an inner loop. It looks at the clock only now and then, and more often if the
    /// loop is slow.
    bool spent() {
        if (--callsToSkip_ > 0) {
            return spent_;
        }
        constexpr std::chrono::milliseconds longWait{2};
        constexpr std::uint32_t mostCallsPerLook = 32;
        const Clock::time_point now = Clock::now();
        callsPerLook_ = now - std::exchange(lastLook_, now) > longWait
                            ? 1
                            : std::min(2 * callsPerLook_, mostCallsPerLook);
        callsToSkip_ = callsPerLook_;
        return spentNow();
    }

    bool isOverdue() const { return deadline_ && Clock::now() >= *deadline_; }

    bool spentNow() {
        spent_ = spent_ || isOverdue() || (shouldStop_ && shouldStop_());
        return spent_;
    }

private:
    std::function<bool()> shouldStop_;
    std::function<void(double)> onProgress_;
    std::optional<Clock::time_point> deadline_;
    Clock::time_point lastLook_;
    std::uint32_t callsPerLook_ = 1;
    std::uint32_t callsToSkip_ = 1;
    bool spent_ = false;
};

} // namespace satlens
