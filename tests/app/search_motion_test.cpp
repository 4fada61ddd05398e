#include "app/diagram/in_place.h"
#include "app/diagram/layout/placement.h"
#include "app/diagram/metrics.h"
#include "app/export/slide.h"
#include "app/steps/scene_builder.h"
#include "core/search/conventions.h"
#include "core/steps/clause_steps.h"
#include "tests/app/driver.h"
#include "tests/support/classroom.h"
#include "tests/support/runs.h"
#include "tests/support/suites.h"

#include <QTest>

namespace satlens {

namespace {

/// One step of a search on a slide.
class SearchFilm {
public:
    SearchFilm(const std::string& text, const Options& options)
        : scenes_(recordRun(text, options), Notation::Unicode) {}
    explicit SearchFilm(const ClassroomSearch& search)
        : SearchFilm(search.text, optionsFrom(search.options)) {}

    const Timeline& run() const { return scenes_.timeline(); }
    const Slide& slide() const { return slide_; }

    void show(StepIndex step) {
        const Scene earlier = scenes_.sceneAt(step - 1);
        slide_.show({.scene = scenes_.sceneAt(step), .step = step, .earlier = earlier}, *sharedLayouts());
    }
    /// Shows the step of this kind that has `earlier` others before it.
    template <class Kind>
    void showNth(std::size_t earlier) {
        show(stepsOf<Kind>(run()).at(earlier).first);
    }

    const LaidOutPicture& picture(const QString& id) const {
        return *std::ranges::find(slide_.laidOut().pictures, id, &LaidOutPicture::id);
    }
    /// `moved` runs from 0 to 1 during the movement.
    double progressAt(double moved) const { return mix(slide_.laidOut().timing.movesAt, 1.0, moved); }
    Figure figureAt(const QString& id, double moved) const {
        return picture(id).motion.at(progressAt(moved));
    }
    QRectF onSlide(const QString& id, const Figure& figure, const QRectF& rect, double progress) const {
        const QRectF pane = slide_.paneOf(id);
        return slide_.viewOf(picture(id), figure, progress)
            .transform(pane.size())
            .mapRect(rect)
            .translated(pane.topLeft());
    }
    /// Returns the label and the note of each item at rest that matches.
    QStringList textsOf(const QString& id, const std::function<bool(const Item&)>& matches) const {
        QStringList texts;
        for (const Sprite& sprite : picture(id).motion.rest.sprites) {
            if (matches(sprite.item)) {
                texts << (sprite.item.label + u' ' + sprite.item.note).trimmed();
            }
        }
        return texts;
    }

private:
    SceneBuilder scenes_;
    Slide slide_{Theme(), 1};
};

QRectF textRectOf(const Sprite& sprite) {
    const QFont font = metrics::labelFont(sprite.item);
    QRectF rect(0, 0, metrics::textWidth(font, sprite.item.label) - 2, 0.7 * font.pixelSize());
    const bool hasHeader = sprite.item.shape == Shape::Card || sprite.item.shape == Shape::Named;
    rect.moveCenter(
        {sprite.rect.center().x(), hasHeader ? sprite.rect.top() + metrics::headerHeightOf(sprite.item) / 2
                                             : sprite.rect.center().y()});
    return rect;
}

/// A copy may cover its original as it peels off, and its target as it lands. Both have its label.
QString coveredIn(const SearchFilm& film, double progress) {
    const Figure copies = film.slide().copiesAt(progress);
    for (const LaidOutPicture& picture : film.slide().laidOut().pictures) {
        const Figure figure = picture.motion.at(progress);
        for (const Sprite& sprite : figure.sprites) {
            const auto meets = [&](const Sprite& other) {
                return &other != &sprite && overlap(sprite, other);
            };
            const auto covers = [&](const Sprite& copy) {
                return copy.opacity > 0.05 && sprite.opacity > 0.05 && copy.item.label != sprite.item.label &&
                       !sprite.item.label.isEmpty() && sprite.item.shape != Shape::Frame &&
                       copy.scaledRect().intersects(
                           film.onSlide(picture.id, figure, textRectOf(sprite), progress));
            };
            if (std::ranges::any_of(figure.sprites, meets) || std::ranges::any_of(copies.sprites, covers)) {
                return picture.id + ": “" + sprite.item.label +
                       (std::ranges::any_of(figure.sprites, meets) ? "” meets another item"
                                                                   : "” is under a copy");
            }
        }
    }
    return {};
}

bool isMarkedRow(const Item& item) {
    return item.shape == Shape::Frame && item.tone != Tone::Plain && item.tone != Tone::Muted;
}

/// Returns when in the movement the clause's literal first has this tone.
double momentOfTone(const SearchFilm& film, std::size_t clause, const QString& label, Tone tone) {
    int percent = 0;
    while (percent < 100 && labelsOf(
                                film.figureAt("clauses", percent / 100.0),
                                [&](const Sprite& sprite) {
                                    return sprite.item.link.clause == idAt<ClauseId>(clause - 1) &&
                                           sprite.item.label == label && sprite.item.tone == tone;
                                })
                                .isEmpty()) {
        ++percent;
    }
    return percent / 100.0;
}

const ClassroomSearch& classroomSearch(std::string_view name) {
    return *std::ranges::find(classroomSearches, name, &ClassroomSearch::name);
}

} // namespace

class SearchMotionTest : public QObject {
    Q_OBJECT

private slots:
    static void nothingIsCoveredAtAnyMoment() {
        constexpr int samples = 20;
        for (const auto& [name, text, options] :
             classroomSearchRuns(qEnvironmentVariable("SATLENS_EXERCISES", "16").toUInt())) {
            SearchFilm film(text, options);
            for (const StepIndex step : searchSteps(film.run())) {
                film.show(step);
                for (int sample = 1; sample <= samples; ++sample) {
                    const QString covered = coveredIn(film, double{1} * sample / samples);
                    QVERIFY2(covered.isEmpty(), qPrintable(QString("%1 in %2 at step %3, moment %4")
                                                               .arg(covered, name.c_str())
                                                               .arg(step)
                                                               .arg(sample)));
                }
            }
        }
    }

    static void aLiteralLeavesItsReasonAndThenReachesItsOccurrences() {
        SearchFilm film(classroomSearch("eight-clauses"));
        film.show(film.run().searchStart().value_or(0) + 26);
        QCOMPARE(film.textsOf("clauses", isMarkedRow), (QStringList{"C₆ now unit", "C₈ forces c"}));
        const auto placeOf = [&](const QString& id, const QString& label) {
            const Figure& rest = film.picture(id).motion.rest;
            const auto isIt = [&](const Sprite& sprite) {
                return sprite.item.label == label && (sprite.item.isSolid || sprite.item.glows);
            };
            return film.onSlide(id, rest, std::ranges::find_if(rest.sprites, isIt)->rect, 1);
        };
        const Figure leaving = film.slide().copiesAt(film.progressAt(0.01));
        const Figure landing = film.slide().copiesAt(film.progressAt(Flight::beat.to));
        QCOMPARE(labelsOf(leaving,
                          [&](const Sprite& copy) {
                              return placeOf("clauses", "c").contains(copy.rect.center());
                          }),
                 (QStringList{"c", "c"}));
        QVERIFY(placeOf("trail", "c").contains(landing.sprites.at(0).rect.center()));
        QVERIFY(placeOf("search", "c").contains(landing.sprites.at(1).rect.center()));
        int seen = 0;
        for (int percent = 1; percent < 100; ++percent) {
            seen += film.slide().copiesAt(film.progressAt(Flight::beat.to * percent / 100))
                                .sprites.at(0)
                                .opacity > 0.9
                        ? 1
                        : 0;
        }
        QVERIFY(seen > 75);
        QVERIFY(momentOfTone(film, 8, "c", Tone::True) < 0.2);
        QVERIFY(momentOfTone(film, 6, "¬c", Tone::False) > Flight::beat.to);
        QVERIFY(momentOfTone(film, 6, "¬c", Tone::False) < momentOfTone(film, 1, "c", Tone::True));
    }

    static void aBacktrackTakesTheValuesBackInReverseAndKeepsTheBranch() {
        SearchFilm film(classroomSearch("seven-clauses"));
        film.showNth<BacktrackStep>(0);
        QVERIFY(momentOfTone(film, 3, "¬c", Tone::Plain) < momentOfTone(film, 3, "¬b", Tone::Plain));
        QVERIFY(momentOfTone(film, 3, "¬b", Tone::Plain) < momentOfTone(film, 4, "a", Tone::Plain));
        QCOMPARE(film.textsOf("search", [](const Item& item) { return item.tone == Tone::Muted; }),
                 (QStringList{"a", "b by C₁", "c by C₂"}));
        QCOMPARE(film.textsOf("trail", std::mem_fn(&Item::ghost)), (QStringList{"a", "b C₁", "c C₂"}));
        QCOMPARE(film.textsOf("clauses", isMarkedRow), QStringList{"C₃ was false"});
        const auto heightAt = [&](double moved) {
            return film.figureAt("search", moved).marker.value_or(QPointF()).y();
        };
        QVERIFY(heightAt(0.1) > heightAt(0.5) && heightAt(0.5) > heightAt(0.9));
    }

    static void aPureLiteralShowsWhereItsNegationStands() {
        SearchFilm film("a, a | !p, p | q | r, p | !q | !r", optionsFrom("method=dpll"));
        film.showNth<AssignStep>(1);
        QCOMPARE(film.textsOf("clauses", isMarkedRow), (QStringList{"C₃ pure p", "C₄ pure p"}));
        QCOMPARE(film.textsOf("clauses",
                              [](const Item& item) {
                                  return item.link.clause == idAt<ClauseId>(1) &&
                                         (item.glows || !item.note.isEmpty());
                              }),
                 (QStringList{"C₂ ✓ already", "¬p"}));
    }

    static void theTrailSaysWhyAStepWasTakenThatNoClauseForces() {
        SearchFilm film(classroomSearch("seven-clauses"));
        const auto remark = [&] {
            return film.textsOf("trail", [](const Item& item) { return item.shape == Shape::Label; }).last();
        };
        film.showNth<AssignStep>(0);
        QCOMPARE(remark(), "← a guess, since no clause was unit and no literal pure");
        film.showNth<ConflictStep>(0);
        QCOMPARE(remark(), "✗ conflict: this makes C₃ false");
        film.showNth<BacktrackStep>(0);
        QCOMPARE(remark(), "· a has a value left to try");
        film.showNth<AssignStep>(3);
        QCOMPARE(remark(), "← a led only to conflicts");
    }

    static void dpllCallsNoClauseLearned() {
        SearchFilm film(classroomSearch("seven-clauses"));
        for (const auto& [step, assigned] : stepsOf<AssignStep>(film.run())) {
            film.show(step);
            const Motion& motion = film.picture("clauses").motion;
            for (const Figure* figure : {&motion.pointed, &motion.rest}) {
                QVERIFY(!clausesIn(*figure).join(u' ').contains("learned"));
            }
        }
    }

    static void onlyTheArrowsOfTheLearnedClauseCrossTheCut() {
        for (const auto& [name, text, options] : classroomSearchRuns(16)) {
            SearchFilm film(text, options);
            for (const auto& [step, learned] : Conventions::of(options).learning == Learning::Decisions
                                                   ? decltype(stepsOf<LearnStep>(film.run()))()
                                                   : stepsOf<LearnStep>(film.run())) {
                film.show(step);
                const Figure& graph = film.picture("implication").motion.rest;
                const Cut cut = graph.cut.value_or(Cut());
                const QPolygonF beyond = QPolygonF(cut.line) << cut.side.p2() << cut.side.p1();
                const Clause clause = film.run().lastSegment().clauses()[learned.clause];
                for (const Wire& wire : graph.wires) {
                    const Sprite& from = *graph.find(wire.from);
                    const bool crosses =
                        !beyond.containsPoint(from.rect.center(), Qt::OddEvenFill) &&
                        beyond.containsPoint(graph.find(wire.to)->rect.center(), Qt::OddEvenFill);
                    // A literal of level 0 has left the clause in a step of its own.
                    QVERIFY2(!crosses || from.item.note.endsWith("@0") ||
                                 std::ranges::count(clause, from.item.link.variable, &Literal::variable) == 1,
                             name.c_str());
                    QVERIFY(std::ranges::all_of(arrowPath(wire, from, *graph.find(wire.to)),
                                                [&](QPointF point) { return graph.room.contains(point); }));
                }
            }
        }
    }

    static void aResolutionIsAnInferenceAndOnlyItFindsTheUip() {
        SearchFilm film(classroomSearch("grasp"));
        const auto tagged = [&] {
            return film.textsOf("implication", [](const Item& item) { return item.tag == "first UIP"; });
        };
        film.showNth<ConflictStep>(0);
        QCOMPARE(tagged(), QStringList());
        QCOMPARE(film.textsOf("implication",
                              [](const Item& item) { return item.isTinted() && !item.note.endsWith("@6"); }),
                 QStringList());
        QCOMPARE(film.textsOf("implication", std::mem_fn(&Item::isDecision)).size(), 6);
        film.showNth<ResolveStep>(0);
        QCOMPARE(tagged(), QStringList());
        const Figure& inference = film.picture("analysis").motion.rest;
        const double line = std::ranges::find(inference.sprites, Shape::Line, [](const Sprite& sprite) {
                                return sprite.item.shape;
                            })->rect.top();
        const auto literalsAt = [&](bool isAbove) {
            return labelsOf(inference,
                            [&](const Sprite& sprite) {
                                return sprite.item.link.variable && (sprite.rect.top() < line) == isAbove;
                            })
                .join(u' ');
        };
        QCOMPARE(literalsAt(true), "¬x₅ ¬x₆ ¬x₄ x₆ x₁₁");
        QCOMPARE(literalsAt(false), "¬x₅ ¬x₄ x₁₁");
        film.showNth<ResolveStep>(1);
        QCOMPARE(tagged(), QStringList{"x₄ C₃ @6"});
        film.showNth<BackjumpStep>(0);
        QCOMPARE(film.textsOf("analysis", std::mem_fn(&Item::glows)), QStringList{"x₁₁ @5"});
    }

    static void aLineOfClausesChangesWithThePicture() {
        SearchFilm film("a | b, !a | b, a | !b, !a | !b", optionsFrom("method=resolution"));
        film.showNth<ResolventStep>(0);
        const LaidOutScene& scene = film.slide().laidOut();
        QVERIFY(!plainTextOf(scene.clauseLineAt(scene.timing.movesAt)).contains("C₅"));
        QVERIFY(plainTextOf(scene.clauseLineAt(1)).contains("C₅"));
    }
};

const bool searchMotionIsRegistered = registerSuite<SearchMotionTest>("search_motion");

} // namespace satlens

#include "search_motion_test.moc"
