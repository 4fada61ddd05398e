#pragma once

#include "app/diagram/layout/graphviz.h"
#include "app/diagram/rich_text.h"
#include "core/cnf/assignment.h"

#include <QPoint>
#include <QString>

#include <QRectF>
#include <memory>
#include <vector>

namespace satlens {

struct Plot;

/// `Named` is a box with a note under its label. `Hidden` is the root of a forest, and neither it nor its
/// edges are drawn. `Text` has no outline. In a formula, ∧ is a filled `Square` and a leaf is a `Leaf`. A
/// `TextRow` is a frame around a subformula that is written as text, and each piece of that text is a
/// `TextSpan`. In a search, a `Frame` goes around a clause, with its name at the left and its note at the
/// right. A `Literal` has an outline only if its tone has a meaning, a `Label` is small text, and a `Line`
/// runs across its place.
enum class Shape : std::uint8_t {
    Circle,
    Square,
    Leaf,
    TextRow,
    TextSpan,
    Box,
    Pill,
    Dot,
    Card,
    Banner,
    Fold,
    Named,
    CardRow,
    Tray,
    Hidden,
    Ring,
    Cell,
    Text,
    Plot,
    Frame,
    Literal,
    Label,
    Line
};

/// This is a part of a step's movement, which runs from 0 to 1.
struct Beat {
    double from = 0;
    double to = 1;
};

/// An item is anything that is drawn and can move: a node, or a row inside a card.
struct Item {
    Key key;
    Shape shape = Shape::Box;
    QString label{};
    /// The note is small text at the right of a row, or under the label of a fold.
    QString note{};
    Tone tone = Tone::Plain;
    /// An item glows when the step is about it.
    bool glows = false;
    /// The camera keeps watched and glowing items in view.
    bool watched = false;
    /// A click on the item opens the fold that it stands for.
    bool opens = false;
    /// The tag and the value are drawn as badges on the upper corners.
    QString tag{};
    Truth value = Truth::Unassigned;
    /// The tag is the letter of a rule's part.
    bool isPart = false;
    /// The item belongs to the same part as this sibling before it. A band joins them, and they share a
    /// letter.
    std::optional<Key> joins{};
    Link link{};

    /// A new item grows out of `origin`, and a removed one moves into `destination`. An item that names its
    /// own key fades in place.
    std::optional<Key> origin{};
    std::optional<Key> destination{};
    /// The item first rises, and then moves sideways.
    bool rises = false;
    /// Where chains are flat and a literal is one leaf, the item is part of this other one.
    std::optional<Key> mergesInto{};
    /// A rewrite carries the item along a lane to each place that needs it.
    bool travels = false;
    /// In a graph, a stub shows that arrows arrive from nodes that are not drawn.
    bool continues = false;
    /// A row can show a bar, whose length is from 0 to 1.
    std::optional<double> bar{};
    /// A row can carry a ring, which glides to whichever row has the same ring key in the next picture.
    std::optional<Key> ring{};
    /// A ghost has a dashed outline, for something pruned, discarded or tentative.
    bool ghost = false;
    /// A tight card, pill or named node has narrow margins, so that a whole search fits.
    bool isTight = false;
    /// A solid item is filled with the colour of its outline.
    bool isSolid = false;
    /// A decision has sharp corners, which tell it from the literals that it implies.
    bool isDecision = false;
    /// In a picture that changes in place, the item appears, changes or goes during this beat.
    std::optional<Beat> beat{};
    /// The tooltip says what the item's marks mean.
    QString tip{};
    std::shared_ptr<const Plot> plot{};

    /// A tinted item belongs to a part of the rule.
    bool isTinted() const { return tone >= Tone::PartA; }
    /// Any other tag sits on top, where the edge arrives.
    bool hasTagOnCorner() const { return isPart || tag.size() <= 1; }
};

enum class TrayPlace : std::uint8_t { Above, Left, Around };

/// A tray is a titled area beside the graph: a queue above it, a stack at its left, or a frame around it.
struct Tray {
    Key key;
    TrayPlace place;
    QString title;
    /// The front of a queue, or the bottom of a stack, comes first.
    std::vector<Item> items{};

    static constexpr std::size_t capacity(TrayPlace place) { return place == TrayPlace::Left ? 6 : 13; }
};

/// A diagram says what a picture shows, with no geometry and no colours.
struct Diagram {
    struct Node {
        Item item;
        std::vector<Item> rows{};
        std::size_t columns = 1;
        /// An absent node is not drawn, but the layout keeps its place. In a tree its parent stands over it.
        bool absent = false;
        bool beyondCut = false;
        /// In a grid, x is the node's column and y its row.
        QPoint cell{};
        /// In a grid, an overhanging node starts in its column and may reach over the next ones.
        bool overhangs = false;
        /// The text of a `TextRow` wraps at `widest`. Each span needs a key.
        RichText text{};
        double widest = 0;
        double textScale = 1;
        /// In a tree, a leaf can be stacked under the leaf before it, and need no column of its own.
        bool isStacked = false;
        /// The node is a clause that no rule will change, or such a term of a DNF.
        bool isFinished = false;
        /// Where room is short, this letter of a rule can stand for the node and all that is under it.
        QString letter{};
        /// A card keeps room for all its rows, but draws only so many.
        std::optional<std::size_t> shownRows{};
        /// Under `Flow::Placed` the node has this place, and may stand in a frame.
        QRectF place{};
        std::optional<Key> frame{};
    };

    struct Edge {
        std::size_t from;
        std::size_t to;
        QString label{};
        Tone tone = Tone::Plain;
        bool dashed = false;
        /// In a graph, the edge spans at least this many ranks.
        int span = 1;
        /// In a graph, an absent edge is not drawn, but the layout keeps its way free.
        bool absent = false;
    };

    /// A tie joins two rows of a tree's cards by a bracket beside them.
    struct Tie {
        Key key;
        Key upper;
        Key lower;
        Tone tone = Tone::Plain;
    };

    Flow flow = Flow::Tree;
    /// Parents come before their children, and in a tree the edges of a node are in left-to-right order.
    std::vector<Node> nodes{};
    std::vector<Edge> edges{};
    std::vector<Tray> trays{};
    std::vector<Tie> ties{};
    /// These rows stand above a tree, one under the other and with no frame.
    std::vector<Node> lines{};
    /// The marker points at the node that the solver has reached.
    std::optional<Key> marker{};
    /// If set, a line with this label, which may be empty, separates the nodes that are `beyondCut` from the
    /// rest.
    std::optional<QString> cut{};
    /// Neighbouring nodes are at least this far apart.
    double spacing = 20;
    /// Rigid subtrees are this much further apart than leaves, so that the eye groups their leaves.
    double subtreeGap = 0;
    /// The ranks of a tree are at least this far apart, and so are those of a graph with tight nodes.
    double rankGap = 32;
    /// Only a grid uses this.
    double rowSpacing = 20;
    /// Each subtree gets a column of its own, so that it has the same shape wherever it hangs.
    bool rigidSubtrees = false;
    /// Each node hangs right under its parent, whatever the height of its cousins. This needs rigid subtrees.
    bool hangs = false;
    /// A tree that hangs can be an outline instead, with a line for each node. Its nodes must be in preorder.
    bool isIndented = false;
    /// A graph that flows rightwards is turned so that it flows downwards, with its cut.
    bool isTransposed = false;
    /// Under `Flow::Placed` the camera shows this area, so that it holds still while items come and go.
    QRectF area{};
    /// The remark stands beside the picture's title. It is a legend or a count.
    QString remark{};
    /// The camera zooms out no further than this. If the picture does not fit, it follows the focus.
    double leastScale = 0.62;

    std::size_t add(Node node, std::optional<std::size_t> parent = std::nullopt) {
        nodes.push_back(std::move(node));
        if (parent) {
            edges.push_back({*parent, nodes.size() - 1});
        }
        return nodes.size() - 1;
    }
};

/// Graphviz takes quadratic time, so scenes fold their diagrams to stay within this.
inline constexpr std::size_t mostDiagramNodes = 400;

} // namespace satlens
