#pragma once

#include <cstdint>
#include <exception>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace satlens {

/// A range of bytes in the input text.
struct TextRange {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;

    static TextRange between(std::size_t begin, std::size_t end) {
        return {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)};
    }
    std::string_view in(std::string_view text) const { return text.substr(begin, end - begin); }
};

/// What is wrong or worth a notice. The comments name the arguments.
enum class Finding : std::uint8_t {
    EmptyInput,
    BadEncoding,
    UnknownSymbol, // symbol
    UnclosedComment,
    BadNumber,            // number
    NameStartsWithDigit,  // name
    MissingOperandAfter,  // operator
    MissingOperandBefore, // operator
    MissingOperator,      // left token, right token
    UnclosedBracket,
    UnopenedBracket,
    MismatchedBracket, // closing, opening
    EmptyBrackets,
    FormulaTooLong, // limit in MiB
    NestedTooDeep,  // limit

    BadHeader,
    SecondHeader,
    BadLiteral,       // token
    VariableTooLarge, // number, limit
    Quantified,
    MissingHeader,
    MissingFinalZero,
    StrayZero,
    ClausePerLine,
    TextAfterEnd,
    WrongClauseCount,   // declared, found
    WrongVariableCount, // declared, highest

    TooManyClauses,       // count, limit
    TreeTooLarge,         // count, limit
    UnknownOrderVariable, // name
    ModelCheckFailed,
};

/// Counted from 1, in characters.
struct Position {
    std::size_t line = 1;
    std::size_t column = 1;
};

/// A message as data; the application finds the words.
struct Diagnostic {
    Finding finding;
    std::optional<TextRange> place{};
    std::vector<std::string> arguments{};
};

Position positionOf(std::string_view text, std::size_t offset);

/// Thrown when the input is wrong or past a limit.
class Refusal : public std::exception {
public:
    explicit Refusal(Diagnostic diagnostic) : diagnostic_(std::move(diagnostic)) {}
    const Diagnostic& diagnostic() const { return diagnostic_; }
    const char* what() const noexcept override { return "satlens::Refusal"; }

private:
    Diagnostic diagnostic_;
};

[[noreturn]] void refuse(Finding finding, std::optional<TextRange> place,
                         std::vector<std::string> arguments = {});

} // namespace satlens
