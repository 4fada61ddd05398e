#include "app/scenes/rewrite_scene.h"

#include "app/captions/rewrite_captions.h"
#include "app/captions/words.h"
#include "app/scenes/formula_picture.h"
#include "app/scenes/parse_scene.h"
#include "core/formula/traversal.h"
#include "core/read/lexer.h"

namespace satlens {

namespace {

constexpr std::size_t mostSeeds = 8;
constexpr std::size_t mostNodesInALine = 56;
constexpr std::size_t nodesInAQuote = 14;

Tone toneOf(Part part) {
    return idAt<Tone>(indexOf(Tone::PartA) + indexOf(part));
}

NodeMarks marksOf(NodeId site, const std::vector<NodeId>& operators, const std::vector<PartAt>& parts) {
    NodeMarks marks;
    if (site != noNode) {
        marks[site].site = true;
    }
    for (const NodeId node : operators) {
        marks[node].glows = true;
    }
    for (const auto& [part, node] : parts) {
        marks[node].tone = toneOf(part);
        marks[node].tag = QChar(u'A' + static_cast<int>(part));
    }
    return marks;
}

/// Adds to the marks how the nodes travel, where a straight line would not tell the rule's story.
void choreograph(Rule rule, const Rewrite& rewrite, NodeMarks& before, NodeMarks& after) {
    switch (rule) {
    case Rule::DeMorganAnd:
    case Rule::DeMorganOr:
        after[rewrite.built[1]].via = after[rewrite.built[2]].via = rewrite.result;
        break;
    case Rule::DoubleNegation:
        before[rewrite.matched[0]].destination = rewrite.matched[1];
        before[rewrite.matched[1]].destination = rewrite.matched[0];
        break;
    case Rule::FlattenAnd:
    case Rule::FlattenOr:
        for (const NodeId merged : std::span(rewrite.matched).subspan(1)) {
            before[merged].destination = rewrite.result;
        }
        break;
    case Rule::RepeatedLiteral:
    case Rule::RepeatedClause:
        before[rewrite.partsBefore[1].node].destination = rewrite.partsBefore[0].node;
        break;
    default:
        break;
    }
}

/// The nodes that the picture must show, the topmost first.
std::vector<NodeId> seedsOf(const Formula& before, const Rewrite& rewrite) {
    std::vector<NodeId> seeds{rewrite.site == noNode ? before.root() : rewrite.site};
    const auto matched = std::span(rewrite.matched).first(std::min(rewrite.matched.size(), mostSeeds));
    seeds.insert(seeds.end(), matched.begin(), matched.end());
    for (const PartAt& part : rewrite.partsBefore) {
        seeds.push_back(part.node);
    }
    return seeds;
}

/// One side of a rule, with the letters tinted that the tree shows too.
void appendRuleSide(RichText& text, std::string_view side, const Rewrite& rewrite, const Speller& spell) {
    Lexer lexer(side);
    for (Token token = lexer.next(); token.kind != TokenKind::End; token = lexer.next()) {
        Span span{fromUtf8(token.place.in(side))};
        if (token.kind == TokenKind::Name) {
            const auto part = static_cast<Part>(side[token.place.begin] - 'A');
            span.bold =
                std::ranges::find(rewrite.partsBefore, part, &PartAt::part) != rewrite.partsBefore.end();
            span.tone = span.bold ? toneOf(part) : Tone::Plain;
        } else if (token.op != Op::Variable) {
            // No-break spaces keep a side on one line.
            span.text =
                token.kind == TokenKind::Infix ? u'\u00A0' + spell(token.op) + u'\u00A0' : spell(token.op);
        }
        text.push_back(std::move(span));
    }
}

ListPanel rulePanel(const SceneContext& context, const Rewrite& rewrite) {
    RichText text;
    if (const auto* step = context.stepIf<RewriteStep>()) {
        appendRuleSide(text, ruleInfo(step->rule).from, rewrite, context.spell);
        text.push_back({.text = "  ⟹  ", .tone = Tone::Muted});
        appendRuleSide(text, ruleInfo(step->rule).to, rewrite, context.spell);
    } else {
        appendWords(text,
                    Words::tr("A is valid exactly when %1A is unsatisfiable").arg(context.spell(Op::Not)));
    }
    return {"rule", Words::tr("Rule"), ListPanel::Style::Framed, 1,
            [row = ListRow{.text = text, .current = true}](std::size_t) { return row; }};
}

ListPanel derivationPanel(const SceneContext& context) {
    const StepIndex first = context.timeline.landing();
    const auto row = [context, first](std::size_t line) {
        const StepIndex index = first + line;
        const FormulaHistory& history = context.historyAt(index);
        const Formula& formula = history.formula();
        // Of a long formula, a line quotes only what the step has made.
        const bool whole = countNodes(formula, formula.root(), mostNodesInALine) < mostNodesInALine;
        const NodeId top =
            whole || history.latest().result == noNode ? formula.root() : history.latest().result;
        ListRow result{
            .text = formulaText(formula,
                                excerptAround(formula, top, top, whole ? mostNodesInALine : nodesInAQuote),
                                {}, context.spell),
            .current = index == context.index,
            .jump = index};
        if (const auto step = context.timeline.stepIf<RewriteStep>(index)) {
            result.lead = "≡";
            result.detail = ruleTitle(step->rule);
        } else if (line > 0) {
            result.detail = Words::tr("Negated, to be refuted");
        }
        return result;
    };
    return {"derivation",
            Words::tr("Derivation"),
            ListPanel::Style::Scrolling,
            context.index - first + 1,
            row,
            context.index - first,
            "≡"};
}

} // namespace

Scene treeScene(const SceneContext& context) {
    FormulaHistory& history = context.historyAt(context.index);
    const Rewrite rewrite = history.latest();
    NodeMarks before = marksOf(rewrite.site, rewrite.matched, rewrite.partsBefore);
    NodeMarks after = marksOf(rewrite.result, rewrite.built, rewrite.partsAfter);
    if (const auto* step = context.stepIf<RewriteStep>()) {
        choreograph(step->rule, rewrite, before, after);
    }

    Scene scene;

    Picture picture{.id = "formula", .title = {}, .pointed = {}, .rest = {}};
    NodeSet shown = history.before([&](const Formula& formula) {
        const std::vector<NodeId> seeds = seedsOf(formula, rewrite);
        NodeSet nodes = nodesToShow(formula, seeds, context.opened);
        const Excerpt excerpt = excerptOf(formula, formula.root(), seeds.front(), nodes);
        picture.pointed = formulaDiagram(formula, excerpt, before, context.spell);
        scene.pointedHeadline = formulaText(formula, excerpt, before, context.spell);
        return nodes;
    });

    // A copy is folded like its original, so that the eye can match them.
    for (const auto& [node, source] : rewrite.origins) {
        if (shown.contains(source) && shown.size() < mostShown) {
            shown.insert(node);
        }
        if (shown.contains(node) || shown.contains(history.formula()[node].parent)) {
            after[node].origin = source;
        }
    }
    const Formula& formula = history.formula();
    const NodeId anchor = rewrite.result == noNode ? formula.root() : rewrite.result;
    shown.insert(anchor);
    shown.insert(rewrite.built.begin(), rewrite.built.end());
    const Excerpt excerpt = excerptOf(formula, formula.root(), anchor, shown);
    picture.rest = formulaDiagram(formula, excerpt, after, context.spell);
    scene.headline = formulaText(formula, excerpt, after, context.spell);

    scene.pictures.push_back(std::move(picture));

    return scene;
}

Scene rewriteScene(const SceneContext& context) {
    Scene scene = treeScene(context);
    const FormulaHistory& history = context.historyAt(context.index);
    if (context.stepIf<ReadStep>()) {
        scene.lists = parseResultLists(context, history.formula());
    } else {
        scene.lists = {rulePanel(context, history.latest()), derivationPanel(context)};
    }
    return scene;
}

} // namespace satlens
