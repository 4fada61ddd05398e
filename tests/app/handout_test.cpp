#include "app/lesson/lesson_file.h"
#include "tests/app/driver.h"
#include "tests/app/export_folder.h"
#include "tests/support/classroom.h"
#include "tests/support/formulas.h"
#include "tests/support/suites.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QRegularExpression>
#include <QTest>

namespace satlens {
namespace {

const QStringList allStops{formatThreeLesson, "--problem", "all", "--stops"};
constexpr int stopsInTheSample = 17;

QString lecture(const char* name) {
    return SATLENS_SOURCE_DIR "/resources/examples/" + QString(name) + ".satlens";
}

class HandoutTest : public QObject {
    Q_OBJECT

private slots:
    static void theWholeLessonIsOnePdf() {
        const ExportFolder folder;
        QCOMPARE(folder.exportTo("stops.pdf", allStops), "");
        const QStringList pages = folder.pdfText("stops.pdf").split(u'\f', Qt::SkipEmptyParts);
        QCOMPARE(pages.size(), stopsInTheSample);
        QVERIFY2(pages[0].simplified().contains("50% of ¬(p₁ ∧ q) is <b>"), qPrintable(pages[0]));
        QVERIFY(pages[1].contains("For everyone") && !pages[2].contains("becomes") &&
                pages[3].contains("On the hand-out"));
        QVERIFY(pages.last().contains("¬(a ∨ b)"));

        QCOMPARE(folder.exportTo("six.pdf", allStops + QStringList{"--per-page", "6", "--notes", "off"}), "");
        const QString sheets = folder.pdfText("six.pdf");
        QCOMPARE(sheets.count(u'\f'), 3);
        QCOMPARE(sheets.count("Week 3 <of> 12 & more"), 3);
        QVERIFY(!sheets.contains("For everyone") && !sheets.contains("On the hand-out"));

        QCOMPARE(folder.exportTo("all.pdf", {formatThreeLesson, "--problem", "all"}), "");
        QVERIFY(folder.pdfText("all.pdf").contains("Backtrack") &&
                !folder.pdfText("stops.pdf").contains("Backtrack"));
        QCOMPARE(folder.exportTo("one.pdf", {formatThreeLesson, "--problem", "3", "--stops"}), "");
        QCOMPARE(folder.pdfText("one.pdf").count(u'\f'), 5);
    }

    static void noExportChangesWithTheSpeakersNotes() {
        const ExportFolder folder;
        Lesson silent = readLessonFile(formatThreeLesson);
        for (LessonProblem& problem : silent.problems) {
            problem.speakerNote = {};
            std::ranges::for_each(problem.bookmarks, [](Bookmark& bookmark) { bookmark.speakerNote = {}; });
        }
        QVERIFY(!lessonJson(silent).contains("Private"));
        writeWholeFile(folder.path("silent.satlens"), lessonJson(silent));
        const auto contentOf = [&](const QString& lesson, const QString& name, const QStringList& arguments) {
            const Outcome outcome = runSatlens(arguments + QStringList{lesson, "-o", folder.path(name)});
            // A PDF has the time at which it was made.
            const std::string content =
                name.endsWith("pdf") ? folder.pdfText(name).toStdString() : contentsOf(folder.path(name));
            return outcome.code == 0 ? content : lesson.toStdString() + outcome.err.toStdString();
        };
        std::vector<std::pair<QString, QStringList>> cases{
            {"b.tex", {"export", "--problem", "all", "--stops", "--beamer"}},
            {"w.tex", {"worksheet", "--from"}},
            {"w.satlens", {"worksheet", "--from"}}};
        for (const ExportFormat& format : exportFormats()) {
            const bool isFilm = format.extension == QString("gif") || format.extension == QString("mp4");
            if (!isFilm || !lacksTool("ffmpeg")) {
                cases.emplace_back(QString("a.") + format.extension,
                                   format.drawPage != nullptr ? QStringList{"export"}
                                                              : QStringList{"export", "--problem", "all",
                                                                            "--stops", "--speed", "32"});
            }
        }
        for (const auto& [name, arguments] : cases) {
            QVERIFY2(contentOf(formatThreeLesson, name, arguments) ==
                         contentOf(folder.path("silent.satlens"), name, arguments),
                     qPrintable(name));
        }
    }

    static void aBeamerDeckInputsTheFramesAndDrawsAtTheirNodes() {
        const ExportFolder folder;
        QCOMPARE(folder.exportTo("frames.tex", allStops + QStringList{"--beamer"}), "");
        QString frames = fromUtf8(contentsOf(folder.path("frames.tex")));
        QVERIFY(frames.contains("fill=satlensFalseFill") && frames.contains("(formula-implies)"));
        // However small a pane comes out, it keeps its text.
        QVERIFY(frames.contains("{disjunction"));
        if (lacksTool("pdflatex")) {
            return;
        }
        frames.insert(frames.indexOf("\\end{tikzpicture}", frames.indexOf("(clauses-C3-not-b)")),
                      R"(\draw[satlensAccent] (clauses-C3-not-b) -- (search-a) node[midway] {Annotated};)");
        writeWholeFile(folder.path("frames.tex"), frames.toUtf8());
        for (const QByteArray& shape : {QByteArray("43"), QByteArray("169")}) {
            writeWholeFile(folder.path("deck.tex"),
                           "\\documentclass[aspectratio=" + shape +
                               R"(]{beamer}\usepackage{tikz,amssymb}\begin{document}\input{)" +
                               folder.path("frames.tex").toUtf8() + "}\\end{document}");
            QCOMPARE(folder.typeset("deck.tex"), "");
            QCOMPARE(folder.pdfText("deck.pdf").count(u'\f'), stopsInTheSample);
            QVERIFY(folder.pdfText("deck.pdf").contains("Annotated"));
            QVERIFY(!fromUtf8(contentsOf(folder.path("deck.log"))).contains("Overfull"));
        }
    }

    static void theWebPageOfALectureMovesAndIsSmall() {
        const ExportFolder folder;
        Lesson lesson = readLessonFile(lecture("520-lecture-cdcl"));
        const Lesson second = readLessonFile(lecture("500-lecture-normal-forms"));
        lesson.problems.insert(lesson.problems.begin(), second.problems.begin(), second.problems.end());
        writeWholeFile(folder.path("a.satlens"), lessonJson(lesson));
        QCOMPARE(folder.exportTo("a.html", {folder.path("a.satlens"), "--problem", "all", "--stops"}), "");
        const QString html = fromUtf8(contentsOf(folder.path("a.html")));
        QVERIFY(html.count("<section ") >= 60 && html.toUtf8().size() < 2'000'000);
        if (!lacksTool("chromium")) {
            QCOMPARE(folder.seenInBrowser("a.html", "play_through.js"),
                     (QStringList{"14", "Syntax tree.", "true", "true", "To remember"}));
        }
    }

    static void aWorksheetIsMadeOfTheTeachersProblems() {
        const ExportFolder folder;
        const Outcome outcome = runSatlens({"worksheet", "--from", formatThreeLesson, "-o",
                                            folder.path("sheet.tex"), "--solutions", folder.path("key.tex")});
        QCOMPARE(outcome.err, "");
        if (lacksTool("pdflatex")) {
            return;
        }
        QCOMPARE(folder.typeset("sheet.tex") + folder.typeset("key.tex"), "");
        const QString sheet = folder.pdfText("sheet.pdf");
        const QString key = folder.pdfText("key.pdf");
        QVERIFY2(sheet.contains("Exercise 3") && sheet.contains("To clauses") && !sheet.contains("Solution"),
                 qPrintable(sheet));
        QVERIFY2(key.contains("Solution 3") && key.contains("De Morgan") && key.contains("Conflict") &&
                     !key.contains("Exercise"),
                 qPrintable(key));
    }

    static void aLongSolutionGoesOnOverSeveralPages() {
        if (lacksTool("pdflatex")) {
            return;
        }
        const ExportFolder folder;
        Lesson lesson = Lesson::of(samples::pigeonhole(4), optionsFrom("no-pure order=!x1"));
        lesson.problems.push_back({{"(p <-> q) <-> r", optionsForClass()}});
        writeWholeFile(folder.path("a.satlens"), lessonJson(lesson));
        QCOMPARE(
            runSatlens({"worksheet", "--from", folder.path("a.satlens"), "-o", folder.path("a.tex")}).err,
            "");
        QCOMPARE(folder.typeset("a.tex"), "");
        QVERIFY(!fromUtf8(contentsOf(folder.path("a.log"))).contains("Overfull \\vbox"));
        const QString text = folder.pdfText("a.pdf");
        QVERIFY(text.contains("Decide in this order first") && text.contains("Unsatisfiable"));
    }

    static void aClaimInAResolutionSolutionDerivesNoClause() {
        const ExportFolder folder;
        for (const char* input : {"p | !p", "p | q"}) {
            writeWholeFile(folder.path("a.satlens"), lessonJson(Lesson::of(input, {})));
            QCOMPARE(runSatlens({"worksheet", "--from", folder.path("a.satlens"), "--topic", "resolution",
                                 "-o", folder.path("a.tex")})
                         .err,
                     "");
            const QStringList rows = fromUtf8(contentsOf(folder.path("a.tex"))).split(u'\n').filter("1. & ");
            QCOMPARE(rows.size(), 1);
            QVERIFY2(rows.front().endsWith(R"( &  \tabularnewline)"), qPrintable(rows.front()));
        }
    }

    static void aTrivialProblemGivesAWorksheetOrAnError() {
        const ExportFolder folder;
        for (const char* input : {"0", "1", "{{}}", "p", "p | !p"}) {
            writeWholeFile(folder.path("a.satlens"), lessonJson(Lesson::of(input, {})));
            for (const std::string_view topic : topicNames()) {
                const Outcome outcome = runSatlens({"worksheet", "--from", folder.path("a.satlens"),
                                                    "--topic", fromUtf8(topic), "-o", folder.path("a.tex")});
                QVERIFY2(outcome.code == 0 || (outcome.code == 1 && outcome.err.contains("Problem 1: ")),
                         qPrintable(input + (u' ' + fromUtf8(topic))));
            }
        }
    }

    static void whatCannotBeExportedIsNamed() {
        const ExportFolder folder;
        Lesson lesson = readLessonFile(formatThreeLesson);
        lesson.problems[2].setup.input = "a &";
        writeWholeFile(folder.path("bad.satlens"), lessonJson(lesson));
        QVERIFY(folder.exportTo("a.pdf", {folder.path("bad.satlens"), "--problem", "all"})
                    .contains("error: Problem 3: "));
        QVERIFY(runSatlens({"worksheet", "--from", folder.path("bad.satlens"), "-o", folder.path("a.tex")})
                    .err.contains("Problem 3: "));
        QVERIFY(folder.exportTo("a.png", allStops).contains("These are 17 steps"));
        QVERIFY(folder.exportTo("a.pdf", allStops + QStringList{"--beamer"})
                    .contains("--beamer needs a file that ends in .tex"));
        QVERIFY(folder.exportTo("a.pdf", allStops + QStringList{"--step", "3"})
                    .contains("do not go with --stops"));
        QVERIFY(
            runSatlens({"solve", formatThreeLesson, "--problem", "1"}).err.contains("is a slide of text"));
        writeWholeFile(folder.path("bad.satlens"), lessonJson(Lesson::of(samples::pigeonhole(9), {})));
        QVERIFY(runSatlens({"worksheet", "--from", folder.path("bad.satlens"), "-o", folder.path("a.tex")})
                    .err.contains("over 500 steps"));
        QCOMPARE(folder.files(), QStringList{"bad.satlens"});
    }

    static void theDialogStartsOnTheTalksStopsAndShowsThem() {
        Driver user;
        QVERIFY(user.openFile(formatThreeLesson));
        QStringList seen;
        user.inDialog([&](QDialog& dialog) {
            const QLabel* summary = dialog.findChild<QLabel*>("summary");
            const PagePreview* preview = dialog.findChild<PagePreview*>();
            if (QTest::qWaitFor([&] { return summary->text().startsWith("Slide"); }, 60'000)) {
                dialog.findChild<QSlider*>()->setValue(12);
                seen << summary->text().section(u'.', 0, 0);
            }
            if (QTest::qWaitFor([&] { return preview->text().startsWith("Conflict"); }, 60'000)) {
                seen << dialog.findChild<QComboBox*>()->currentText().left(3);
            }
            dialog.reject();
        });
        user.choose("export");
        QCOMPARE(seen, (QStringList{"Slide 13 of 17", "PDF"}));
    }
};

const bool handoutIsRegistered = registerSuite<HandoutTest>("handout");

} // namespace
} // namespace satlens

#include "handout_test.moc"
