#pragma once

#include "core/formula/operators.h"
#include "core/read/diagnostic.h"

namespace satlens {

enum class TokenKind : std::uint8_t { Name, Constant, Prefix, Infix, Open, Close, End };

struct Token {
    TokenKind kind = TokenKind::End;
    Op op = Op::Variable;
    TextRange place;
};

/// Cuts formula text into tokens, taking the longest spelling at each place.
class Lexer {
public:
    explicit Lexer(std::string_view text) : text_(text) {}

    /// Throws Refusal at a symbol that is not in the language.
    Token next();

private:
    std::string_view rest() const { return text_.substr(offset_); }
    void skipBlanksAndComments();
    Token take(TokenKind kind, Op op, std::size_t length);
    Token takeWord();

    std::string_view text_;
    std::size_t offset_ = 0;
};

} // namespace satlens
