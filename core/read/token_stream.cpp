#include "core/read/token_stream.h"

#include "core/read/characters.h"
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

const Token& TokenStream::peek() {
    for (std::size_t index = 0;; ++index) {
        if (index == ahead_.size()) {
            ahead_.push_back(lexer_.next());
        }
        if (ahead_[index].kind != TokenKind::LineEnd) {
            return ahead_[index];
        }
    }
}

/// A line end separates formulas only if the one before is complete and the next does not go on with an
/// operator.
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
    switch (token.kind) {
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
