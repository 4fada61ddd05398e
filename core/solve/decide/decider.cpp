#include "core/solve/decide/decider.h"

#include "core/read/diagnostic.h"

#include <algorithm>

namespace satlens {

Decider::Decider(const SolverTask& task, const SearchView& view, Candidates candidates)
    : task_(task), view_(view), candidates_(candidates), counting_(task, view),
      phases_(task.strategy.savedPhases ? task.order.size() : 0, Truth::Unassigned) {
    if (task.strategy.heuristic == Heuristic::Vsids) {
        vsids_.emplace(task, view);
    }
}

std::optional<AssignStep> Decider::decide(Level level) {
    ScoresNote shown{best(task_.sink ? scoresShown : 1)};
    if (shown.scores.empty()) {
        return std::nullopt;
    }
    AssignStep step{Cause::Decision, Basis::Rule, shown.scores.front().literal, level};
    const Variable favourite = step.literal.variable();
    const auto isFree = [&](Literal literal) { return !view_.isAssigned(literal.variable()); };
    if (const auto whatIf = task_.whatIfs.find(++decisions_); whatIf != task_.whatIfs.end()) {
        if (!isFree(whatIf->second)) {
            refuse(Finding::WhatIfAssigned, std::nullopt, {std::to_string(decisions_)});
        }
        step = {Cause::Decision, Basis::WhatIf, whatIf->second, level};
    } else if (const auto given = std::ranges::find_if(task_.preferred, isFree);
               given != task_.preferred.end()) {
        step = {Cause::Decision, Basis::GivenOrder, *given, level};
    } else if (!phases_.empty() && phases_[indexOf(favourite)] != Truth::Unassigned) {
        step = {Cause::Decision,
                Basis::SavedPhase,
                {favourite, phases_[indexOf(favourite)] == Truth::True},
                level};
    }
    if (task_.sink) {
        task_.sink->note(std::move(shown));
    }
    return step;
}

std::vector<Score> Decider::best(std::size_t count) {
    if (vsids_) {
        return candidates_ == Candidates::Open ? vsids_->bestOpen(count) : vsids_->best(count);
    }
    return task_.strategy.heuristic == Heuristic::Order ? nextInOrder(std::min(count, scoresShown / 2))
                                                        : counting_.best(count);
}

std::vector<Score> Decider::nextInOrder(std::size_t count) {
    const std::vector<Variable>& order = task_.order;
    while (firstOpenRank_ < order.size() && !view_.isOpen(order[firstOpenRank_])) {
        ++firstOpenRank_;
    }
    std::vector<Score> scores;
    for (std::size_t rank = firstOpenRank_; rank < order.size() && scores.size() < count; ++rank) {
        if (rank == firstOpenRank_ || view_.isOpen(order[rank])) {
            scores.push_back(
                {{order[rank], true}, static_cast<float>(rank + 1), static_cast<float>(rank + 1)});
        }
    }
    return scores;
}

} // namespace satlens
