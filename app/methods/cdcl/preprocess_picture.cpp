#include "app/methods/cdcl/view.h"

#include "app/scenes/method_scene.h"
#include "core/solve/cdcl/options.h"
#include "core/solve/cdcl/steps.h"

#include <ranges>

namespace satlens {

namespace {

constexpr std::size_t mostInAColumn = 6;

class PreprocessDrawer {
public:
    PreprocessDrawer(const SceneContext& context, bool done)
        : context_(context), book_(context.clauses()), done_(done) {}

    Diagram draw() && {
        if (const auto* subsume = context_.stepIf<SubsumeStep>()) {
            const std::vector<std::size_t> by = addColumn(
                subsume->by == subsume->clause ? std::vector<ClauseId>() : std::vector{subsume->by});
            connect(by, addColumn({subsume->clause}));
        } else if (const auto* strengthen = context_.stepIf<StrengthenStep>()) {
            const std::vector<std::size_t> premises = addColumn({strengthen->clause, strengthen->by});
            connect(premises, addColumn({strengthen->result}));
        } else if (const auto* elimination = context_.stepIf<EliminationStep>()) {
            addElimination(elimination->variable);
        } else if (const auto* vivify = context_.stepIf<VivifyStep>()) {
            const std::vector<std::size_t> old = addColumn({vivify->clause});
            connect(old, addColumn({vivify->result}));
        } else {
            addThrough({.key = keyOf(CdclKey::FixedValues),
                        .label = Words::tr("level 0"),
                        .tone = Tone::Operator,
                        .glows = !done_});
        }
        return std::move(diagram_);
    }

private:
    void addElimination(Variable variable) {
        addThrough({.key = keyOf(KeyFamily::Pivot, variable),
                    .shape = Shape::Circle,
                    .label = context_.spell(variable),
                    .tone = Tone::Operator,
                    .glows = !done_,
                    .link = {.variable = variable}});
    }

    /// The clauses that the step removes lead through one node to those that it adds.
    void addThrough(Item middle) {
        const std::vector<std::size_t> removed = addColumn(book_.removedBy(context_.index));
        const std::vector pivot{diagram_.add({std::move(middle)})};
        std::vector<ClauseId> added;
        for (std::size_t clause = book_.countAt(context_.index - 1); clause < book_.countAt(context_.index);
             ++clause) {
            added.push_back(idAt<ClauseId>(clause));
        }
        connect(removed, pivot);
        connect(pivot, addColumn(added));
    }

    std::vector<std::size_t> addColumn(const std::vector<ClauseId>& clauses) {
        const auto isNew = [&](ClauseId id) { return indexOf(id) >= book_.countAt(context_.index - 1); };
        std::vector<std::size_t> nodes;
        for (const ClauseId id : clauses | std::views::take(mostInAColumn)) {
            const bool gone = done_ && book_.isRemovedAt(id, context_.index);
            const Tone tone = isNew(id) ? Tone::Accent : Tone::Plain;
            nodes.push_back(diagram_.add({.item = {.key = keyOf(KeyFamily::ListedClause, id),
                                                   .label = context_.spell(book_[id]),
                                                   .tone = gone ? Tone::Muted : tone,
                                                   .glows = isNew(id),
                                                   .watched = true,
                                                   .tag = context_.spell.name(id) + (gone ? " ✗" : ""),
                                                   .link = {.clause = id}},
                                          .absent = isNew(id) && !done_}));
        }
        if (clauses.size() > mostInAColumn) {
            const std::size_t hidden = clauses.size() - mostInAColumn;
            nodes.push_back(diagram_.add(
                {.item = hiddenClauses(keyOf(KeyFamily::ListedClause, clauses.back(), 1), hidden),
                 .absent = isNew(clauses.back()) && !done_}));
        }
        return nodes;
    }

    void connect(const std::vector<std::size_t>& sources, const std::vector<std::size_t>& targets) {
        for (const std::size_t from : sources) {
            for (const std::size_t to : targets) {
                diagram_.edges.push_back({from, to});
            }
        }
    }

    const SceneContext& context_;
    const ClauseBook& book_;
    bool done_;
    Diagram diagram_{.flow = Flow::Rightwards, .spacing = 30};
};

} // namespace

Picture preprocessPicture(const SceneContext& context) {
    return {"preprocess",
            CdclStrategy::of(context.options()).inprocess || context.step().is<VivifyStep, SimplifyStep>()
                ? Words::tr("Simplifying the clauses")
                : Words::tr("Preprocessing"),
            PreprocessDrawer(context, false).draw(), PreprocessDrawer(context, true).draw(), 1};
}

} // namespace satlens
