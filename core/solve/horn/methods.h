#pragma once

#include "core/method/answer.h"
#include "core/method/method.h"

namespace satlens {

Answer solveByHornMarking(const SolverTask& task);

/// A refusal has these arguments. The text of the clause is cut short.
enum class NotHornArgument : std::uint8_t { MethodName, Number, Text, FirstHead, SecondHead, IsNegation };

extern const MethodInfo hornMethod;

} // namespace satlens
