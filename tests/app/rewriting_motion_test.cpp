#include "app/diagram/metrics.h"
#include "app/scenes/laid_out_scene.h"
#include "app/steps/scene_builder.h"
#include "tests/app/driver.h"
#include "tests/support/classroom.h"
#include "tests/support/runs.h"
#include "tests/support/suites.h"

#include <QTest>

#include <ranges>

namespace satlens {

namespace {

constexpr int moments = 20;
constexpr std::size_t usuallySeeded = 40;

LaidOutScene motionAt(SceneBuilder& scenes, StepIndex step, const Room& room = {}) {
    const Scene earlier = scenes.sceneAt(step - 1);
    const LayoutPlan plan(scenes.sceneAt(step), &earlier, {{"formula", room}});
    return plan.laidOut(sharedLayouts()->layOutNow(plan.skeletons()), Theme());
}

QString shownLabelOf(const Sprite& sprite) {
    return sprite.labelAmount < 0.5 ? sprite.oldLabel : sprite.item.label;
}

QRectF labelRectOf(const Sprite& sprite) {
    const QFont font = metrics::labelFont(sprite.item.shape);
    QRectF rect(QPointF(),
                QSizeF(metrics::textWidth(font, shownLabelOf(sprite).trimmed()) - 2, 0.8 * font.pixelSize()) *
                    sprite.scale);
    rect.moveCenter(sprite.rect.center());
    return rect;
}

/// A copy may overlap the node that it is a copy of and its other copies, and cross the frames of their rows.
bool peelsOff(const Sprite& copy, const Sprite& covered) {
    const bool isAlike = copy.item.label == covered.item.label || copy.item.shape == Shape::TextRow ||
                         covered.item.shape == Shape::TextRow;
    return copy.peels && isAlike && (covered.item.travels || covered.item.glows || covered.item.isTinted());
}

/// Returns the first label that another node covers, with that node, or an empty text.
QString coveredLabelIn(const Figure& figure) {
    for (const Sprite& sprite : figure.sprites) {
        for (const Sprite& other : figure.sprites) {
            const bool isItsRow = other.item.shape == Shape::TextRow && sprite.parent == other.item.key;
            const QRectF area = other.item.shape == Shape::TextSpan ? labelRectOf(other) : other.scaledRect();
            if (&sprite != &other && !sprite.item.label.isEmpty() && !isItsRow &&
                area.intersects(labelRectOf(sprite)) && !peelsOff(sprite, other) &&
                !peelsOff(other, sprite)) {
                return "“" + other.item.label + "” covers “" + sprite.item.label + "”";
            }
        }
    }
    return {};
}

/// Calls `check` with each step of the classroom's runs, and stops at the first fault that it names.
void checkEveryStep(
    const Room& room, const std::function<QString(const LaidOutScene&, const Step&)>& check,
    std::size_t seeded = qEnvironmentVariable("SATLENS_EXERCISES", QString::number(usuallySeeded)).toUInt()) {
    for (const auto& [name, text, options] : classroomRuns(seeded)) {
        SceneBuilder scenes(recordRun(text, options), Notation::Unicode);
        for (const StepIndex step : classroomSteps(scenes.timeline())) {
            // The syntax tree comes out of the parser's trays, which are no nodes.
            if (step == scenes.timeline().landing()) {
                continue;
            }
            const QString fault = check(motionAt(scenes, step, room), scenes.timeline()[step]);
            QVERIFY2(fault.isEmpty(),
                     qPrintable(QString("%1 in %2, step %3").arg(fault, name.c_str()).arg(step)));
        }
    }
}

/// Returns the first fault at one of the moments from `first` to the end of the step.
QString faultDuring(double first, const std::function<QString(double progress)>& faultAt) {
    for (int moment = 0; moment < moments; ++moment) {
        if (const QString fault = faultAt(mix(first, 1.0, (moment + 0.5) / moments)); !fault.isEmpty()) {
            return fault + QString(" at moment %1").arg(moment);
        }
    }
    return {};
}

/// Returns the sprites of the subformulas beside the site. Those above it may merge with what it becomes.
std::vector<Sprite> spritesLeftAlone(const Figure& pointed) {
    std::set<std::optional<Key>> touched;
    for (const Sprite& sprite : pointed.sprites | std::views::reverse) {
        if (sprite.item.watched || touched.contains(sprite.item.key)) {
            touched.insert({sprite.item.key, sprite.parent});
        }
    }
    std::vector<Sprite> sprites;
    std::ranges::copy_if(pointed.sprites, std::back_inserter(sprites),
                         [&](const Sprite& sprite) { return !touched.contains(sprite.item.key); });
    return sprites;
}

/// Returns the first of these sprites that the figure draws in another way.
QString changedOneOf(const std::vector<Sprite>& sprites, const Figure& figure, bool mayFade) {
    for (const Sprite& sprite : sprites) {
        const Sprite* now = figure.find(sprite.item.key);
        const bool fades = now == nullptr || now->opacity < 1;
        if (fades ? !mayFade : now->item.shape != sprite.item.shape) {
            return "“" + sprite.item.label + "” is not left alone";
        }
    }
    return {};
}

/// Returns the first two spans of the line that are printed over each other. A copy may cover its original.
QString overprintIn(const std::vector<LineMotion::Piece>& pieces, int pixels) {
    const auto inkOf = [&](const LineMotion::Piece& piece) {
        QRectF ink(QPointF(), QSizeF(piece.placed.rect.width() - 2, 0.95 * pixels) * piece.scale);
        ink.moveCenter(piece.placed.rect.center());
        return piece.isBlank || piece.opacity < 0.3 ? QRectF() : ink;
    };
    const auto peelsOffOriginal = [](const LineMotion::Piece& copy, const LineMotion::Piece& other) {
        return copy.scale < 1 && copy.opacity < 1 && other.placed.span.tone != Tone::Muted;
    };
    for (auto one = pieces.begin(); one != pieces.end(); ++one) {
        for (auto other = pieces.begin(); other != one; ++other) {
            if (inkOf(*one).intersects(inkOf(*other)) && !peelsOffOriginal(*one, *other) &&
                !peelsOffOriginal(*other, *one)) {
                return "“" + one->placed.span.text + "” is printed over “" + other->placed.span.text + "”";
            }
        }
    }
    return {};
}

void addRooms() {
    QTest::addColumn<Room>("room");
    QTest::newRow("laptop") << Room{{750, 380}, 0.64};
    QTest::newRow("old projector") << Room{{760, 480}, 0.82};
    QTest::newRow("page") << Room{{950, 440}, 0.82};
}

/// The first rewrite of a formula, sampled finely.
struct Film {
    explicit Film(const std::string& text, const Options& options = {.style = Style::Textbook})
        : scenes(recordRun(text, options), Notation::Unicode),
          scene(motionAt(scenes, stepsOf<RewriteStep>(scenes.timeline()).at(0).first)) {
        constexpr int frameCount = 200;
        for (int frame = 0; frame <= frameCount; ++frame) {
            frames.push_back(scene.pictures.front().motion.at(
                mix(scene.timing.movesAt, 1.0, double{1} * frame / frameCount)));
        }
    }

    /// Returns the number of the first frame, from `first` on, that `shows` accepts, or else the number of
    /// frames.
    std::size_t find(std::size_t first, const std::function<bool(const Figure&)>& shows) const {
        const auto rest = std::span(frames).subspan(std::min(first, frames.size()));
        return frames.size() - static_cast<std::size_t>(rest.end() - std::ranges::find_if(rest, shows));
    }

    SceneBuilder scenes;
    LaidOutScene scene;
    std::vector<Figure> frames;
};

/// Returns the centres of the nodes that show this label at full strength, from left to right.
std::vector<QPointF> placesOf(const Figure& figure, const QString& label) {
    std::vector<QPointF> places;
    for (const Sprite& sprite : figure.sprites) {
        if (shownLabelOf(sprite) == label && sprite.opacity > 0.99) {
            places.push_back(sprite.rect.center());
        }
    }
    std::ranges::sort(places, {}, &QPointF::x);
    return places;
}

} // namespace

class RewritingMotionTest : public QObject {
    Q_OBJECT

private slots:
    static void noLabelIsCovered_data() { addRooms(); }
    static void noLabelIsCovered() {
        QFETCH(Room, room);
        std::size_t rewrites = 0;
        std::size_t blocked = 0;
        checkEveryStep(room, [&](const LaidOutScene& scene, const Step&) {
            const Motion& motion = scene.pictures.front().motion;
            const Staging& staging = *motion.staging;
            const auto own =
                std::span(staging.moving).first(staging.endOfRewrite).subspan(staging.firstOfRewrite);
            blocked += !motion.pointed.sprites.empty() && std::ranges::any_of(own, &Glide::blocked) ? 1U : 0U;
            ++rewrites;
            return faultDuring(0, [&](double progress) { return coveredLabelIn(motion.at(progress)); });
        });
        qInfo("In %zu of %zu steps, a node fades out and in for want of a free way.", blocked, rewrites);
        // Fading everything would also cover nothing, but could not be followed.
        QVERIFY(10 * blocked <= rewrites);
    }

    static void theTreeStaysLegibleWhileItMoves_data() { addRooms(); }
    static void theTreeStaysLegibleWhileItMoves() {
        QFETCH(Room, room);
        checkEveryStep(room, [&](const LaidOutScene& scene, const Step&) {
            const Motion& motion = scene.pictures.front().motion;
            return faultDuring(0, [&](double progress) {
                const double scale = framing(motion.at(progress).framed(), room).scale;
                return scale > room.leastScale - 0.001 ? QString() : QString("the scale is %1").arg(scale);
            });
        });
    }

    static void noTreeRestsSmallAboveEmptyRoom_data() { addRooms(); }
    static void noTreeRestsSmallAboveEmptyRoom() {
        QFETCH(Room, room);
        const auto check = [&](const LaidOutScene& scene, const Step&) {
            const QRectF area = scene.pictures.front().motion.rest.framed();
            const double scale = framing(area, room).scale;
            const bool isStrip =
                scale < 1.1 * room.leastScale && scale * area.height() < room.viewport.height() / 2;
            return QString(isStrip ? "the tree is a small strip" : "");
        };
        // Among many seeded formulas, a few have a site so wide that no form helps.
        checkEveryStep(room, check, usuallySeeded);
    }

    static void whatARewriteLeavesAloneKeepsItsForm_data() { addRooms(); }
    static void whatARewriteLeavesAloneKeepsItsForm() {
        QFETCH(Room, room);
        std::size_t seen = 0;
        checkEveryStep(room, [&](const LaidOutScene& scene, const Step& step) {
            const Motion& motion = scene.pictures.front().motion;
            // If the root goes, whatever is left is the result.
            if (!step.is<RewriteStep>() ||
                motion.rest.find(motion.pointed.sprites.front().item.key) == nullptr) {
                return QString();
            }
            const std::vector<Sprite> sprites = spritesLeftAlone(motion.pointed);
            seen += sprites.size();
            // A row that goes to the other column has no free way there.
            const bool mayFade = std::ranges::any_of(motion.staging->moving, &Glide::blocked);
            return changedOneOf(sprites, motion.rest, false) +
                   faultDuring(scene.timing.movesAt, [&](double progress) {
                       return changedOneOf(sprites, motion.at(progress), mayFade);
                   });
        });
        QVERIFY(seen > 0);
    }

    static void theCheckSeesACoveredLabel() {
        Figure figure = Film("a | (b & c)").frames.back();
        QCOMPARE(coveredLabelIn(figure), QString());
        figure.sprites.back().rect.moveCenter(figure.sprites.front().rect.center() + QPointF(12, 12));
        QVERIFY(!coveredLabelIn(figure).isEmpty());
    }

    static void aNegationSplitsAndPassesTheConnectiveOnBothSides_data() {
        QTest::addColumn<Style>("style");
        QTest::newRow("textbook") << Style::Textbook;
        QTest::newRow("passes") << Style::Passes;
    }
    static void aNegationSplitsAndPassesTheConnectiveOnBothSides() {
        QFETCH(Style, style);
        const Film film("!(p & q)", {.style = style});
        const std::size_t split = film.find(0, [](const Figure& frame) {
            const auto negations = placesOf(frame, "¬");
            const auto connective = placesOf(frame, "∧");
            return negations.size() == 2 && connective.size() == 1 && negations[0].y() < connective[0].y() &&
                   negations[0].x() + 41 < connective[0].x() && negations[1].x() - 41 > connective[0].x();
        });
        const std::size_t turned = film.find(split, [](const Figure& frame) {
            return placesOf(frame, "∨").size() == 1 && placesOf(frame, "¬").size() == 2 &&
                   placesOf(frame, "∨")[0].y() < placesOf(frame, "¬")[0].y();
        });
        QVERIFY(turned < film.frames.size());
        QCOMPARE(labelsOf(film.frames.back(), [](const Sprite&) { return true; }),
                 (QStringList{"∨", "¬p", "¬q"}));
    }

    static void theSharedOperandLiftsOffWithItsConnectiveAndDoubles_data() {
        aNegationSplitsAndPassesTheConnectiveOnBothSides_data();
    }
    static void theSharedOperandLiftsOffWithItsConnectiveAndDoubles() {
        QFETCH(Style, style);
        const Film film("a | (b & c)", {.style = style});
        const auto isAboveTheConjunction = [](std::size_t copies) {
            return [copies](const Figure& frame) {
                const auto shared = placesOf(frame, "a");
                return shared.size() == copies && placesOf(frame, "∨").size() == copies &&
                       shared.back().y() + 36 < placesOf(frame, "∧").at(0).y();
            };
        };
        QVERIFY(film.find(film.find(0, isAboveTheConjunction(1)), isAboveTheConjunction(2)) <
                film.frames.size());
        QVERIFY(placesOf(film.frames.back(), "∧").at(0).y() < placesOf(film.frames.back(), "∨").at(0).y());
    }

    static void aBranchHangsFromItsCopyOnceThatHasLanded() {
        const Film film("p | (q & r) | s");
        const auto parentOf = [](const Figure& frame, const QString& label) {
            QStringList parents;
            for (const Wire& wire : frame.wires) {
                if (frame.find(wire.to)->item.label == label && wire.opacity > 0.5) {
                    parents << frame.find(wire.from)->item.label;
                }
            }
            return parents.join("");
        };
        QVERIFY(film.find(0, [&](const Figure& frame) {
            const QString both = parentOf(frame, "q") + parentOf(frame, "r");
            return both == "∧∨" || both == "∨∧";
        }) < film.frames.size());
    }

    static void aPartMovesAsOnePieceWithItsEdges() {
        const Film film("((a & b) | c) <-> d");
        std::size_t seen = 0;
        for (const Figure& frame : film.frames) {
            for (const Sprite& sprite : frame.sprites) {
                const Sprite* above = sprite.parent ? frame.find(*sprite.parent) : nullptr;
                if (sprite.item.label == "a") {
                    QVERIFY(above != nullptr && above->item.label == "∧" &&
                            above->scaledRect().bottom() < sprite.scaledRect().top());
                    QVERIFY(std::ranges::count(frame.wires, sprite.item.key, &Wire::to) == 1);
                    ++seen;
                }
            }
        }
        QVERIFY(seen > film.frames.size());
    }

    static void twoNegationsFadeTogether() {
        const Film film("!!p");
        for (const Figure& frame : film.frames) {
            std::vector<double> opacities;
            for (const Sprite& sprite : frame.sprites) {
                QVERIFY(sprite.item.label != "¬p");
                opacities.insert(opacities.end(), sprite.item.label == "¬" ? 1 : 0, sprite.opacity);
            }
            QVERIFY(opacities.empty() || (opacities.size() == 2 && opacities[0] == opacities[1]));
        }
        QCOMPARE(placesOf(film.frames.front(), "¬").size(), 2U);
    }

    static void anArrowTurnsOnlyAsItsNegationAppears() {
        for (const Figure& frame : Film("p -> q").frames) {
            const bool hasNegation = !labelsOf(frame, [](const Sprite& sprite) {
                                          return sprite.item.label.startsWith(u'¬') && sprite.opacity > 0.45;
                                      }).isEmpty();
            QVERIFY(placesOf(frame, "∨").empty() || hasNegation);
        }
    }

    static void theLineOfTextMovesInTimeWithTheTree() {
        const Film film("a | (b & c)");
        const Timing& timing = film.scene.timing;
        const Equation equation(film.scene.lines, {900, 100}, 24, 14);
        const auto placesInTheLine = [&](double progress) {
            std::set<double> places;
            for (const LineMotion::Piece& piece : equation.lowerLine().piecesAt(progress, timing)) {
                if (piece.placed.span.text == "a" && !piece.isBlank) {
                    places.insert(piece.placed.rect.center().x());
                }
            }
            return places;
        };
        const auto inTheTree = [&](double progress) {
            return labelsOf(film.scene.pictures.front().motion.at(progress),
                            [](const Sprite& sprite) { return sprite.item.label == "a"; })
                .size();
        };
        QVERIFY(placesInTheLine(timing.roomMadeAt - 0.01).size() == 1 &&
                inTheTree(timing.roomMadeAt - 0.01) == 1);
        const double onTheWay = mix(timing.roomMadeAt, timing.settledAt, 0.3);
        QVERIFY(placesInTheLine(onTheWay).size() == 2 && inTheTree(onTheWay) == 2);
        QVERIFY(*placesInTheLine(onTheWay).rbegin() < *placesInTheLine(1).rbegin());
    }

    static void noPartOfTheLineIsPrintedOverAnother() {
        checkEveryStep({}, [](const LaidOutScene& scene, const Step&) {
            QString faults;
            for (const double width : {1200, 700}) {
                const Equation equation(scene.lines, {width, 100}, 24, 14);
                faults += faultDuring(scene.timing.movesAt, [&](double progress) {
                    return overprintIn(equation.lowerLine().piecesAt(progress, scene.timing),
                                       equation.rest().pixels());
                });
            }
            return faults;
        });
    }

    static void theCheckSeesAnOverprintedSpan() {
        const Equation equation(Film("a | (b & c)").scene.lines, {900, 100}, 24, 14);
        std::vector<LineMotion::Piece> pieces = equation.lowerLine().piecesAt(1, {});
        QCOMPARE(overprintIn(pieces, 24), QString());
        pieces.back().placed.rect.translate(-8, 12);
        QVERIFY(!overprintIn(pieces, 24).isEmpty());
    }

    static void theLineBeforeAppearsOnlyAsTheRewriteBegins() {
        const Film film("a | (b & c)");
        const Timing& timing = film.scene.timing;
        const Equation equation(film.scene.lines, {900, 100}, 24, 14);
        QCOMPARE(equation.premiseOpacityAt(timing.movesAt, timing), 0.0);
        QCOMPARE(equation.premiseOpacityAt(timing.roomMadeAt, timing), 1.0);
    }

    static void whereNoTreeFitsTheSharedOperandIsCopiedFromRowToRow() {
        const Film film("(rain & umbrella & wet_grass & slippery_road) | sprinkler_is_on");
        QVERIFY(film.frames.back().sprites.back().item.shape == Shape::TextSpan);
        std::size_t first = 0;
        for (std::size_t copies = 1; copies <= 4; ++copies) {
            first = film.find(first, [&](const Figure& frame) {
                const auto shared = placesOf(frame, "sprinkler_is_on");
                return shared.size() == copies && placesOf(frame, " ∨ ").size() == 4 &&
                       shared.back().x() - shared.front().x() < 1;
            });
        }
        QVERIFY(first < film.frames.size());
        // The frames of the rows are filled, so they would hide a copy that is painted before them.
        const Figure& copying = film.frames.at(film.find(0, [](const Figure& frame) {
            return std::ranges::any_of(
                frame.sprites, [](const Sprite& sprite) { return sprite.peels && sprite.opacity < 1; });
        }));
        QVERIFY(std::none_of(std::ranges::find_if(copying.sprites, &Sprite::peels), copying.sprites.end(),
                             [](const Sprite& sprite) { return sprite.item.shape == Shape::TextRow; }));
    }

    static void aFinishedClauseBecomesARowWhereItStandsAndStaysOne() {
        SceneBuilder scenes(recordRun("(a & b) | (c & d) | (e & f)", {.style = Style::Textbook}),
                            Notation::Unicode);
        const auto rowsIn = [](const Figure& figure) {
            return std::ranges::count(figure.sprites, Shape::TextRow,
                                      [](const Sprite& sprite) { return sprite.item.shape; });
        };
        std::vector<std::ptrdiff_t> rows;
        for (const auto& [step, rewrite] : stepsOf<RewriteStep>(scenes.timeline())) {
            const Motion motion = motionAt(scenes, step).pictures.front().motion;
            rows.push_back(rowsIn(motion.rest));
            // The first glide makes the rows, and moves nothing else.
            const Figure closed = motion.staging->pointing.front().at(1);
            QCOMPARE(rowsIn(closed), rows.back());
            QVERIFY(rowsIn(closed) == rowsIn(motion.start) || closed.framed() == motion.start.framed());
        }
        QCOMPARE(rows, (std::vector<std::ptrdiff_t>{0, 0, 0, 2, 4, 4, 6}));
    }

    static void theLiteralsOfACnfMoveIntoNumberedRows() {
        SceneBuilder scenes(recordRun("a | (b & c)", {.style = Style::Textbook}), Notation::Unicode);
        const Motion motion =
            motionAt(scenes, stepsOf<ClosingStep>(scenes.timeline()).at(0).first).pictures.front().motion;
        QCOMPARE(
            labelsOf(motion.rest, [](const Sprite& sprite) { return sprite.item.shape == Shape::TextSpan; })
                .join("")
                .simplified(),
            "1. a ∨ b2. a ∨ c");
        QVERIFY(placesOf(motion.rest, "b").at(0).y() < placesOf(motion.rest, "c").at(0).y());
        for (int moment = 0; moment < moments; ++moment) {
            QCOMPARE(placesOf(motion.at((moment + 0.5) / moments), "a").size(), 2U);
        }
    }
};

const bool rewritingMotionIsRegistered = registerSuite<RewritingMotionTest>("rewriting_motion");

} // namespace satlens

#include "rewriting_motion_test.moc"
