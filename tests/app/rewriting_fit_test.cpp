#include "app/diagram/metrics.h"
#include "app/export/slide.h"
#include "app/panes/scene/equation_view.h"
#include "app/panes/scene/list_view.h"
#include "app/panes/scene/scene_view.h"
#include "app/panes/text_line.h"
#include "app/steps/scene_builder.h"
#include "core/run/formula_history.h"
#include "tests/app/driver.h"
#include "tests/support/classroom.h"
#include "tests/support/runs.h"
#include "tests/support/suites.h"

#include <QTest>

namespace satlens {

namespace {

/// These are the least sizes of font, in pixels.
struct Legibility {
    double literals;
    double sideLabels;
};

constexpr Legibility inTheWindow{14, 11};
constexpr Legibility inTheHall{18, 13};
constexpr double rounding = 0.01;

/// SATLENS_EXERCISES asks for more seeded formulas.
std::size_t seededExercises() {
    return qEnvironmentVariable("SATLENS_EXERCISES", "16").toUInt();
}

/// In a row, a leaf is a span that is no connective, bracket or number.
bool isLeafOfTheFormula(const Sprite& sprite) {
    const Item& item = sprite.item;
    return item.shape == Shape::Leaf ||
           (item.shape == Shape::TextSpan && (item.link.variable || item.label == "⊤" || item.label == "⊥"));
}

void checkFigure(const Figure& figure, const View& view, QSizeF viewport, double leastPixels,
                 double leastTag) {
    const QRectF visible = view.visible(viewport);
    for (const Sprite& sprite : figure.sprites) {
        QVERIFY2(sprite.item.shape != Shape::Fold && !sprite.item.label.contains(ellipsis),
                 "something is folded");
        QVERIFY2(visible.contains(sprite.scaledRect()), qPrintable(sprite.item.label + " is cropped"));
        QVERIFY2(metrics::labelFont(sprite.item.shape).pixelSize() * sprite.scale * view.scale >
                     leastPixels - rounding,
                 "a label is too small");
        QVERIFY2(sprite.item.tag.isEmpty() ||
                     metrics::letterFont().pixelSize() * view.scale > leastTag - rounding,
                 "a letter is too small");
    }
}

/// A line may break inside a bracket only if that holds another, or is wider than a line.
void checkLines(const TextBlock& block, double leastPixels, double width) {
    QVERIFY2(!block.elided() && block.pixels() >= leastPixels,
             "a line of the derivation is cut or too small");
    const auto& spans = block.placed();
    for (std::size_t open = 0, index = 1; index < spans.size(); ++index) {
        const bool breaks = spans[index].rect.top() > spans[index - 1].rect.top();
        QVERIFY2(!breaks || spans[index - 1].span.text.endsWith(u' '),
                 "a line breaks after a negation or a bracket");
        open = spans[index].span.text == "(" ? index : open;
        if (spans[index].span.text == ")" && spans[open].span.text == "(") {
            double length = 0;
            std::for_each(&spans[open], &spans[index],
                          [&](const TextBlock::Placed& span) { length += span.rect.width(); });
            QVERIFY2(spans[open].rect.top() == spans[index].rect.top() || length > 0.8 * width,
                     "a line breaks inside a clause");
            open = index;
        }
    }
}

std::size_t leavesAt(const Timeline& run, StepIndex step) {
    FormulaHistory history(run.problem());
    history.seek(run, step);
    return flatSizeOf(history.formula()).leaves;
}

/// Plays the step, and returns once its pictures have been laid out for the panes as they are.
bool playTo(Driver& user, StepIndex step) {
    user.navigator().goTo(step - 1);
    user.demonstration().playback().player().stepForward();
    return QTest::qWaitFor([&] {
        processPendingEvents();
        return !user.player().isWaiting() &&
               std::ranges::all_of(user.sceneView().findChildren<Canvas*>(), [](const Canvas* canvas) {
                   return !canvas->isVisible() || !canvas->motion().room ||
                          canvas->motion().room->viewport == canvas->size();
               });
    });
}

void checkWindow(Driver& user, StepIndex step, const Legibility& least) {
    QVERIFY(playTo(user, step));
    const Canvas& tree = user.part<Canvas>("formulaCanvas");
    const bool isRewrite = user.run()[step].is<RewriteStep>();
    for (const double progress : {tree.motion().timing.movesAt, 1.0}) {
        user.sceneView().setProgress(progress);
        QVERIFY(tree.isVisible());
        checkFigure(tree.figure(), tree.view(), tree.size(), least.literals, least.sideLabels);
        const StepIndex shown = progress < 1 && isRewrite ? step - 1 : step;
        QCOMPARE(labelsOf(tree.figure(), isLeafOfTheFormula).size(), leavesAt(user.run(), shown));
        if (isRewrite) {
            const Canvas& card = user.part<Canvas>("ruleCanvas");
            QVERIFY(card.isVisible() && !card.figure().sprites.empty());
            // Only the flattening of the five passes may lack its small tree, which would be the whole
            // formula.
            const Rule rule = user.run()[step].get<RewriteStep>().rule;
            QVERIFY2(rule == Rule::FlattenAnd || !labelsOf(card.figure(),
                                                           [](const Sprite& sprite) {
                                                               return sprite.item.label.startsWith("Before");
                                                           })
                                                      .isEmpty(),
                     "the card lacks what stood there before");
            checkFigure(card.figure(), card.view(), card.size(), least.sideLabels, least.sideLabels);
        }
    }
    const EquationView& lines = user.part<EquationView>();
    QVERIFY(lines.isVisible() && lines.height() >= lines.equation().height());
    QVERIFY(!isRewrite || !lines.equation().premise().placed().empty());
    checkLines(lines.equation().premise(), least.literals, lines.width());
    checkLines(lines.equation().rest(), least.literals, lines.width());
    for (const char* name : {"captionLine", "reasonLine"}) {
        const TextLine& caption = *user.demonstrationView().findChild<TextLine*>(name);
        QVERIFY2(caption.toolTip().isEmpty() && !caption.text().contains(ellipsis),
                 qPrintable(caption.text()));
    }
    QVERIFY(lines.height() + tree.height() >= 0.6 * user.window().height());
}

void checkPage(const Slide& slide, std::size_t leaves) {
    for (const LaidOutPicture& picture : slide.laidOut().pictures) {
        const Figure& figure = picture.motion.rest;
        const bool isTree = picture.id == "formula";
        QVERIFY(QRectF(QPointF(), Slide::size).contains(slide.paneOf(picture.id)));
        checkFigure(figure, slide.viewOf(picture, figure, 1), slide.paneOf(picture.id).size(),
                    isTree ? inTheHall.literals : inTheHall.sideLabels, inTheHall.sideLabels);
        QVERIFY(!isTree || std::cmp_equal(labelsOf(figure, isLeafOfTheFormula).size(), leaves));
    }
    checkLines(slide.equation().premise(), inTheHall.literals, Slide::size.width());
    checkLines(slide.equation().rest(), inTheHall.literals, Slide::size.width());
}

} // namespace

class RewritingFitTest : public QObject {
    Q_OBJECT

private slots:
    static void everyStepFitsTheScreen_data() {
        QTest::addColumn<QSize>("size");
        QTest::addColumn<bool>("presenting");
        QTest::newRow("laptop") << QSize(1366, 768) << false;
        QTest::newRow("old projector") << QSize(1024, 768) << true;
        QTest::newRow("full HD projector") << QSize(1920, 1080) << true;
    }
    static void everyStepFitsTheScreen() {
        QFETCH(QSize, size);
        QFETCH(bool, presenting);
        const double factor = size.height() / 768.0;
        const Legibility least =
            presenting ? Legibility{inTheHall.literals * factor, inTheHall.sideLabels * factor} : inTheWindow;
        Driver user;
        // The motion hardly advances, so the test can choose its moments.
        user.demonstration().playback().player().setSpeed(1e-6);
        user.window().presentation().setPresenting(presenting);
        user.window().showNormal();
        user.window().resize(size);
        for (const auto& [name, text, options] : classroomRuns(seededExercises())) {
            QVERIFY(user.open(text, options));
            QCOMPARE(user.window().size(), size);
            for (const StepIndex step : classroomSteps(user.run())) {
                checkWindow(user, step, least);
                QVERIFY2(!QTest::currentTestFailed(), (name + " at step " + std::to_string(step)).c_str());
            }
        }
    }

    static void theDerivationHoldsItsLastLineBackAndThenRests() {
        Driver user;
        user.demonstration().playback().player().setSpeed(1e-6);
        user.window().resize(1366, 768);
        QVERIFY(user.open(
            "(mythical -> immortal) & (!mythical -> (!immortal & mammal)) & ((immortal | mammal) -> horned)",
            {.style = Style::Textbook}));
        for (const auto& [step, rewrite] : stepsOf<RewriteStep>(user.run())) {
            QVERIFY(playTo(user, step));
            const ListView& list = user.part<ListView>("derivationList");
            const int last = list.rows().rowCount() - 1;
            user.sceneView().setProgress(user.part<Canvas>("formulaCanvas").motion().timing.movesAt);
            QCOMPARE(std::ranges::count(list.paintedRows(), last), 0);
            user.sceneView().setProgress(1);
            QCOMPARE(std::ranges::count(list.paintedRows(), last), 1);
            std::set<int> widths;
            for (int round = 0; round < 10; ++round) {
                QCoreApplication::processEvents();
                widths.insert(list.viewport()->width());
            }
            QCOMPARE(widths.size(), 1U);
        }
    }

    static void everyStepFitsAPage() {
        for (const auto& [name, text, options] : classroomRuns(4 * seededExercises())) {
            SceneBuilder scenes(recordRun(text, options), Notation::Unicode);
            Slide slide(Theme(), 1);
            for (const StepIndex step : classroomSteps(scenes.timeline())) {
                slide.show({scenes.sceneAt(step), step}, *sharedLayouts());
                checkPage(slide, leavesAt(scenes.timeline(), step));
                QVERIFY2(!QTest::currentTestFailed(), (name + " at step " + std::to_string(step)).c_str());
            }
        }
    }
};

const bool rewritingFitIsRegistered = registerSuite<RewritingFitTest>("rewriting_fit");

} // namespace satlens

#include "rewriting_fit_test.moc"
