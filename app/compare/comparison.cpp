#include "app/compare/comparison.h"

namespace satlens {

void Comparison::add(const Measurement& measurement) {
    if (const auto* tally = std::get_if<Tally>(&measurement)) {
        tallies.push_back(*tally);
    } else {
        results.push_back(std::get<Result>(measurement));
    }
}

double Comparison::progress() const {
    return static_cast<double>(tallies.size() + results.size()) /
           static_cast<double>((sweep ? sweep->points.size() : 1) * contestants.size());
}

void runComparison(const Comparison& wanted, const Problem* problem, const std::function<bool()>& shouldStop,
                   const std::function<void(const Measurement&)>& yield) {
    if (wanted.sweep) {
        runSweep(*wanted.sweep, wanted.contestants, shouldStop, yield);
        return;
    }
    for (const Contestant& contestant : wanted.contestants) {
        if (shouldStop()) {
            return;
        }
        yield(race(*problem, contestant, Budget(shouldStop)));
    }
}

} // namespace satlens
