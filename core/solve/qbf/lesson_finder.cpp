#include "core/solve/qbf/lesson_finder.h"

#include <algorithm>
#include <utility>

namespace satlens {

LessonFinder::Lesson LessonFinder::analyze(const Constraint& empty) {
    owner_ = empty.owner;
    absorb(empty, std::nullopt);
    for (reduce(); !lesson_.literals.empty(); reduce()) {
        const Literal latest = std::ranges::max(lesson_.literals, {}, [this](Literal literal) {
            return game_.playerOf(literal) == owner_ ? game_.origin(literal).position + 1 : 0;
        });
        if (asserts(latest)) {
            break;
        }
        const Constraint& reason = constraints_[game_.origin(latest).reason];
        report(sink_, ResolveStep{~latest, reason.id, 0});
        std::erase(lesson_.literals, latest);
        isIn_[latest.index()] = false;
        absorb(reason, ~latest);
    }
    for (const Literal literal : lesson_.literals) {
        isIn_[literal.index()] = false;
    }
    return std::exchange(lesson_, {});
}

void LessonFinder::absorb(const Constraint& constraint, std::optional<Literal> pivot) {
    for (const Literal literal : constraint.literals) {
        if (literal != pivot && !isIn_[literal.index()]) {
            isIn_[literal.index()] = true;
            lesson_.literals.push_back(literal);
        }
    }
}

void LessonFinder::reduce() {
    const bool ofCube = owner_ == Player::Forall;
    lesson_.reduced = prefix_.reduce(lesson_.literals, ofCube);
    for (const Literal literal : lesson_.reduced) {
        isIn_[literal.index()] = false;
    }
    if (!lesson_.reduced.empty()) {
        const Literal first = std::ranges::min(lesson_.reduced);
        report(sink_, ReduceStep{ofCube, static_cast<std::uint32_t>(lesson_.reduced.size()),
                                 ofCube ? ~first : first});
    }
}

bool LessonFinder::asserts(Literal latest) {
    const Level level = game_.origin(latest).level;
    std::optional<Literal> second;
    for (const Literal literal : lesson_.literals) {
        const bool reducible =
            game_.playerOf(literal) != owner_ && game_.blockOf(literal) > game_.blockOf(latest);
        if (literal == latest || reducible) {
            continue;
        }
        if (game_[literal] != Truth::False || game_.origin(literal).level >= level) {
            return false;
        }
        second = second && game_.origin(*second).level >= game_.origin(literal).level ? second : literal;
    }
    if (level == 0) {
        return false;
    }
    std::vector<Literal>& literals = lesson_.literals;
    std::iter_swap(literals.begin(), std::ranges::find(literals, latest));
    if (second) {
        std::iter_swap(literals.begin() + 1, std::ranges::find(literals, *second));
        lesson_.jumpTo = game_.origin(*second).level;
    }
    return true;
}

} // namespace satlens
