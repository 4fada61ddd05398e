#pragma once

#include "core/read/lexer.h"
#include <deque>
#include <string_view>

namespace satlens {

/// The readings that depend on the text as a whole.
struct Dialect {
    /// It uses `v` for or.
    bool caretIsAnd = false;
    /// It uses the `+` and `*` of Boolean algebra.
    bool primeNegates = false;
    /// It lists clauses without braces around the list: `{p, q}, {!p}`.
    bool bareClauses = false;
};

Dialect dialectOf(std::string_view text);
/// Of a text with lists, whose tokens are given.
Dialect dialectOf(std::string_view text, const std::deque<Token>& tokens);

} // namespace satlens
