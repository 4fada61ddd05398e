#include "app/scenes/formula/scenes.h"

#include "app/captions/formula_captions.h"
#include "app/scenes/formula/formula_picture.h"
#include "app/scenes/search/solver_lists.h"
#include "core/formula/traversal.h"
#include "core/read/lexer.h"
#include "core/run/parse_state.h"

namespace satlens {

namespace {

constexpr std::size_t mostSubtrees = 7;
constexpr std::size_t mostNodesUnfolded = 40;
constexpr std::size_t nodesOfAFoldedSubtree = 5;
constexpr std::size_t tokensAroundTheCurrent = 30;
constexpr std::size_t nodesInPrefixForm = 48;

/// A comma, a line end or a ⊨ binds more loosely than the connective that it stands for. Among the other
/// tokens that connective would read as another formula, so the separator keeps its own sign until it is
/// popped.
QString typedLabel(const ParseStep& step, const Problem& problem, const Speller& spell) {
    const TokenKind kind = step.action == ParseAction::Wait
                               ? Lexer(step.token.in(problem.parsedText.text())).next().kind
                               : TokenKind::Name;
    if (kind == TokenKind::Turnstile) {
        return spell.notation() == Notation::Unicode ? "⊨" : "|=";
    }
    const bool separates =
        kind == TokenKind::Separator || kind == TokenKind::LineEnd || kind == TokenKind::End;
    return separates ? "," : tokenLabel(step, problem, spell);
}

class ShuntingYardDrawer {
public:
    explicit ShuntingYardDrawer(const SceneContext& context)
        : context_(context), problem_(context.problem()) {
        for (StepIndex index = 0; index < context.timeline.landing(); ++index) {
            if (const ParseStep step = stepAt(index); step.action == ParseAction::Pop) {
                poppedAs_.emplace(step.token.begin, step.node);
            }
        }
    }

    /// `shown` is the scene's step or the one before it.
    Diagram draw(StepIndex shown) const {
        const ParseState state = parseStateAt(context_.timeline, shown);
        const ParseStep step = stepAt(context_.index);
        const bool before = shown != context_.index;
        Tray input{keyOf(KeyFamily::Tray, 0), TrayPlace::Above, Words::tr("Input")};
        Tray stack{keyOf(KeyFamily::Tray, 1), TrayPlace::Left, Words::tr("Stack")};
        for (const StepIndex token :
             std::span(state.input).first(std::min(state.input.size(), Tray::capacity(input.place) + 1))) {
            input.items.push_back(tokenItem(token));
        }
        for (const StepIndex token : state.stack) {
            stack.items.push_back(tokenItem(token));
        }
        const bool leavesTheStack = step.action == ParseAction::Pop || step.action == ParseAction::Close;
        if (before && leavesTheStack) {
            stack.items.back().glows = true;
        }
        if (before && step.action == ParseAction::Close) {
            input.items.front().destination = stack.items.back().key;
            stack.items.back().destination = input.items.front().key;
        }
        // The token that comes next is the reason for a pop.
        if (step.action == ParseAction::Pop && !input.items.empty()) {
            input.items.front().tone = Tone::Accent;
        }

        Diagram diagram = forest(state.output, before);
        diagram.trays = {std::move(input),
                         std::move(stack),
                         {keyOf(KeyFamily::Tray, 2), TrayPlace::Around, Words::tr("Output")}};
        return diagram;
    }

private:
    ParseStep stepAt(StepIndex index) const { return context_.timeline[index].get<ParseStep>(); }

    /// A token has the key of the node that it will become.
    Item tokenItem(StepIndex index) const {
        const ParseStep step = stepAt(index);
        const NodeId node = step.action == ParseAction::Wait ? poppedAs_.at(step.token.begin) : step.node;
        const bool connective = step.action == ParseAction::Wait || step.action == ParseAction::Postfix;
        const Shape plain = step.action == ParseAction::Operand ? Shape::Leaf : Shape::Box;
        return {.key = node == noNode ? keyOf(KeyFamily::Bracket, index) : keyOf(KeyFamily::Node, node),
                .shape = connective ? shapeOf(step.op) : plain,
                .label = typedLabel(step, problem_, context_.spell),
                .tone = step.action == ParseAction::Operand ? Tone::Plain : Tone::Operator,
                .glows = index == context_.index,
                .link = node == noNode ? Link() : linkTo(problem_.formula[node], node)};
    }

    Diagram forest(const std::vector<NodeId>& output, bool before) const {
        const Formula& formula = problem_.formula;
        const NodeId made = stepAt(context_.index).node;
        NodeMarks marks;
        if (made != noNode) {
            marks[made].glows = !before;
            // An operator is lifted out of the stack, over the subtrees that it joins.
            marks[made].rises = stepAt(context_.index).action == ParseAction::Pop;
            for (std::size_t part = 0; const NodeId operand : formula.children(made)) {
                marks[operand].tone = idAt<Tone>(indexOf(Tone::PartA) + part++);
            }
        }
        Diagram diagram;
        diagram.rigidSubtrees = true;
        diagram.spacing = 24;
        diagram.add({{.key = keyOf(KeyFamily::Tray, 3), .shape = Shape::Hidden}});
        const std::size_t hidden = output.size() > mostSubtrees ? output.size() - mostSubtrees + 1 : 0;
        if (hidden > 0) {
            diagram.add({ellipsisFold(keyOf(KeyFamily::Tray, 4), moreText(hidden))}, 0);
        }
        NodeSet shown;
        for (const NodeId top : std::span(output).subspan(hidden)) {
            showAround(formula, top, std::span(&top, 1),
                       formula.arenaSize() <= mostNodesUnfolded ? mostNodesUnfolded : nodesOfAFoldedSubtree,
                       shown);
        }
        openFolds(formula, context_.opened, shown);
        for (const NodeId top : std::span(output).subspan(hidden)) {
            addFormula(diagram, 0, formula, excerptOf(formula, top, top, shown), marks, context_.spell);
        }
        diagram.nodes.back().item.watched = !output.empty() && made != noNode;
        return diagram;
    }

    const SceneContext& context_;
    const Problem& problem_;
    /// This maps an operator's place in the text to its node.
    std::map<std::uint32_t, NodeId> poppedAs_;
};

/// The line has the tokens around the current one, and mutes those that have been read.
RichText tokenLine(const SceneContext& context) {
    const Problem& problem = context.problem();
    const StepIndex first =
        std::max<StepIndex>(context.index, tokensAroundTheCurrent + 1) - tokensAroundTheCurrent;
    const StepIndex end = std::min(context.timeline.landing(), first + 2 * tokensAroundTheCurrent);
    RichText text{{.text = first > 1 ? "… " : "", .tone = Tone::Muted}};
    for (StepIndex index = first; index < end; ++index) {
        const auto step = context.timeline[index].get<ParseStep>();
        if (step.action == ParseAction::Pop) {
            continue;
        }
        const bool infix = step.action == ParseAction::Wait && operatorOf(step.op).arity == 2;
        const QString label =
            step.action == ParseAction::Postfix ? QString("′") : typedLabel(step, problem, context.spell);
        const Tone unread = index == context.index ? Tone::Accent : Tone::Plain;
        text.push_back(
            {.text = (infix && label != "," ? " " : "") + label + (infix || isQuantifier(step.op) ? " " : ""),
             .tone = index < context.index ? Tone::Muted : unread,
             .bold = index == context.index,
             .link = step.node == noNode ? Link() : linkTo(problem.formula[step.node], step.node)});
    }
    text.push_back({.text = end < context.timeline.landing() ? " …" : ""});
    return text;
}

Pseudocode pseudocode(const ParseStep& step) {
    Pseudocode code;
    code.add(Words::tr("operand: output it"), step.action == ParseAction::Operand);
    code.add(Words::tr("operator: pop higher-priority ones,"), step.action == ParseAction::Pop);
    code.add("↳ " + Words::tr("then push it"), step.action == ParseAction::Wait);
    code.add(Words::tr("opening bracket: push it"), step.action == ParseAction::Open);
    // If two lines fit a step, the later one is marked.
    code.add(Words::tr("closing bracket: pop to its partner"),
             step.action == ParseAction::Close || step.reason == ParseReason::Bracket);
    code.add(Words::tr("end: pop everything"), step.reason == ParseReason::End);
    return code;
}

/// The list has a row for each level of precedence that occurs in the formula.
ListPanel precedenceList(const SceneContext& context, const ParseStep& step) {
    const Formula& formula = context.problem().formula;
    std::map<std::uint8_t, std::set<Op>, std::greater<>> levels;
    forEachNode(formula, formula.root(), [&](NodeId id) {
        if (formula[id].first != noNode) {
            levels[operatorOf(formula[id].op).level].insert(formula[id].op);
        }
    });
    const bool compares = step.reason == ParseReason::Tighter || step.reason == ParseReason::Grouping;
    std::vector<ListRow> rows;
    for (const auto& [level, ops] : levels) {
        ListRow& row = rows.emplace_back();
        for (const Op op : ops) {
            row.text.push_back({.text = context.spell(op),
                                .chip = true,
                                .marked = compares && (op == step.op || op == step.rival)});
        }
        if (operatorOf(*ops.begin()).arity == 2) {
            row.note = operatorOf(*ops.begin()).grouping == Grouping::Right ? Words::tr("groups to the right")
                                                                            : Words::tr("groups to the left");
        }
    }
    return {"precedence", Words::tr("Tightest first"), ListPanel::Style::Scrolling, rows.size(),
            [rows](std::size_t row) { return rows[row]; }};
}

} // namespace

Scene parseScene(const SceneContext& context) {
    const ShuntingYardDrawer drawer(context);
    const auto& step = context.step().get<ParseStep>();
    Scene scene;
    scene.pointedHeadline = scene.headline = tokenLine(context);
    scene.pictures = {
        {"formula", {}, drawer.draw(context.index == 0 ? 0 : context.index - 1), drawer.draw(context.index)}};
    scene.lists = {algorithmList(pseudocode(step)), precedenceList(context, step)};
    return scene;
}

std::vector<ListPanel> parseResultLists(const SceneContext& context, const Formula& formula) {
    const Symbols& symbols = context.spell.symbols();
    const Excerpt excerpt = excerptAround(formula, formula.root(), formula.root(), nodesInPrefixForm);
    ListRow prefix;
    const auto enter = [&](NodeId id) {
        const Link link =
            excerpt.sourceOf(id).folded > 0 ? Link() : linkTo(excerpt.tree[id], excerpt.sourceOf(id).node);
        if (!prefix.text.empty()) {
            prefix.text.push_back({.text = " "});
        }
        prefix.text.push_back({.text = (excerpt.tree[id].first == noNode ? "" : "(") +
                                       context.spell.piece(Piece::Atom, excerpt, id),
                               .link = link});
        return Visit::Descend;
    };
    walk(excerpt.tree, excerpt.tree.root(), enter, [&](NodeId id) {
        if (excerpt.tree[id].first != noNode) {
            prefix.text.push_back({.text = ")", .link = {.node = excerpt.sourceOf(id).node}});
        }
    });

    std::vector<std::size_t> counted(symbols.size());
    forEachNode(formula, formula.root(), [&](NodeId id) {
        if (formula[id].op == Op::Variable) {
            const std::size_t index = indexOf(formula[id].variable);
            counted.resize(std::max(counted.size(), index + 1));
            ++counted[index];
        }
    });
    const auto symbolRow = [spell = context.spell,
                            occurrences = std::make_shared<const std::vector<std::size_t>>(
                                std::move(counted))](std::size_t index) {
        const auto variable = idAt<Variable>(index);
        const std::size_t count = index < occurrences->size() ? (*occurrences)[index] : 0;
        return ListRow{.text = {{.text = spell(variable), .link = {.variable = variable}}},
                       .lead = QString::number(index + 1),
                       .note = Words::tr("%Ln occurrence(s)", nullptr, pluralCount(count)),
                       .link = {.variable = variable}};
    };
    return {{"prefix",
             Words::tr("Prefix form"),
             ListPanel::Style::Fixed,
             1,
             [prefix](std::size_t) { return prefix; },
             {},
             {},
             0,
             18},
            {"symbols",
             Words::tr("Symbol table"),
             ListPanel::Style::Scrolling,
             symbols.size() - context.problem().spareNames,
             symbolRow,
             {},
             QString::number(10 * symbols.size())}};
}

} // namespace satlens
