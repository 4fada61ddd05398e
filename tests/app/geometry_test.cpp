#include "app/diagram/metrics.h"
#include "app/diagram/painter.h"
#include "app/diagram/transition.h"
#include "app/scenes/laid_out_scene.h"
#include "core/read/steps.h"
#include "core/rewrite/steps.h"
#include "core/solve/cdcl/methods.h"
#include "core/solve/local/methods.h"
#include "core/solve/qbf/methods.h"
#include "core/solve/table/methods.h"
#include "core/solve/tree/methods.h"
#include "tests/app/driver.h"
#include "tests/support/games.h"
#include "tests/support/runs.h"
#include "tests/support/suites.h"

#include <QTest>

#include "app/diagram/layout/placement.h"
#include <set>

namespace satlens {

namespace {

/// Arrows run one way, and the cut has exactly the nodes beyond it on its right.
void checkGraph(const Diagram& diagram, const Figure& figure) {
    for (const Wire& wire : figure.wires) {
        const QRectF from = figure.find(wire.from)->rect;
        const QRectF to = figure.find(wire.to)->rect;
        if (diagram.flow == Flow::Placed) {
            // These edges have no direction, and must not pass through a third node.
            for (const QPointF point : arrowPath(wire, *figure.find(wire.from), *figure.find(wire.to))) {
                const Sprite* crossed = figure.spriteAt(point);
                QVERIFY(crossed == nullptr || crossed->item.key == wire.from || crossed->item.key == wire.to);
            }
        } else if (diagram.flow == Flow::Grid) {
            QVERIFY(from.right() < to.left() || to.right() < from.left());
        } else {
            QVERIFY(runsRightwards(diagram.flow) && !diagram.isTransposed ? from.right() < to.left()
                                                                          : from.bottom() < to.top());
        }
    }
    for (const Diagram::Node& node : diagram.nodes) {
        const Sprite* sprite = figure.find(node.item.key);
        QCOMPARE(sprite == nullptr, node.absent);
        if (sprite != nullptr && figure.cut && node.item.shape != Shape::Fold) {
            const QTransform turn = diagram.isTransposed ? QTransform(0, 1, 1, 0, 0, 0) : QTransform();
            const QRectF rect = turn.mapRect(sprite->rect);
            QVERIFY(std::ranges::all_of(turn.map(figure.cut->line), [&](QPointF point) {
                const bool level = point.y() >= rect.top() && point.y() <= rect.bottom();
                // A dimmed node does not lead to the conflict, so it may stand on either side.
                const bool isBeyond =
                    node.item.tone == Tone::Muted ? point.x() < rect.left() : node.beyondCut;
                return !level || (isBeyond ? point.x() < rect.left() : point.x() > rect.right());
            }));
        }
    }
}

void checkTree(const Diagram& diagram, const Figure& figure) {
    std::map<Key, QRectF> latestChild;
    for (const Wire& wire : figure.wires) {
        const QRectF child = figure.find(wire.to)->rect;
        const QRectF parent = figure.find(wire.from)->rect;
        // In an outline, the conflict that ends a branch stands beside its card.
        QVERIFY(child.top() > parent.bottom() || (diagram.isIndented && child.left() > parent.right()));
        // Each child is to the right of the one before, or in a stack under it.
        const QRectF before = std::exchange(latestChild[wire.from], child);
        QVERIFY(before.isNull() || before.right() < child.left() ||
                (wire.drop && before.bottom() < child.top()));
    }
}

void checkDiagram(const Diagram& diagram) {
    // The limit is for Graphviz, which a diagram that places its own nodes does without.
    QVERIFY(diagram.flow == Flow::Placed || diagram.nodes.size() <= mostDiagramNodes);
    const Figure figure = figureOf(diagram);
    std::set<Key> keys;
    for (const Sprite& sprite : figure.sprites) {
        QVERIFY(keys.insert(sprite.item.key).second);
        // Bare text is exactly as wide as its letters.
        const bool isBareText = sprite.item.shape == Shape::TextSpan || sprite.item.shape == Shape::Label ||
                                sprite.item.shape == Shape::Line;
        QVERIFY2(metrics::textWidth(metrics::labelFont(sprite.item), sprite.item.label) <
                     sprite.rect.width() + (isBareText ? 1 : 0),
                 qPrintable(sprite.item.label));
        for (const Sprite& other : std::span(figure.sprites.data(), &sprite)) {
            const bool itsCard =
                (sprite.item.shape == Shape::CardRow || sprite.item.shape == Shape::TextSpan) &&
                sprite.parent == other.item.key;
            const bool onATray = other.item.shape == Shape::Tray && other.rect.contains(sprite.rect);
            const bool itsRing = sprite.item.shape == Shape::Ring &&
                                 (other.item.ring == sprite.item.key ||
                                  (other.item.shape == Shape::Card && other.rect.intersects(sprite.rect)));
            const bool itsFrame = other.item.shape == Shape::Frame && sprite.parent == other.item.key;
            // A tie has to cross the rim of a card, and its parts meet.
            if (sprite.item.shape == Shape::Line &&
                (other.item.shape == Shape::Card || other.item.shape == Shape::Line) &&
                !diagram.ties.empty()) {
                continue;
            }
            QVERIFY2(itsCard || onATray || itsRing || itsFrame
                         ? other.rect.contains(sprite.rect)
                         : !other.scaledRect().adjusted(0.1, 0.1, -0.1, -0.1).intersects(sprite.scaledRect()),
                     qPrintable("“" + sprite.item.label + "” and “" + other.item.label + "”"));
        }
    }
    if (diagram.flow == Flow::Tree) {
        checkTree(diagram, figure);
    } else {
        checkGraph(diagram, figure);
    }
    QCOMPARE(figure.marker.has_value(), diagram.marker.has_value());
}

/// Checks both diagrams of each picture, at about `samples` steps spread over the run.
void checkRun(const std::string& text, const Options& options, std::size_t samples) {
    SceneBuilder scenes(recordRun(text, options), Notation::Unicode);
    const std::size_t steps = scenes.timeline().size();
    for (StepIndex index = 0; index < steps; index += 1 + steps / samples) {
        for (const Picture& picture : scenes.sceneAt(steps - 1 - index).pictures) {
            checkDiagram(restingDiagram(
                {.id = {}, .title = {}, .pointed = {}, .rest = picture.pointed, .fitting = picture.fitting},
                Room().capacity()));
            checkDiagram(restingDiagram(picture, Room().capacity()));
            QVERIFY2(!QTest::currentTestFailed(),
                     qPrintable(QString("%1 at step %2 of %3 with %4")
                                    .arg(picture.id)
                                    .arg(steps - 1 - index)
                                    .arg(fromUtf8(text.substr(0, 400)).simplified(), argumentsOf(options))));
        }
    }
}

/// The move beat of the first step that `wanted` accepts.
struct Passage {
    Figure from;
    Figure to;

    Passage(const std::string& text, const QString& picture, const std::function<bool(const Step&)>& wanted,
            const Options& options = {}) {
        SceneBuilder scenes(recordRun(text, options), Notation::Unicode);
        scenes.setViewing({.view = picture});
        StepIndex index = 0;
        while (!wanted(scenes.timeline()[index])) {
            ++index;
        }
        for (const Picture& each : scenes.sceneAt(index).pictures) {
            if (each.id == picture) {
                from = figureOf(each.pointed);
                to = figureOf(each.rest);
            }
        }
    }

    Figure at(double t) const { return blend(from, to, t); }

    std::vector<QPointF> centres(double t, const QString& label) const {
        std::vector<QPointF> found;
        for (const Sprite& sprite : at(t).sprites) {
            if (sprite.item.label == label && sprite.opacity > 0) {
                found.push_back(sprite.rect.center());
            }
        }
        return found;
    }
};

} // namespace

class GeometryTest : public QObject {
    Q_OBJECT

private slots:
    static void nothingOverlapsInTheExamples() {
        for (const Lesson& example : exampleProblems()) {
            checkRun(example.problem().setup.input, example.problem().setup.options, 1000);
            QVERIFY(!QTest::currentTestFailed());
        }
    }

    static void nothingOverlapsInRandomRuns() {
        InputGenerator random(10);
        for (int round = 0; round < 25 && !QTest::currentTestFailed(); ++round) {
            checkRun(random.formula(5, 2 + random.below(5)), {}, 25);
            checkRun(random.formula(9, 2 + random.below(40)), {.encoding = Encoding::Tseitin}, 25);
            checkRun(random.formula(9, 2 + random.below(40)), {.method = &tableMethod}, 25);
            checkRun(random.dimacs(25, 90), {}, 25);
        }
    }

    static void nothingOverlapsUnderCdcl() {
        InputGenerator random(11);
        for (int round = 0; round < 60 && !QTest::currentTestFailed(); ++round) {
            checkRun(random.hardDimacs(6 + random.below(round < 40 ? 20 : 70)), randomCdclOptions(random),
                     60);
        }
    }

    static void nothingOverlapsUnderTheOtherMethods() {
        InputGenerator random(12);
        for (int round = 0; round < 30 && !QTest::currentTestFailed(); ++round) {
            for (const Method method :
                 methodTable().subspan(methodOption.number({.method = &semanticTreeMethod}))) {
                if (method->requireFit) {
                    checkRun(random.horn(), {.method = method}, 30);
                    continue;
                }
                const Options options = Options{.question = idAt<Question>(random.below(2)), .method = method}
                                            .with(budgetOption, 30)
                                            .with(populationOption, round % 3 == 0 ? 25U : 5U);
                checkRun(random.formula(1 + random.below(5), 1 + random.below(6)), options, 30);
                checkRun(random.dimacs(2 + random.below(11), random.below(40)),
                         Options{.method = options.method}.with(budgetOption, 30), 12);
            }
        }
    }

    static void nothingOverlapsWithQuantifiersOrLists() {
        InputGenerator random(13);
        for (int round = 0; round < 25 && !QTest::currentTestFailed(); ++round) {
            checkRun(quantifiedFormula(random, 3, 1 + random.below(4)),
                     {.question = idAt<Question>(random.below(2)), .method = &qdpllMethod}, 40);
            checkRun(qdimacs(random, 4 + random.below(24), false), {.method = &qdpllMethod}, 30);
            checkRun(qdimacs(random, 4 + random.below(16), true),
                     {.method = round % 2 == 0 ? &twoQbfOneMethod : &twoQbfTwoMethod}, 30);
        }
        for (std::size_t method = 0; method < methodTable().size(); ++method) {
            checkRun(methodTable()[method]->requireFit ? "forall i in [1..2]: p(i, 1)"
                                                       : "forall i in [1..2]: exactly 1 j in [1..2]: p(i, j)",
                     {.question = idAt<Question>(method % 2), .method = methodTable()[method]}, 30);
        }
        checkRun(samples::queens(4), {}, 100);
        checkRun(samples::queens(20), Options{.method = &cdclMethod}.with(presetOption, Preset::Fast), 10);
        checkRun(samples::ancestors, {}, 100);
        checkRun("n(0). n(X + 1) :- n(X), X < 40. both :- n(40), n(39). ?- both. ?- none.", {}, 100);
        checkRun("f(i) := atmost(i, a, b & c, g); g := x in [x] & forall p: p; f(1) | f(5)",
                 {.method = &qdpllMethod}, 100);
    }

    static void theCutMovesBackOverTheResolvedLiteral() {
        const Passage move(samples::handbook, "implication", &Step::is<ResolveStep>,
                           {.method = &cdclMethod, .order = samples::handbookOrder});
        const QPointF pivot = move.centres(0, "¬x₆").at(0);
        const auto cutAt = [&](double t) {
            const QPolygonF line = move.at(t).cut.value_or(Cut()).line;
            return std::ranges::min(line, {}, [&](QPointF point) { return std::abs(point.y() - pivot.y()); })
                .x();
        };
        QVERIFY(cutAt(0) > pivot.x() && cutAt(0) > cutAt(0.5) && cutAt(0.5) > cutAt(1) &&
                cutAt(1) < pivot.x());
        QCOMPARE(move.centres(1, "¬x₆").at(0), pivot);
    }

    static void aWatchGlidesAndABackjumpLeavesItAlone() {
        const Options options{
            .method = &cdclMethod, .detail = Detail::Watches, .order = samples::handbookOrder};
        const auto travellers = [](const Passage& move) {
            return labelsOf(move.at(0.5),
                            [&](const Sprite& sprite) {
                                return sprite.item.shape == Shape::Ring &&
                                       sprite.rect != move.from.find(sprite.item.key)->rect &&
                                       sprite.rect != move.to.find(sprite.item.key)->rect;
                            })
                .size();
        };
        QCOMPARE(travellers(Passage(samples::handbook, "watches", &Step::is<WatchStep>, options)), 1);
        const Passage jump(samples::handbook, "watches", &Step::is<BackjumpStep>, options);
        QCOMPARE(
            labelsOf(jump.to, [](const Sprite& sprite) { return sprite.item.shape == Shape::Ring; }).size(),
            14);
        QCOMPARE(travellers(jump), 0);
    }

    static void barsGrowWithABumpAndShrinkWithDecay() {
        const auto total = [](const Figure& figure) {
            double sum = 0;
            for (const Sprite& sprite : figure.sprites) {
                sum += sprite.item.bar.value_or(0);
            }
            return sum;
        };
        const Options options = Options{.method = &cdclMethod}.with(heuristicOption, Heuristic::Vsids);
        const Passage bump(samples::pigeonhole(3), "scores", &Step::is<BumpStep>, options);
        QVERIFY(total(bump.from) < total(bump.at(0.5)) && total(bump.at(0.5)) < total(bump.to));
        const Passage decay(samples::pigeonhole(3), "scores", &Step::is<DecayStep>, options);
        QVERIFY(std::abs(total(decay.to) / total(decay.from) - 0.95) < 1e-4);
    }

    static void largeTreesAreFolded() {
        checkRun(samples::f1, {.encoding = Encoding::Distribute}, 80);
        checkRun(samples::pigeonhole(6), {}, 80);
        checkRun(repeated("!", 5000) + "a_rather_long_name_for_a_variable", {}, 10);
        std::string deepSearch = "p cnf 1000 500\n";
        for (int variable = 1; variable < 1000; variable += 2) {
            deepSearch += std::to_string(variable) + ' ' + std::to_string(variable + 1) + " 0\n";
        }
        checkRun(deepSearch, Options().with(noPureOption, true), 10);
    }

    static void openingEveryFoldStaysWithinBounds_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("formula") << samples::f1.c_str();
        QTest::newRow("search") << samples::pigeonhole(6).c_str();
    }
    static void openingEveryFoldStaysWithinBounds() {
        QFETCH(QString, text);
        SceneBuilder scenes(recordRun(text.toStdString(), {.encoding = Encoding::Distribute}),
                            Notation::Unicode);
        const StepIndex index = scenes.timeline().size() / 3;
        const auto nodesDrawn = [&] {
            return std::ranges::max(scenes.sceneAt(index).pictures, {},
                                    [](const Picture& picture) { return picture.rest.nodes.size(); })
                .rest.nodes.size();
        };
        const std::size_t folded = nodesDrawn();
        for (int round = 0; round < 12; ++round) {
            for (const Picture& picture : scenes.sceneAt(index).pictures) {
                checkDiagram(picture.rest);
                for (const Diagram::Node& node : picture.rest.nodes) {
                    if (node.item.opens) {
                        scenes.openFold(node.item.key);
                    }
                }
            }
        }
        QVERIFY(nodesDrawn() > 2 * folded);
    }

    static void operandsReadFromLeftToRight() {
        SceneBuilder scenes(recordRun("(z -> y) & !(x | (w ^ v)) & u"), Notation::Unicode);
        std::map<double, QString> leaves;
        for (const Sprite& sprite :
             figureOf(scenes.sceneAt(scenes.timeline().landing()).pictures[0].rest).sprites) {
            leaves[sprite.rect.x()] += sprite.item.shape == Shape::Leaf ? sprite.item.label : QString();
        }
        QString read;
        for (const auto& leaf : leaves) {
            read += leaf.second;
        }
        QCOMPARE(read, "zyxwvu");
    }

    static void aValueShowsOnEachOccurrenceThenClausesDropOff() {
        const Passage move(samples::backtracking, "remainder", isBranching);
        const auto valued = [](Truth value) {
            return [value](const Sprite& sprite) { return sprite.item.value == value; };
        };
        QCOMPARE(labelsOf(move.from, valued(Truth::True)).join(u' '), "∨ a ∨ a");
        QCOMPARE(labelsOf(move.from, valued(Truth::False)).join(u' '), "¬a ¬a");
        QVERIFY(move.centres(0.3, "a").at(0).y() > move.centres(0, "a").at(0).y() + 10);
        QCOMPARE(move.centres(1, "a").size(), 0U);
    }

    static void aConflictIsMarkedInBothPictures() {
        const auto conflict = [](const Step& step) { return step.is<ConflictStep>(); };
        const auto alarming = [](const Sprite& sprite) {
            return sprite.item.glows && sprite.item.tone == Tone::False;
        };
        QCOMPARE(labelsOf(Passage(samples::backtracking, "remainder", conflict).to, alarming),
                 QStringList{"□ empty"});
        QCOMPARE(labelsOf(Passage(samples::backtracking, "search", conflict).to, alarming),
                 QStringList{"✗ C₃"});
    }

    static void onABacktrackTheMarkerClimbsAndTheFormulaGrowsBack() {
        const auto backtrack = [](const Step& step) { return step.is<BacktrackStep>(); };
        const Passage search(samples::backtracking, "search", backtrack);
        const auto height = [&](double t) { return search.at(t).marker.value_or(QPointF()).y(); };
        QVERIFY(height(0) > height(0.3) && height(0.3) > height(0.7) && height(0.7) > height(1));
        QCOMPARE(labelsOf(search.to, [](const Sprite& sprite) { return sprite.item.tone == Tone::Muted; })
                     .join(u' '),
                 "a b c");
        const Passage formula(samples::backtracking, "remainder", backtrack);
        const auto isClause = [](const Sprite& sprite) { return !sprite.item.tag.isEmpty(); };
        QCOMPARE(labelsOf(formula.from, isClause).size(), 2);
        QCOMPARE(labelsOf(formula.to, isClause).size(), 7);
    }

    static void aPoppedOperatorTravelsFromTheStackToItsOperands() {
        const Passage move("p & q", "formula", [](const Step& step) {
            return step.is<ParseStep>() && step.get<ParseStep>().action == ParseAction::Pop;
        });
        const auto trayUnder = [&](double t) {
            const QPointF place = move.centres(t, "∧").at(0);
            return labelsOf(move.at(t), [&](const Sprite& sprite) {
                return sprite.item.shape == Shape::Tray && sprite.rect.contains(place);
            });
        };
        QCOMPARE(trayUnder(0), QStringList{"STACK"});
        QCOMPARE(trayUnder(1), QStringList{"OUTPUT"});
        QCOMPARE(move.from.wires.size(), 0U);
        QCOMPARE(move.to.wires.size(), 2U);
    }

    static void aSubformulaTurnsIntoItsNameAboveItsClauses() {
        const Passage move("(p & q) | r", "formula", [](const Step& step) { return step.is<NameStep>(); },
                           {.encoding = Encoding::Tseitin});
        QCOMPARE(labelsOf(move.from, [](const Sprite& sprite) { return sprite.item.glows; }),
                 QStringList{"∧"});
        QCOMPARE(labelsOf(move.to, [](const Sprite& sprite) { return sprite.item.glows; }),
                 QStringList{"t₁"});
        QCOMPARE(labelsOf(move.to, [](const Sprite& sprite) { return sprite.item.shape == Shape::CardRow; })
                     .join(", "),
                 "¬t₁ ∨ p, ¬t₁ ∨ q, t₁ ∨ ¬p ∨ ¬q");
    }

    static void theCameraHoldsStillUntilTheActionLeaves() {
        const QSizeF viewport(800, 500);
        const View whole = follow({}, viewport, {-200, 0, 400, 300}, {}, 0.7);
        QVERIFY(whole.visible(viewport).contains(QRectF(-200, 0, 400, 300)));
        QVERIFY(follow(whole, viewport, {-220, 0, 430, 320}, {100, 200, 50, 50}, 0.7) == whole);
        QCOMPARE(follow(whole, viewport, {-300, 0, 200, 300}, {}, 0.7).centre.x(), -200);

        const QRectF huge(-5000, 0, 10'000, 4000);
        const QRectF action(3000, 2000, 100, 100);
        const View near = follow(whole, viewport, huge, action, 0.7);
        QCOMPARE(near.scale, 0.7);
        QVERIFY(near.visible(viewport).contains(action));
        QVERIFY(follow(near, viewport, huge, action.translated(-60, -40), 0.7) == near);
    }
};

const bool geometryIsRegistered = registerSuite<GeometryTest>("geometry");

} // namespace satlens

#include "geometry_test.moc"
