#include "app/scenes/formula/scenes.h"

#include "app/captions/rule_words.h"
#include "app/scenes/formula/formula_picture.h"
#include "core/formula/traversal.h"

namespace satlens {

namespace {

constexpr std::size_t mostNodesInALine = 100;
constexpr std::size_t nodesInAQuote = 14;

/// A long line keeps only those operands of its main connective in which something is marked.
RichText shortened(RichText text) {
    constexpr qsizetype longestWhole = 70;
    const auto isMarked = [](const Span& span) { return span.tone != Tone::Plain; };
    if (plainTextOf(text).size() <= longestWhole || std::ranges::none_of(text, isMarked)) {
        return text;
    }
    RichText kept;
    for (auto first = text.begin(); first != text.end();) {
        const auto joint = std::find_if(
            first, text.end(), [](const Span& span) { return span.depth == 0 && span.text.endsWith(u' '); });
        const auto end = joint == text.end() ? joint : joint + 1;
        if (std::any_of(first, joint, isMarked)) {
            kept.insert(kept.end(), first, end);
        } else {
            // Neighbours that are left out share one ellipsis.
            if (kept.size() >= 2 && kept[kept.size() - 2].text == ellipsis) {
                kept.resize(kept.size() - 2);
            }
            kept.push_back({.text = ellipsis, .tone = Tone::Muted});
            kept.insert(kept.end(), joint, end);
        }
        first = end;
    }
    return kept;
}

/// What the step has made is marked. A step that only takes something out is given the formula before it,
/// and strikes that through.
RichText lineText(const Formula& formula, const std::vector<Rewrite>& rewrites, bool strikes,
                  const Speller& spell) {
    NodeMarks marks;
    for (const Rewrite& rewrite : rewrites) {
        if (strikes) {
            marks[rewrite.dropped].isDropped = true;
        } else if (rewrite.result != noNode && rewrite.dropped == noNode) {
            marks[rewrite.result].tone = Tone::Accent;
        }
    }
    // If the formula is long, a line quotes only what the step has made.
    const bool whole = countNodes(formula, formula.root(), mostNodesInALine) < mostNodesInALine;
    const NodeId changed = strikes ? rewrites.front().dropped : rewrites.back().result;
    const NodeId top = whole || changed == noNode ? formula.root() : changed;
    RichText text = formulaText(
        formula, excerptAround(formula, top, top, whole ? mostNodesInALine : nodesInAQuote), marks, spell);
    for (Span& span : text) {
        span.tone = span.tone == Tone::Accent ? Tone::Accent : Tone::Plain;
        span.tone = span.struck ? Tone::False : span.tone;
    }
    return rewrites.back().site == noNode ? text : shortened(std::move(text));
}

ListRow formRow(const Step& step) {
    const auto* mark = step.as<NormalFormStep>();
    const QString closing = mark == nullptr && step.get<ClosingStep>().form == NormalForm::Dnf
                                ? Words::tr("The terms.")
                                : Words::tr("The clauses.");
    return {.text = paragraphsText(mark ? wordsFor(mark->form).title + u'.' : closing, Tone::True),
            .lead = "✓"};
}

ListRow formulaRow(const SceneContext& context, StepIndex index, bool isFirst) {
    FormulaHistory& history = context.run.historyAt(index);
    const std::vector<Rewrite> rewrites = history.rewrites();
    const bool strikes =
        std::ranges::none_of(rewrites, [](const Rewrite& each) { return each.dropped == noNode; });
    const auto textOf = [&](const Formula& formula) {
        return lineText(formula, rewrites, strikes, derivationSpeller(context));
    };
    ListRow row{.text = strikes ? history.before(textOf) : history.unmerged(textOf)};
    if (const auto step = context.timeline.stepIf<RewriteStep>(index)) {
        row.lead = "≡";
        row.detail = step->isChosen ? Words::tr("%1, chosen").arg(wordsFor(step->rule).title)
                                    : wordsFor(step->rule).title;
    } else if (context.timeline.stepIf<MatrixStep>(index)) {
        row.detail = Words::tr("Without its prefix");
    } else if (!isFirst) {
        row.detail = Words::tr("Negated, to be refuted");
    }
    return row;
}

} // namespace

ListPanel derivationList(const SceneContext& context) {
    const StepIndex first = context.timeline.firstPlainStep();
    const auto rowAt = [context, first](std::size_t line) {
        const StepIndex index = first + line;
        const Step step = context.timeline[index];
        ListRow row =
            step.is<NormalFormStep, ClosingStep>() ? formRow(step) : formulaRow(context, index, line == 0);
        row.current = index == context.index;
        row.jump = index;
        return row;
    };
    return {.id = "derivation",
            .title = Words::tr("Derivation"),
            .style = ListPanel::Style::Scrolling,
            .rowCount = context.index - first + 1,
            .row = rowAt,
            .focus = context.index - first,
            .widestLead = "≡",
            .pixels = 15,
            .endsWithResult = context.step().is<RewriteStep>()};
}

} // namespace satlens
