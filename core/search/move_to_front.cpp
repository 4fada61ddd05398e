#include "core/search/move_to_front.h"

#include <algorithm>

namespace satlens {

MoveToFront::MoveToFront(const SolverTask& task, const SearchView& view, bool firstValue)
    : task_(task), view_(view), firstValue_(firstValue), links_(task.order.size() + 1),
      end_(static_cast<Index>(task.order.size())), cursor_(end_) {
    // The last variable starts in front. In an encoding it is usually a gate that depends on many others.
    for (const Variable variable : task.order) {
        links_[indexOf(variable)].stamp = ++stamps_;
    }
    keepToOpenClauses();
}

void MoveToFront::keepToOpenClauses() {
    std::vector<bool> isOpen(end_);
    std::vector<Index> open;
    view_.forEachOpenClause([&](Clause clause) {
        for (const Literal literal : clause) {
            if (!isOpen[indexOf(literal.variable())]) {
                isOpen[indexOf(literal.variable())] = true;
                open.push_back(static_cast<Index>(literal.variable()));
            }
        }
    });
    sortByStamp(open);
    std::ranges::fill(links_, Link{end_, end_});
    std::ranges::for_each(open, [this](Index variable) { putInFront(variable); });
    cursor_ = links_[end_].behind;
}

void MoveToFront::afterConflict(Clause involved) {
    moving_.clear();
    for (const Literal literal : involved) {
        moving_.push_back(static_cast<Index>(literal.variable()));
    }
    sortByStamp(moving_);
    for (const Index variable : moving_) {
        if (const Link link = links_[variable]; link.stamp > 0) {
            links_[link.ahead].behind = link.behind;
            links_[link.behind].ahead = link.ahead;
        }
        putInFront(variable);
    }
    cursor_ = links_[end_].behind;
    if (task_.sink) {
        task_.sink->note(ScoresNote{firstFrom(cursor_, scoresShown, false)});
        task_.sink->record(BumpStep{static_cast<std::uint32_t>(involved.size())});
    }
}

std::span<const Score> MoveToFront::best(std::size_t count) {
    while (cursor_ != end_ && view_.isAssigned(Variable{cursor_})) {
        cursor_ = links_[cursor_].behind;
    }
    return firstFrom(cursor_, count, true);
}

std::span<const Score> MoveToFront::firstFrom(Index first, std::size_t count, bool onlyUnassigned) {
    shown_.clear();
    for (Index next = first; next != end_ && shown_.size() < count; next = links_[next].behind) {
        if (!onlyUnassigned || !view_.isAssigned(Variable{next})) {
            const auto place = static_cast<float>(shown_.size() + 1);
            shown_.push_back({{Variable{next}, firstValue_}, place, place, true});
        }
    }
    return shown_;
}

void MoveToFront::putInFront(Index variable) {
    const Index first = links_[end_].behind;
    links_[variable] = {end_, first, ++stamps_};
    links_[first].ahead = variable;
    links_[end_].behind = variable;
}

void MoveToFront::sortByStamp(std::vector<Index>& variables) const {
    std::ranges::sort(variables, {}, [this](Index variable) { return links_[variable].stamp; });
}

} // namespace satlens
