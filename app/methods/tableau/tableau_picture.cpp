// The lines between two splits form a card. A tableau that does not fit shows only the end of one branch.

#include "app/methods/tableau/tableau_picture.h"

#include "app/diagram/layout/figure.h"
#include "app/diagram/metrics.h"
#include "app/methods/tableau/tableau_text.h"
#include "app/scenes/keys.h"
#include "app/scenes/room_sharing.h"

#include <set>

namespace satlens {

namespace {

enum class TableauKey : std::uint8_t { Card = firstOwnKey, Line, Gap, End, Closed, Waiting, Tie, Source };

struct TableauForm {
    double wrapWidth;
    /// The ends of the branches set the width, so a long formula there goes under its number and its rule.
    bool isNarrow = false;
};

constexpr auto tableauForms = std::to_array<TableauForm>(
    {{1000}, {700}, {480}, {340}, {240}, {170}, {700, true}, {340, true}, {170, true}, {110, true}});
constexpr std::size_t mostWholeLines = 150;
/// In a whole demonstration, new lines have their room already and need not wait for others to move.
constexpr Beat growingBeat{0.25, 0.7};

class TableauDrawer {
public:
    /// While the step points, only the lines that it starts from are marked.
    TableauDrawer(const TableauChange& change, bool points, const Speller& spell, TableauForm form)
        : change_(change), proof_(change.tableau->proof()), extent_(points ? change.before : change.after),
          text_(*change.tableau, spell), form_(form), points_(points) {
        if (const auto* closing = change.step.as<CloseBranchStep>()) {
            extent_.leaf = closing->closure.leaf;
        }
    }

    Diagram whole() && {
        beat_ = change_.cursor ? std::nullopt : std::optional(growingBeat);
        diagram_.spacing = form_.isNarrow ? 7 : diagram_.spacing;
        const std::set<TableauLineId> branch = linesAbove(extent_.leaf);
        std::set<TableauLineId> aboveASplit;
        for (std::size_t index = 1; index < proof_.lines.size(); ++index) {
            const auto line = idAt<TableauLineId>(index);
            if (startsACard(line)) {
                aboveASplit.merge(linesAbove(proof_[line].above));
            }
            // A line of this branch counts as used only if the branch itself has used it.
            if (index < extent_.lines && (branch.contains(line) || !branch.contains(proof_[line].source))) {
                used_.insert(proof_[line].source);
            }
        }
        std::vector<std::size_t> cards;
        for (std::size_t index = 0; index < proof_.lines.size(); ++index) {
            const auto line = idAt<TableauLineId>(index);
            const auto above = index == 0 ? std::nullopt : std::optional(cards[indexOf(proof_[line].above)]);
            cards.push_back(above && !startsACard(line) ? *above
                                                        : addCard(line, above, branch.contains(line)));
            addLine(line, cards.back(), branch.contains(line), form_.isNarrow && !aboveASplit.contains(line));
        }
        for (std::size_t index = 0; const TableauClosure& closure : proof_.closures) {
            addEnd(closure, cards[indexOf(closure.leaf)], index++ < extent_.closures);
        }
        if (!change_.tableau->isClosed()) {
            addOpenEnd(cards[indexOf(change_.tableau->branch().back())]);
        }
        return std::move(*this).finished();
    }

    /// Shows the last `count` lines of the branch, and those above them that the step is about.
    Diagram endOfBranch(std::size_t count) && {
        std::set<TableauLineId> shown = namedLines();
        TableauLineId top = extent_.leaf;
        for (shown.insert(top); --count > 0 && top != TableauLineId(); shown.insert(top)) {
            top = proof_[top].above;
        }
        std::size_t card = addCard(*shown.begin(), std::nullopt, true);
        for (std::optional<TableauLineId> last; const TableauLineId line : shown) {
            if (line != TableauLineId() && proof_[line].above != last) {
                addRow(card, noteRow(keyOf(TableauKey::Gap, line), "⋮"), true);
            } else if (line > top && startsACard(line)) {
                card = addSplit(line, card);
            }
            addLine(line, card, true, false);
            last = line;
        }
        if (extent_.closures > 0 && proof_.closures[extent_.closures - 1].leaf == extent_.leaf) {
            addEnd(proof_.closures[extent_.closures - 1], card, true);
        }
        if (change_.step.is<OpenBranchStep>()) {
            addOpenEnd(card);
        }
        return std::move(*this).finished();
    }

private:
    bool startsACard(TableauLineId line) const {
        const TableauLine& own = proof_[line];
        return change_.tableau->ruleOf(own.source).isBeta() && own.above < own.firstOfRule;
    }

    /// The line itself is among them.
    std::set<TableauLineId> linesAbove(TableauLineId line) const {
        std::set lines{line};
        for (; line != TableauLineId(); line = proof_[line].above) {
            lines.insert(proof_[line].above);
        }
        return lines;
    }

    std::set<TableauLineId> namedLines() const {
        std::set<TableauLineId> lines;
        if (const auto* rule = change_.step.as<TableauRuleStep>()) {
            lines.insert(rule->source);
        } else if (const auto* closing = change_.step.as<CloseBranchStep>()) {
            lines.insert({closing->closure.first, closing->closure.second});
        }
        // A later line is on another branch, and would stand under the leaf.
        if (change_.cursor && change_.cursor < extent_.leaf) {
            lines.insert(*change_.cursor);
        }
        return lines;
    }

    std::size_t addNode(Diagram::Node node, std::optional<std::size_t> above) {
        const bool isOnBranch = node.item.tone == Tone::Accent;
        node.item.isTight = true;
        node.item.beat = beat_;
        const std::size_t added = diagram_.add(std::move(node), above);
        if (above && isOnBranch) {
            diagram_.edges.back().tone = Tone::Accent;
        }
        return added;
    }

    std::size_t addCard(TableauLineId first, std::optional<std::size_t> above, bool isOnBranch) {
        return addNode({.item = {.key = keyOf(TableauKey::Card, first),
                                 .shape = Shape::Card,
                                 .tone = isOnBranch ? Tone::Accent : Tone::Plain},
                        .absent = indexOf(first) >= extent_.lines,
                        .shownRows = 0},
                       above);
    }

    void addRow(std::size_t card, Item row, bool isShown) {
        Diagram::Node& node = diagram_.nodes[card];
        row.isTight = true;
        row.beat = beat_;
        node.rows.push_back(std::move(row));
        node.shownRows = isShown ? node.rows.size() : node.shownRows;
    }

    Item markedRowOf(TableauLineId line, bool isOnBranch) const {
        Item row{.key = {}, .shape = Shape::CardRow, .link = linkToLine(*change_.tableau, line)};
        if (const auto* rule = change_.step.as<TableauRuleStep>()) {
            row.glows = line >= rule->firstAdded;
            // The ring would look like the cursor of an exercise.
            row.ring = line == rule->source && !change_.cursor
                           ? std::optional(keyOf(TableauKey::Source, line))
                           : std::nullopt;
        } else if (const auto* closing = change_.step.as<CloseBranchStep>()) {
            row.glows = line == closing->closure.first || line == closing->closure.second;
            row.tone = row.glows ? Tone::False : Tone::Plain;
        } else if (change_.step.is<OpenBranchStep>() && !points_) {
            row.glows = isOnBranch && row.link.variable;
            row.tone = row.glows ? Tone::True : Tone::Plain;
        }
        row.tone = row.tone == Tone::Plain && used_.contains(line) && !row.ring ? Tone::Muted : row.tone;
        return row;
    }

    QStringList wrappedTextOf(TableauLineId line) const {
        const QFont font = metrics::labelFont(Shape::CardRow);
        const RichText spans = text_.spansOf(line);
        double width = form_.wrapWidth;
        for (const Span& span : spans) {
            width = std::max(width, 2 * metrics::textWidth(font, span.text));
        }
        QStringList parts;
        const TextBlock block(spans, font.pixelSize(), width, std::numeric_limits<int>::max());
        for (const TextBlock::Placed& placed : block.placed()) {
            parts.resize(qRound(placed.rect.top() / placed.rect.height()) + 1);
            parts.back() += placed.span.text;
        }
        return parts;
    }

    /// A long line takes several rows. A row with a note is set flush left, and one without is centred.
    void addLine(TableauLineId line, std::size_t card, bool isOnBranch, bool isNarrow) {
        constexpr qsizetype longestBesideItsNumber = 3;
        QStringList parts = wrappedTextOf(line);
        const bool goesUnder = isNarrow && parts.front().size() > longestBesideItsNumber;
        parts.insert(0, goesUnder ? 1 : 0, QString());
        const QString number = TableauText::number(line) + ".\u00A0";
        const TableauLineId source = proof_[line].source;
        const QString rule =
            (change_.tableau->ruleOf(source).isBeta() ? "β" : "α") + TableauText::number(source);
        for (qsizetype part = 0; part < parts.size(); ++part) {
            Item row = markedRowOf(line, isOnBranch);
            row.key = keyOf(TableauKey::Line, line, part);
            row.ring =
                row.ring ? std::optional(pieceKey(*row.ring, static_cast<std::size_t>(part))) : std::nullopt;
            const QString indent(goesUnder ? 0 : number.size(), u'\u2007');
            row.label = (part == 0 ? number : indent) + parts[part].trimmed();
            row.note = QString(goesUnder && part > 0 ? 0 : 1, u'\u00A0');
            row.note = part == 0 && line != TableauLineId() ? rule : row.note;
            addRow(card, std::move(row), indexOf(line) < extent_.lines);
        }
    }

    /// The branches to the left of the line's own are all closed, and those to its right are not begun.
    std::size_t addSplit(TableauLineId line, std::size_t above) {
        const TableauLine& own = proof_[line];
        const auto& branches = change_.tableau->ruleOf(own.source).branches;
        const std::size_t length = branches.front().size();
        const std::size_t closed = (indexOf(line) - indexOf(own.firstOfRule)) / length;
        const auto addOthers = [&](TableauKey family, std::size_t count, const QString& label, Tone tone) {
            if (count > 0) {
                addNode({{.key = keyOf(family, own.firstOfRule),
                          .shape = Shape::Pill,
                          .label = label,
                          .tone = tone}},
                        above);
            }
        };
        addOthers(TableauKey::Closed, closed, "✗\u00A0" + Words::tr("closed"), Tone::False);
        const std::size_t card = addCard(line, above, true);
        constexpr std::size_t mostWaiting = 3;
        const std::size_t waiting = branches.size() - closed - 1;
        const std::size_t shown = waiting <= mostWaiting ? waiting : mostWaiting - 1;
        for (std::size_t next = indexOf(line) + length, other = 0;
             next < indexOf(line) + (shown + 1) * length; ++next) {
            const auto waits = idAt<TableauLineId>(next);
            other = startsACard(waits) ? addCard(waits, above, false) : other;
            addLine(waits, other, false, false);
        }
        addOthers(TableauKey::Waiting, waiting - shown, moreText(waiting - shown), Tone::Muted);
        return card;
    }

    void addEnd(const TableauClosure& closure, std::size_t card, bool isShown) {
        const QString space(form_.isNarrow ? 0 : 1, u'\u00A0');
        const QString first =
            closure.first == closure.second ? QString() : TableauText::number(closure.first) + u',' + space;
        addNode({.item = {.key = keyOf(TableauKey::End, closure.leaf),
                          .shape = Shape::Pill,
                          .label = "✗" + space + first + TableauText::number(closure.second),
                          .tone = Tone::False},
                 .absent = !isShown},
                card);
    }

    void addOpenEnd(std::size_t card) {
        addNode({.item = {.key = keyOf(TableauKey::End, 0, 1),
                          .shape = Shape::Pill,
                          .label = Words::tr("open"),
                          .tone = Tone::True},
                 .absent = points_ || !change_.step.is<OpenBranchStep>()},
                card);
    }

    Diagram finished() && {
        if (const auto* closing = change_.step.as<CloseBranchStep>();
            closing != nullptr && !points_ && closing->closure.first != closing->closure.second) {
            diagram_.ties = {{keyOf(TableauKey::Tie, closing->closure.leaf),
                              keyOf(TableauKey::Line, closing->closure.first),
                              keyOf(TableauKey::Line, closing->closure.second), Tone::False}};
        }
        diagram_.remark = Words::tr(
            "α, β: the rule and the line that it was used on · grey: used · ✗: two lines that contradict");
        return std::move(diagram_);
    }

    const TableauChange& change_;
    const TableauProof& proof_;
    TableauExtent extent_;
    TableauText text_;
    TableauForm form_;
    bool points_;
    std::optional<Beat> beat_;
    std::set<TableauLineId> used_;
    Diagram diagram_{.spacing = 12, .rankGap = 9, .rigidSubtrees = true, .hangs = true};
};

/// A more compact form is taken only where it makes the tableau clearly larger.
std::optional<TableauForm> bestForm(const std::vector<QSizeF>& sizes, QSizeF capacity, double leastZoom) {
    constexpr double largestZoom = 1.35;
    constexpr double leastGain = 1.15;
    std::optional<TableauForm> best;
    double wanted = leastZoom;
    for (std::size_t form = 0; form < sizes.size(); ++form) {
        const double zoom = std::min(zoomOf(sizes[form], capacity), largestZoom);
        if (zoom >= wanted) {
            best = tableauForms.at(form);
            wanted = leastGain * zoom;
        }
    }
    return best;
}

DrawnPicture drawTableau(const TableauChange& change, const std::vector<QSizeF>& sizes, const Speller& spell,
                         QSizeF capacity) {
    if (const std::optional<TableauForm> form = bestForm(sizes, capacity, change.isOver ? 0.6 : 1)) {
        return {TableauDrawer(change, true, spell, *form).whole(),
                TableauDrawer(change, false, spell, *form).whole()};
    }
    const auto draw = [&](bool points, std::size_t count) {
        return TableauDrawer(change, points, spell, {0.6 * capacity.width()}).endOfBranch(count);
    };
    const std::size_t count = mostThatFit(1, mostWholeLines, [&](std::size_t trial) {
        return fitsIn(sizeOfTree(draw(true, trial)).expandedTo(sizeOfTree(draw(false, trial))), capacity);
    });
    return {draw(true, count), draw(false, count)};
}

} // namespace

TableauExtent TableauExtent::of(const Tableau& tableau) {
    const TableauProof& proof = tableau.proof();
    return {proof.lines.size(), proof.closures.size(),
            tableau.isClosed() ? proof.closures.back().leaf : tableau.branch().back()};
}

Link linkToLine(const Tableau& tableau, TableauLineId line) {
    const NodeId node = tableau.proof()[line].formula.node;
    Link link = linkTo(tableau.rules().formula()[node], node);
    link.row = indexOf(line);
    return link;
}

std::vector<QSizeF> sizesOfTableau(const Tableau& tableau, const Speller& spell) {
    const TableauExtent all = TableauExtent::of(tableau);
    // The pointer owns nothing, since the change does not outlive this call.
    const TableauChange change{{std::shared_ptr<void>(), &tableau}, all, all, {}};
    std::vector<QSizeF> sizes;
    for (const TableauForm form :
         std::span(tableauForms).first(all.lines <= mostWholeLines ? tableauForms.size() : 0)) {
        sizes.push_back(sizeOfTree(TableauDrawer(change, false, spell, form).whole()));
    }
    return sizes;
}

Picture tableauPicture(const TableauChange& change, const std::vector<QSizeF>& sizes, const Speller& spell) {
    return {.id = "tableau",
            .title = Words::tr("Tableau"),
            .weight = 5,
            .isChief = true,
            .fitting = Fitting::Search,
            .claim = RoomClaim{.forms = sizes, .draw = [=](QSizeF capacity) {
                                   return drawTableau(change, sizes, spell, capacity);
                               }}};
}

} // namespace satlens
