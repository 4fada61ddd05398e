#pragma once

#include "app/captions/method_view.h"
#include "app/practice/exercise_scenes.h"
#include "app/practice/offers.h"
#include "app/practice/words/turn_captions.h"

namespace satlens {

/// This is all that the window and the worksheets know about a method's own exercise.
struct MethodExerciseView {
    Words::Phrase task;
    /// A worksheet adds this to the task, to say which solutions are accepted.
    Words::Phrase rules;
    /// A worksheet states the exercise by these formulas.
    QStringList (*givens)(const MethodExercise&, const Speller&);

    Places (*places)(const MethodExercise&);
    /// Returns the place that a move is made at.
    Link (*placeOf)(const MethodExercise&, const MethodMove&);
    Offers (*offers)(const MethodExercise&, const Link& cursor, const Speller&);
    /// The caption says what the move has done. Both exercises are the same object if there is no move.
    Scene (*scene)(const MethodExercise& before, const MethodExercise& after, const Viewpoint&);

    QString (*moveText)(const MethodExercise& before, const MethodMove&, const Speller&);
    Hint (*hint)(const MethodExercise&, const Move& advice, const Speller&);
    MistakeWords (*mistakeWords)(std::size_t index);
    /// This fills those placeholders of a mistake's words that its `Judgement` does not.
    Evidence (*evidence)(const MethodExercise&, const Move&, const Speller&) = nullptr;
};

inline const MethodExerciseView& viewOf(const MethodExercise& exercise) {
    return *viewOf(exercise.method()).exercise;
}

} // namespace satlens
