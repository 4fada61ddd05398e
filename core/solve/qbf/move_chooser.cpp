#include "core/solve/qbf/move_chooser.h"

#include <algorithm>

namespace satlens {

MoveChooser::MoveChooser(const SolverTask& task, const Game& game, const Coverage& coverage)
    : game_(game), coverage_(coverage), byActivity_(task.strategy.heuristic == Heuristic::Vsids),
      turns_(turnsOf(task.cnf, task.order)), activity_(task.order.size()),
      phases_(task.order.size(), Truth::Unassigned), random_(task.strategy.seed) {}

Literal MoveChooser::choose() {
    std::optional<Variable> best;
    for (auto turn = turns_.begin(); !best; ++turn) {
        for (const Variable variable : turn->variables) {
            if (game_[{variable, true}] == Truth::Unassigned &&
                (!best || activity_[indexOf(variable)] > activity_[indexOf(*best)])) {
                best = variable;
            }
        }
    }
    const Literal positive(*best, true);
    if (!byActivity_) {
        return positive;
    }
    if (const Truth phase = phases_[indexOf(*best)]; phase != Truth::Unassigned) {
        return {*best, phase == Truth::True};
    }
    // ∃ makes as many clauses true as it can, and ∀ as few.
    const bool helps = coverage_.openWith(positive) > coverage_.openWith(~positive);
    return {*best, helps == (game_.playerOf(positive) == Player::Exists)};
}

void MoveChooser::unassigned(Literal literal) {
    phases_[indexOf(literal.variable())] = truthOf(literal.positive());
}

void MoveChooser::learned(Clause literals) {
    constexpr double decay = 0.95;
    constexpr double largest = 1e100;
    for (const Literal literal : byActivity_ ? literals : Clause()) {
        activity_[indexOf(literal.variable())] += bump_;
    }
    bump_ /= decay;
    if (bump_ > largest) {
        std::ranges::for_each(activity_, [](double& activity) { activity /= largest; });
        bump_ /= largest;
    }
}

void MoveChooser::restarted() {
    for (const PrefixTurn& turn : turns_) {
        for (const Variable variable : turn.universal ? turn.variables : std::span<const Variable>()) {
            phases_[indexOf(variable)] = truthOf(random_.below(2) == 0);
        }
    }
}

} // namespace satlens
