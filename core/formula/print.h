#pragma once

#include "core/formula/formula.h"
#include "core/formula/symbols.h"

#include <functional>
#include <string>

namespace satlens {

enum class Piece : std::uint8_t { Atom, Prefix, Infix, Open, Close };

/// Yields the pieces of a formula's text in order, each with its node.
/// Brackets stand wherever a reader would otherwise need to know the precedences.
void forEachPiece(const Formula& formula, NodeId top, const std::function<void(Piece, NodeId)>& yield);

/// The text of one piece, with the spaces around it.
std::string pieceText(Piece piece, const Formula::Node& node, const Symbols& symbols, Notation notation);

std::string toText(const Formula& formula, NodeId top, const Symbols& symbols, Notation notation);
inline std::string toText(const Formula& formula, const Symbols& symbols,
                          Notation notation = Notation::Ascii) {
    return toText(formula, formula.root(), symbols, notation);
}

/// For example "(| (& A B) C)".
std::string prefixForm(const Formula& formula, const Symbols& symbols, Notation notation = Notation::Ascii);

} // namespace satlens
