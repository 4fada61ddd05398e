// WalkSAT keeps a value for every variable and repairs one false clause at a time. It cannot show that there
// is no model.
//
//     give every variable a random value
//     while a clause is false and flips are left:
//         pick a false clause at random
//         with probability `noise`: flip a random variable of it
//         otherwise: flip the variable of it that makes the fewest true clauses false
//
// Source: Selman, Kautz and Cohen, "Noise strategies for improving local search", 1994.

#include "core/method/task.h"
#include "core/search/bits.h"
#include "core/search/false_clauses.h"
#include "core/solve/local/methods.h"
#include "core/solve/local/steps.h"

namespace satlens {
namespace {

class WalkSat {
public:
    explicit WalkSat(const SolverTask& task)
        : task_(task), random_(task.options[seedOption]),
          false_(task.cnf, randomBits(task.order.size(), random_)) {
        task.cnf.forEach(
            [this](ClauseId, Clause clause) { hasEmptyClause_ = hasEmptyClause_ || clause.empty(); });
    }

    Answer solve() {
        reportValues();
        report(task_.sink, GuessStep{false_.count()});
        while (false_.count() > 0) {
            if (hasEmptyClause_ || statistics_.work.count == mostFlips()) {
                return {.unknownReason = hasEmptyClause_ ? nothingToFlip : outOfTries,
                        .statistics = statistics_};
            }
            if (task_.budget.spent()) {
                return {.statistics = statistics_};
            }
            repair(false_.list()[random_.below(false_.count())]);
        }
        return {.verdict = Verdict::Satisfiable,
                .model = assignmentOf(false_.values()),
                .statistics = statistics_};
    }

private:
    std::uint64_t mostFlips() const {
        const std::uint64_t bySize =
            std::clamp<std::uint64_t>(20 * false_.values().size() * false_.values().size(), 100, 10'000'000);
        return budget_ > 0 ? budget_ : bySize;
    }

    void repair(ClauseId clause) {
        const auto number = static_cast<std::uint32_t>(++statistics_.work.count);
        candidates_.clear();
        for (const Literal literal : task_.cnf[clause]) {
            const auto breaks = static_cast<float>(false_.breakCount(literal));
            candidates_.push_back({literal, breaks, breaks});
        }
        reportPick({clause, number});
        const bool atRandom = random_.below(100) < noise_;
        if (!atRandom) {
            const float fewest = std::ranges::min(candidates_, {}, &Score::value).value;
            std::erase_if(candidates_, [&](const Score& candidate) { return candidate.value > fewest; });
        }
        const Score chosen = candidates_[random_.below(candidates_.size())];
        false_.makeTrue(chosen.literal);
        report(task_.sink, WalkStep{chosen.literal, number, static_cast<std::uint32_t>(chosen.value),
                                    false_.count(), atRandom});
    }

    void reportValues() const { report(task_.sink, PopulationNote{{&false_.values(), 1}}); }

    void reportPick(const PickStep& step) const {
        if (!task_.sink) {
            return;
        }
        // The values are noted so seldom that they cost about a byte a flip.
        if (step.flip % (128 + false_.values().size() / 8) == 0) {
            reportValues();
        }
        std::vector<Score> shown = candidates_;
        if (shown.size() > scoresShown) {
            std::ranges::stable_sort(shown, {}, &Score::value);
            shown.resize(scoresShown);
        }
        report(task_.sink, ScoresNote{shown});
        report(task_.sink, step);
    }

    const SolverTask& task_;
    std::uint32_t budget_ = task_.options[budgetOption];
    std::uint32_t noise_ = task_.options[noiseOption];
    Random random_;
    FalseClauses false_;
    bool hasEmptyClause_ = false;
    std::vector<Score> candidates_;
    Statistics statistics_{.work = {"flips"}};
};

constexpr auto walkSatOptions = std::to_array<const OptionInfo*>({&seedOption, &budgetOption, &noiseOption});

} // namespace

constexpr MethodInfo walkSatMethod{
    .name = "walksat",
    .rival = &geneticMethod,
    .options = walkSatOptions,
    .solveClauses = [](const SolverTask& task) { return WalkSat(task).solve(); }};

} // namespace satlens
