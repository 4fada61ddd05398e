#include "core/read/finding.h"
#include "core/read/limits.h"
#include "core/read/lists/part_readers.h"
#include <charconv>

namespace satlens {

namespace {

using Action = Expression::Action;

// These levels continue those of the operator table.
constexpr int comparisonLevel = 8;
constexpr int sumLevel = 9;
constexpr int productLevel = 10;
constexpr int signLevel = 11;

bool isMinus(std::string_view spelling) {
    return spelling == "-" || spelling == "−" || spelling == "–";
}

bool isTimes(std::string_view spelling) {
    return spelling == "*" || spelling == "·" || spelling == "\\cdot";
}

/// This is a second shunting yard, for arithmetic and conditions. Its output is in postfix order.
class ExpressionReader {
public:
    ExpressionReader(TokenCursor& tokens, Program& program, bool endsAtIn = false)
        : tokens_(tokens), program_(program), endsAtIn_(endsAtIn) {}

    Expression read() && {
        tokens_.skipLineEnds();
        const std::uint32_t begin = tokens_[0].place.begin;
        do {
            readOperand();
            closeBrackets();
        } while (readOperator());
        if (brackets_ > 0) {
            tokens_.fail(Finding::ExpectedSign, {")"});
        }
        popDownTo(1);
        return {std::move(output_), tokens_.since(begin)};
    }

private:
    struct Waiting {
        Expression::Part part;
        int level;
    };

    void readOperand() {
        for (tokens_.skipLineEnds();
             tokens_.spelling(0) == "(" || (tokens_[0].kind == TokenKind::Prefix && tokens_[0].op == Op::Not);
             tokens_.skipLineEnds()) {
            if (tokens_.spelling(0) == "(") {
                ++brackets_;
                wait(Action::Push, Op::Variable, 0);
            } else if (isMinus(tokens_.spelling(0))) {
                wait(Action::Negate, Op::Variable, signLevel);
            } else {
                wait(Action::Not, Op::Not, operatorOf(Op::Not).level);
            }
        }
        if (tokens_.opens(0, "(")) {
            tokens_.fail(Finding::FunctionSymbol, {tokens_[0].name});
        }
        if (tokens_.opens(0, "[")) {
            // `list[x]` is read as a prefix operator on x that binds tighter than all that may follow.
            const Term list = Term::of(program_.intern(tokens_[0].name));
            wait(Action::IsIn, Op::Variable, signLevel);
            stack_.back().part.term = list;
            tokens_.take();
            output_.push_back(readTerm(tokens_, program_).parts.front());
            tokens_.expect("]");
        } else if (tokens_[0].kind == TokenKind::Constant && !tokens_.isNumber(0)) {
            const Token constant = tokens_.take();
            output_.push_back(
                {Action::Push, Op::Variable, Term::truth(constant.op == Op::True), constant.place});
        } else {
            output_.push_back(readTerm(tokens_, program_).parts.front());
        }
    }

    void closeBrackets() {
        while (true) {
            if (tokens_.isIn(0) && !endsAtIn_) {
                popDownTo(comparisonLevel);
                tokens_.take();
                if (tokens_[0].kind != TokenKind::Name) {
                    tokens_.fail(Finding::ExpectedListName);
                }
                const Token list = tokens_.take();
                output_.push_back(
                    {Action::IsIn, Op::Variable, Term::of(program_.intern(list.name)), list.place});
            } else if (brackets_ > 0 && tokens_.accept(")")) {
                popDownTo(1);
                stack_.pop_back();
                --brackets_;
            } else {
                return;
            }
        }
    }

    bool readOperator() {
        if (brackets_ > 0 || tokens_[tokens_.pastLineEnds()].kind == TokenKind::Infix) {
            tokens_.skipLineEnds();
        }
        for (const auto& [prolog, comparison] :
             {std::pair{"=<", Op::LessEqual}, {"=:=", Op::Iff}, {"=\\=", Op::NotIff}, {"\\==", Op::NotIff}}) {
            if (const std::uint32_t begin = tokens_[0].place.begin;
                tokens_.spells(0, prolog) && tokens_.accept(prolog)) {
                compare(comparison, tokens_.since(begin));
                return true;
            }
        }
        requireOneMeaning();
        const std::string_view spelling = tokens_.spelling(0);
        const Op op = spelling == "\\=" ? Op::NotIff : tokens_[0].op;
        if (spelling == "+" || isMinus(spelling)) {
            join(spelling == "+" ? Action::Add : Action::Subtract, op, sumLevel);
        } else if (isTimes(spelling)) {
            join(Action::Multiply, op, productLevel);
        } else if (spelling == "<-") {
            // In i<-1 the sign is no arrow, but less and minus.
            compare(Op::Less, tokens_.take().place);
            stack_.push_back({{Action::Negate, op, {}, stack_.back().part.place}, signLevel});
        } else if (spelling == "=" || spelling == "==" || op == Op::NotIff ||
                   operatorOf(op).level == operatorOf(Op::Less).level) {
            compare(op, tokens_.take().place);
        } else if (tokens_[0].kind == TokenKind::Infix) {
            join(Action::Connect, op, operatorOf(op).level);
        } else {
            return false;
        }
        return true;
    }

    /// Among numbers, `^` may be meant as a power, a conjunction or an xor, and `v` as a disjunction.
    void requireOneMeaning() {
        const bool joins = !tokens_.opens(0, "(") && isWord(tokens_[0], "v") &&
                           (tokens_[1].startsOperand() || tokens_.isNumber(1));
        if (joins || tokens_.spelling(0) == "^") {
            tokens_.fail(Finding::AmbiguousSign, {std::string(tokens_.spelling(0))});
        }
    }

    void compare(Op op, TextRange place) {
        popDownTo(comparisonLevel + 1);
        if (!stack_.empty() && stack_.back().level == comparisonLevel) {
            refuse(Finding::ChainedComparison, place);
        }
        stack_.push_back({{Action::Compare, op, {}, place}, comparisonLevel});
    }

    void join(Action action, Op op, int level) {
        popDownTo(action == Action::Connect && operatorOf(op).grouping == Grouping::Right ? level + 1
                                                                                          : level);
        wait(action, op, level);
    }

    void wait(Action action, Op op, int level) {
        stack_.push_back({{action, op, {}, tokens_.take().place}, level});
    }

    void popDownTo(int level) {
        for (; !stack_.empty() && stack_.back().level >= level; stack_.pop_back()) {
            output_.push_back(stack_.back().part);
        }
    }

    TokenCursor& tokens_;
    Program& program_;
    bool endsAtIn_;
    std::vector<Expression::Part> output_;
    std::vector<Waiting> stack_;
    std::size_t brackets_ = 0;
};

ListText::Entry readEntry(TokenCursor& tokens, Program& program) {
    ListText::Entry entry{readExpression(tokens, program)};
    if (tokens.accept("..")) {
        entry.last = readExpression(tokens, program);
    }
    return entry;
}

} // namespace

Expression readExpression(TokenCursor& tokens, Program& program) {
    return ExpressionReader(tokens, program).read();
}

std::size_t tokensOfSum(TokenCursor& tokens) {
    // Formulas nest far deeper than sums, and looking ahead from each of their brackets would take too long.
    constexpr std::size_t mostBrackets = 8;
    std::size_t length = 0;
    std::size_t open = 0;
    for (std::size_t ahead = 0;; ++ahead) {
        while (isMinus(tokens.spelling(ahead)) && tokens.spelling(ahead + 1) == "(" && open < mostBrackets) {
            ahead += 2;
            ++open;
        }
        for (; tokens.spelling(ahead) == "(" && open < mostBrackets; ++ahead) {
            ++open;
        }
        ahead += isMinus(tokens.spelling(ahead)) ? 1U : 0U;
        if (tokens[ahead].kind != TokenKind::Name && !tokens.isNumber(ahead)) {
            return length;
        }
        for (++ahead; tokens.spelling(ahead) == ")" && open > 0; ++ahead) {
            --open;
        }
        length = open == 0 ? ahead : length;
        if (const std::string_view sign = tokens.spelling(ahead);
            sign != "+" && !isMinus(sign) && !isTimes(sign)) {
            return length;
        }
    }
}

Expression readMember(TokenCursor& tokens, Program& program) {
    return ExpressionReader(tokens, program, true).read();
}

Expression readTerm(TokenCursor& tokens, Program& program) {
    if (tokens.isNumber(0)) {
        const std::string_view digits =
            tokens[0].kind == TokenKind::Number ? tokens[0].name : tokens.spelling(0);
        // A decimal is refused, because 2.0 would otherwise be read as 2, a full stop and the constant 0.
        if (tokens.isNumber(2) && tokens.spelling(1) == "." && tokens[1].place.begin == tokens[0].place.end &&
            tokens[2].place.begin == tokens[1].place.end) {
            tokens.fail(Finding::BadLiteral,
                        {std::string(tokens.spelling(0)).append(".").append(tokens.spelling(2))});
        }
        std::int32_t number = 0;
        if (std::from_chars(digits.data(), digits.data() + digits.size(), number).ec != std::errc() ||
            number > limits::listNumber) {
            tokens.fail(Finding::NumberTooLarge, {std::to_string(limits::listNumber)});
        }
        return Expression::of({Term::Kind::Number, number}, tokens.take().place);
    }
    if (tokens[0].kind != TokenKind::Name) {
        tokens.fail(Finding::ExpectedValue);
    }
    const Token name = tokens.take();
    return Expression::of(Term::of(program.intern(name.name)), name.place);
}

ListText readList(TokenCursor& tokens, Program& program) {
    tokens.skipLineEnds();
    const std::uint32_t begin = tokens[0].place.begin;
    ListText list;
    if (const std::optional<char> shape = tokens.opensList()) {
        const auto closes = [&] {
            tokens.skipLineEnds();
            return tokens.closesList(0, *shape);
        };
        tokens.take();
        for (bool more = !closes(); more; more = tokens.accept(",")) {
            list.entries.push_back(readEntry(tokens, program));
        }
        if (!closes()) {
            tokens.fail(Finding::ExpectedSign, {shape == '[' ? "]" : "}"});
        }
        tokens.take();
    } else if (tokens.spells(1, "..")) {
        const Expression first = readTerm(tokens, program);
        tokens.expect("..");
        list.entries = {{first, readTerm(tokens, program)}};
    } else if (tokens[0].kind == TokenKind::Name) {
        list = {{{readTerm(tokens, program)}}, true};
    } else {
        tokens.fail(Finding::ExpectedList);
    }
    list.place = tokens.since(begin);
    return list;
}

Application readApplication(TokenCursor& tokens, Program& program) {
    const bool hasArguments = tokens.opens(0, "(");
    const Token name = tokens.take();
    Application application{program.intern(name.name)};
    if (hasArguments) {
        tokens.take();
        do {
            application.arguments.push_back(readExpression(tokens, program));
        } while (tokens.accept(","));
        tokens.expect(")");
    }
    application.place = tokens.since(name.place.begin);
    return application;
}

} // namespace satlens
