#include "core/read/token_stream.h"

#include "core/read/characters.h"
#include "core/read/finding.h"
#include "core/read/names.h"

#include <algorithm>

namespace satlens {

namespace {

constexpr std::int8_t separatorLevel = 0;
constexpr std::int8_t turnstileLevel = -1;

bool isLetterV(const Token& token) {
    return token.kind == TokenKind::Name && (token.name == "v" || token.name == "V");
}

bool isComparison(Op op) {
    return operatorOf(op).level == operatorOf(Op::Less).level;
}

} // namespace

Token TokenStream::next() {
    std::optional<Token> token;
    while (!token) {
        token = interpret(afterLineEnds());
    }
    begun_ = true;
    operatorDue_ = token->endsOperand();
    atMemberStart_ =
        token->kind == TokenKind::Open || (token->kind == TokenKind::Infix && token->level == separatorLevel);
    return std::move(*token);
}

Token TokenStream::pull() {
    if (ahead_.empty()) {
        return lexer_.next();
    }
    Token token = std::move(ahead_.front());
    ahead_.pop_front();
    return token;
}

const Token& TokenStream::tokenAhead(std::size_t index) {
    while (ahead_.size() <= index) {
        ahead_.push_back(lexer_.next());
    }
    return ahead_[index];
}

const Token& TokenStream::peek() {
    std::size_t index = 0;
    while (tokenAhead(index).kind == TokenKind::LineEnd) {
        ++index;
    }
    return ahead_[index];
}

/// A line end separates two formulas only if the first is complete and no operator follows.
Token TokenStream::afterLineEnds() {
    Token token = pull();
    std::optional<TextRange> lineEnd;
    for (; token.kind == TokenKind::LineEnd; token = pull()) {
        lineEnd = lineEnd.value_or(token.place);
    }
    const bool mayEndHere = operatorDue_ && brackets_.empty() && (lineEnd || dialect_.bareClauses);
    if (operatorDue_ && isLetterV(token) &&
        (!mayEndHere ||
         (peek().startsOperand() && ahead_.front().kind != TokenKind::LineEnd && !isLetterV(peek())))) {
        return operatorToken(Op::Or, token.place);
    }
    if (mayEndHere && token.startsOperand() &&
        (lineEnd || (token.kind == TokenKind::Open && !sawTurnstile_))) {
        const TextRange place = lineEnd.value_or(TextRange{token.place.begin, token.place.begin});
        ahead_.push_front(std::move(token));
        return {TokenKind::Separator, Op::Variable, place};
    }
    return token;
}

std::optional<Token> TokenStream::interpret(Token token) {
    if (!brackets_.empty() && (token.kind == TokenKind::Infix || token.kind == TokenKind::Open)) {
        brackets_.back().onlyLiterals = false;
    }
    // A quantifier that has a name was queued by `quantifier`, and is complete.
    if (const auto op = quantifierSpelled(token);
        op && (token.kind == TokenKind::Name ? bindsAhead(0) : token.name.empty())) {
        return quantifier(token, *op);
    }
    switch (token.kind) {
    case TokenKind::Colon:
        refuse(Finding::UnknownSymbol, token.place, {std::string(token.place.in(text_))});
    case TokenKind::Separator:
        return separator(token);
    case TokenKind::Turnstile:
        return turnstile(token);
    case TokenKind::Open:
        return open(token);
    case TokenKind::Infix:
        return infix(token);
    case TokenKind::Close:
        close();
        break;
    case TokenKind::Postfix:
        if (isPrime(firstCharacter(token.place.in(text_)).code)) {
            if (!dialect_.primeNegates) {
                refuse(Finding::StrayPrime, token.place);
            }
            notice(Finding::PrimeIsNot, token.place);
        }
        break;
    case TokenKind::Name:
        noteName(token);
        break;
    default:
        break;
    }
    return token;
}

std::optional<Token> TokenStream::separator(const Token& token) {
    Token joint{TokenKind::Infix, Op::And, token.place, {}, separatorLevel};
    if (brackets_.empty()) {
        if (operatorDue_ && (peek().kind == TokenKind::End || peek().kind == TokenKind::Turnstile)) {
            return std::nullopt;
        }
        if (sawTurnstile_ && operatorDue_) {
            refuse(Finding::SeveralConclusions, peek().place);
        }
        return joint;
    }
    Bracket& bracket = brackets_.back();
    if (bracket.role == Role::Group) {
        refuse(Finding::MisplacedComma, token.place);
    }
    bracket.comma = bracket.comma.value_or(token.place);
    joint.op = bracket.role == Role::InnerSet ? Op::Or : Op::And;
    return joint;
}

std::optional<Token> TokenStream::turnstile(const Token& token) {
    const bool couldBeOrNot = token.place.in(text_) == "|-" && operatorDue_;
    if (couldBeOrNot && !brackets_.empty()) {
        brackets_.back().onlyLiterals = false;
        ahead_.push_front(operatorToken(Op::Not, {token.place.begin + 1, token.place.end}));
        return operatorToken(Op::Or, {token.place.begin, token.place.begin + 1});
    }
    if (sawTurnstile_ || !brackets_.empty()) {
        refuse(Finding::MisplacedTurnstile, token.place, {std::string(token.place.in(text_))});
    }
    sawTurnstile_ = true;
    if (couldBeOrNot && peek().place.begin == token.place.end) {
        notice(Finding::DashIsTurnstile, token.place);
    }
    if (!begun_ && peek().kind == TokenKind::End) {
        refuse(Finding::MissingOperandAfter, token.place, {std::string(token.place.in(text_))});
    }
    // With no premises, the conclusion stands alone.
    return begun_ ? std::optional(Token{TokenKind::Infix, Op::Implies, token.place, {}, turnstileLevel})
                  : std::nullopt;
}

bool TokenStream::bindsAhead(std::size_t index) {
    if (tokenAhead(index).kind != TokenKind::Name || !isLetterV(tokenAhead(index))) {
        return tokenAhead(index).kind == TokenKind::Name;
    }
    const Token& after = tokenAhead(index + 1);
    const bool opensAnother = after.kind == TokenKind::Name && quantifierSpelled(after) &&
                              tokenAhead(index + 2).kind == TokenKind::Name &&
                              !isLetterV(tokenAhead(index + 2));
    return opensAnother || (!after.startsOperand() && after.kind != TokenKind::LineEnd);
}

Token TokenStream::quantifier(const Token& token, Op op) {
    const auto isComma = [this](std::size_t index) { return tokenAhead(index).place.in(text_) == ","; };
    const auto opensAnother = [this](std::size_t index) {
        return quantifierSpelled(tokenAhead(index)) &&
               (tokenAhead(index).kind != TokenKind::Name || bindsAhead(index + 1));
    };
    if (tokenAhead(0).kind != TokenKind::Name) {
        refuse(Finding::MissingBoundName, token.place, {std::string(token.place.in(text_))});
    }
    // Names with no comma between them are all bound only if something closes the list, as in "∀p q: …".
    std::size_t joined = 1;
    while (isComma(joined) && tokenAhead(joined + 1).kind == TokenKind::Name) {
        joined += 2;
    }
    std::size_t end = joined;
    bool hasLetterV = false;
    while (tokenAhead(end).kind == TokenKind::Name && !opensAnother(end) && !isWord(tokenAhead(end), "in")) {
        hasLetterV = hasLetterV || isLetterV(tokenAhead(end));
        ++end;
    }
    // Without the list, a name right before a bracket or a negation would be a syntax error.
    const bool bodyBegins =
        (tokenAhead(end).kind == TokenKind::Open || tokenAhead(end).kind == TokenKind::Prefix) &&
        tokenAhead(end).place.begin > tokenAhead(end - 1).place.end && !hasLetterV;
    end = tokenAhead(end).kind == TokenKind::Colon || opensAnother(end) || bodyBegins ? end : joined;

    const bool hasColon = tokenAhead(end).kind == TokenKind::Colon;
    std::vector<Token> binders;
    for (std::size_t left = end + (hasColon ? 1 : 0); left > 0; --left) {
        if (Token name = pull(); name.kind == TokenKind::Name) {
            binders.push_back(
                operatorToken(op, {binders.empty() ? token.place.begin : name.place.begin, name.place.end}));
            binders.back().name = std::move(name.name);
        }
    }
    ahead_.insert(ahead_.begin(), binders.begin() + 1, binders.end());
    return binders.front();
}

Token TokenStream::open(const Token& token) {
    const bool insideSet =
        !brackets_.empty() && (brackets_.back().insideSet || brackets_.back().role != Role::Group);
    const bool member = insideSet ? brackets_.back().role == Role::Set && atMemberStart_
                                  : dialect_.bareClauses && !sawTurnstile_;
    const char shape = bracketShape(token.place.in(text_));
    Role role = insideSet ? Role::Group : Role::Set;
    role = member ? Role::InnerSet : role;
    role = shape == '(' ? Role::Group : role;
    if (role == Role::InnerSet && !insideSet) {
        notice(Finding::BareClauses, token.place);
    }
    if (role != Role::Group && peek().kind == TokenKind::Close &&
        bracketShape(peek().place.in(text_)) == shape) {
        return operatorToken(role == Role::Set ? Op::True : Op::False,
                             {token.place.begin, afterLineEnds().place.end});
    }
    brackets_.push_back({role, insideSet});
    return token;
}

void TokenStream::close() {
    if (brackets_.empty()) {
        return;
    }
    const Bracket bracket = brackets_.back();
    brackets_.pop_back();
    if (!bracket.comma) {
        return;
    }
    const TokenKind following = peek().kind;
    if (bracket.role == Role::InnerSet && following == TokenKind::Infix) {
        refuse(Finding::MisplacedComma, bracket.comma);
    }
    if (bracket.role == Role::Set && bracket.onlyLiterals && following != TokenKind::Turnstile) {
        notice(Finding::SetIsConjunction, *bracket.comma);
    }
}

Token TokenStream::infix(const Token& token) {
    if (isComparison(token.op)) {
        notice(Finding::Comparison, token.place);
    }
    if (dialect_.caretIsAnd && token.place.in(text_) == "^") {
        notice(Finding::CaretIsAnd, token.place);
        return operatorToken(Op::And, token.place);
    }
    return token;
}

void TokenStream::noteName(const Token& token) {
    if (token.name == "T" || token.name == "F") {
        truthLetter_ = truthLetter_.value_or(token.place);
    }
    sawLowerCaseName_ = sawLowerCaseName_ || isLowerCase(firstCharacter(token.name).code);
    if (truthLetter_ && sawLowerCaseName_) {
        notice(Finding::LetterIsVariable, *truthLetter_);
    }
}

void TokenStream::notice(Finding finding, TextRange place) {
    if (std::ranges::find(notices_, finding, &Diagnostic::finding) == notices_.end()) {
        notices_.push_back({finding, place, {std::string(place.in(text_))}});
    }
}

} // namespace satlens
