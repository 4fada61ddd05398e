#include "app/methods/local/view.h"

#include "app/scenes/method_scene.h"
#include "core/search/bits.h"
#include "core/steps/visit.h"

#include <ranges>

namespace satlens {
namespace {

constexpr std::size_t rowsShown = 10;
constexpr std::size_t columnsShown = 8;
/// This many rows of headings stand above the first individual.
constexpr int headRows = 2;

struct RowStyle {
    /// The head is the variables before the crossover's cut, and the tail is the others.
    Tone head = Tone::Plain;
    Tone tail = Tone::Plain;
    std::optional<Individual> headFrom{};
    std::optional<Individual> tailFrom{};
    bool glows = false;
    bool loses = false;
};

class PopulationDrawer {
public:
    PopulationDrawer(const SceneContext& context, bool after)
        : context_(context), after_(after),
          population_(populationAt(context, after ? context.index : context.previous())),
          mutation_(context.stepIf<MutationStep>()),
          crossover_(context.timeline.stepIf<CrossoverStep>(mutation_ ? context.index - 1 : context.index)) {}

    Diagram draw() && {
        if (population_.parents.empty()) {
            diagram_.add({heading(0, Words::tr("no population yet"))});
            return std::move(diagram_);
        }
        order_ = context_.spell.symbols().naturalOrder(population_.parents.front().size());
        chooseColumns();
        addGrid(false, parentsToShow(), 0);
        const std::size_t rows = std::min(context_.unfolded(rowsShown), population_.parents.size());
        const std::size_t latest = crossover_ ? indexOf(crossover_->child) + 1 : population_.children.size();
        const auto children = std::views::iota(std::max(latest, rows) - rows, std::max(latest, rows));
        // Few columns leave less room under the title.
        const auto columns = static_cast<int>(end_ - first_);
        addGrid(true, {children.begin(), children.end()}, columns + std::max(12, 48 - 8 * columns));
        return std::move(diagram_);
    }

private:
    /// If there are many variables, those around the mutation or the cut are shown.
    void chooseColumns() {
        std::size_t centre = crossover_ ? crossover_->cut : 0;
        if (mutation_) {
            centre = static_cast<std::size_t>(std::ranges::find(order_, mutation_->literal.variable()) -
                                              order_.begin());
        }
        end_ = std::min(order_.size(), std::max(centre + context_.unfolded(columnsShown) / 2,
                                                context_.unfolded(columnsShown)));
        first_ = end_ - std::min(end_, context_.unfolded(columnsShown));
    }

    std::set<std::size_t> parentsToShow() const {
        std::set<std::size_t> shown;
        for (std::size_t index = 0; index < population_.parents.size(); ++index) {
            const RowStyle style = parentStyle(idAt<Individual>(index));
            if (style.glows || style.loses || style.head != Tone::Plain || style.tail != Tone::Plain) {
                shown.insert(index);
            }
        }
        for (std::size_t index = 0;
             index < population_.parents.size() && shown.size() < context_.unfolded(rowsShown); ++index) {
            shown.insert(index);
        }
        return shown;
    }

    RowStyle parentStyle(Individual parent) const {
        if (const auto* select = context_.stepIf<SelectStep>()) {
            const bool wins = parent == select->mother || parent == select->father;
            const bool drawn = wins || parent == select->mothersRival || parent == select->fathersRival;
            const Tone tint = parent == select->mother ? Tone::PartA : Tone::PartB;
            return wins && after_ ? RowStyle{.head = tint, .tail = tint, .glows = true}
                                  : RowStyle{.glows = drawn && !after_, .loses = drawn && after_};
        }
        if (crossover_) {
            return {.head = parent == crossover_->mother ? Tone::PartA : Tone::Plain,
                    .tail = parent == crossover_->father ? Tone::PartB : Tone::Plain};
        }
        const auto* elite = context_.stepIf<EliteStep>();
        const auto* generation = context_.stepIf<GenerationStep>();
        const bool fittest = elite ? parent == elite->fittest
                                   : generation != nullptr && after_ && parent == generation->fittest;
        return fittest ? RowStyle{.head = Tone::True, .tail = Tone::True, .glows = true} : RowStyle();
    }

    RowStyle childStyle(Individual child) const {
        if (crossover_ && child == crossover_->child) {
            return {.head = Tone::PartA,
                    .tail = Tone::PartB,
                    .headFrom = crossover_->mother,
                    .tailFrom = crossover_->father,
                    .glows = after_};
        }
        const auto* elite = context_.stepIf<EliteStep>();
        return elite ? RowStyle{.head = Tone::True,
                                .tail = Tone::True,
                                .headFrom = elite->fittest,
                                .tailFrom = elite->fittest}
                     : RowStyle();
    }

    /// A child keeps its key when it becomes a parent, so the right half glides to the left.
    std::uint32_t serialOf(bool isChild, Individual individual) const {
        return (population_.generation + (isChild ? 1 : 0)) << 10 | static_cast<std::uint32_t>(individual);
    }

    void addGrid(bool ofChildren, const std::set<std::size_t>& rows, int left) {
        const std::uint32_t generation = population_.generation + (ofChildren ? 1 : 0);
        const auto addHead = [&](std::size_t number, const QString& text, QPoint cell) {
            Item item = heading(0, text);
            item.origin = item.destination = item.key = keyOf(KeyFamily::Heading, number + 1, generation);
            diagram_.add({.item = item, .cell = cell, .overhangs = cell.y() == 0});
        };
        const QString hidden =
            rows.size() < population_.parents.size()
                ? ", " + Words::tr("%1 of %2")
                             .arg(numberText(rows.size()), numberText(population_.parents.size()))
                : QString();
        addHead(0, Words::tr("generation %1").arg(numberText(generation)) + hidden, {left, 0});
        addHead(1, first_ > 0 ? QString(ellipsis) : QString(), {left, 1});
        for (std::size_t place = first_; place < end_; ++place) {
            addHead(3 + place, context_.spell(order_[place]), {columnOf(left, place), 1});
        }
        addHead(2, (end_ < order_.size() ? ellipsis + QString(" ") : QString()) + Words::tr("fitness"),
                {columnOf(left, end_), 1});
        for (int row = headRows; const std::size_t index : rows) {
            addRow(ofChildren, idAt<Individual>(index), {left, row++});
        }
    }

    int columnOf(int left, std::size_t place) const { return left + 1 + static_cast<int>(place - first_); }

    void addRow(bool isChild, Individual individual, QPoint start) {
        const std::vector<Bits>& members = isChild ? population_.children : population_.parents;
        const bool isAbsent = indexOf(individual) >= members.size();
        const Bits& bits = isAbsent ? population_.parents.front() : members[indexOf(individual)];
        const RowStyle style = isChild ? childStyle(individual) : parentStyle(individual);
        const std::uint32_t serial = serialOf(isChild, individual);
        const auto addText = [&](std::size_t part, const QString& text, int column) {
            const Key key = keyOf(LocalKey::GeneLabel, serial, part);
            diagram_.add({.item = {.key = key,
                                   .shape = Shape::Text,
                                   .label = text,
                                   .tone = style.loses ? Tone::Muted : Tone::Plain,
                                   .glows = style.glows,
                                   .origin = key},
                          .absent = isAbsent,
                          .cell = {column, start.y()}});
        };
        addText(0, individualTag(individual), start.x());
        for (std::size_t place = first_; place < end_; ++place) {
            diagram_.add({.item = geneOf(bits, place, serial, style),
                          .absent = isAbsent,
                          .cell = {columnOf(start.x(), place), start.y()}});
        }
        addText(1,
                (isAbsent ? QString() : numberText(fitnessOf(bits, *context_.clauses().input()))) +
                    (style.loses ? " ✗" : ""),
                columnOf(start.x(), end_));
    }

    Item geneOf(const Bits& bits, std::size_t place, std::uint32_t serial, const RowStyle& style) const {
        const Variable variable = order_[place];
        const bool inHead = !crossover_ || place < crossover_->cut;
        const std::optional<Individual> source = inHead ? style.headFrom : style.tailFrom;
        const Tone tone = inHead ? style.head : style.tail;
        const bool value = bits[indexOf(variable)];
        const Tone plain = value ? Tone::Operator : Tone::Muted;
        const bool mutates = mutation_ != nullptr && source && variable == mutation_->literal.variable();
        Item gene{.key = keyOf(LocalKey::Gene, serial, variable),
                  .shape = Shape::Cell,
                  .label = digit(value),
                  .tone = tone == Tone::Plain ? plain : tone,
                  .glows = mutates,
                  .watched = tone != Tone::Plain,
                  .link = {.variable = variable}};
        gene.tone = mutates && after_ ? Tone::Accent : gene.tone;
        gene.origin = source ? keyOf(LocalKey::Gene, serialOf(false, *source), variable) : gene.key;
        return gene;
    }

    const SceneContext& context_;
    bool after_;
    Population population_;
    const MutationStep* mutation_;
    /// This crossover made the child that the step is about.
    std::optional<CrossoverStep> crossover_;
    std::vector<Variable> order_;
    /// This range of `order_` is shown.
    std::size_t first_ = 0;
    std::size_t end_ = 0;
    Diagram diagram_{.flow = Flow::Grid, .spacing = 4, .rowSpacing = 5, .leastScale = 0.5};
};

} // namespace

Population populationAt(const SceneContext& context, StepIndex index) {
    const std::shared_ptr<const Segment> segment = context.timeline.segmentAt(index);
    const PopulationLog::Entry* noted = segment ? segment->populations().at(index) : nullptr;
    if (!noted) {
        return {};
    }
    Population population{.parents = noted->members};
    const std::vector<Variable> order =
        context.spell.symbols().naturalOrder(population.parents.front().size());
    const auto parent = [&](Individual individual) -> const Bits& {
        return population.parents[indexOf(individual)];
    };
    for (StepIndex later = noted->step; later <= index; ++later) {
        visitStep((*segment)[later],
                  [&](const GenerationStep& step) { population.generation = step.generation; },
                  [&](const EliteStep& step) { population.children.push_back(parent(step.fittest)); },
                  [&](const CrossoverStep& step) {
                      population.children.push_back(
                          crossover(parent(step.mother), parent(step.father), order, step.cut));
                  },
                  [&](const MutationStep& step) { makeTrueIn(population.children.back(), step.literal); });
    }
    return population;
}

Picture populationPicture(const SceneContext& context) {
    return {"population", Words::tr("Population"), PopulationDrawer(context, false).draw(),
            PopulationDrawer(context, true).draw(), 6};
}

} // namespace satlens
