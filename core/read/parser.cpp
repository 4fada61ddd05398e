#include "core/read/parser.h"

#include "core/read/characters.h"
#include "core/read/lexer.h"
#include "core/read/limits.h"

namespace satlens {

namespace {

bool bracketsMatch(std::string_view open, std::string_view close) {
    return std::string_view("([{").find(open.back()) == std::string_view(")]}").find(close.back());
}

class Parser {
public:
    explicit Parser(std::string_view text) : text_(text) {}

    Problem parse() && {
        Lexer lexer(text_);
        do {
            const Token token = lexer.next();
            if (operandIsDue()) {
                readOperand(token);
            } else {
                readOperator(token);
            }
            previous_ = token;
        } while (previous_.kind != TokenKind::End);
        problem_.formula.setRoot(output_.back());
        return std::move(problem_);
    }

private:
    bool operandIsDue() const {
        return previous_.kind != TokenKind::Name && previous_.kind != TokenKind::Constant &&
               previous_.kind != TokenKind::Close;
    }

    void readOperand(const Token& token) {
        switch (token.kind) {
        case TokenKind::Name:
            push(problem_.formula.add(problem_.symbols.intern(normalizedName(token.place.in(text_)))), token,
                 token.place);
            break;
        case TokenKind::Constant:
            push(problem_.formula.add(token.op), token, token.place);
            break;
        case TokenKind::Prefix:
        case TokenKind::Open:
            wait(token);
            break;
        default:
            refuseMissingOperand(token);
        }
    }

    void readOperator(const Token& token) {
        switch (token.kind) {
        case TokenKind::Infix:
            while (operatorWaits() && goesFirst(waiting_.back().op, token.op)) {
                pop();
            }
            wait(token);
            break;
        case TokenKind::Close:
            closeBracket(token);
            break;
        case TokenKind::End:
            popToBracket();
            if (!waiting_.empty()) {
                refuse(Finding::UnclosedBracket, waiting_.back().place);
            }
            break;
        default:
            refuse(Finding::MissingOperator, token.place, {spelling(previous_), spelling(token)});
        }
    }

    static bool goesFirst(Op waiting, Op incoming) {
        const Operator& left = operatorOf(waiting);
        const Operator& right = operatorOf(incoming);
        return left.level > right.level || (left.level == right.level && right.grouping == Grouping::Left);
    }

    bool operatorWaits() const { return !waiting_.empty() && waiting_.back().kind != TokenKind::Open; }

    void wait(const Token& token) {
        if (token.kind != TokenKind::Infix && ++depthOf(token) > limits::nesting) {
            refuse(Finding::NestedTooDeep, token.place, {std::to_string(limits::nesting)});
        }
        waiting_.push_back(token);
    }

    std::size_t& depthOf(const Token& token) {
        return token.kind == TokenKind::Open ? openBrackets_ : openNegations_;
    }

    void push(NodeId node, const Token& token, TextRange whole) {
        output_.push_back(node);
        problem_.nodePlaces.push_back({token.place, whole});
    }

    NodeId takeOperand() {
        const NodeId node = output_.back();
        output_.pop_back();
        return node;
    }

    TextRange& extentOf(NodeId node) { return problem_.nodePlaces[indexOf(node)].subformula; }

    /// Joins the operator on top of the stack with its operands.
    void pop() {
        const Token token = waiting_.back();
        waiting_.pop_back();
        const NodeId right = takeOperand();
        if (token.kind == TokenKind::Prefix) {
            --openNegations_;
            push(problem_.formula.add(token.op, {right}), token, {token.place.begin, extentOf(right).end});
        } else {
            const NodeId left = takeOperand();
            push(problem_.formula.add(token.op, {left, right}), token,
                 {extentOf(left).begin, extentOf(right).end});
        }
    }

    void popToBracket() {
        while (operatorWaits()) {
            pop();
        }
    }

    void closeBracket(const Token& close) {
        popToBracket();
        if (waiting_.empty()) {
            refuse(Finding::UnopenedBracket, close.place);
        }
        const Token open = waiting_.back();
        if (!bracketsMatch(open.place.in(text_), close.place.in(text_))) {
            refuse(Finding::MismatchedBracket, close.place, {spelling(close), spelling(open)});
        }
        waiting_.pop_back();
        --openBrackets_;
        extentOf(output_.back()) = {open.place.begin, close.place.end};
    }

    [[noreturn]] void refuseMissingOperand(const Token& token) const {
        if (previous_.kind == TokenKind::Infix || previous_.kind == TokenKind::Prefix) {
            refuse(Finding::MissingOperandAfter, token.kind == TokenKind::End ? previous_.place : token.place,
                   {spelling(previous_)});
        }
        if (token.kind == TokenKind::Infix) {
            refuse(Finding::MissingOperandBefore, token.place, {spelling(token)});
        }
        const bool afterBracket = previous_.kind == TokenKind::Open;
        if (token.kind == TokenKind::Close) {
            refuse(afterBracket ? Finding::EmptyBrackets : Finding::UnopenedBracket, token.place);
        }
        if (afterBracket) {
            refuse(Finding::UnclosedBracket, previous_.place);
        }
        refuse(Finding::EmptyInput, std::nullopt);
    }

    std::string spelling(const Token& token) const { return std::string(token.place.in(text_)); }

    std::string_view text_;
    Problem problem_;
    Token previous_;
    std::vector<Token> waiting_;
    std::vector<NodeId> output_;
    std::size_t openBrackets_ = 0;
    std::size_t openNegations_ = 0;
};

} // namespace

Problem parseFormula(std::string_view text) {
    if (text.size() > limits::formulaBytes) {
        refuse(Finding::FormulaTooLong, std::nullopt, {std::to_string(limits::formulaBytes >> 20)});
    }
    return Parser(text).parse();
}

} // namespace satlens
