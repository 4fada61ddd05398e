#pragma once

#include "core/practice/method_exercise.h"
#include "core/solve/horn/marks.h"

namespace satlens {

enum class HornMistake : std::uint8_t {
    BodyNotMarked,
    MarkedBackwards,
    AlreadyMarked,
    ModelTooEarly,
    BottomOverlooked,
    RefutedTooEarly,
    PastBottom,
};

/// The student marks an atom of a clause. Place 0 is its head, and the atoms of its body count from 1.
struct HornMove {
    ClauseId clause;
    std::size_t place = 0;

    MethodMove written() const;
    static std::optional<HornMove> read(const Move& move);
};

/// The student may take the clauses whose bodies are marked in any order.
class HornExercise {
public:
    explicit HornExercise(const Cnf& cnf) : cnf_(std::make_shared<const Cnf>(cnf)), marks_(*cnf_) {}

    const HornMarks& marks() const { return marks_; }

    bool isFinished() const { return isFinished_; }
    Judgement attempt(const Move& move);
    Move advice() const;

private:
    /// Returns the first clause that would mark something new.
    std::optional<ClauseId> firstReady() const;
    std::vector<Literal> unmarkedBodyOf(ClauseId clause) const;
    Judgement claim(Claim claim);

    std::shared_ptr<const Cnf> cnf_;
    HornMarks marks_;
    bool isFinished_ = false;
};

extern const ExerciseInfo hornExercise;

} // namespace satlens
