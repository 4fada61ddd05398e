#include "app/captions/diagnostics.h"
#include "app/input/output_file.h"
#include "app/lesson/lesson_file.h"
#include "core/solve/cdcl/methods.h"
#include "tests/app/program.h"
#include "tests/support/formulas.h"
#include "tests/support/suites.h"
#include <QJsonDocument>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

namespace satlens {

namespace {

QString complaintAbout(const std::string& text, const QString& name = "a.satlens") {
    try {
        return lessonIn(text, name) ? "a lesson" : "no lesson";
    } catch (const Failure& failure) {
        return failure.message();
    }
}

class LessonFileTest : public QObject {
    Q_OBJECT

private slots:
    static void formatOneOpensWhole() {
        const Lesson lesson = readLessonFile(formatOneLesson);
        QCOMPARE(lesson.problems.size(), 3);
        QCOMPARE(lesson.current, 1);
        QCOMPARE(lesson.problems[0].setup.input, "p -> q, !q\n|= !p");
        QCOMPARE(lesson.problems[0].answer, Conclusion::Valid);
        const LessonProblem& problem = lesson.problem();
        QCOMPARE(problem.setup.options,
                 (Options{.method = &cdclMethod, .order = samples::handbookOrder, .whatIf = "2=x31"}));
        QCOMPARE(problem.setup.runs, (std::vector<Choices>{{}, {"2=x31"}}));
        QCOMPARE(problem.setup.breakpoints,
                 (NamedBreakpoints{{"x4"}, {ClauseId{5}}, {Event::Conflict, Event::Restart}}));
        QCOMPARE(problem.bookmarks.at(0).note.text(), "The first learned clause.");
        QCOMPARE(lesson.problems[2].setup.options.timeLimit, 60.5);
        QCOMPARE(QJsonDocument::fromJson(lessonJson(lesson)),
                 QJsonDocument::fromJson(QByteArray::fromStdString(contentsOf(formatOneLesson))));
    }

    static void formatThreeOpensWhole() {
        const Lesson lesson = readLessonFile(formatThreeLesson);
        QCOMPARE(lesson.title.text(), "Week 3 <of> 12 & more");
        QCOMPARE(lesson.problems.at(0).slide.value_or(LocalisedText()).text(),
                 "- 50% of $!(p_1 & q)$ is <b>\n$a -> b ≡ !a | b$");
        QCOMPARE(lesson.problem().talk,
                 (TalkPlan{{}, Anchor{Stage::Simplify, "clauses"}, StopRule::Lines, true}));
        QCOMPARE(lesson.problem().bookmarks.at(0).speakerNote.text(), "Private three");
        QCOMPARE(QJsonDocument::fromJson(lessonJson(lesson)),
                 QJsonDocument::fromJson(QByteArray::fromStdString(contentsOf(formatThreeLesson))));
    }

    static void eachPartOfATalkNeedsFormatThree() {
        const LocalisedText text(QString("a"));
        for (const Lesson& lesson :
             {Lesson{.title = text}, Lesson{{{.slide = LocalisedText()}}}, Lesson{{{.speakerNote = text}}},
              Lesson{{{.talk = {.restsOnMatch = true}}}},
              Lesson{{{.bookmarks = {{.step = Anchor::verdict(), .speakerNote = text}}}}}}) {
            QVERIFY(lessonJson(lesson).contains(R"("format": 3)"));
            QCOMPARE(lessonIn(lessonJson(lesson).toStdString()), lesson);
        }
    }

    static void fastInAnOlderLessonRunsAsItDid() {
        const auto lessonWith = [](int format, const QString& preset) {
            const QString text =
                "{'format': %1, 'problems': [{'input': 'p', 'options': {'method': 'cdcl', 'preset': '%2'}}]}";
            return text.arg(format).arg(preset).replace(u'\'', u'"').toStdString();
        };
        const auto presetIn = [](const std::string& text) {
            return findOption("preset")->get(lessonIn(text).value_or(Lesson()).problem().setup.options);
        };
        const auto saved = [](const std::string& text) {
            return QJsonDocument::fromJson(lessonJson(lessonIn(text).value_or(Lesson())));
        };
        QCOMPARE(presetIn(lessonWith(2, "fast")), "classic");
        QCOMPARE(presetIn(lessonWith(3, "fast")), "fast");
        QCOMPARE(saved(lessonWith(3, "classic")), QJsonDocument::fromJson(lessonWith(1, "fast").c_str()));
        QCOMPARE(saved(lessonWith(3, "fast")), QJsonDocument::fromJson(lessonWith(3, "fast").c_str()));
    }

    static void itsStepsAreStillThere() {
        for (const LessonProblem& problem : readLessonFile(formatOneLesson).problems) {
            std::vector<Bookmark> marks = problem.bookmarks;
            marks.push_back({problem.step.value_or(Anchor::verdict()), Choices::of(problem.setup.options)});
            for (const Bookmark& mark : marks) {
                Options options = problem.setup.options;
                mark.choices.applyTo(options);
                const auto match =
                    AnchorFinder(mark.step).find(*recordRun(problem.setup.input, options), true);
                QVERIFY2(match && match->exact, mark.step.kind.c_str());
            }
        }
    }

    static void anyTextComesBack() {
        Lesson lesson = Lesson::of("\n a\t\"\\ \x01 ¬ 😀\n\n", {.order = "\"\\"});
        lesson.problem().note = LocalisedText(QString("\u2028 \n"));
        lesson.problems.emplace_back();
        QCOMPARE(lessonIn(lessonJson(lesson).toStdString()), lesson);
        QVERIFY(lessonJson(lesson).startsWith("{\n  \"format\": 1,\n"));
    }

    static void damageIsNamedWithItsPlace() {
        const auto problem = [](const std::string& fields) {
            return R"({"format": 1, "problems": [{"input": "p"}, {)" + fields + "}]}";
        };
        const std::vector<std::pair<std::string, QString>> cases{
            {"", "line 1, column 1: this is not JSON"},
            {"{\"format\": 1,\n \"problems\" [", "line 2, column 13: this is not JSON"},
            {R"({"format": 1, "topic": "a")", "it ends too early"},
            {"[]", "it must be an object"},
            {"{}", "format is missing"},
            {R"({"format": "1"})", "format must be a whole number"},
            {R"({"format": 1})", "problems is missing"},
            {R"({"format": 4, "chapters": 7})", "has format 4 and needs a newer SatLens"},
            {R"({"format": 1, "current": 2, "problems": [{"input": ""}]})",
             "current must be a whole number from 1 to 1"},
            {problem(""), "problems[1].input is missing"},
            {problem(R"("input": ["p", 3])"), "problems[1].input[1] must be a text"},
            {problem(R"("input": "", "titel": "")"), "problems[1].titel is unknown"},
            {problem(R"("input": "", "options": {"method": "magic"})"),
             "options.method must be one of dpll, cdcl"},
            {problem(R"("input": "", "options": {"seed": -1})"), "options.seed must be a whole number"},
            {problem(R"("input": "", "options": {"no-pure": 1})"), "no-pure must be one of true, false"},
            {problem(R"("input": "", "options": {"time-limit": "soon"})"), "must be a number of seconds"},
            {problem(R"("input": "", "bookmarks": {})"), "bookmarks must be a list"},
            {problem(R"("input": "", "bookmarks": [{}])"), "bookmarks[0].step.stage is missing"},
            {problem(R"("input": "", "breakpoints": {"clauses": [0]})"), "breakpoints.clauses[0] must be"}};
        for (const auto& [text, message] : cases) {
            QVERIFY2(complaintAbout(text).startsWith("a.satlens: The lesson ") &&
                         complaintAbout(text).contains(message),
                     qPrintable(complaintAbout(text)));
        }
    }

    static void nullInPlaceOfAnyValueIsNamed() {
        const QString whole = QString::fromStdString(contentsOf(formatOneLesson));
        // \x22 is a quotation mark, of which moc wants an even number.
        const QRegularExpression field(R"(\x22([a-z-]+)\x22: (\x22([^\x22\\]|\\.)*\x22|[0-9.]+|true))");
        std::size_t tried = 0;
        for (const QRegularExpressionMatch& match : field.globalMatch(whole)) {
            const QString complaint =
                complaintAbout(QString(whole)
                                   .replace(match.capturedStart(2), match.capturedLength(2), "null")
                                   .toStdString());
            QVERIFY2(complaint.contains(match.captured(1) + " must be"), qPrintable(complaint));
            ++tried;
        }
        QVERIFY(tried > 50);
    }

    static void noCutShortLessonPassesForAnythingElse() {
        const std::string whole = contentsOf(formatOneLesson);
        for (std::size_t length = 0; length + 1 < whole.size(); ++length) {
            QVERIFY(complaintAbout(whole.substr(0, length)).contains("damaged"));
        }
    }

    static void theContentTellsTheKind() {
        QCOMPARE(complaintAbout(contentsOf(formatOneLesson), "a.cnf"), "a lesson");
        QCOMPARE(complaintAbout("{{p, q}, {r}}", "a.json"), "no lesson");
        QCOMPARE(complaintAbout("p & q"), "no lesson");
    }

    static void everyCommandTakesALesson() {
        const QString lesson = formatOneLesson;
        const Outcome solved = runSatlens({"solve", lesson});
        QCOMPARE(solved.code, 10);
        QVERIFY(solved.err.contains("problem 2 of the lesson's 3"));
        QCOMPARE(runSatlens({"prove", lesson, "--problem", "1"}).out, "valid\n");
        QVERIFY(runSatlens({"classify", lesson, "--problem", "3"}).out.startsWith("contingent"));
        QCOMPARE(runSatlens({"cnf", lesson, "--problem", "3"}).out, "x1 | x2\n");
        QCOMPARE(runSatlens({"table", "-", "--problem", "3", "--count"},
                            QByteArray::fromStdString(contentsOf(lesson)))
                     .out,
                 "3\n");
        QVERIFY(runSatlens({"trace", lesson}).out.contains("You chose x₃₁ = 1"));
        QVERIFY(runSatlens({"trace", lesson, "--what-if", ""}).out.contains("Learning."));
        QVERIFY(runSatlens({"trace", lesson, "--what-if", "", "--method", "dpll", "--no-pure"})
                    .out.contains("Flip."));
        QVERIFY(runSatlens({"solve", lesson, "--problem", "4"})
                    .err.contains("There is no problem 4; the input has 3 problems."));

        const QTemporaryDir folder;
        writeWholeFile(folder.filePath("a"), lessonJson(Lesson::of("p & !p", {})));
        QCOMPARE(runSatlens({"solve", folder.filePath("a"), "--proof", folder.filePath("a.drat")}).code, 20);
        QCOMPARE(runSatlens({"check", folder.filePath("a"), folder.filePath("a.drat")}).out, "s VERIFIED\n");
    }

    static void aLessonsOwnMisfitsAreOnlyNotices() {
        const QByteArray lesson = lessonJson(Lesson::of("p | q", {.order = "gone"}));
        const Outcome outcome = runSatlens({"trace", "-"}, lesson);
        QVERIFY(outcome.code == 0 && outcome.err.contains("notice: The decision order names gone"));
        QCOMPARE(runSatlens({"trace", "-", "--order", "typo"}, lesson).code, 1);
    }
};

const bool lessonFileIsRegistered = registerSuite<LessonFileTest>("lesson_file");

} // namespace

} // namespace satlens

#include "lesson_file_test.moc"
