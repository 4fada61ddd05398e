#include "app/scenes/formula/scenes.h"

#include "app/scenes/search/solver_lists.h"
#include "core/rewrite/tseitin.h"

namespace satlens {

namespace {

/// A definition holds the clauses that one step adds.
struct Definition {
    QString title;
    /// The subformula is empty for the unit clause at the end.
    QString subformula;
    Cnf clauses;
    ClauseId first{};
    Link link;
};

Definition definitionAt(const SceneContext& context, StepIndex index) {
    const Speller& spell = context.spell;
    if (const auto demand = context.timeline.stepIf<DemandStep>(index)) {
        Definition unit{
            Words::tr("The whole formula"), {}, {}, demand->clause, {.variable = demand->literal.variable()}};
        unit.clauses.add(std::array{demand->literal});
        return unit;
    }
    const auto step = context.timeline[index].get<NameStep>();
    return context.run.historyAt(index).before([&](const Formula& formula) {
        const QString text = spell(formula, step.node);
        const bool binary = operatorOf(formula[step.node].op).arity == 2;
        return Definition{spell(step.name) + u' ' + spell(Op::Iff) + u' ' +
                              (binary ? u'(' + text + u')' : text),
                          text,
                          definitionOf(formula, step),
                          step.firstClause,
                          {.variable = step.name}};
    });
}

ClauseId numbered(const Definition& definition, ClauseId within) {
    return idAt<ClauseId>(indexOf(definition.first) + indexOf(within));
}

/// The step's clauses hang under the node that they define.
void addCard(const SceneContext& context, Picture& picture) {
    const Definition definition = definitionAt(context, context.index);
    const auto* naming = context.stepIf<NameStep>();
    Diagram& rest = picture.rest;
    const auto keyOfNode = [](const Diagram::Node& node) { return node.item.key; };
    const auto parent = naming
                            ? std::ranges::find(rest.nodes, keyOf(KeyFamily::Node, naming->node), keyOfNode)
                            : rest.nodes.end() - 1;
    Diagram::Node card{{.key = keyOf(KeyFamily::Definition, context.index),
                        .shape = Shape::Card,
                        .label = definition.title,
                        .tone = Tone::Accent,
                        .watched = true,
                        .link = definition.link,
                        .origin = parent->item.key}};
    definition.clauses.forEach([&](ClauseId id, Clause clause) {
        card.rows.push_back({.key = keyOf(KeyFamily::DefinitionRow, numbered(definition, id)),
                             .shape = Shape::CardRow,
                             .label = context.spell(clause),
                             .note = context.spell.name(numbered(definition, id)),
                             .link = {.clause = numbered(definition, id)}});
    });
    // The operands fly into the clauses. No rule is shown, so they need no letters.
    for (Diagram::Node& node : picture.pointed.nodes) {
        node.item.destination = node.item.isTinted() ? std::optional(card.item.key) : std::nullopt;
        node.item.tag.clear();
    }
    const auto place = static_cast<std::size_t>(parent - rest.nodes.begin());
    rest.add(std::move(card), place);
    rest.edges.back().dashed = true;
    rest.edges.back().tone = Tone::Accent;
}

/// Names that were given earlier say what they stand for.
void explainNames(const SceneContext& context, StepIndex first, Diagram& diagram) {
    const std::size_t inputs = context.spell.symbols().size();
    for (Diagram::Node& node : diagram.nodes) {
        Item& item = node.item;
        if (item.shape == Shape::Leaf && item.link.variable && indexOf(*item.link.variable) >= inputs) {
            const StepIndex given = first + indexOf(*item.link.variable) - inputs;
            item.shape = Shape::Named;
            item.note = definitionAt(context, given).subformula;
            item.tone = item.tone == Tone::Plain ? Tone::Accent : item.tone;
        }
    }
}

ListPanel definitionList(const SceneContext& context, StepIndex first) {
    const auto row = [context, first](std::size_t line) {
        const Definition definition = definitionAt(context, first + line);
        ListRow result{.text = {{.text = definition.title, .bold = true, .link = definition.link}},
                       .current = first + line == context.index,
                       .jump = first + line};
        definition.clauses.forEach([&](ClauseId id, Clause clause) {
            result.text.push_back({.text = context.spell.name(numbered(definition, id)) + "  ",
                                   .tone = Tone::Muted,
                                   .startsLine = true});
            std::ranges::move(clauseText(clause, numbered(definition, id), {}, context.spell),
                              std::back_inserter(result.text));
        });
        return result;
    };
    const std::size_t count = context.index + 1 - first;
    return {"definitions",
            Words::tr("Clauses so far"),
            ListPanel::Style::Scrolling,
            count,
            row,
            count == 0 ? std::nullopt : std::optional(count - 1)};
}

} // namespace

Scene tseitinScene(const SceneContext& context) {
    const StepIndex firstName = context.timeline.startOf(Stage::Tseitin).value_or(0) + 1;
    Scene scene = treeScene(context);
    Picture& picture = scene.pictures.front();
    if (!context.stepIf<EncodeStep>()) {
        addCard(context, picture);
    }
    explainNames(context, firstName, picture.pointed);
    explainNames(context, firstName, picture.rest);
    scene.lists = {definitionList(context, firstName)};
    return scene;
}

} // namespace satlens
