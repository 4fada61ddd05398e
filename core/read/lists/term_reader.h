#pragma once

#include "core/read/lists/program.h"
#include "core/read/lists/token_cursor.h"

namespace satlens {

// Each reads as far as its part of the text goes, and throws Refusal if that is not there.

/// Arithmetic binds tighter than comparison, and comparison tighter than the connectives.
Expression readExpression(TokenCursor& tokens, Program& program);
/// One number or name.
Expression readTerm(TokenCursor& tokens, Program& program);
/// A name, a range, or entries in brackets.
ListText readList(TokenCursor& tokens, Program& program);
/// A name, and the arguments in the brackets right behind it.
Application readApplication(TokenCursor& tokens, Program& program);

} // namespace satlens
