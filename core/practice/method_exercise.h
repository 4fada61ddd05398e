#pragma once

#include "core/cnf/random.h"
#include "core/method/options.h"
#include "core/practice/judgement.h"
#include "core/practice/task.h"

#include <any>

namespace satlens {

/// Holds an exercise that a method defines in its own folder. Its `Kind` is a value with `isFinished`,
/// `attempt` and `advice`, like every other exercise.
class MethodExercise {
public:
    template <class Kind>
    MethodExercise(Method method, Kind kind)
        : method_(method), kind_(std::move(kind)),
          isFinished_([](const std::any& held) { return std::any_cast<const Kind&>(held).isFinished(); }),
          advice_([](const std::any& held) { return std::any_cast<const Kind&>(held).advice(); }),
          attempt_(
              [](std::any& held, const Move& move) { return std::any_cast<Kind&>(held).attempt(move); }) {}

    Method method() const { return method_; }
    template <class Kind>
    const Kind& as() const {
        return std::any_cast<const Kind&>(kind_);
    }

    bool isFinished() const { return isFinished_(kind_); }
    Move advice() const { return advice_(kind_); }
    Judgement attempt(const Move& move) { return attempt_(kind_, move); }

private:
    Method method_;
    std::any kind_;
    bool (*isFinished_)(const std::any&);
    Move (*advice_)(const std::any&);
    Judgement (*attempt_)(std::any&, const Move&);
};

/// This is all that the rest of `core` knows about a method's own exercise. Its topic has the method's name.
struct ExerciseInfo {
    /// Lessons store the verbs of its moves, and the settings the names of its mistakes.
    std::span<const std::string_view> verbs;
    std::span<const std::string_view> mistakes;
    /// Lets the student continue a demonstration after the step `last`. Throws Refusal.
    MethodExercise (*start)(const Timeline& demonstration, StepIndex last);
    /// Draws one input, and returns nothing if it does not suit the difficulty.
    std::optional<std::string> (*drawInput)(Difficulty, Random&);
};

/// The index is that in the method's `ExerciseInfo::mistakes`.
struct MethodMistake {
    Method method;
    std::size_t index;
};

/// The methods' own mistakes are numbered after those that `Mistake` names.
Mistake mistakeOf(MethodMistake own);
std::optional<MethodMistake> ownerOf(Mistake mistake);

} // namespace satlens
