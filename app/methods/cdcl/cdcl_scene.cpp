#include "app/methods/cdcl/view.h"

#include "app/scenes/search/scenes.h"
#include "core/solve/cdcl/options.h"
#include "core/solve/cdcl/steps.h"

namespace satlens {

namespace {

Pseudocode pseudocode(const SceneContext& context) {
    const Step& step = context.step();
    const CdclStrategy strategy = CdclStrategy::of(context.options());
    const auto* assign = context.stepIf<AssignStep>();
    const bool asserts = assign != nullptr && assign->basis == Basis::Learned;
    Pseudocode code;
    if (strategy.inprocess || strategy.vivify) {
        code.add(Words::tr("at level 0, at times: simplify"), step.info().isPreprocessing);
    } else if (strategy.preprocess) {
        code.add(Words::tr("first: preprocess"), step.info().isPreprocessing);
    }
    code.add(Words::tr("a clause is unit: propagate it"),
             step.is<ScanStep, WatchStep>() ||
                 (assign != nullptr && !asserts && assign->cause == Cause::Unit));
    code.add(Words::tr("a clause is empty: conflict"), step.is<ConflictStep>());
    code.add("↳ " + Words::tr("at level 0: unsatisfiable"), context.hasEnded(Verdict::Unsatisfiable));
    static constexpr auto analyses = enumTable<Learning, Words::Phrase>(
        {{Learning::FirstUip, Words::later("resolve back to the first UIP")},
         {Learning::LastUip, Words::later("resolve back to the last UIP")},
         {Learning::Decisions, Words::later("resolve back to the decisions")}});
    code.add("↳ " + analyses[strategy.conventions.learning](), step.is<ResolveStep, TrimStep, ShrinkStep>());
    code.add("↳ " + Words::tr("learn, jump back and assert"),
             asserts || step.is<LearnStep, BumpStep, DecayStep, BackjumpStep>());
    if (strategy.restarts || strategy.deletion) {
        code.add(Words::tr("now and then: restart, delete"), step.is<RestartStep, DeleteStep>());
    }
    if (strategy.modes || strategy.decisions.rephase) {
        code.add(Words::tr("now and then: new mode, phases"), step.is<ModeStep, RephaseStep>());
    }
    if (strategy.conventions.hasPureRule) {
        code.add(Words::tr("a literal is pure: assign it"),
                 assign != nullptr && assign->cause == Cause::Pure);
    }
    code.add(Words::tr("nothing to decide: satisfiable"),
             context.hasEnded(Verdict::Satisfiable) || step.is<RestoreStep>());
    code.add(Words::tr("otherwise: decide"), isBranching(step));
    return code;
}

ListPanel visitCounter(const SceneContext& context) {
    const TallyNote tally = context.segment->watches().tallyAt(context.index);
    const auto row = [tally](std::size_t line) {
        ListRow result{.text = {}, .note = numberText(line == 0 ? tally.withWatches : tally.without)};
        appendWords(result.text, line == 0 ? Words::tr("with watches") : Words::tr("without them"),
                    Tone::Muted);
        return result;
    };
    return {"visits", Words::tr("Clauses visited"), ListPanel::Style::Fixed, 2, row, {}, {}, 0, 14};
}

} // namespace

Scene cdclScene(const SceneContext& context) {
    if (context.step().info().isPreprocessing) {
        Scene scene;
        scene.pictures = {preprocessPicture(context)};
        scene.lists = {algorithmList(pseudocode(context)), clauseList(context)};
        return scene;
    }
    std::vector views{implicationPicture(context), searchPicture(context)};
    const bool watches = Conventions::of(context.options()).unitOrder == UnitOrder::Auto;
    if (watches && context.options().detail == Detail::Watches && context.stepIf<VerdictStep>() == nullptr) {
        views.insert(views.begin(), watchPicture(context));
    }
    for (Picture& picture : std::span(views).subspan(1)) {
        picture.claim = picture.claim.value_or(RoomClaim());
        picture.claim->isOptional = true;
    }
    Scene scene = searchScene(context, std::move(views), pseudocode(context));
    if (!context.stepIf<VerdictStep>()) {
        scene.pictures.push_back(analysisPicture(context));
    }
    if (watches) {
        scene.lists.push_back(visitCounter(context));
        scene.lists.back().isOptional = context.options().detail != Detail::Watches;
    }
    return scene;
}

} // namespace satlens
