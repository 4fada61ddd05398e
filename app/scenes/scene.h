#pragma once

#include "app/captions/speller.h"
#include "app/diagram/diagram.h"
#include "app/diagram/flight.h"
#include "app/diagram/rich_text.h"
#include "core/steps/stage.h"
#include "core/table/listing.h"

#include <functional>
#include <map>

namespace satlens {

class Timeline;

/// A picture of a rewrite takes the form that fits its room, and its motion is staged. The card beside the
/// tree may be smaller. A picture of a search is drawn for its room, and changes in place.
enum class Fitting : std::uint8_t { None, Tree, Card, Search };

struct DrawnPicture {
    Diagram pointed;
    Diagram rest;
};

/// A picture with a claim is drawn only when `shareRoom` has given it its room. Sizes are in a figure's
/// units, at the least scale that is legible.
struct RoomClaim {
    /// With any of these sizes the picture hides nothing during the whole run. The best form comes first. A
    /// picture without forms can use any room.
    std::vector<QSizeF> forms{};
    std::function<DrawnPicture(QSizeF capacity)> draw{};
    /// A strip lies under all pictures but the first, and this gives its height for a width.
    std::function<double(double width)> stripHeight{};
    double leastStripWidth = 0;
    /// The picture is left out unless the others can spare its room.
    bool isOptional = false;
};

/// While a rewrite moves, the nodes that it works on are drawn apart from their chains and literals.
struct OpenedTrees {
    Diagram before;
    Diagram after;
    /// These are the tops of the results.
    std::vector<Key> tops{};
};

/// These trees of a derivation decide the forms of all its steps, so that those do not go to and fro.
struct LargestTrees {
    Diagram beforeDistribution;
    Diagram ofAll;
};

struct Picture {
    /// The id stays the same from step to step, and is never translated.
    QString id;
    QString title;
    /// `pointed` is the state before the step, with its match marked. `rest` is the state after it.
    Diagram pointed{};
    Diagram rest{};
    /// The weight is the picture's share of the width.
    int weight = 1;
    /// The chief picture is the one that the side-by-side view shows.
    bool isChief = false;
    Fitting fitting = Fitting::None;
    std::optional<OpenedTrees> opened{};
    /// The step reads well in rows: it splits an operand of the root, drops one, or names a normal form.
    bool suitsRows = false;
    std::shared_ptr<const LargestTrees> largest{};
    std::optional<RoomClaim> claim{};
    /// The step does not change the picture, so `pointed` is to be the same as `rest`.
    bool holdsStill = false;
    /// A strip is this many pixels high, and has no title bar. It is 0 for any other picture.
    int stripHeight = 0;
};

struct ListRow {
    RichText text;
    /// These are small texts at the left, at the right and underneath.
    QString lead{};
    QString note{};
    QString detail{};
    /// The step is about this row.
    bool current = false;
    Link link{};
    /// A click on the row goes to this step.
    std::optional<StepIndex> jump{};
};

/// A list makes its rows on demand, so only the visible ones cost time.
struct ListPanel {
    enum class Style : std::uint8_t {
        /// The list is as tall as its rows.
        Fixed,
        /// The list is fixed, unless the lists that scroll need the room.
        Yielding,
        /// The list is fixed, and has one large row in a frame.
        Framed,
        Scrolling,
    };

    QString id;
    QString title;
    Style style;
    std::size_t rowCount;
    std::function<ListRow(std::size_t)> row;
    /// This row is kept in view.
    std::optional<std::size_t> focus{};
    /// Every `lead` gets the width of this one, so that the texts line up.
    QString widestLead{};
    /// The weight is the list's share of the height, if it scrolls.
    int weight = 2;
    int pixels = 16;
    /// The list is left out unless the user asks for it, or the pictures can spare its room.
    bool isOptional = false;
    /// The last row would give the step's result away, so it appears only once the pictures have changed.
    bool endsWithResult = false;
};

/// A student fills in this part of a truth table.
struct Blanks {
    RowRange rows;
    /// A cell is open until it has been filled.
    std::function<bool(Row, NodeId)> isOpen;
};

/// The stack machine is at `instruction` in `row`.
struct TableContent {
    std::shared_ptr<const TruthTable> table;
    /// The timeline has the count of true rows, or its progress. It is null if there are blanks.
    const Timeline* timeline;
    Speller spell;
    Row row;
    std::optional<std::size_t> instruction;
    std::optional<Blanks> blanks{};
};

struct ViewChoice {
    QString id;
    QString title;

    bool operator==(const ViewChoice&) const = default;
};

/// A scene holds all that is shown for one step. The window and the exports know nothing else about a method.
struct Scene {
    Caption caption;
    /// The headline is the formula above the pictures, before the step and after it.
    RichText pointedHeadline;
    RichText headline;
    /// A derivation shows two lines, and keeps room for its longest. The headline is equivalent to the
    /// premise.
    RichText premise;
    RichText longestLine;
    std::vector<Picture> pictures;
    std::vector<ListPanel> lists;
    std::optional<TableContent> table;
    std::vector<Flight> flights;
    /// The user can put any of these pictures in the place of the one whose id is `view`.
    std::vector<ViewChoice> views;
    QString view;
    /// Pictures have been drawn for the room that they got, so another room needs another scene.
    bool isSharedOut = false;
    /// The recording has dropped this step, and the scene only says so.
    bool isGap = false;

    bool dependsOnRoom() const {
        return isSharedOut || std::ranges::any_of(pictures, [](const Picture& picture) {
                   return picture.fitting != Fitting::None;
               });
    }
};

inline QString moreText(std::size_t count) {
    return Words::tr("%Ln more", nullptr, pluralCount(count));
}

inline Item noteRow(Key key, const QString& note) {
    return {.key = key, .shape = Shape::CardRow, .note = note};
}

inline Item ellipsisFold(Key key, const QString& note) {
    return {.key = key, .shape = Shape::Fold, .label = ellipsis, .note = note, .tone = Tone::Operator};
}

inline Item openable(Item fold) {
    fold.opens = true;
    return fold;
}

inline Shape shapeOf(Op connective) {
    return connective == Op::And ? Shape::Square : Shape::Circle;
}

inline Tone toneOfPlayer(bool universal) {
    return universal ? Tone::PartB : Tone::PartA;
}

inline Tone toneOf(Truth value) {
    static constexpr auto tones = enumTable<Truth, Tone>(
        {{Truth::False, Tone::False}, {Truth::True, Tone::True}, {Truth::Unassigned, Tone::Plain}});
    return tones[value];
}

inline void showValue(Item& item, bool value) {
    item.value = truthOf(value);
    item.tone = toneOf(item.value);
}

} // namespace satlens
