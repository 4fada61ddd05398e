#include "core/run/pipeline.h"
#include "core/solve/horn/methods.h"
#include "core/solve/marking/methods.h"
#include "tests/support/formulas.h"

#include <benchmark/benchmark.h>

namespace satlens {

namespace {

void marking(benchmark::State& state) {
    const Problem problem = readProblem(samples::backwardChain(static_cast<std::size_t>(state.range(0))));
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(run(problem, {.method = &linearMethod}));
    }
}

BENCHMARK(marking)->Arg(30'000)->Arg(300'000);

/// Each atom needs the two before it. The clauses run backwards, so a search for a marked body would pass
/// them all.
void markingHorn(benchmark::State& state) {
    const std::int64_t clauses = state.range(0);
    std::string text = "p cnf " + std::to_string(clauses - 1) + ' ' + std::to_string(clauses) + "\n-" +
                       std::to_string(clauses - 1) + " 0\n";
    for (std::int64_t atom = clauses - 1; atom > 2; --atom) {
        text +=
            std::to_string(2 - atom) + ' ' + std::to_string(1 - atom) + ' ' + std::to_string(atom) + " 0\n";
    }
    const Problem problem = readProblem(text + "2 0\n1 0\n");
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(run(problem, {.method = &hornMethod}));
    }
}

BENCHMARK(markingHorn)->Arg(30'000)->Arg(300'000);

} // namespace

} // namespace satlens
