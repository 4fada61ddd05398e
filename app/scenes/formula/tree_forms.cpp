#include "app/scenes/formula/tree_forms.h"

#include "app/diagram/metrics.h"

#include <ranges>

namespace satlens {

namespace {

using Spared = TreeForm::Spared;

constexpr double tightSpacing = 10;
constexpr double tightRankGap = 16;

/// The pieces of a row get their keys from the nodes that they stand for.
enum RowPiece : std::uint8_t { RowFrame, RowNumber, RowOpen, RowClose, FirstInfix };

struct SubtreeFacts {
    std::vector<std::size_t> children;
    std::size_t depth = 0;
    std::size_t levels = 0;
    /// A fold has to stay a node, so that it can be clicked.
    bool isWritable = true;
    bool isWatched = false;
    bool holdsMark = false;
    bool holdsGlow = false;
    RichText text;
};

bool isMarked(const Item& item) {
    return item.glows || item.ghost || item.isTinted();
}

Span spanOf(const Item& item, const QString& text, std::optional<std::size_t> piece) {
    const auto keyFor = [&](Key key) { return piece ? pieceKey(key, *piece) : key; };
    return {.text = text,
            .tone = item.isTinted() ? item.tone : Tone::Plain,
            .bold = item.isTinted(),
            .struck = item.ghost,
            .link = item.link,
            .key = keyFor(item.key),
            .origin = item.origin ? std::optional(keyFor(*item.origin)) : std::nullopt,
            .travels = item.travels};
}

class TreeWriter {
public:
    explicit TreeWriter(const Diagram& tree) : tree_(tree), subtrees_(tree.nodes.size()) {
        for (const Diagram::Edge& edge : tree.edges) {
            subtrees_[edge.from].children.push_back(edge.to);
            subtrees_[edge.to].depth = subtrees_[edge.from].depth + 1;
        }
        for (std::size_t index = subtrees_.size(); index-- > 0;) {
            summarise(index);
        }
    }

    Diagram draw(const TreeForm& form) const {
        Diagram drawn = rebuild([&](std::size_t index) {
            return isWrittenAsRow(index, form) ? rowAt(index) : tree_.nodes[index];
        });
        std::ranges::for_each(drawn.nodes, [&](Diagram::Node& node) { node.widest = form.widestRow; });
        for (Diagram::Node& line : drawn.lines) {
            line.widest = form.widestLine;
            line.textScale = form.isOneRow ? 1 : line.textScale;
        }
        if (form.isNarrow) {
            drawn.spacing = drawn.subtreeGap = tightSpacing;
        }
        drawn.rankGap = form.isLow ? tightRankGap : drawn.rankGap;
        return drawn;
    }

    Diagram numbered(bool isOneRow) const {
        std::size_t count = 0;
        return rebuild([&](std::size_t index) {
            if (subtrees_[index].depth != (isOneRow ? 0U : 1U)) {
                return tree_.nodes[index];
            }
            Diagram::Node row = rowAt(index);
            Span number =
                spanOf(tree_.nodes[index].item, QString::number(++count) + ".\u00A0\u00A0", RowNumber);
            number.tone = Tone::Muted;
            number.link = {};
            row.text.insert(row.text.begin(), number);
            return row;
        });
    }

    Diagram lettered() const {
        return rebuild([&](std::size_t index) {
            Diagram::Node node = tree_.nodes[index];
            if (!node.letter.isEmpty()) {
                node.item.shape = Shape::Leaf;
                node.item.label = node.letter;
            }
            return node;
        });
    }

private:
    void summarise(std::size_t index) {
        const Diagram::Node& node = tree_.nodes[index];
        SubtreeFacts& own = subtrees_[index];
        own.isWritable = node.item.shape != Shape::Fold && node.item.shape != Shape::TextRow && !node.absent;
        own.isWatched = node.item.watched;
        own.holdsMark = isMarked(node.item);
        own.holdsGlow = node.item.glows;
        if (own.children.size() < 2) {
            // A quantifier's variable must not run into the name after it.
            const bool needsSpace = !own.children.empty() && node.item.label.size() > 1;
            own.text.push_back(spanOf(node.item, node.item.label + (needsSpace ? "\u00A0" : ""),
                                      own.children.empty() ? std::nullopt : std::optional(FirstInfix)));
        }
        for (std::size_t place = 0; const std::size_t child : own.children) {
            const SubtreeFacts& below = subtrees_[child];
            own.levels = std::max(own.levels, below.levels + 1);
            own.isWritable = own.isWritable && below.isWritable;
            own.isWatched = own.isWatched || below.isWatched;
            own.holdsMark = own.holdsMark || below.holdsMark;
            own.holdsGlow = own.holdsGlow || below.holdsGlow;
            if (place++ > 0) {
                own.text.push_back(spanOf(node.item, u' ' + node.item.label + u' ', FirstInfix + place));
            }
            appendOperand(own.text, child);
        }
    }

    void appendOperand(RichText& text, std::size_t operand) const {
        const Item& item = tree_.nodes[operand].item;
        const SubtreeFacts& subtree = subtrees_[operand];
        const bool isBracketed =
            subtree.children.size() > 1 || (subtree.children.size() == 1 && item.label.size() > 1);
        if (isBracketed) {
            text.push_back(spanOf(item, "(", RowOpen));
        }
        for (const Span& span : subtree.text) {
            text.emplace_back(span).depth += isBracketed ? 1 : 0;
        }
        if (isBracketed) {
            text.push_back(spanOf(item, ")", RowClose));
        }
    }

    bool isWrittenAsRow(std::size_t index, const TreeForm& form) const {
        const SubtreeFacts& subtree = subtrees_[index];
        const bool isInAPart = tree_.nodes[index].item.isTinted() && !subtree.holdsGlow;
        const bool isSpared = subtree.holdsMark && (form.spared == Spared::Site ||
                                                    (form.spared == Spared::Connectives && !isInAPart));
        const bool isLowEnough =
            subtree.levels <= form.rowLevels || (form.hasFinishedRows && tree_.nodes[index].isFinished);
        return subtree.isWritable && !isSpared && subtree.levels > 0 &&
               (index == 0 ? form.isOneRow : isLowEnough);
    }

    Diagram::Node rowAt(std::size_t index) const {
        Item item = tree_.nodes[index].item;
        item.key = pieceKey(item.key, RowFrame);
        item.origin = item.origin ? std::optional(pieceKey(*item.origin, RowFrame)) : std::nullopt;
        item.mergesInto.reset();
        item.shape = Shape::TextRow;
        item.label.clear();
        item.tone = item.isTinted() ? item.tone : Tone::Plain;
        item.glows = subtrees_[index].holdsGlow;
        item.watched = subtrees_[index].isWatched;
        return {.item = item, .text = subtrees_[index].text};
    }

    /// Copies the tree from the top down and from left to right. Nothing under a row or leaf is copied.
    Diagram rebuild(const auto& nodeFor) const {
        Diagram copy = tree_;
        copy.nodes.clear();
        copy.edges.clear();
        std::vector<std::pair<std::size_t, std::optional<std::size_t>>> pending(subtrees_.empty() ? 0 : 1);
        while (!pending.empty()) {
            const auto [index, parent] = pending.back();
            pending.pop_back();
            const std::size_t added = copy.add(nodeFor(index), parent);
            const Shape shape = copy.nodes[added].item.shape;
            for (const std::size_t child : subtrees_[index].children | std::views::reverse) {
                if (shape != Shape::TextRow && shape != Shape::Leaf) {
                    pending.emplace_back(child, added);
                }
            }
        }
        return copy;
    }

    const Diagram& tree_;
    std::vector<SubtreeFacts> subtrees_;
};

/// Shares a run of leaves out among as few stacks as `height` allows, all about equally high.
void stackRun(Diagram& diagram, std::span<const std::size_t> run, double height) {
    double tallest = 0;
    for (const std::size_t leaf : run) {
        tallest = std::max(tallest, metrics::sizeOf(diagram.nodes[leaf]).height() + metrics::stackGap);
    }
    const auto most = static_cast<std::size_t>(std::max(1.0, height / std::max(tallest, 1.0)));
    const std::size_t stacks = (run.size() + most - 1) / most;
    for (std::size_t place = 0; place < run.size(); ++place) {
        diagram.nodes[run[place]].isStacked = place % ((run.size() + stacks - 1) / stacks) != 0;
    }
}

void stackLeaves(Diagram& diagram, const TreeForm& form) {
    std::vector<std::vector<std::size_t>> children(diagram.nodes.size());
    std::vector<double> tops(diagram.nodes.size());
    for (const Diagram::Edge& edge : diagram.edges) {
        children[edge.from].push_back(edge.to);
        tops[edge.to] = tops[edge.from] + metrics::nodeHeight + 2 * diagram.rankGap;
    }
    // Whatever a rewrite moves needs a column of its own.
    const auto isSpared = [&](std::size_t parent, std::size_t child) {
        const Diagram::Node& node = diagram.nodes[child];
        const bool isMoved = form.spared == Spared::Site || !diagram.nodes[parent].item.isTinted();
        return node.absent || (form.spared != Spared::Nothing && isMoved && isMarked(node.item));
    };
    const auto isRow = [&](std::size_t index) { return diagram.nodes[index].item.shape == Shape::TextRow; };
    for (std::size_t parent = 0; parent < children.size(); ++parent) {
        const std::vector<std::size_t>& below = children[parent];
        for (auto first = below.begin(); first != below.end();) {
            const auto end = std::find_if(first, below.end(), [&](std::size_t child) {
                return !children[child].empty() || isSpared(parent, child);
            });
            if (form.rowLevels > 0 || std::any_of(first, end, isRow)) {
                stackRun(diagram, {first, end}, form.stackBottom - tops[*first]);
            }
            first = end == below.end() ? end : end + 1;
        }
    }
}

} // namespace

Diagram inForm(const Diagram& tree, const TreeForm& form) {
    Diagram diagram = TreeWriter(tree).draw(form);
    stackLeaves(diagram, form);
    return diagram;
}

void markFinishedClauses(Diagram& tree, const QString& outer, const QString& inner) {
    for (const Diagram::Edge& edge : tree.edges) {
        Diagram::Node& node = tree.nodes[edge.to];
        node.isFinished =
            edge.from == 0 && tree.nodes.front().item.label == outer && node.item.label == inner;
        tree.nodes[edge.from].isFinished = tree.nodes[edge.from].isFinished && node.item.shape == Shape::Leaf;
    }
}

Diagram withPartsAsLetters(const Diagram& tree) {
    return TreeWriter(tree).lettered();
}

Diagram withNumberedRows(const Diagram& tree, bool isOneRow) {
    return TreeWriter(tree).numbered(isOneRow);
}

} // namespace satlens
