#include "core/solve/decide/vsids.h"

#include <algorithm>

namespace satlens {

namespace {

constexpr std::uint64_t conflictsPerHalving = 256;
constexpr double variableDecay = 0.95;
/// With so few variables, assigned ones are compared too, so that no bar comes and goes.
constexpr std::size_t fewVariables = 64;

} // namespace

Vsids::Vsids(const SolverTask& task, const SearchView& view)
    : task_(task), view_(view), perLiteral_(task.strategy.literalCounters),
      activity_((perLiteral_ ? 2 : 1) * task.order.size()), random_(task.strategy.seed) {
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

void Vsids::afterConflict(Clause involved, Clause learned) {
    const Clause bumped = perLiteral_ ? learned : involved;
    for (const Literal literal : bumped) {
        activity_.bump(slotOf(literal));
        if (perLiteral_) {
            activity_.setTie(slotOf(literal), random_.next());
        }
    }
    ScoresNote shown;
    if (task_.sink) {
        shown.scores = standings(bumped);
        task_.sink->note(shown);
        task_.sink->record(BumpStep{static_cast<std::uint32_t>(bumped.size())});
    }
    const std::uint64_t interval =
        task_.strategy.interval > 0 ? task_.strategy.interval : conflictsPerHalving;
    if (perLiteral_ && ++conflicts_ % interval != 0) {
        return;
    }
    const double factor = perLiteral_ ? 0.5 : variableDecay;
    activity_.decay(factor);
    if (task_.sink) {
        for (Score& score : shown.scores) {
            score = {score.literal, static_cast<float>(activity_.score(slotOf(score.literal))), score.value};
        }
        task_.sink->note(shown);
        task_.sink->record(DecayStep{static_cast<float>(factor)});
    }
}

std::vector<Score> Vsids::best(std::size_t count) {
    const auto isFree = [&](Slot slot) { return !view_.isAssigned(literalOf(slot).variable()); };
    for (auto slot = activity_.best(); slot && !isFree(*slot); slot = activity_.best()) {
        activity_.dropBest();
    }
    if (const auto slot = activity_.best(); slot && count == 1) {
        return {{literalOf(*slot), 0, 0}};
    }
    return ranked(activity_.leaders(count, isFree), count);
}

std::vector<Score> Vsids::bestOpen(std::size_t count) const {
    std::vector<Slot> slots;
    for (const Variable variable : task_.order) {
        if (view_.isOpen(variable)) {
            slots.insert(slots.end(), {slotOf({variable, true}), slotOf({variable, false})});
        }
    }
    return ranked(std::move(slots), count);
}

std::vector<Score> Vsids::ranked(std::vector<Slot> slots, std::size_t count) const {
    // Stable, so that of exact ties the heap's own choice stays first.
    std::ranges::stable_sort(slots, [&](Slot a, Slot b) { return activity_.before(a, b); });
    std::vector<Score> scores;
    for (const Slot slot : slots) {
        if (scores.size() < count &&
            std::ranges::find(scores, literalOf(slot), &Score::literal) == scores.end()) {
            const auto value = static_cast<float>(activity_.score(slot));
            scores.push_back({literalOf(slot), value, value});
        }
    }
    return scores;
}

std::vector<Score> Vsids::standings(Clause bumped) const {
    std::vector<Slot> slots = activity_.leaders(scoresShown, [](Slot) { return true; });
    for (const Literal literal : bumped) {
        slots.push_back(slotOf(literal));
    }
    for (std::size_t index = 0; task_.order.size() <= fewVariables && index < task_.order.size(); ++index) {
        if (const Variable variable = task_.order[index]; view_.isAssigned(variable)) {
            slots.insert(slots.end(), {slotOf({variable, true}), slotOf({variable, false})});
        }
    }
    const auto rose = [&](const Score& score) {
        return std::ranges::any_of(bumped,
                                   [&](Literal literal) { return slotOf(literal) == slotOf(score.literal); });
    };
    std::vector<Score> scores = ranked(std::move(slots), 4 * scoresShown);
    if (scores.size() > scoresShown) {
        // After the leaders, the room goes to those that have risen.
        std::stable_partition(scores.begin() + scoresShown / 2, scores.end(), rose);
        scores.resize(scoresShown);
        std::ranges::stable_sort(scores, std::greater(), &Score::value);
    }
    for (Score& score : scores) {
        score.before -= rose(score) ? 1.0F : 0.0F;
    }
    return scores;
}

} // namespace satlens
