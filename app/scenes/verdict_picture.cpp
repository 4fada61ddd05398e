#include "app/scenes/verdict_picture.h"

#include "app/captions/verdict_captions.h"
#include "app/captions/words.h"

#include <cmath>

namespace satlens {

namespace {

constexpr std::size_t mostValues = 60;
constexpr std::size_t valuesPerListRow = 3;

Item rowAt(std::size_t position, const QString& label) {
    return {.key = keyOf(Family::VerdictRow, position), .shape = Shape::CardRow, .label = label};
}

void addModel(const SceneContext& context, Diagram::Node& banner) {
    const Symbols& symbols = context.spell.symbols();
    const std::size_t count = symbols.size() > mostValues ? mostValues - 1 : symbols.size();
    for (const Variable variable : symbols.naturalOrder(symbols.isNumbered() ? count : symbols.size())) {
        if (banner.rows.size() < count) {
            const bool value = context.timeline.answer().model.completed(variable);
            Item row = rowAt(banner.rows.size(), context.spell.equation(variable, value));
            row.tone = toneOf(truthOf(value));
            row.link.variable = variable;
            banner.rows.push_back(std::move(row));
        }
    }
    if (count < symbols.size()) {
        banner.rows.push_back(rowAt(count, {}));
        banner.rows.back().note = Words::tr("%Ln more", nullptr, pluralCount(symbols.size() - count));
    }
    banner.columns = std::max<std::size_t>(
        1, static_cast<std::size_t>(std::ceil(std::sqrt(static_cast<double>(banner.rows.size()) / 2.5))));
}

ListPanel valueList(const SceneContext& context, const Assignment& values, bool counterexample) {
    const Symbols& symbols = context.spell.symbols();
    const auto order = std::make_shared<const std::vector<Variable>>(symbols.naturalOrder(symbols.size()));
    const auto row = [context, order, &values](std::size_t line) {
        ListRow result;
        const auto rest = std::span(*order).subspan(line * valuesPerListRow);
        for (const Variable variable : rest.first(std::min(rest.size(), valuesPerListRow))) {
            const bool value = values.completed(variable);
            result.text.push_back({.text = context.spell.equation(variable, value),
                                   .tone = toneOf(truthOf(value)),
                                   .chip = true,
                                   .link = {.variable = variable}});
        }
        return result;
    };
    return {counterexample ? "counterexample" : "model",
            counterexample ? Words::tr("Counterexample") : Words::tr("Model"), ListPanel::Style::Scrolling,
            (order->size() + valuesPerListRow - 1) / valuesPerListRow, row};
}

} // namespace

Diagram verdictDiagram(const SceneContext& context) {
    const Answer& answer = context.timeline.answer();
    // By conclusion.
    constexpr std::array tones{Tone::True,  Tone::False,  Tone::True,
                               Tone::False, Tone::Accent, Tone::Operator};
    const Tone tone = tones.at(indexOf(answer.conclusion()));
    Diagram::Node banner{{.key = keyOf(Family::Verdict),
                          .shape = Shape::Banner,
                          .label = verdictTitle(answer, context.timeline.options()),
                          .tone = tone,
                          .tag = answer.checked ? "✓ " + Words::tr("checked") : QString(),
                          .origin = keyOf(Family::Conjunction)}};
    if (answer.counterexample) {
        banner.rows = {rowAt(0, Words::tr("true for some values")), rowAt(1, Words::tr("false for others"))};
    } else if (answer.verdict == Verdict::Satisfiable) {
        addModel(context, banner);
    } else {
        for (const QString& effort : effortOf(answer)) {
            banner.rows.push_back(rowAt(banner.rows.size(), effort));
        }
    }
    Diagram diagram;
    diagram.add(std::move(banner));
    return diagram;
}

std::vector<ListPanel> witnessLists(const SceneContext& context) {
    const Answer& answer = context.timeline.answer();
    std::vector<ListPanel> lists;
    if (answer.verdict == Verdict::Satisfiable) {
        lists.push_back(valueList(context, answer.model, answer.negated));
    }
    if (answer.counterexample) {
        lists.push_back(valueList(context, *answer.counterexample, true));
    }
    return lists;
}

} // namespace satlens
