#pragma once

#include "core/practice/clauses/resolution_exercise.h"
#include "core/practice/clauses/search_exercise.h"
#include "core/practice/method_exercise.h"
#include "core/practice/rewriting/rewriting_exercise.h"
#include "core/practice/table_exercise.h"
#include "core/practice/task.h"
#include "core/practice/tseitin_exercise.h"

namespace satlens {

/// An exercise is a value, so an undo returns to an earlier copy.
using Exercise = std::variant<RewritingExercise, SearchExercise, ResolutionExercise, TableExercise,
                              TseitinExercise, MethodExercise>;

bool isFinished(const Exercise& exercise);
/// A move that is refused changes nothing.
Judgement attempt(Exercise& exercise, const Move& move);
/// Returns a legal move. Following this advice always finishes the exercise.
Move adviceFor(const Exercise& exercise);
/// Returns null unless the exercise is on clauses.
const Transcript* transcriptOf(const Exercise& exercise);

} // namespace satlens
