#include "app/methods/local/view.h"

#include "app/scenes/method_scene.h"
#include "core/search/bits.h"
#include "core/solve/local/methods.h"

namespace satlens {
namespace {

constexpr std::size_t valuesShown = 12;
constexpr std::size_t valueColumns = 4;
constexpr std::size_t clausesShown = 4;
constexpr std::uint32_t flipsPlotted = 100;

/// The values are empty before the first guess.
Bits valuesAt(const Segment& segment, StepIndex index) {
    const PopulationLog::Entry* noted = segment.populations().at(index);
    if (!noted) {
        return {};
    }
    Bits values = noted->members.front();
    for (StepIndex later = noted->step; later <= index; ++later) {
        if (const Step step = segment[later]; step.is<WalkStep>()) {
            makeTrueIn(values, step.get<WalkStep>().literal);
        }
    }
    return values;
}

/// This draws the assignment above its false clauses and the picked clause with its candidates for a flip.
class WalkDrawer {
public:
    WalkDrawer(const SceneContext& context, bool after)
        : context_(context), after_(after), walk_(context.stepIf<WalkStep>()),
          pick_(context.timeline.stepIf<PickStep>(walk_ ? context.index - 1 : context.index)),
          values_(valuesAt(*context.segment,
                           after || context.stepIf<PickStep>() ? context.index : context.previous())),
          candidates_(pick_ ? context.scores() : std::vector<Score>()) {}

    Diagram draw() && {
        const std::size_t values = diagram_.add(valuesCard());
        if (!context_.stepIf<StartStep>() && (after_ || pick_)) {
            diagram_.add(falseClausesCard(), values);
        }
        if (pick_ && (after_ || walk_ != nullptr)) {
            const std::size_t picked = diagram_.add({pickedItem(*pick_)}, values);
            for (const Score& candidate : candidates_) {
                diagram_.add({candidateItem(candidate)}, picked);
            }
        }
        return std::move(diagram_);
    }

private:
    bool isChosen(Variable variable) const {
        return walk_ != nullptr && walk_->literal.variable() == variable;
    }

    /// If there are many variables, those of the picked clause and the first few others are shown.
    std::vector<Variable> variablesToShow(std::size_t count) const {
        std::set<Variable> wanted;
        for (const Score& candidate : candidates_) {
            wanted.insert(candidate.literal.variable());
        }
        if (walk_) {
            wanted.insert(walk_->literal.variable());
        }
        std::size_t others = count <= context_.unfolded(valuesShown)
                                 ? count
                                 : context_.unfolded(valuesShown) - 1 - wanted.size();
        std::vector<Variable> shown;
        for (const Variable variable : context_.spell.symbols().naturalOrder(count)) {
            if (wanted.contains(variable) || others > 0) {
                others -= wanted.contains(variable) ? 0U : 1U;
                shown.push_back(variable);
            }
        }
        return shown;
    }

    Diagram::Node valuesCard() const {
        const std::size_t count =
            values_.empty() ? context_.clauses().input()->variableCount() : values_.size();
        Diagram::Node card{
            .item = {.key = keyOf(LocalKey::Values), .shape = Shape::Card, .label = Words::tr("Assignment")},
            .columns = std::clamp<std::size_t>(count, 1, valueColumns)};
        for (const Variable variable : variablesToShow(count)) {
            const bool value = !values_.empty() && values_[indexOf(variable)];
            card.rows.push_back({.key = keyOf(LocalKey::ValueRow, variable),
                                 .shape = Shape::CardRow,
                                 .label = values_.empty() ? context_.spell(variable) + " = ?"
                                                          : context_.spell.equation(variable, value),
                                 .tone = values_.empty() ? Tone::Muted : toneOf(truthOf(value)),
                                 .glows = isChosen(variable),
                                 .link = {.variable = variable}});
        }
        addRest(card, count);
        return card;
    }

    Diagram::Node falseClausesCard() const {
        Diagram::Node card{{.key = keyOf(LocalKey::Values, 1), .shape = Shape::Card, .tone = Tone::False}};
        std::size_t count = 0;
        context_.clauses().input()->forEach([&](ClauseId id, Clause clause) {
            if (isTrueIn(values_, clause)) {
                return;
            }
            const bool picked = pick_ && pick_->clause == id;
            if (++count > context_.unfolded(clausesShown) && picked) {
                card.rows.pop_back();
            }
            if (count <= context_.unfolded(clausesShown) || picked) {
                card.rows.push_back({.key = keyOf(KeyFamily::ListedClause, id),
                                     .shape = Shape::CardRow,
                                     .label = context_.spell(clause),
                                     .note = context_.spell.name(id),
                                     .glows = picked,
                                     .link = {.clause = id}});
            }
        });
        card.item.label = count == 0 ? Words::tr("No false clause")
                                     : Words::tr("%Ln false clause(s)", nullptr, pluralCount(count));
        card.item.tone = count == 0 ? Tone::True : Tone::False;
        addRest(card, count);
        return card;
    }

    static void addRest(Diagram::Node& card, std::size_t all) {
        if (card.rows.size() < all) {
            card.rows.push_back(
                noteRow(keyOf(LocalKey::Values, card.item.key.first, 1), moreText(all - card.rows.size())));
        }
    }

    Item pickedItem(const PickStep& pick) const {
        const bool repaired = walk_ != nullptr && after_;
        return {.key = keyOf(KeyFamily::Disjunction, pick.clause, pick.flip),
                .label = context_.spell(context_.clauses()[pick.clause]),
                .tone = repaired ? Tone::True : Tone::False,
                .watched = true,
                .tag = context_.spell.name(pick.clause) + (repaired ? " ✓" : ""),
                .link = {.clause = pick.clause},
                .origin = keyOf(KeyFamily::ListedClause, pick.clause)};
    }

    Item candidateItem(const Score& candidate) const {
        const Variable variable = candidate.literal.variable();
        const bool passedOver = walk_ != nullptr && after_ && !isChosen(variable);
        const Tone tone = isChosen(variable) ? Tone::Accent : Tone::Plain;
        return {.key = keyOf(LocalKey::Candidate, variable, pick_.value_or(PickStep()).flip),
                .shape = Shape::Named,
                .label = context_.spell.equation(candidate.literal),
                .note = Words::tr("breaks %1").arg(numberText(static_cast<std::uint64_t>(candidate.value))),
                .tone = passedOver ? Tone::Muted : tone,
                .glows = isChosen(variable),
                .watched = true,
                .link = {.variable = variable},
                .ghost = passedOver};
    }

    const SceneContext& context_;
    bool after_;
    const WalkStep* walk_;
    std::optional<PickStep> pick_;
    Bits values_;
    std::vector<Score> candidates_;
    Diagram diagram_{.spacing = 18, .rigidSubtrees = true, .leastScale = 0.55};
};

/// The plot covers the latest flips that the recording still holds.
Plot falseCounts(const Timeline& timeline, StepIndex last) {
    QPolygonF counts;
    for (StepIndex index = last;
         timeline[index].is<GuessStep, PickStep, WalkStep>() && counts.size() <= flipsPlotted; --index) {
        if (const auto walk = timeline.stepIf<WalkStep>(index)) {
            counts.prepend(QPointF(walk->flip, walk->falseClauses));
        } else if (const auto guess = timeline.stepIf<GuessStep>(index)) {
            counts.prepend(QPointF(0, guess->falseClauses));
        }
    }
    const QRectF span = counts.boundingRect();
    return {.x = {.title = Words::tr("flips"),
                  .least = span.left(),
                  .most = span.left() + roundedUp(std::max(span.width(), 10.0))},
            .y = {.title = Words::tr("False clauses"), .most = roundedUp(std::max(span.bottom() + 1, 4.0))},
            .series = {{{}, counts}}};
}

} // namespace

Assignment walkValuesAt(const Segment& segment, StepIndex index) {
    return assignmentOf(valuesAt(segment, index));
}

Scene walkSatScene(const SceneContext& context) {
    const auto* walk = context.stepIf<WalkStep>();
    Pseudocode code;
    code.add(Words::tr("guess all values"), context.step().is<GuessStep>());
    code.add(Words::tr("no clause is false: satisfiable"), context.hasEnded(Verdict::Satisfiable));
    code.add(Words::tr("the budget is spent: unknown"),
             context.hasEnded(Verdict::Unknown) && context.answer().unknownReason == outOfTries);
    code.add(Words::tr("otherwise: pick a false clause"), context.step().is<PickStep>());
    code.add("↳ " + Words::tr("%1 % of the time: a random flip").arg(context.options()[noiseOption]),
             walk != nullptr && walk->atRandom);
    code.add("↳ " + Words::tr("else the flip that breaks fewest"), walk != nullptr && !walk->atRandom);

    const SceneContext solving = context.whileSolving();
    return methodScene(context,
                       {{"walk", Words::tr("The walk"), WalkDrawer(solving, false).draw(),
                         WalkDrawer(solving, true).draw(), 5},
                        plotPicture(Words::tr("Over time"), falseCounts(context.timeline, solving.previous()),
                                    falseCounts(context.timeline, solving.index))},
                       code, {clauseList(solving, walkValuesAt(*context.segment, solving.index))});
}

} // namespace satlens
