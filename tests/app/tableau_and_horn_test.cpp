#include "app/diagram/metrics.h"
#include "app/export/slide.h"
#include "app/panes/scene/scene_view.h"
#include "app/practice/exercise_scenes.h"
#include "app/practice/offers.h"
#include "app/steps/scene_builder.h"
#include "core/solve/horn/methods.h"
#include "core/solve/tableau/methods.h"
#include "core/solve/tableau/steps.h"
#include "tests/app/driver.h"
#include "tests/app/program.h"
#include "tests/support/classroom.h"
#include "tests/support/runs.h"
#include "tests/support/suites.h"

#include <QTest>

namespace satlens {

namespace {

/// Has a fact, a clause without a head, and 22 other clauses of up to four literals with long names.
std::string largestHornSet() {
    const std::array names{"rain",     "wet_grass", "sprinkler", "cloudy",
                           "slippery", "frost",     "drained",   "sunny"};
    std::string text = "rain";
    for (std::size_t index = 0; index < 22; ++index) {
        text += ", ";
        for (std::size_t atom = 0; atom <= index / 8; ++atom) {
            text += std::string(atom == 0 ? "" : " & ") + names.at((index + 3 * atom) % names.size());
        }
        text += std::string(" -> ") + names.at((index + 1) % names.size());
    }
    return text + ", sunny & frost -> 0";
}

/// The tableaux are those of the classroom's formulas, of their negations, and of some laws.
std::vector<ClassroomRun> runsOfBothMethods() {
    std::vector<ClassroomRun> runs{{"largest Horn set", largestHornSet(), {.method = &hornMethod}}};
    for (const auto& [name, text, rewrites, lines] : classroomFormulas) {
        for (const Question question : {Question::Satisfiable, Question::Valid}) {
            for (const bool isSigned : {false, true}) {
                runs.push_back(
                    {name, text,
                     Options{.question = question, .method = &tableauMethod}.with(signedOption, isSigned)});
            }
        }
    }
    for (const char* law :
         {"(p -> (q -> r)) -> ((p -> q) -> (p -> r))", "(p | (q & r)) <-> ((p | q) & (p | r))",
          "!(p & q) <-> (!p | !q)", "((p -> q) -> p) -> p"}) {
        runs.push_back({law, law, {.question = Question::Valid, .method = &tableauMethod}});
    }
    runs.push_back({"seven-clauses", classroomSearches.front().text, {.method = &tableauMethod}});
    InputGenerator random(24);
    for (int round = 0; round < 40; ++round) {
        const std::string text = exerciseFormula(random);
        const Options options{.question = idAt<Question>(random.below(2)), .method = &tableauMethod};
        const auto run = recordRun(text, options);
        if (run->answer().statistics.decisions < 10) {
            runs.push_back({text, text, options});
        }
    }
    for (int round = 0; round < 5; ++round) {
        runs.push_back({"seeded Horn set", random.horn(), {.method = &hornMethod}});
    }
    return runs;
}

std::vector<StepIndex> solverStepsOf(const Timeline& run) {
    std::vector<StepIndex> steps(run.lastSolverStep(run.size() - 1) + 1 -
                                 run.startOf(Stage::Solve).value_or(0));
    std::iota(steps.begin(), steps.end(), run.startOf(Stage::Solve).value_or(0));
    return steps;
}

void checkWhole(const Figure& figure, const View& view, QSizeF viewport, double leastPixels) {
    QVERIFY2(!figure.remark.contains(" of "), "only some rows are shown");
    QVERIFY(view.scale * metrics::labelFont(Shape::CardRow).pixelSize() > leastPixels - 0.01);
    for (const Sprite& sprite : figure.sprites) {
        QVERIFY2(view.visible(viewport).contains(sprite.rect.center()) &&
                     !sprite.item.label.contains(ellipsis),
                 qPrintable(sprite.item.label + " is cropped"));
        QVERIFY2(sprite.item.note != "⋮" && !sprite.item.label.contains("closed") &&
                     !sprite.item.label.contains("more"),
                 "a part of the tableau is folded");
    }
}

class TableauAndHornTest : public QObject {
    Q_OBJECT

private slots:
    static void everyStepFitsTheScreen_data() {
        QTest::addColumn<QSize>("size");
        QTest::addColumn<bool>("presenting");
        QTest::addColumn<double>("leastPixels");
        QTest::newRow("laptop") << QSize(1366, 768) << false << 14.0;
        QTest::newRow("old projector") << QSize(1024, 768) << true << 18.0;
        QTest::newRow("full HD projector") << QSize(1920, 1080) << true << 18.0 * 1080 / 768;
    }
    static void everyStepFitsTheScreen() {
        QFETCH(QSize, size);
        QFETCH(bool, presenting);
        QFETCH(double, leastPixels);
        Driver user;
        user.window().presentation().setPresenting(presenting);
        user.window().showNormal();
        user.window().resize(size);
        for (const auto& [name, text, options] : runsOfBothMethods()) {
            QVERIFY(user.open(text, options));
            for (const StepIndex step : solverStepsOf(user.run())) {
                user.navigator().goTo(step);
                QVERIFY(user.settle());
                for (const Canvas* canvas : user.sceneView().findChildren<Canvas*>()) {
                    if (canvas->isVisible() && !canvas->figure().sprites.empty()) {
                        checkWhole(canvas->figure(), canvas->view(), canvas->size(), leastPixels);
                    }
                }
                QVERIFY2(!QTest::currentTestFailed(), (name + " at step " + std::to_string(step)).c_str());
            }
        }
    }

    static void everyStepFitsAPage() {
        for (const auto& [name, text, options] : runsOfBothMethods()) {
            SceneBuilder scenes(recordRun(text, options), Notation::Unicode);
            Slide slide(Theme(), 1);
            for (const StepIndex step : solverStepsOf(scenes.timeline())) {
                slide.show({scenes.sceneAt(step), step}, *sharedLayouts());
                for (const LaidOutPicture& picture : slide.laidOut().pictures) {
                    checkWhole(picture.motion.rest, slide.viewOf(picture, picture.motion.rest, 1),
                               slide.paneOf(picture.id).size(), 18);
                }
                QVERIFY2(!QTest::currentTestFailed(), (name + " at step " + std::to_string(step)).c_str());
            }
        }
    }

    static void aClosingPairIsMarkedAndJoined() {
        SceneBuilder scenes(recordRun("(p | q) & !p & !q", {.method = &tableauMethod}), Notation::Unicode);
        const Scene scene = scenes.sceneAt(stepsOf<CloseBranchStep>(scenes.timeline()).at(1).first);
        const Figure figure = figureOf(scene.pictures.front().rest);
        QCOMPARE(
            labelsOf(figure, [](const Sprite& sprite) { return sprite.item.glows; }).join(", ").simplified(),
            "4. ¬q, 6. q");
        QCOMPARE(
            labelsOf(figure, [](const Sprite& sprite) { return sprite.item.shape == Shape::Line; }).size(),
            3);
    }

    static void aLargeTableauShowsTheLinesThatItsStepNames() {
        SceneBuilder scenes(recordRun(samples::pigeonhole(4), {.method = &tableauMethod}), Notation::Unicode);
        const auto closings = stepsOf<CloseBranchStep>(scenes.timeline());
        QVERIFY(closings.size() > 100);
        for (std::size_t index = 0; index < closings.size(); index += 17) {
            const Figure figure = figureOf(scenes.sceneAt(closings[index].first).pictures.front().rest);
            QCOMPARE(labelsOf(figure, [](const Sprite& sprite) { return sprite.item.glows; }).size(), 2);
        }
    }

    static void theWholeTableauStandsBesideTheVerdict() {
        SceneBuilder scenes(recordRun("(p | (q & r)) <-> ((p | q) & (p | r))",
                                      {.question = Question::Valid, .method = &tableauMethod}),
                            Notation::Unicode);
        const Figure figure = figureOf(scenes.sceneAt(scenes.timeline().size() - 1).pictures.back().rest);
        QCOMPARE(
            labelsOf(figure, [](const Sprite& sprite) { return sprite.item.shape == Shape::Pill; }).size(),
            8);
    }

    static void aClickOnBottomPicksItAlone() {
        const Practice practice(std::make_shared<const Problem>(readProblem("p, p -> 0")), {},
                                {findTopic("horn").value_or(Topic()), {}, {"mark 1 0"}});
        const OpenedFolds opened;
        const Speller spell = spellerOf(practice, Notation::Unicode);
        const Figure figure =
            figureOf(scenesOfTurn(practice, 1, false, {spell, {}, opened}).back().pictures.front().rest);
        const auto bottom =
            std::ranges::find(figure.sprites, "⊥", [](const Sprite& sprite) { return sprite.item.label; });
        Cursor cursor;
        cursor.goTo(practice.exercise(), bottom->item.link);
        Exercise exercise = practice.exercise();
        QVERIFY(attempt(exercise, offersIn(exercise, cursor, spell).buttons.front().move.value_or(Move()))
                    .accepts());
        cursor.move(practice.exercise(), Cursor::Way::Left);
        QVERIFY(!(
            Highlight{.pointed = {}, .nodes = {}, .cursor = cursor.link()}.isUnderCursor(bottom->item.link)));
    }

    static void anExerciseOnAProofConcludesIt() {
        Practice practice(std::make_shared<const Problem>(readProblem("p -> q, q -> r |= p -> r")), {},
                          {findTopic("tableau").value_or(Topic())});
        practice.finish();
        const OpenedFolds opened;
        QCOMPARE(scenesOfTurn(practice, practice.turns().size(), false,
                              {spellerOf(practice, Notation::Unicode), {}, opened})
                     .back()
                     .caption.reason,
                 "The negation has no model, so the formula is valid.");
    }

    static void aClauseThatIsNotHornIsNamed() {
        const Outcome outcome = runSatlens({"solve", "--method", "horn", "-e", "p, p -> q | r"});
        QCOMPARE(outcome.code, 1);
        QVERIFY2(outcome.err.contains("Clause 2 of the CNF, ¬p ∨ q ∨ r, is not Horn: both q and r"),
                 qPrintable(outcome.err));
    }
};

const bool tableauAndHornIsRegistered = registerSuite<TableauAndHornTest>("tableau_and_horn");

} // namespace

} // namespace satlens

#include "tableau_and_horn_test.moc"
