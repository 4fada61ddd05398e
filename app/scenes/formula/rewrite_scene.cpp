#include "app/scenes/formula/scenes.h"

#include "app/scenes/formula/change_picture.h"
#include "app/scenes/formula/rule_card.h"
#include "app/scenes/formula/tree_forms.h"
#include "core/formula/traversal.h"

namespace satlens {

namespace {

constexpr int treeWeight = 19;

Excerpt wholeExcerpt(const Formula& formula) {
    const NodeId root = formula.root();
    return excerptOf(formula, root, root, nodesToShow(formula, std::span(&root, 1), {}, TreeView::Flat));
}

RichText wholeText(const Formula& formula, const Speller& spell) {
    return formulaText(formula, wholeExcerpt(formula), {}, spell);
}

/// Finds the longest formula among the first steps of a derivation, as far as they have been recorded.
class LongestFormula {
public:
    explicit LongestFormula(const Timeline& timeline)
        : history_(timeline.problem()), next_(timeline.landing()) {}

    void readOn(const Timeline& timeline, const Speller& spell) {
        constexpr std::size_t mostNodes = 100;
        for (; next_ < std::min(timeline.size(), timeline.landing() + foreseenSteps) &&
               stageOf(timeline[next_]) < Stage::Tseitin;
             ++next_) {
            history_.seek(timeline, next_);
            const Formula& formula = history_.formula();
            RichText line = countNodes(formula, formula.root(), mostNodes) < mostNodes
                                ? wholeText(formula, spell)
                                : RichText();
            if (plainTextOf(line).size() > plainTextOf(line_).size()) {
                line_ = std::move(line);
                // Any part of it may be tinted, and is then bold.
                std::ranges::for_each(line_, [](Span& span) { span.bold = span.link.variable.has_value(); });
                const Diagram tree =
                    formulaDiagram(formula, wholeExcerpt(formula), {}, spell, TreeView::Flat);
                const bool isEarly = !trees_ || stageOf(timeline[next_]) < Stage::Distribute;
                trees_ = std::make_shared<const LargestTrees>(
                    LargestTrees{isEarly ? tree : trees_->beforeDistribution, tree});
            }
        }
    }

    const RichText& line() const { return line_; }
    const std::shared_ptr<const LargestTrees>& trees() const { return trees_; }

private:
    FormulaHistory history_;
    StepIndex next_;
    RichText line_{{.text = " "}};
    std::shared_ptr<const LargestTrees> trees_;
};

/// The line from which a normal form was derived is the last one before the first rewrite.
RichText firstLineOf(const SceneContext& context) {
    StepIndex first = context.timeline.landing();
    while (!isTextbookStep(context.timeline[first + 1])) {
        ++first;
    }
    return context.run.cached<RichText>([&] {
        FormulaHistory history(context.problem());
        history.seek(context.timeline, first);
        RichText line = wholeText(history.formula(), derivationSpeller(context));
        std::ranges::for_each(line, [](Span& span) { span.tone = Tone::Muted; });
        return line;
    });
}

void markFinishedClauses(Picture& picture, NormalForm target, const Speller& spell) {
    const Op outer = outerOf(target);
    const auto mark = [&](Diagram& tree) { markFinishedClauses(tree, spell(outer), spell(dualOf(outer))); };
    mark(picture.pointed);
    mark(picture.rest);
    if (picture.opened) {
        mark(picture.opened->before);
        mark(picture.opened->after);
    }
}

void numberClauses(Picture& picture, const Formula& formula, NormalForm form) {
    const Op root = formula[formula.root()].op;
    if (!isConstant(root) && countNodes(formula, formula.root(), mostShownFlat + 1) <= mostShownFlat) {
        picture.rest = withNumberedRows(picture.rest, root != outerOf(form));
    }
}

Scene drawChange(const SceneContext& context, ChangeDrawer& drawer) {
    FormulaHistory& history = context.history();
    history.before([&](const Formula& formula) { return &drawer.before(formula); });
    return history.unmerged([&](const Formula& formula) { return drawer.after(formula); });
}

/// A method that works on the syntax tree, and Tseitin's encoding, need every node of it.
bool isRewritten(const SceneContext& context) {
    const bool wantsClauses =
        context.timeline.method().solveClauses != nullptr && context.options().encoding != Encoding::Tseitin;
    return !context.step().is<ReadStep, NegateStep>() || wantsClauses ||
           context.options().target != NormalForm::Cnf;
}

} // namespace

Speller derivationSpeller(const SceneContext& context) {
    return context.options().isTextbook() ? context.spell.with(Chains::Flat) : context.spell;
}

Scene treeScene(const SceneContext& context) {
    ChangeDrawer drawer(context.history().rewrites(), TreeView::AsParsed, context.opened, context.spell);
    return drawChange(context, drawer);
}

Scene rewriteScene(const SceneContext& context) {
    const Step& step = context.step();
    const bool isFlat = isRewritten(context);
    const Speller spell = isFlat ? derivationSpeller(context) : context.spell;
    // A step that takes brackets away must show them, even those that group to the left.
    const auto* rewrite = step.as<RewriteStep>();
    const bool flattens =
        rewrite != nullptr && (rewrite->rule == Rule::FlattenAnd || rewrite->rule == Rule::FlattenOr);
    const Speller lines = flattens ? spell.with(Chains::Nested) : spell;
    ChangeDrawer drawer(context.history().rewrites(), isFlat ? TreeView::Flat : TreeView::AsParsed,
                        context.opened, lines);
    Scene scene = drawChange(context, drawer);
    scene.pictures.front().weight = treeWeight;
    scene.pictures.front().isChief = true;
    if (isFlat) {
        auto& longest = context.run.cached<LongestFormula>([&] { return LongestFormula(context.timeline); });
        longest.readOn(context.timeline, spell);
        scene.longestLine = longest.line();
        scene.pictures.front().largest = longest.trees();
        markFinishedClauses(scene.pictures.front(), context.options().target, spell);
    }
    if (rewrite != nullptr) {
        scene.premise = scene.pointedHeadline;
    } else if (isTextbookStep(step)) {
        scene.premise = firstLineOf(context);
    }
    if (step.is<NormalFormStep>()) {
        scene.pictures.front().suitsRows = true;
    }
    if (const auto* closing = step.as<ClosingStep>()) {
        numberClauses(scene.pictures.front(), context.history().formula(), closing->form);
    }
    if (!step.is<ReadStep>() || (isFlat && context.options().isTextbook())) {
        scene.pictures.push_back(ruleCard(context, drawer.site()));
    }
    scene.lists = step.is<ReadStep>() ? parseResultLists(context, context.history().formula())
                                      : std::vector{derivationList(context)};
    return scene;
}

Scene withoutMarks(Scene scene) {
    for (Picture& picture : scene.pictures) {
        for (Diagram::Node& node : picture.rest.nodes) {
            Item& item = node.item;
            item.glows = false;
            if (picture.id == "formula" && item.isTinted()) {
                item.tone = item.shape == Shape::Leaf ? Tone::Plain : Tone::Operator;
                item.tag.clear();
                item.joins.reset();
            }
        }
        if (picture.fitting == Fitting::Card) {
            picture.title = Words::tr("Rule");
            picture.rest = {};
        }
        picture.pointed = picture.rest;
        picture.opened.reset();
    }
    for (Span& span : scene.headline) {
        span.tone = scene.longestLine.empty() ? span.tone : Tone::Plain;
        span.bold = span.bold && scene.longestLine.empty();
    }
    scene.pointedHeadline = scene.headline;
    scene.premise.clear();
    return scene;
}

} // namespace satlens
