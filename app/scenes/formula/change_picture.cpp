#include "app/scenes/formula/change_picture.h"

#include "core/formula/traversal.h"

#include <ranges>

namespace satlens {

namespace {

constexpr std::size_t mostSeeds = 8;

void addMarks(NodeMarks& marks, NodeId site, const std::vector<NodeId>& operators,
              const std::vector<PartAt>& parts, const RuleLetters& letters, const QString& place) {
    if (site != noNode) {
        marks[site].site = true;
    }
    for (const NodeId node : operators) {
        marks[node].glows = true;
    }
    for (const auto& [part, node] : parts) {
        marks[node].tone = toneOf(part);
        marks[node].tag = letters[part].isEmpty() ? QString() : letters[part] + place;
    }
}

/// The picture must show these nodes. The topmost comes first.
std::vector<NodeId> seedsOf(const Formula& before, const Rewrite& rewrite) {
    std::vector<NodeId> seeds{rewrite.site == noNode ? before.root() : rewrite.site};
    std::ranges::copy(rewrite.matched | std::views::take(mostSeeds), std::back_inserter(seeds));
    std::ranges::transform(rewrite.partsBefore | std::views::take(mostSeeds), std::back_inserter(seeds),
                           &PartAt::node);
    return seeds;
}

bool distributes(const Rewrite& rewrite) {
    using enum Rule;
    return std::ranges::count(std::array{DistributeLeft, DistributeRight, DistributeOr, DistributeAnd},
                              rewrite.rule) > 0;
}

/// Under these rules one connective passes another, and goes to each of its operands.
bool passesAConnective(const Rewrite& rewrite) {
    using enum Rule;
    return distributes(rewrite) ||
           std::ranges::count(std::array{DeMorganAnd, DeMorganOr, NotImplication}, rewrite.rule) > 0;
}

bool isInTheRootsChain(const Formula& formula, NodeId node) {
    while (node != formula.root() && continuesChain(formula, node)) {
        node = formula[node].parent;
    }
    return node == formula.root();
}

/// The connective that is passed needs a column of its own, in which to rise between its operands.
void keepColumnFor(Key top, Diagram& diagram) {
    const auto node =
        std::ranges::find(diagram.nodes, top, [](const Diagram::Node& each) { return each.item.key; });
    const auto parent = static_cast<std::size_t>(node - diagram.nodes.begin());
    auto edge = diagram.edges.begin();
    for (auto left = (std::ranges::count(diagram.edges, parent, &Diagram::Edge::from) + 1) / 2; left > 0;
         ++edge) {
        left -= edge->from == parent ? 1 : 0;
    }
    if (edge != diagram.edges.begin()) {
        diagram.edges.insert(edge, {parent, diagram.nodes.size()});
        diagram.nodes.push_back({.item = {.key = pieceKey(top, 0), .shape = Shape::Circle}, .absent = true});
    }
}

} // namespace

ChangeDrawer::ChangeDrawer(std::vector<Rewrite> rewrites, TreeView view, const OpenedFolds& opened,
                           const Speller& spell)
    : rewrites_(std::move(rewrites)), view_(view), opened_(opened), spell_(spell) {
    const RuleLetters letters(spell.symbols());
    // Where a rule is applied at a few places, an index tells their parts apart.
    const bool isIndexed = rewrites_.size() > 1 && rewrites_.size() < 10;
    for (char16_t index = u'₁'; const Rewrite& rewrite : rewrites_) {
        const QString place = isIndexed ? QString(QChar(index++)) : QString();
        addMarks(before_, rewrite.site, rewrite.matched, rewrite.partsBefore, letters, place);
        if (rewrite.dropped == noNode) {
            addMarks(after_, rewrite.result, rewrite.built, rewrite.partsAfter, letters, place);
            markTravellers(rewrite);
        } else {
            before_[rewrite.dropped].isDropped = true;
            addMarks(after_, rewrite.result, {}, rewrite.partsAfter, letters, place);
        }
    }
}

/// A part that is needed more than once travels, and takes along a connective that passes another.
void ChangeDrawer::markTravellers(const Rewrite& rewrite) {
    const bool passes = passesAConnective(rewrite);
    for (const NodeId node : rewrite.built) {
        after_[node].travels = passes && node != rewrite.result;
    }
    for (const auto& [part, node] : rewrite.partsAfter | std::views::take(mostShownFlat)) {
        const auto uses = std::ranges::count(rewrite.partsAfter, part, &PartAt::part);
        const bool isShared = uses > std::ranges::count(rewrite.partsBefore, part, &PartAt::part);
        const bool isCopy = std::ranges::count(rewrite.partsBefore, node, &PartAt::node) == 0;
        after_[node].travels = isShared && (passes || isCopy);
    }
}

bool ChangeDrawer::opens() const {
    const Rewrite& first = rewrites_.front();
    return view_ != TreeView::AsParsed && first.site != noNode && first.dropped == noNode &&
           first.rule != Rule::Tautology && first.rule != Rule::Contradiction;
}

ChangeDrawer& ChangeDrawer::before(const Formula& formula) {
    const Rewrite& first = rewrites_.front();
    const std::vector<NodeId> seeds = seedsOf(formula, first);
    shown_ = nodesToShow(formula, seeds, opened_, view_);
    const Excerpt excerpt = excerptOf(formula, formula.root(), seeds.front(), shown_);
    // Two negations that cancel are shown as two nodes, even if the second is part of a literal.
    const TreeView pointing =
        view_ == TreeView::Flat && first.rule == Rule::DoubleNegation ? TreeView::Opened : view_;
    Picture& picture = scene_.pictures.emplace_back(
        Picture{"formula", {}, formulaDiagram(formula, excerpt, before_, spell_, pointing), {}});
    if (opens()) {
        picture.opened = {formulaDiagram(formula, excerpt, before_, spell_, TreeView::Opened), {}};
    }
    if (view_ != TreeView::AsParsed) {
        picture.fitting = Fitting::Tree;
        drawSite(formula);
    }
    scene_.pointedHeadline = formulaText(formula, excerpt, before_, spell_);
    return *this;
}

/// Of a chain that only loses an operand, the operands that the rule does not speak of are left out.
void ChangeDrawer::drawSite(const Formula& formula) {
    const Rewrite& first = rewrites_.front();
    if (first.site == noNode) {
        return;
    }
    Excerpt excerpt = excerptOf(formula, first.site, first.site, shown_);
    const auto isSpokenOf = [&](NodeId node) {
        return std::ranges::count(first.matched, node) +
                   std::ranges::count(first.partsBefore, node, &PartAt::node) >
               0;
    };
    for (const NodeId operand : excerpt.tree.children(excerpt.tree.root())) {
        if (first.dropped != noNode && !isSpokenOf(excerpt.sourceOf(operand).node)) {
            excerpt.tree.detach(operand);
        }
    }
    site_ = subformulaDiagram(formula, excerpt, before_, spell_, opens() ? TreeView::Opened : TreeView::Flat);
}

void ChangeDrawer::showResults(const Formula& formula) {
    const bool isWhole = view_ != TreeView::AsParsed &&
                         countNodes(formula, formula.root(), mostShownFlat + 1) <= mostShownFlat;
    if (isWhole) {
        forEachNode(formula, formula.root(), [&](NodeId node) { shown_.insert(node); });
    }
    for (const Rewrite& rewrite : rewrites_) {
        // A copy is folded like its original, so that the eye can match them.
        for (const auto& [node, source] : rewrite.origins) {
            if (shown_.contains(source) && shown_.size() < mostShown) {
                shown_.insert(node);
            }
            if (shown_.contains(node) || shown_.contains(formula[node].parent)) {
                after_[node].origin = source;
            }
        }
    }
    // In a line that a student has typed, every node may be new.
    std::ranges::copy(rewrites_.front().built | std::views::take(mostSeeds),
                      std::inserter(shown_, shown_.end()));
}

Scene ChangeDrawer::after(const Formula& formula) {
    showResults(formula);
    // A later removal in the same line may take out what an earlier one has left.
    const Rewrite& leading = rewrites_.front().dropped == noNode ? rewrites_.front() : rewrites_.back();
    const NodeId anchor = leading.result == noNode ? formula.root() : leading.result;
    shown_.insert(anchor);
    const Excerpt excerpt = excerptOf(formula, formula.root(), anchor, shown_);
    Picture& picture = scene_.pictures.front();
    picture.rest = formulaDiagram(formula, excerpt, after_, spell_, view_);
    picture.suitsRows =
        (distributes(leading) || leading.dropped != noNode) && isInTheRootsChain(formula, anchor);
    if (picture.opened) {
        picture.opened->after = formulaDiagram(formula, excerpt, after_, spell_, TreeView::Opened);
        picture.opened->before.spacing = picture.opened->after.spacing = picture.pointed.spacing;
        for (const Rewrite& rewrite : rewrites_) {
            if (shown_.contains(rewrite.result)) {
                picture.opened->tops.push_back(keyOf(KeyFamily::Node, rewrite.result));
            }
        }
        for (const Key top : passesAConnective(leading) ? picture.opened->tops : std::vector<Key>()) {
            keepColumnFor(top, picture.opened->after);
        }
    }
    scene_.headline = formulaText(formula, excerpt, after_, spell_);
    return std::move(scene_);
}

} // namespace satlens
