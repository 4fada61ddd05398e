#include "app/methods/cdcl/view.h"

#include "app/methods/cdcl/implication_layout.h"
#include "app/scenes/room_sharing.h"
#include "app/scenes/search/scenes.h"
#include "core/steps/visit.h"

#include <ranges>

namespace satlens {

namespace {

constexpr std::size_t fewestShown = 5;
constexpr std::size_t shownPerClick = 12;
constexpr std::size_t mostShown = 69;
constexpr std::size_t mostEdges = 240;
constexpr std::size_t mostOnTheCut = 5;
constexpr Key foldKey = keyOf(CdclKey::GraphFold);
constexpr StepIndex never = std::numeric_limits<StepIndex>::max();

/// A graph runs rightwards with the clause on its cut, or without. Where that is too wide, it runs downwards.
enum class GraphForm : std::uint8_t { Roomy, Tight, Downwards, TightDownwards };
constexpr std::array graphForms{GraphForm::Roomy, GraphForm::Tight, GraphForm::Downwards,
                                GraphForm::TightDownwards};

/// A moment says how much of the graph is there after one step.
struct Moment {
    /// This many nodes are on the trail.
    std::size_t assigned = 0;
    bool conflict = false;
    /// A step of the analysis has followed the conflict.
    bool hasBegun = false;
    /// The nodes from here on that lead to the conflict have been resolved away.
    std::size_t resolvedFrom = 0;
    std::vector<Literal> resolvent;
};

ConflictGraph conflictGraphOf(const Segment& segment, const Branch& branch, const BranchSteps& steps) {
    ConflictGraph graph{
        ImplicationGraph(segment, steps.assignments.empty() ? branch.first : steps.assignments.back()),
        std::nullopt};
    if (const auto conflict = steps.leaf ? segment[*steps.leaf].info().clause : std::nullopt) {
        graph.conflict = graph.implications.conflictOf(segment.clauses()[*conflict]);
    }
    return graph;
}

class GraphDrawer {
public:
    explicit GraphDrawer(const SceneContext& context)
        : context_(context), segment_(*context.segment), branch_(segment_.search().latestAt(context.index)),
          steps_(segment_.stepsOf(branch_)), leaf_(steps_.leaf.value_or(never)),
          graph_(conflictGraphOf(segment_, branch_, steps_)), nodes_(graph_.implications.nodes()),
          before_(momentAt(context.previous())), after_(momentAt(context.index)) {}

    std::size_t nodeCount() const { return nodes_.size(); }
    /// The graph is an excerpt if it has more literals than `budget`.
    DrawnPicture draw(GraphForm form, std::size_t budget) {
        form_ = form;
        choose(budget);
        return {context_.viewing.skipsMotion ? Diagram() : draw(before_, true), draw(after_, false)};
    }
    QSizeF sizeIn(GraphForm form, std::size_t budget) {
        // A roomy graph keeps room for the clause above its cut.
        constexpr double cutLabelHeight = 44;
        form_ = form;
        choose(budget);
        return sizeOfDiagram(draw(after_, false)) +
               QSizeF(0, form == GraphForm::Roomy && graph_.conflict ? cutLabelHeight : 0);
    }

private:
    Moment momentAt(StepIndex step) const {
        Moment moment{segment_.stateAt(step).trail.size(),
                      graph_.conflict && step >= leaf_ && step < steps_.undoing.value_or(never) &&
                          context_.chain.empty(),
                      step > leaf_,
                      nodes_.size(),
                      {}};
        for (StepIndex index = leaf_;
             moment.conflict && index <= step && !context_.timeline.isAfterSearch(index); ++index) {
            const Step taken = segment_[index];
            advanceResolvent(moment.resolvent, taken, segment_.clauses());
            if (const auto* resolve = taken.as<ResolveStep>()) {
                moment.resolvedFrom = graph_.implications.nodeOf(resolve->pivot.variable()).value_or(0);
            }
        }
        return moment;
    }

    std::optional<std::size_t> firstUip() const {
        return graph_.conflict && !graph_.conflict->uips.empty()
                   ? std::optional(graph_.conflict->uips.front())
                   : std::nullopt;
    }

    /// The analysis of a conflict stops at this node.
    std::optional<std::size_t> finalUip() const {
        return firstUip() && graph_.conflict ? std::optional(graph_.conflict->uipFor(learning_))
                                             : std::nullopt;
    }

    void choose(std::size_t budget) {
        chosen_.clear();
        boundary_ = finalUip().value_or(nodes_.size()) + 1;
        if (nodes_.size() <= budget) {
            std::ranges::copy(std::views::iota(std::size_t{0}, nodes_.size() + (graph_.conflict ? 1 : 0)),
                              std::inserter(chosen_, chosen_.end()));
        } else if (!context_.chain.empty()) {
            for (std::size_t node = nodes_.size(); node-- > 0 && chosen_.size() < budget;) {
                if (context_.chain.contains(nodes_[node].assignment.literal.variable())) {
                    chosen_.insert(node);
                }
            }
        } else if (const auto* shrink = context_.stepIf<ShrinkStep>()) {
            chooseBetween(nodeOf(shrink->uip), nodeOf(shrink->literal), budget);
        } else if (before_.conflict || after_.conflict) {
            boundary_ = (after_.conflict ? after_ : before_).resolvedFrom;
            const bool atUip = context_.index > leaf_ && context_.stepIf<ResolveStep>() == nullptr;
            chosen_ = coneAround(graph_, atUip ? finalUip().value_or(boundary_) : boundary_, budget);
        } else {
            chosen_ = stretchAround(graph_, std::max({before_.assigned, after_.assigned, std::size_t{1}}) - 1,
                                    budget);
        }
    }

    std::size_t nodeOf(Literal literal) const {
        return graph_.implications.nodeOf(literal.variable()).value_or(nodes_.size());
    }

    /// Shrinking is about an earlier level, which the cone around the conflict would leave out.
    void chooseBetween(std::size_t uip, std::size_t replaced, std::size_t budget) {
        chosen_ = {uip, replaced};
        for (std::size_t node = replaced; node > uip; --node) {
            for (const std::size_t cause : graph_.causesOf(node)) {
                if (chosen_.contains(node) && chosen_.size() < budget) {
                    chosen_.insert(cause);
                }
            }
        }
    }

    bool isShown(std::size_t node, const Moment& moment) const {
        return node == graph_.conflictNode() ? moment.conflict : node < moment.assigned;
    }

    bool isBeyondCut(std::size_t node, const Moment& moment) const {
        // Under `--learn decisions` the analysis goes on behind the UIP, where no one line can part the nodes
        // any more.
        return moment.conflict && firstUip() && node >= moment.resolvedFrom && node > finalUip() &&
               graph_.leadsToConflict(node);
    }

    bool isInResolvent(std::size_t node, const Moment& moment) const {
        return node < nodes_.size() &&
               std::ranges::find(moment.resolvent, ~nodes_[node].assignment.literal) !=
                   moment.resolvent.end();
    }

    /// The step's causes glow before it, and its results glow after it.
    bool glows(std::size_t node, bool pointing) const {
        const auto is = [&](Literal literal) {
            return node < nodes_.size() && nodes_[node].assignment.literal.variable() == literal.variable();
        };
        const auto arrives = [&](std::size_t arrival) {
            return pointing ? std::ranges::count(graph_.causesOf(arrival), node) > 0 : node == arrival;
        };
        return visitStep(
            context_.step(), [&](const AssignStep&) { return arrives(before_.assigned); },
            [&](const ConflictStep&) { return arrives(graph_.conflictNode()); },
            [&](const ResolveStep& step) {
                return is(step.pivot) || (!pointing && step.remaining == 1 && isInResolvent(node, after_) &&
                                          graph_.isOfLatestLevel(node));
            },
            [&](const TrimStep& step) { return is(step.literal); },
            [&](const ShrinkStep& step) { return is(step.literal) || is(step.uip); },
            [&](const LearnStep&) { return isInResolvent(node, after_); },
            [&](const BackjumpStep& step) {
                return node < after_.assigned && std::ranges::any_of(segment_.clauses()[step.learned], is);
            },
            [&](const ScanStep& step) { return is(step.falsified); },
            [&](const WatchStep& step) { return is(step.falsified); });
    }

    /// A graph that runs downwards has nodes of one line.
    Shape nodeShape() const { return form_ >= GraphForm::Downwards ? Shape::Literal : Shape::Named; }

    Item conflictItem() const {
        const ClauseId clause = segment_[leaf_].get<ConflictStep>().clause;
        return {.key = keyOf(CdclKey::ConflictNode, leaf_),
                .shape = nodeShape(),
                .label = "κ",
                .note = "✗ " + context_.spell.name(clause),
                .tone = Tone::False,
                .link = {.clause = clause},
                .isTight = true,
                .tip = Words::tr("%1 is false.").arg(context_.spell.name(clause))};
    }

    /// A UIP gets its tag only when the analysis has reached it.
    QString uipTag(std::size_t node, const Moment& moment) const {
        const auto isOfThisLevel = [&](Literal literal) {
            const auto own = graph_.implications.nodeOf(literal.variable());
            return own && graph_.isOfLatestLevel(*own);
        };
        const bool isReached =
            node >= moment.resolvedFrom || (isInResolvent(node, moment) && moment.hasBegun &&
                                            std::ranges::count_if(moment.resolvent, isOfThisLevel) == 1);
        if (!moment.conflict || !graph_.conflict || !isReached ||
            std::ranges::count(graph_.conflict->uips, node) == 0) {
            return {};
        }
        // A node that is both is called what the course calls it.
        const bool isLast = node == graph_.conflict->uips.back();
        if (node == firstUip() && (!isLast || learning_ != Learning::LastUip)) {
            return Words::tr("first UIP");
        }
        return isLast ? Words::tr("last UIP") : Words::tr("UIP");
    }

    Item literalItem(std::size_t node, const Moment& moment) const {
        const AssignStep& step = nodes_[node].assignment;
        const std::optional<ClauseId> reason = step.info().clause;
        const QString cause = step.cause == Cause::Pure ? Words::tr("pure") + u' ' : QString();
        const Tone tone = graph_.isOfLatestLevel(node) ? conflictLevelTone : Tone::Plain;
        const bool isAside = moment.conflict && !graph_.leadsToConflict(node);
        return {.key = keyOf(CdclKey::Implied, nodes_[node].step),
                .shape = nodeShape(),
                .label = context_.spell(step.literal),
                .note = (reason ? context_.spell.name(*reason) + u' ' : cause) + u'@' +
                        QString::number(step.level),
                .tone = isAside ? Tone::Muted : tone,
                .watched = context_.chain.contains(step.literal.variable()),
                .tag = uipTag(node, moment),
                .link = {.variable = step.literal.variable(), .clause = reason},
                .isTight = true,
                .isSolid = step.branches() && !isAside,
                .isDecision = step.branches(),
                .beat = nodes_[node].step == context_.index ? std::optional(Flight::landing) : std::nullopt,
                .tip = causeTip(step, context_.spell) +
                       (isAside ? u' ' + Words::tr("It does not lead to the conflict.") : QString())};
    }

    bool isAtCut(std::size_t node, const Moment& moment) const {
        return moment.conflict &&
               (node == moment.resolvedFrom || (isInResolvent(node, moment) && graph_.isOfLatestLevel(node)));
    }

    Diagram draw(const Moment& moment, bool pointing) const {
        const bool isExcerpt = chosen_.size() < nodes_.size();
        static constexpr auto gaps = enumTable<GraphForm, QSizeF>({{GraphForm::Roomy, {44, 26}},
                                                                   {GraphForm::Tight, {28, 20}},
                                                                   {GraphForm::Downwards, {22, 10}},
                                                                   {GraphForm::TightDownwards, {15, 8}}});
        Diagram diagram{.flow = Flow::Rightwards,
                        .spacing = gaps[form_].height(),
                        .rankGap = gaps[form_].width(),
                        .isTransposed = form_ >= GraphForm::Downwards,
                        .remark = "■ " + Words::tr("decision") + "   " + Words::tr("reason @ level"),
                        .leastScale = 0.8};
        GraphNodes chosen = chosen_;
        std::erase_if(chosen, [&](std::size_t node) {
            return isExcerpt && moment.conflict && !graph_.leadsToConflict(node);
        });
        const std::map<std::size_t, int> columns = columnsOf(graph_, chosen, boundary_);
        std::map<std::size_t, std::size_t> places;
        std::size_t shown = 0;
        for (const std::size_t node : chosen) {
            Item item = node == graph_.conflictNode() ? conflictItem() : literalItem(node, moment);
            item.glows = glows(node, pointing);
            item.watched = item.watched || isAtCut(node, moment);
            for (const std::size_t cause : graph_.causesOf(node)) {
                if (!chosen.contains(cause) || diagram.edges.size() >= mostEdges) {
                    item.continues = true;
                    continue;
                }
                const bool crossesCut = isBeyondCut(node, moment) && isInResolvent(cause, moment);
                // Only the arrows that count for the learned clause may be seen to cross the cut.
                diagram.edges.push_back({.from = places.at(cause),
                                         .to = diagram.nodes.size(),
                                         .tone = crossesCut ? Tone::False : Tone::Plain,
                                         .span = columns.at(node) - columns.at(cause),
                                         .absent = item.tone == Tone::Muted});
            }
            places[node] = diagram.add({.item = std::move(item),
                                        .absent = !isShown(node, moment),
                                        .beyondCut = isBeyondCut(node, moment)});
            shown += node < nodes_.size() && isShown(node, moment) ? 1U : 0U;
        }
        addCutAndRest(diagram, moment, shown);
        return diagram;
    }

    /// `shown` is the number of literals that the diagram has.
    void addCutAndRest(Diagram& diagram, const Moment& moment, std::size_t shown) const {
        const bool isExcerpt = chosen_.size() < nodes_.size();
        if (moment.conflict && firstUip()) {
            const bool isLabelled =
                form_ == GraphForm::Roomy && !isExcerpt && moment.resolvent.size() <= mostOnTheCut;
            diagram.cut = isLabelled ? context_.spell(moment.resolvent) : QString();
        }
        if (isExcerpt && shown < moment.assigned) {
            diagram.add({{.key = foldKey,
                          .shape = Shape::Fold,
                          .label = u'+' + numberText(moment.assigned - shown),
                          .note = Words::tr("literal(s)", nullptr, pluralCount(moment.assigned - shown)),
                          .tone = Tone::Operator,
                          .opens = true,
                          .isTight = true}});
        } else if (nodes_.empty() && !graph_.conflict) {
            diagram.add({{.key = foldKey,
                          .shape = Shape::Pill,
                          .label = Words::tr("nothing is assigned"),
                          .tone = Tone::Muted,
                          .isTight = true}});
        }
    }

    const SceneContext& context_;
    const Segment& segment_;
    Branch branch_;
    BranchSteps steps_;
    StepIndex leaf_;
    ConflictGraph graph_;
    const std::vector<ImplicationGraph::Node>& nodes_;
    Moment before_;
    Moment after_;
    Learning learning_ = Conventions::of(context_.options()).learning;
    GraphForm form_ = GraphForm::Roomy;
    GraphNodes chosen_;
    /// The nodes from here on stand to the right of the cut, or will.
    std::size_t boundary_ = 0;
};

/// Returns for each form the size that holds every graph of a short run.
std::vector<QSizeF> graphSizes(const SceneContext& context) {
    constexpr std::uint64_t mostMeasuredBranches = 100;
    const std::optional<StepIndex> end = context.foreseenEnd();
    if (!end || context.segment->countsAt(*end).branches > mostMeasuredBranches) {
        return {};
    }
    struct Measured {
        StepIndex end = 0;
        std::vector<QSizeF> sizes;
    };
    auto& measured = context.run.cached<Measured>([] { return Measured(); });
    if (std::exchange(measured.end, *end) != *end) {
        measured.sizes.assign(graphForms.size(), {0, 0});
        for (auto start = context.timeline.searchStart(); start && *start <= *end;
             start = context.segment->search().nextAfter(*start)) {
            const SceneContext branch = context.at(*start);
            GraphDrawer drawer(branch);
            for (const GraphForm form : graphForms) {
                QSizeF& size = measured.sizes[indexOf(form)];
                size = size.expandedTo(drawer.nodeCount() > mostShown ? QSizeF(1e6, 1e6)
                                                                      : drawer.sizeIn(form, mostShown));
            }
        }
    }
    return measured.sizes;
}

} // namespace

Picture implicationPicture(const SceneContext& context) {
    RoomClaim claim{.forms = graphSizes(context)};
    claim.draw = [context, sizes = claim.forms](QSizeF capacity) {
        GraphDrawer drawer(context);
        // One form for the whole run is calmer than the best for each graph.
        for (const bool isForTheRun : {true, false}) {
            for (const GraphForm form : graphForms) {
                const bool fits = isForTheRun ? !sizes.empty() && fitsIn(sizes[indexOf(form)], capacity)
                                              : drawer.nodeCount() <= mostShown &&
                                                    fitsIn(drawer.sizeIn(form, mostShown), capacity);
                if (fits) {
                    return drawer.draw(form, mostShown);
                }
            }
        }
        const std::size_t budget = mostThatFit(fewestShown, mostShown, [&](std::size_t trial) {
            return fitsIn(drawer.sizeIn(GraphForm::Tight, trial), capacity);
        });
        return drawer.draw(GraphForm::Tight,
                           std::min(budget + shownPerClick * context.opened.clicks(foldKey), mostShown));
    };
    return {.id = "implication",
            .title = Words::tr("Implication graph"),
            .weight = 7,
            .fitting = Fitting::Search,
            .claim = std::move(claim)};
}

} // namespace satlens
