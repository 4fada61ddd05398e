#pragma once

#include "core/read/lexer.h"
#include "core/read/problem.h"
#include "core/steps/sink.h"
#include <deque>

namespace satlens {

/// Dijkstra's shunting-yard algorithm over the operator table. Throws Refusal.
Problem parseFormula(std::string_view text, StepSink* sink = nullptr);

/// The same for tokens that have been cut from the text already, up to its End.
/// If `keepsPrimes`, a prime is part of a name whatever the connectives are.
Problem parseTokens(std::string_view text, std::deque<Token> tokens, bool keepsPrimes);

} // namespace satlens
