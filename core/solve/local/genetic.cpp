// The genetic search breeds a population of assignments, whose fitness is their number of true clauses. It
// cannot show that there is no model.
//
//     start from random assignments
//     until one makes every clause true, or no generation is left:
//         keep the fittest
//         fill each other place: choose two parents by tournament, cross them, and perhaps flip one variable

#include "core/method/task.h"
#include "core/search/bits.h"
#include "core/solve/local/methods.h"
#include "core/solve/local/steps.h"

#include <numeric>

namespace satlens {
namespace {

class GeneticSearch {
public:
    explicit GeneticSearch(const SolverTask& task) : task_(task), random_(task.options[seedOption]) {
        while (population_.size() < task.options[populationOption] && !task.budget.spentNow()) {
            population_.push_back(randomBits(task.order.size(), random_));
        }
    }

    Answer solve() {
        for (; score(); ++generation_) {
            const Individual fittest = reportFittest();
            if (fitness_[indexOf(fittest)] == task_.cnf.size()) {
                return {.verdict = Verdict::Satisfiable,
                        .model = assignmentOf(member(fittest)),
                        .statistics = statistics()};
            }
            if (generation_ == mostGenerations()) {
                return {.unknownReason = outOfTries, .statistics = statistics()};
            }
            report(task_.sink, EliteStep{generation_, fittest});
            std::vector<Bits> next{member(fittest)};
            while (next.size() < population_.size() && !task_.budget.spentNow()) {
                next.push_back(breed(idAt<Individual>(next.size())));
            }
            population_ = std::move(next);
        }
        return {.statistics = statistics()};
    }

private:
    const Bits& member(Individual individual) const { return population_[indexOf(individual)]; }
    Statistics statistics() const { return {.work = {"generations", generation_}}; }

    std::uint64_t mostGenerations() const {
        const std::uint64_t bySize =
            std::clamp<std::uint64_t>(5 * task_.order.size() * task_.order.size(), 20, 100'000);
        return budget_ > 0 ? budget_ : bySize;
    }

    /// Returns false if the budget is spent. Scoring reads the whole formula, so each individual asks.
    bool score() {
        fitness_.clear();
        while (!task_.budget.spentNow() && fitness_.size() < population_.size()) {
            fitness_.push_back(fitnessOf(population_[fitness_.size()], task_.cnf));
        }
        return !task_.budget.spent();
    }

    /// Of equals it takes the last, so that the elite can drift across a plateau.
    Individual reportFittest() {
        std::size_t fittest = 0;
        for (std::size_t index = 0; index < fitness_.size(); ++index) {
            fittest = fitness_[index] >= fitness_[fittest] ? index : fittest;
        }
        const double mean =
            std::accumulate(fitness_.begin(), fitness_.end(), 0.0) / static_cast<double>(fitness_.size());
        report(task_.sink, PopulationNote{population_});
        report(task_.sink, GenerationStep{generation_, idAt<Individual>(fittest), fitness_[fittest],
                                          static_cast<float>(mean)});
        return idAt<Individual>(fittest);
    }

    /// Draws two individuals other than `barred`, and returns the winner and the loser.
    std::pair<Individual, Individual> tournament(std::optional<Individual> barred) {
        const auto draw = [&](std::optional<Individual> rival) {
            for (;;) {
                if (const auto drawn = idAt<Individual>(random_.below(population_.size()));
                    drawn != barred && drawn != rival) {
                    return drawn;
                }
            }
        };
        const Individual first = draw(std::nullopt);
        const Individual second = draw(first);
        return fitness_[indexOf(second)] > fitness_[indexOf(first)] ? std::pair(second, first)
                                                                    : std::pair(first, second);
    }

    Bits breed(Individual place) {
        const auto [mother, mothersRival] = tournament(std::nullopt);
        const auto [father, fathersRival] = tournament(mother);
        report(task_.sink, SelectStep{generation_, place, mother, mothersRival, father, fathersRival});

        const std::size_t variables = task_.order.size();
        const std::size_t cut = variables < 2 ? variables : 1 + random_.below(variables - 1);
        Bits child = crossover(member(mother), member(father), task_.order, cut);
        report(task_.sink,
               CrossoverStep{generation_, place, mother, father, static_cast<std::uint32_t>(cut)});

        if (variables > 0 && random_.below(100) < task_.options[mutationOption]) {
            const Variable variable = task_.order[random_.below(variables)];
            const Literal literal(variable, !child[indexOf(variable)]);
            makeTrueIn(child, literal);
            report(task_.sink, MutationStep{generation_, place, literal});
        }
        return child;
    }

    const SolverTask& task_;
    std::uint32_t budget_ = task_.options[budgetOption];
    Random random_;
    std::vector<Bits> population_;
    std::vector<std::uint32_t> fitness_;
    std::uint32_t generation_ = 0;
};

constexpr auto geneticOptions =
    std::to_array<const OptionInfo*>({&seedOption, &budgetOption, &populationOption, &mutationOption});

} // namespace

constexpr MethodInfo geneticMethod{
    .name = "genetic",
    .rival = &walkSatMethod,
    .options = geneticOptions,
    .solveClauses = [](const SolverTask& task) { return GeneticSearch(task).solve(); }};

} // namespace satlens
