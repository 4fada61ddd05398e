#include "core/search/decider.h"

#include "core/read/finding.h"

namespace satlens {

Decider::Decider(const SolverTask& task, const DecisionStrategy& strategy, const SearchView& view,
                 Candidates candidates)
    : task_(task), strategy_(strategy), view_(view), candidates_(candidates), counting_(task, strategy, view),
      phases_(strategy.savedPhases ? task.order.size() : 0) {
    if (strategy.heuristic == Heuristic::Vsids) {
        vsids_.emplace(task, strategy, view);
    }
}

std::optional<AssignStep> Decider::decide(Level level) {
    const std::span<const Score> scores = best(task_.sink ? scoresShown : 1);
    if (scores.empty()) {
        return std::nullopt;
    }
    AssignStep step{Cause::Decision, Basis::Rule, scores.front().literal, level};
    const Variable chosen = step.literal.variable();
    const auto isFree = [&](Literal literal) { return !view_.isAssigned(literal.variable()); };
    if (const auto whatIf = task_.whatIfs.find(++decisions_); whatIf != task_.whatIfs.end()) {
        if (!isFree(whatIf->second)) {
            refuse(Finding::WhatIfAssigned, std::nullopt, {std::to_string(decisions_)});
        }
        step = {Cause::Decision, Basis::WhatIf, whatIf->second, level};
    } else if (const auto given = std::ranges::find_if(task_.preferred, isFree);
               given != task_.preferred.end()) {
        step = {Cause::Decision, Basis::GivenOrder, *given, level};
    } else if (strategy_.savedPhases) {
        if (const auto target = phases_.target(chosen); target && mode_ == Mode::Stable) {
            step = {Cause::Decision, Basis::TargetPhase, *target, level};
        } else if (const auto saved = phases_.saved(chosen)) {
            step = {Cause::Decision, Basis::SavedPhase, *saved, level};
        }
    }
    report(task_.sink, ScoresNote{scores});
    return step;
}

void Decider::setMode(Mode mode) {
    mode_ = mode;
    if (vsids_ && !queue_) {
        queue_.emplace(task_, view_, strategy_.firstValue);
    }
}

void Decider::showCandidates() {
    if (task_.sink) {
        task_.sink->note(ScoresNote{best(scoresShown)});
    }
}

std::span<const Score> Decider::best(std::size_t count) {
    if (queue_ && mode_ == Mode::Queue) {
        return queue_->best(count);
    }
    if (vsids_) {
        return candidates_ == Candidates::Open ? vsids_->bestOpen() : vsids_->best(count > 1);
    }
    if (strategy_.heuristic == Heuristic::Order) {
        takeNextInOrder(std::min(count, scoresShown / 2));
    } else {
        scores_ = counting_.best(count);
    }
    return scores_;
}

void Decider::takeNextInOrder(std::size_t count) {
    const std::vector<Variable>& order = task_.order;
    while (firstOpenRank_ < order.size() && !view_.isOpen(order[firstOpenRank_])) {
        ++firstOpenRank_;
    }
    scores_.clear();
    for (std::size_t rank = firstOpenRank_; rank < order.size() && scores_.size() < count; ++rank) {
        if (rank == firstOpenRank_ || view_.isOpen(order[rank])) {
            scores_.push_back({{order[rank], strategy_.firstValue},
                               static_cast<float>(rank + 1),
                               static_cast<float>(rank + 1)});
        }
    }
}

} // namespace satlens
