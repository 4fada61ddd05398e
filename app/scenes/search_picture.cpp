#include "app/scenes/search_picture.h"

#include "app/captions/words.h"

#include <algorithm>
#include <ranges>

namespace satlens {

namespace {

constexpr std::size_t mostUnfoldedBranches = 7;
constexpr std::size_t levelsShown = 12;
constexpr std::size_t mostLevels = 100;
constexpr std::size_t rowsOfCurrentCard = 6;
constexpr std::size_t rowsOfOtherCards = 3;
constexpr std::size_t shownPerClick = 20;
constexpr std::size_t mostRows = 200;
/// Restarts give a branch any number of children.
constexpr std::size_t childrenShown = 2;
constexpr std::size_t childrenPerClick = 4;
constexpr std::size_t mostChildren = 40;

constexpr Key levelsKey = keyOf(Family::LevelsFold);

/// Draws the tree as it is after step `shown`, folded as the scene's own step needs it.
class SearchDrawer {
public:
    SearchDrawer(const SceneContext& context, StepIndex shown)
        : context_(context), timeline_(context.timeline), tree_(timeline_.search()), shown_(shown),
          live_(tree_.pathAt(shown)) {
        for (BranchId id = tree_.latestAt(context.index); id != rootBranch; id = tree_[id].parent) {
            spine_.push_back(id);
        }
        spine_.push_back(rootBranch);
        std::ranges::reverse(spine_);
        if (refutedAt(shown)) {
            spine_.resize(1);
        }
    }

    Diagram draw() && {
        diagram_.spacing = 36;
        // A backjump is seen best with all the levels that it skips in view.
        diagram_.leastScale = timeline_.options().method == Method::Cdcl ? 0.68 : 0.85;
        std::vector<std::pair<BranchId, std::optional<std::size_t>>> pending{top()};
        while (!pending.empty()) {
            const auto [id, parent] = pending.back();
            pending.pop_back();
            const bool open =
                isUnfolded(id) && (onSpine(id) || diagram_.nodes.size() + 3 * mostLevels < mostDiagramNodes);
            const std::size_t node = diagram_.add(open ? card(id) : fold(id), parent);
            if (parent) {
                styleEdge(id, diagram_.edges.back());
            }
            if (open) {
                addLeaf(id, node);
                const std::vector<BranchId> children = foldEarlierChildren(id, node);
                for (const BranchId child : std::views::reverse(children)) {
                    pending.emplace_back(child, node);
                }
            }
        }
        diagram_.marker =
            diagram_.marker.value_or(keyOf(Family::Branch, refutedAt(shown_) ? rootBranch : live_.back()));
        return std::move(diagram_);
    }

private:
    bool refutedAt(StepIndex index) const {
        return timeline_.isAfterSearch(index) && timeline_.answer().verdict == Verdict::Unsatisfiable;
    }

    /// Returns the children that are left to draw.
    std::vector<BranchId> foldEarlierChildren(BranchId id, std::size_t node) {
        const Key key = keyOf(Family::BranchFold, id);
        std::vector<BranchId> children = tree_.childrenAt(id, shown_);
        const bool roomy = diagram_.nodes.size() + 3 * mostLevels + mostChildren < mostDiagramNodes;
        const std::size_t room = std::min(
            childrenShown + (roomy ? childrenPerClick * context_.opened.clicks(key) : 0), mostChildren);
        if (children.size() > room) {
            const std::size_t hidden = children.size() - room;
            children.erase(children.begin(), children.end() - static_cast<std::ptrdiff_t>(room));
            diagram_.add({{.key = key,
                           .shape = Shape::Fold,
                           .label = ellipsis,
                           .note = Words::tr("%Ln earlier", nullptr, pluralCount(hidden)),
                           .tone = Tone::Muted,
                           .opens = true}},
                         node);
            diagram_.edges.back().tone = Tone::Muted;
        }
        return children;
    }

    bool onSpine(BranchId id) const { return std::ranges::binary_search(spine_, id); }
    bool isDead(BranchId id) const {
        return id != rootBranch && (refutedAt(shown_) || !std::ranges::binary_search(live_, id));
    }

    bool isUnfolded(BranchId id) const {
        return onSpine(id) || tree_.firstAfter(context_.index) <= mostUnfoldedBranches ||
               context_.opened.clicks(keyOf(Family::Branch, id)) > 0;
    }

    /// The first branch to draw, under a fold for the levels above it if the path is long.
    std::pair<BranchId, std::optional<std::size_t>> top() {
        const std::size_t wanted = levelsShown + shownPerClick * context_.opened.clicks(levelsKey);
        const std::size_t backtracked =
            spine_.size() - std::min(spine_.size(), tree_.pathAt(context_.index).size());
        const std::size_t levels = std::min(std::max(wanted, backtracked + 1), mostLevels);
        if (spine_.size() <= levels + 1) {
            return {rootBranch, std::nullopt};
        }
        const std::size_t hidden = spine_.size() - levels;
        if (live_.size() <= hidden) {
            diagram_.marker = levelsKey;
        }
        return {spine_[hidden],
                diagram_.add({{.key = levelsKey,
                               .shape = Shape::Fold,
                               .label = ellipsis,
                               .note = Words::tr("%Ln node(s) above", nullptr, pluralCount(hidden)),
                               .tone = Tone::Operator,
                               .opens = true}})};
    }

    const AssignStep& assignmentAt(StepIndex index) const { return std::get<AssignStep>(timeline_[index]); }

    Diagram::Node fold(BranchId id) const {
        const SearchTree::Extent extent = tree_.extentOf(id);
        const Literal literal = assignmentAt(tree_[id].first).literal;
        return {{.key = keyOf(Family::Branch, id),
                 .shape = Shape::Fold,
                 .label = context_.spell(literal) + " ✗",
                 .note = Words::tr("%Ln node(s)", nullptr, pluralCount(extent.branches)) + u'\n' +
                         Words::tr("%Ln conflict(s)", nullptr, pluralCount(extent.conflicts)),
                 .tone = Tone::Muted,
                 .opens = true,
                 .link = {.variable = literal.variable()}}};
    }

    Diagram::Node card(BranchId id) const {
        const SearchTree::Branch& branch = tree_[id];
        const bool current = id == live_.back() && !isDead(id);
        Diagram::Node node{{.key = keyOf(Family::Branch, id), .shape = Shape::Card}, rows(id)};
        const Tone liveTone = current ? Tone::Accent : Tone::Plain;
        node.item.tone = isDead(id) ? Tone::Muted : liveTone;
        if (id == rootBranch) {
            node.item.shape = node.rows.empty() ? Shape::Dot : Shape::Card;
            node.item.label = node.rows.empty() ? QString() : Words::tr("start");
            node.item.tone = node.rows.empty() ? Tone::Plain : liveTone;
            return node;
        }
        const Literal literal = assignmentAt(branch.first).literal;
        const auto* backtrack = context_.stepIf<BacktrackStep>();
        node.item.label = context_.spell(literal);
        node.item.link.variable = literal.variable();
        node.item.watched =
            backtrack != nullptr && branch.undoneAt == context_.index && literal == backtrack->decision;
        node.item.glows = branch.first == context_.index || (node.item.watched && !isDead(id));
        if (const auto* jump = context_.stepIf<BackjumpStep>();
            jump != nullptr && branch.undoneAt == context_.index) {
            node.item.watched = true;
            node.item.tag = isDead(id) && branch.level < jump->from && isBranching(timeline_[branch.first])
                                ? Words::tr("skipped")
                                : QString();
        }
        return node;
    }

    /// The latest assignments of a branch, after a row that counts the earlier ones.
    std::vector<Item> rows(BranchId id) const {
        const Key moreKey = keyOf(Family::BranchRowsFold, id);
        // The first assignment is the card's title.
        const auto assignments = tree_.assignmentsOf(id, shown_) | std::views::drop(id == rootBranch ? 0 : 1);
        const std::size_t room = std::min((id == spine_.back() ? rowsOfCurrentCard : rowsOfOtherCards) +
                                              shownPerClick * context_.opened.clicks(moreKey),
                                          mostRows);
        const std::size_t hidden = assignments.size() > room ? assignments.size() - room + 1 : 0;
        std::vector<Item> items;
        if (hidden > 0) {
            items.push_back({.key = moreKey,
                             .shape = Shape::CardRow,
                             .note = Words::tr("%Ln more", nullptr, pluralCount(hidden)),
                             .opens = true});
        }
        for (const StepIndex index : assignments | std::views::drop(hidden)) {
            const AssignStep& step = assignmentAt(index);
            const bool unit = step.cause == Cause::Unit;
            items.push_back({.key = keyOf(Family::BranchRow, index),
                             .shape = Shape::CardRow,
                             .label = context_.spell(step.literal),
                             .note = unit ? clauseTag(step.reason) : Words::tr("pure"),
                             .tone = isDead(id) ? Tone::Muted : Tone::Plain,
                             .glows = index == context_.index,
                             .link = {.variable = step.literal.variable(),
                                      .clause = unit ? std::optional(step.reason) : std::nullopt}});
        }
        return items;
    }

    void styleEdge(BranchId id, Diagram::Edge& edge) const {
        const AssignStep& step = assignmentAt(tree_[id].first);
        edge.dashed = step.cause != Cause::Decision;
        edge.tone = isDead(id) ? Tone::Muted : Tone::Accent;
        if (step.basis == Basis::WhatIf) {
            edge.label = Words::tr("what if");
        } else if (timeline_.options().method == Method::Cdcl) {
            edge.label = edge.dashed ? Words::tr("by %1").arg(clauseTag(step.reason))
                                     : Words::tr("level %1").arg(step.level);
        } else {
            edge.label = edge.dashed ? Words::tr("flip") : Words::tr("decide");
        }
    }

    /// The conflict or the model that ends a branch.
    void addLeaf(BranchId id, std::size_t parent) {
        const StepIndex end = tree_[id].leaf;
        if (end > shown_ || (timeline_.droppedSteps() > 0 && end + 1 == timeline_.size())) {
            return;
        }
        Item leaf{.key = keyOf(Family::Leaf, id), .shape = Shape::Pill, .glows = end == context_.index};

        if (const auto* conflict = std::get_if<ConflictStep>(&timeline_[end])) {
            leaf.label = "✗ " + clauseTag(conflict->clause);
            leaf.tone = Tone::False;
            leaf.link.clause = conflict->clause;
        } else if (timeline_.answer().verdict == Verdict::Satisfiable) {
            leaf.label = "✓ " + Words::tr("model");
            leaf.tone = Tone::True;
        } else {
            return;
        }
        diagram_.marker = id == live_.back() && !refutedAt(shown_) ? leaf.key : diagram_.marker;
        diagram_.add({leaf}, parent);
        diagram_.edges.back().tone = isDead(id) ? Tone::Muted : Tone::Accent;
    }

    const SceneContext& context_;
    const Timeline& timeline_;
    const SearchTree& tree_;
    StepIndex shown_;
    /// The branches that hold after `shown_`.
    std::vector<BranchId> live_;
    /// The path to the latest branch, which stays unfolded even when the step has just undone it.
    std::vector<BranchId> spine_;
    Diagram diagram_;
};

} // namespace

Picture searchPicture(const SceneContext& context) {
    const StepIndex before = context.stepIf<StartStep>() ? context.index : context.index - 1;
    return {"search", Words::tr("Search tree"), SearchDrawer(context, before).draw(),
            SearchDrawer(context, context.index).draw(), 4};
}

} // namespace satlens
