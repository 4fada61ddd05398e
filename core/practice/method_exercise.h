#pragma once

#include "core/cnf/random.h"
#include "core/method/options.h"
#include "core/practice/judgement.h"
#include "core/practice/task.h"

namespace satlens {

/// Holds an exercise that a method defines in its own folder. Its `Kind` is a value with `isFinished`,
/// `attempt` and `advice`, like every other exercise.
class MethodExercise {
public:
    template <class Kind>
    MethodExercise(Method method, Kind kind)
        : method_(method), state_(std::make_shared<StateOf<Kind>>(std::move(kind))) {}

    Method method() const { return method_; }
    template <class Kind>
    const Kind& as() const {
        return dynamic_cast<const StateOf<Kind>&>(*state_).kind;
    }

    bool isFinished() const { return state_->isFinished(); }
    Move advice() const { return state_->advice(); }
    Judgement attempt(const Move& move) {
        const std::shared_ptr<State> next = state_->copy();
        state_ = next;
        return next->attempt(move);
    }

private:
    struct State {
        virtual ~State() = default;
        virtual std::shared_ptr<State> copy() const = 0;
        virtual bool isFinished() const = 0;
        virtual Move advice() const = 0;
        virtual Judgement attempt(const Move& move) = 0;
    };

    template <class Kind>
    struct StateOf : State {
        explicit StateOf(Kind start) : kind(std::move(start)) {}
        std::shared_ptr<State> copy() const override { return std::make_shared<StateOf>(kind); }
        bool isFinished() const override { return kind.isFinished(); }
        Move advice() const override { return kind.advice(); }
        Judgement attempt(const Move& move) override { return kind.attempt(move); }

        Kind kind;
    };

    Method method_;
    std::shared_ptr<const State> state_;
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
