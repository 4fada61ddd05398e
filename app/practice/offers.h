#pragma once

#include "app/captions/speller.h"
#include "app/practice/cursor.h"

namespace satlens {

/// An offer is a button and the move that it makes.
struct Offer {
    /// The name identifies the button and is never translated.
    QString name;
    QString label;
    /// The move is empty while the cursor is on nothing that it applies to.
    std::optional<Move> move;
    QString tip{};
    /// The shortcut key is null if there are more offers than digits.
    QChar key{};
    /// These small letters press the button too, as do their capitals.
    QString letters{};
};

/// Lists what the student can do now. Wrong moves are offered like right ones.
struct Offers {
    QString prompt{};
    /// This describes what the cursor is on.
    QString subject{};
    std::vector<Offer> buttons{};

    struct Field {

        QString label;
        QString text{};
        bool takesNumber = false;
    };
    std::optional<Field> field{};
};

Offer claimOffer(Claim claim);

Offers offersIn(const Exercise& exercise, const Cursor& cursor, const Speller& spell);
/// Turns the text typed in `Offers::field` into a move, or a pasted derivation into a move for each line. The
/// exercise must offer such a field.
std::vector<Move> typedMoves(const Exercise& exercise, const Cursor& cursor, const QString& typed);

} // namespace satlens
