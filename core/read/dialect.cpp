#include "core/read/dialect.h"

#include "core/read/token_stream.h"

#include <algorithm>

namespace satlens {

namespace {

/// Whether the text, up to any ⊨, is two or more bracketed lists of literals.
bool listsBareClauses(std::string_view text) {
    Lexer lexer(text);
    std::size_t lists = 0;
    bool inside = false;
    bool looksLikeSets = false;
    TokenKind previous = TokenKind::End;
    for (Token token = lexer.next(); token.kind != TokenKind::End && token.kind != TokenKind::Turnstile;
         token = lexer.next()) {
        const bool punctuation = token.kind == TokenKind::Separator || token.kind == TokenKind::LineEnd;
        const bool literal = token.kind == TokenKind::Name ||
                             (token.kind == TokenKind::Prefix && token.op == Op::Not) ||
                             token.kind == TokenKind::Postfix;
        if (token.kind == TokenKind::Open && inside && previous == TokenKind::Prefix) {
            // The braces of \bar{p}.
            if (lexer.next().kind != TokenKind::Name || lexer.next().kind != TokenKind::Close) {
                return false;
            }
            token.kind = TokenKind::Name;
        } else if (token.kind == TokenKind::Open && !inside && bracketShape(token.place.in(text)) != '(') {
            inside = true;
            ++lists;
        } else if (token.kind == TokenKind::Close && inside) {
            inside = false;
            looksLikeSets = looksLikeSets || previous == TokenKind::Open;
        } else if (!punctuation && !(literal && inside)) {
            return false;
        }
        looksLikeSets = looksLikeSets || (inside && token.kind == TokenKind::Separator);
        previous = token.kind;
    }
    return lists >= 2 && looksLikeSets;
}

/// Whether any operator of the text is spelled in one of these ways.
bool usesOperator(std::string_view text, TokenStream tokens,
                  std::initializer_list<std::string_view> spellings) {

    for (Token token = tokens.next(); token.kind != TokenKind::End; token = tokens.next()) {
        if (token.kind == TokenKind::Infix &&
            std::ranges::find(spellings, token.place.in(text)) != spellings.end()) {
            return true;
        }
    }
    return false;
}

/// An error is no evidence either way; the parser will come to it and report it.
template <class Survey>
bool finds(Survey survey) {
    try {
        return survey();
    } catch (const Refusal&) {
        return false;
    }
}

} // namespace

Dialect dialectOf(std::string_view text) {
    const auto has = [&](std::string_view part) { return text.find(part) != std::string_view::npos; };
    Dialect dialect;
    dialect.bareClauses = finds([&] { return listsBareClauses(text); });
    dialect.primeNegates =
        (has("'") || has("′") || has("’")) && finds([&] {
            return usesOperator(text, {text, {.primeNegates = true}}, {"+", "*", "·", "⋅", "∙", "\\cdot"});
        });
    dialect.caretIsAnd = has("^") && finds([&] { return usesOperator(text, {text, dialect}, {"v", "V"}); });
    return dialect;
}

Dialect dialectOf(std::string_view text, const std::deque<Token>& tokens) {
    return {.caretIsAnd = text.find('^') != std::string_view::npos &&
                          finds([&] { return usesOperator(text, {text, {}, tokens}, {"v", "V"}); })};
}

} // namespace satlens
