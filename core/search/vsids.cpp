#include "core/search/vsids.h"

namespace satlens {

namespace {

constexpr std::uint64_t conflictsPerHalving = 256;
constexpr double variableDecay = 0.95;
/// With so few variables, assigned ones are compared too, so that no bar comes and goes.
constexpr std::size_t fewVariables = 64;

} // namespace

Vsids::Vsids(const SolverTask& task, const DecisionStrategy& strategy, const SearchView& view)
    : task_(task), strategy_(strategy), view_(view), perLiteral_(strategy.literalCounters),
      activity_((perLiteral_ ? 2 : 1) * task.order.size()), random_(strategy.seed) {
    for (std::uint32_t rank = 0; const Variable variable : task.order) {
        activity_.setTie(slotOf({variable, true}), perLiteral_ ? random_.next() : rank);
        activity_.setTie(slotOf({variable, false}), perLiteral_ ? random_.next() : rank);
        ++rank;
    }
    view.forEachOpenClause([&](Clause clause) {
        for (const Literal literal : clause) {
            unassigned(literal.variable());
            if (perLiteral_) {
                activity_.bump(slotOf(literal));
            }
        }
    });
}

void Vsids::keepToOpenClauses() {
    activity_.dropAll();
    view_.forEachOpenClause([&](Clause clause) {
        for (const Literal literal : clause) {
            unassigned(literal.variable());
        }
    });
}

void Vsids::afterConflict(Clause involved, Clause learned) {
    const Clause bumped = perLiteral_ ? learned : involved;
    for (const Literal literal : bumped) {
        activity_.bump(slotOf(literal));
        if (perLiteral_) {
            activity_.setTie(slotOf(literal), random_.next());
        }
    }
    if (task_.sink) {
        task_.sink->note(ScoresNote{scoresAfterBump(bumped)});
        task_.sink->record(BumpStep{static_cast<std::uint32_t>(bumped.size())});
    }
    const std::uint64_t interval = strategy_.interval > 0 ? strategy_.interval : conflictsPerHalving;
    if (perLiteral_ && ++conflicts_ % interval != 0) {
        return;
    }
    const double factor = perLiteral_ ? 0.5 : variableDecay;
    activity_.decay(factor);
    report(task_.sink, DecayStep{static_cast<float>(factor)});
}

std::span<const Score> Vsids::best(bool withRunnersUp) {
    const auto isFree = [&](Slot slot) { return !view_.isAssigned(literalOf(slot).variable()); };
    for (auto slot = activity_.best(); slot && !isFree(*slot); slot = activity_.best()) {
        activity_.dropBest();
    }
    if (const auto slot = activity_.best(); slot && !withRunnersUp) {
        return scoresOf({&*slot, 1});
    }
    Activity::Ranking ranking(activity_);
    activity_.offerTo(ranking, isFree);
    return scoresOf(ranking.slots());
}

std::span<const Score> Vsids::bestOpen() {
    Activity::Ranking ranking(activity_);
    for (const Variable variable : task_.order) {
        if (view_.isOpen(variable)) {
            ranking.offer(slotOf({variable, true}));
            ranking.offer(slotOf({variable, false}));
        }
    }
    return scoresOf(ranking.slots());
}

std::span<const Score> Vsids::scoresOf(std::span<const Slot> slots) {
    shown_.clear();
    for (const Slot slot : slots) {
        const auto value = static_cast<float>(activity_.score(slot));
        shown_.push_back({literalOf(slot), value, value});
    }
    return shown_;
}

std::span<const Score> Vsids::scoresAfterBump(Clause bumped) {
    Activity::Ranking bumpedSlots(activity_);
    for (const Literal literal : bumped) {
        bumpedSlots.offer(slotOf(literal));
    }
    Activity::Ranking all = bumpedSlots;
    activity_.offerTo(all, [](Slot) { return true; });
    for (std::size_t index = 0; task_.order.size() <= fewVariables && index < task_.order.size(); ++index) {
        if (const Variable variable = task_.order[index]; view_.isAssigned(variable)) {
            all.offer(slotOf({variable, true}));
            all.offer(slotOf({variable, false}));
        }
    }

    // The best half is shown first, and the remaining room goes to the scores that were bumped.
    Activity::Ranking chosen(activity_);
    for (const auto slots : {all.slots().first(std::min(all.slots().size(), scoresShown / 2)),
                             bumpedSlots.slots(), all.slots()}) {
        for (std::size_t next = 0; next < slots.size() && chosen.slots().size() < scoresShown; ++next) {
            chosen.offer(slots[next]);
        }
    }
    scoresOf(chosen.slots());
    for (Score& score : shown_) {
        score.before -= bumpedSlots.contains(slotOf(score.literal)) ? 1.0F : 0.0F;
    }
    return shown_;
}

} // namespace satlens
