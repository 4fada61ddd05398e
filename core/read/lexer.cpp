#include "core/read/lexer.h"

#include "core/read/characters.h"

#include <algorithm>
#include <array>

namespace satlens {

namespace {

struct Spelling {
    std::string_view text;
    Op op;
};

/// Longest first.
const std::vector<Spelling>& spellings() {
    static const std::vector<Spelling> all = [] {
        std::vector<Spelling> found;
        for (const Operator& row : operatorTable()) {
            if (row.op == Op::Variable) {
                continue;
            }
            found.push_back({row.ascii, row.op});
            found.push_back({row.unicode, row.op});
            for (const std::string_view text : row.otherSpellings) {
                found.push_back({text, row.op});
            }
        }
        std::ranges::sort(found, std::greater(),
                          [](const Spelling& spelling) { return spelling.text.size(); });
        return found;
    }();
    return all;
}

TokenKind tokenKindOf(Op op) {
    constexpr std::array byArity{TokenKind::Constant, TokenKind::Prefix, TokenKind::Infix};
    return byArity.at(operatorOf(op).arity);
}

bool continuesName(CharacterKind kind) {
    return kind == CharacterKind::Letter || kind == CharacterKind::Digit || kind == CharacterKind::Accent;
}

} // namespace

Token Lexer::next() {
    skipBlanksAndComments();
    if (rest().empty()) {
        return take(TokenKind::End, Op::Variable, 0);
    }
    const Character first = firstCharacter(rest());
    if (first.kind == CharacterKind::Letter || first.kind == CharacterKind::Digit) {
        return takeWord();
    }
    if (first.code == '(' || first.code == '[' || first.code == '{') {
        return take(TokenKind::Open, Op::Variable, 1);
    }
    if (first.code == ')' || first.code == ']' || first.code == '}') {
        return take(TokenKind::Close, Op::Variable, 1);
    }
    for (const Spelling& spelling : spellings()) {
        if (rest().starts_with(spelling.text)) {
            return take(tokenKindOf(spelling.op), spelling.op, spelling.text.size());
        }
    }
    const auto place = TextRange::between(offset_, offset_ + first.length);
    if (first.kind == CharacterKind::Invalid) {
        refuse(Finding::BadEncoding, place);
    }
    refuse(Finding::UnknownSymbol, place, {std::string(place.in(text_))});
}

void Lexer::skipBlanksAndComments() {
    while (!rest().empty()) {
        const Character first = firstCharacter(rest());
        if (first.kind == CharacterKind::Space) {
            offset_ += first.length;
        } else if (first.code == '#' || first.code == '%' || rest().starts_with("//")) {
            offset_ = std::min(text_.find_first_of("\r\n", offset_), text_.size());
        } else if (rest().starts_with("/*")) {
            const std::size_t close = text_.find("*/", offset_ + 2);
            if (close == std::string_view::npos) {
                refuse(Finding::UnclosedComment, TextRange::between(offset_, offset_ + 2));
            }
            offset_ = close + 2;
        } else {
            return;
        }
    }
}

Token Lexer::take(TokenKind kind, Op op, std::size_t length) {
    offset_ += length;
    return {kind, op, TextRange::between(offset_ - length, offset_)};
}

Token Lexer::takeWord() {
    std::size_t length = 0;
    while (length < rest().size()) {
        const Character character = firstCharacter(rest().substr(length));
        if (!continuesName(character.kind)) {
            break;
        }
        length += character.length;
    }
    const std::string_view word = rest().substr(0, length);
    if (firstCharacter(word).kind != CharacterKind::Digit) {
        return take(TokenKind::Name, Op::Variable, length);
    }
    if (word == "0" || word == "1") {
        return take(TokenKind::Constant, word == "1" ? Op::True : Op::False, length);
    }
    const bool number = word.find_first_not_of("0123456789") == std::string_view::npos;
    refuse(number ? Finding::BadNumber : Finding::NameStartsWithDigit,
           TextRange::between(offset_, offset_ + length), {std::string(word)});
}

} // namespace satlens
