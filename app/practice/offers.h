#pragma once

#include "app/captions/speller.h"
#include "app/practice/cursor.h"

namespace satlens {

/// A move that a button makes.
struct Offer {
    /// Never translated.
    QString name;
    QString label;
    /// Empty while the cursor gives it nothing to work on.
    std::optional<Move> move;
    QString tip{};
    /// Null if there are more offers than digits.
    QChar key{};
};

/// What the student can do now. Wrong moves are offered like right ones.
struct Offers {
    QString prompt{};
    /// What the cursor is on, in words.
    QString subject{};
    std::vector<Offer> buttons{};

    struct Field {
        QString label;
        QString text{};
        bool takesNumber = false;
    };
    std::optional<Field> field{};
};

Offers offersIn(const Exercise& exercise, const Cursor& cursor, const Speller& spell);
/// Precondition: the exercise offers a field.
Move typedMove(const Exercise& exercise, const QString& text);

} // namespace satlens
