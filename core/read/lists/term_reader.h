#pragma once

#include "core/read/lists/program.h"
#include "core/read/lists/token_cursor.h"

namespace satlens {

/// How many of the next tokens are names and numbers with + - * between them.
std::size_t tokensOfSum(TokenCursor& tokens);

// Each reads as far as its part of the text goes, and throws Refusal if that is not there.

/// Arithmetic binds tighter than comparison, and comparison tighter than the connectives.
Expression readExpression(TokenCursor& tokens, Program& program);
/// An expression up to its `in`.
Expression readMember(TokenCursor& tokens, Program& program);
/// One number or name.
Expression readTerm(TokenCursor& tokens, Program& program);
/// A name, a range, or entries in brackets.
ListText readList(TokenCursor& tokens, Program& program);
/// A name, and the arguments in the brackets right behind it.
Application readApplication(TokenCursor& tokens, Program& program);

} // namespace satlens
