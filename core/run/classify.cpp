#include "core/run/classify.h"

#include <atomic>
#include <future>

namespace satlens {

Answer classify(const SideSolver& solveSide, Budget& budget) {
    std::atomic<bool> stop = false;
    std::optional<Answer> refutation;
    const auto start = [&](bool negated) {
        return std::async(std::launch::async, [&, negated] {
            Budget own([&] { return stop.load(); });
            Answer answer = solveSide(negated, own);
            if (answer.verdict == Verdict::Unsatisfiable) {
                // Only one side can get here.
                refutation = answer;
                stop = true;
            }
            return answer;
        });
    };
    std::array sides{start(false), start(true)};
    for (const std::future<Answer>& side : sides) {
        while (side.wait_for(std::chrono::milliseconds(5)) != std::future_status::ready) {
            if (budget.spentNow()) {
                stop = true;
            }
        }
    }
    // Not even a refusal of the other side matters then.
    if (refutation) {
        return *refutation;
    }
    Answer answer = sides[0].get();
    const Answer negation = sides[1].get();
    if (answer.wasStopped() || negation.wasStopped()) {
        return {};
    }
    if (answer.verdict == Verdict::Unknown || negation.verdict == Verdict::Unknown) {
        return answer.verdict == Verdict::Unknown ? answer : negation;
    }
    answer.counterexample = negation.model;
    return answer;
}

} // namespace satlens
