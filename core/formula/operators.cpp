#include "core/formula/operators.h"

#include "core/formula/ids.h"

namespace satlens {

std::span<const Operator> operatorTable() {
    using enum Grouping;
    // clang-format off
    static const std::vector<Operator> table{
        {Op::False,        0, 8, Left,  0b0000, "0",   "⊥", "\\bot",            {}},
        {Op::True,         0, 8, Left,  0b1111, "1",   "⊤", "\\top",            {}},
        {Op::Variable,     0, 8, Left,  0b0000, "",    "",  "",                 {}},
        {Op::Not,          1, 7, Right, 0b0000, "!",   "¬", "\\neg",            {"~", "-", "−", "∼"}},
        {Op::Greater,      2, 6, Left,  0b0100, ">",   ">", ">",                {}},
        {Op::Less,         2, 6, Left,  0b0010, "<",   "<", "<",                {}},
        {Op::GreaterEqual, 2, 6, Left,  0b1101, ">=",  "≥", "\\geq",            {}},
        {Op::LessEqual,    2, 6, Left,  0b1011, "<=",  "≤", "\\leq",            {}},
        {Op::And,          2, 5, Left,  0b1000, "&",   "∧", "\\land",           {"&&", "/\\", "*", "·"}},
        {Op::Nand,         2, 5, Left,  0b0111, "~&",  "↑", "\\uparrow",        {"⊼"}},
        {Op::Xor,          2, 4, Left,  0b0110, "^",   "⊕", "\\oplus",          {"⊻"}},
        {Op::Or,           2, 3, Left,  0b1110, "|",   "∨", "\\lor",            {"||", "\\/", "+"}},
        {Op::Nor,          2, 3, Left,  0b0001, "~|",  "↓", "\\downarrow",      {"⊽"}},
        {Op::Implies,      2, 2, Right, 0b1011, "->",  "→", "\\to",             {"-->", "=>", "==>", "⇒", "⊃"}},
        {Op::ImpliedBy,    2, 2, Left,  0b1101, "<-",  "←", "\\leftarrow",      {}},
        {Op::Iff,          2, 1, Left,  0b1001, "<->", "↔", "\\leftrightarrow", {"<=>", "==", "=", "⇔", "≡"}},
        {Op::NotIff,       2, 1, Left,  0b0110, "!=",  "≠", "\\neq",            {}},
    };
    // clang-format on
    return table;
}

const Operator& operatorOf(Op op) {
    return operatorTable()[indexOf(op)];
}

std::string_view symbolOf(Op op, Notation notation) {
    const Operator& row = operatorOf(op);
    switch (notation) {
    case Notation::Unicode:
        return row.unicode;
    case Notation::Latex:
        return row.latex;
    case Notation::Ascii:
        break;
    }
    return row.ascii;
}

bool applyBinary(Op op, bool left, bool right) {
    const unsigned row = (left ? 2U : 0U) + (right ? 1U : 0U);
    return ((unsigned{operatorOf(op).truthTable} >> row) & 1U) != 0;
}

} // namespace satlens
