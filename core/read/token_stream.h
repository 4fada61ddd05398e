#pragma once

#include "core/read/dialect.h"
#include "core/read/lexer.h"

#include <deque>

namespace satlens {

/// Gives each token the meaning that its context decides, so that the parser sees only operands, operators
/// and brackets. Commas, line ends and ⊨ become the weakest of the infix operators, and empty sets become
/// constants.
class TokenStream {
public:
    TokenStream(std::string_view text, Dialect dialect)
        : text_(text), dialect_(dialect), lexer_(text, dialect.primeNegates) {}
    /// For tokens that have been cut from the text already, up to its End.
    TokenStream(std::string_view text, Dialect dialect, std::deque<Token> tokens)
        : text_(text), dialect_(dialect), lexer_({}), ahead_(std::move(tokens)) {}

    /// Throws Refusal.
    Token next();

    bool sawTurnstile() const { return sawTurnstile_; }
    /// At most one of each kind.
    const std::vector<Diagnostic>& notices() const { return notices_; }

private:
    /// What a comma directly inside a bracket means: nothing, and, or.
    enum class Role : std::uint8_t { Group, Set, InnerSet };

    struct Bracket {
        Role role;
        bool insideSet;
        std::optional<TextRange> comma{};
        bool onlyLiterals = true;
    };

    Token pull();
    /// The next token that is no line end.
    const Token& peek();
    /// Line ends count.
    const Token& tokenAhead(std::size_t index);
    Token afterLineEnds();
    std::optional<Token> interpret(Token token);
    std::optional<Token> separator(const Token& token);
    std::optional<Token> turnstile(const Token& token);
    /// Whether the word is followed by a name that cannot be the "or" of a formula.
    bool bindsAhead(std::size_t index);
    /// Gives the first variable's quantifier, and puts those of the others ahead.
    Token quantifier(const Token& token, Op op);
    Token open(const Token& token);
    void close();
    Token infix(const Token& token);
    void noteName(const Token& token);
    void notice(Finding finding, TextRange place);

    std::string_view text_;
    Dialect dialect_;
    Lexer lexer_;
    std::deque<Token> ahead_;
    std::vector<Bracket> brackets_;
    bool begun_ = false;
    bool operatorDue_ = false;
    bool atMemberStart_ = false;
    bool sawTurnstile_ = false;
    bool sawLowerCaseName_ = false;
    std::optional<TextRange> truthLetter_;
    std::vector<Diagnostic> notices_;
};

} // namespace satlens
