#include "app/diagram/cached_painting.h"
#include "app/export/tex/tex.h"
#include "app/input/output_file.h"
#include "app/lesson/lesson_file.h"
#include "tests/app/driver.h"
#include "tests/app/export_folder.h"
#include "tests/app/program.h"
#include "tests/support/formulas.h"
#include "tests/support/suites.h"
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QMimeData>
#include <QPainterPath>
#include <QProcess>
#include <QPushButton>
#include <QRawFont>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>
#include <QXmlStreamReader>

namespace satlens {

namespace {

/// The sample lesson of format 1 has this title and this note.
constexpr const char* awkwardTitle = "a_1 % & \\ < \" =";
constexpr const char* awkwardNote = "=1+1 _ % & \\ < \" <i>";

const QStringList awkwardLesson{formatOneLesson, "--problem", "2"};

QString textIn(const QByteArray& svg) {
    QString text;
    QXmlStreamReader reader(svg);
    while (!reader.atEnd()) {
        text += reader.readNext() == QXmlStreamReader::Characters ? reader.text().toString() : QString();
    }
    return reader.hasError() ? reader.errorString() : text.simplified();
}

qsizetype tracedSteps(const QStringList& arguments) {
    return runSatlens(QStringList{"trace", "--json"} + arguments).out.count(u'\n');
}

class ExportTest : public QObject {
    Q_OBJECT

private slots:
    static void pdfHasAPageOfVectorsForEachStep() {
        const ExportFolder folder;
        const QStringList input{"-e", samples::lecture};
        QCOMPARE(folder.exportTo("all.pdf", input), "");
        QCOMPARE(folder.pdfText("all.pdf").count(u'\f'), tracedSteps(input));
        QCOMPARE(runTool("pdfimages", {"-list", folder.path("all.pdf")}).out.count(u'\n'), 2);

        const QStringList coarse{"-e", samples::backtracking, "--detail", "conflicts"};
        QCOMPARE(folder.exportTo("coarse.pdf", coarse), "");
        QCOMPARE(folder.pdfText("coarse.pdf").count(u'\f'), tracedSteps(coarse));
        QCOMPARE(folder.exportTo("some.pdf", {"-e", "!(p & q)", "--steps", "9..11"}), "");
        const QStringList pages = folder.pdfText("some.pdf").split(u'\f', Qt::SkipEmptyParts);
        QCOMPARE(pages.size(), 3);
        QVERIFY2(pages[1].simplified().contains("De Morgan. ¬(p ∧ q) becomes ¬p ∨ ¬q."),
                 qPrintable(pages.join("|")));
    }

    static void texCompilesAsItStands_data() {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<QStringList>("expected");
        QTest::newRow("DPLL") << QStringList{"-e", "(a -> b) & !(b & a) & (a | b) & (!b | a)"}
                              << QStringList{"Derivation", "Implication", "decide", "backtrack",
                                             "Unsatisfiable"};
        QTest::newRow("awkward words")
            << awkwardLesson + QStringList{"--steps", "68..72", "--theme", "dark"}
            << QStringList{"% & \\ < \"", "<b>50% of $x_1$</b>", "~ ^", "</script>"};
        QTest::newRow("CDCL in French")
            << QStringList{"-e",       samples::handbook, "--order", samples::handbookOrder,
                           "--preset", "chaff",           "--lang",  "fr",
                           "--steps",  "76..84"}
            << QStringList{"saut arri", "conflit", "Clauses d"};
        QTest::newRow("other scripts")
            << QStringList{"-e", "α_1 & (жук' | 日本) ^ ç", "--method", "table", "--step", "last"}
            << QStringList{"Satisfiable"};
        QTest::newRow("a large tree")
            << QStringList{"-e",         QString::fromStdString(repeated("(a ^ b | c) & ", 40) + "d"),
                           "--encoding", "tseitin",
                           "--step",     "last"}
            << QStringList{"Clauses"};
    }

    static void texCompilesAsItStands() {
        QFETCH(QStringList, arguments);
        QFETCH(QStringList, expected);
        const ExportFolder folder;
        QCOMPARE(folder.exportTo("a.tex", arguments), "");
        if (lacksTool("pdflatex")) {
            return;
        }
        QCOMPARE(folder.typeset("a.tex"), "");
        for (const QString& words : expected) {
            QVERIFY2(folder.pdfText("a.pdf").contains(words), qPrintable(words));
        }
    }

    static void namesAndNotesStayText() {
        const ExportFolder folder;
        for (const char* name : {"a.svg", "a.dot"}) {
            QCOMPARE(folder.exportTo(name, awkwardLesson), "");
        }
        QCOMPARE(folder.exportTo("a.pdf", awkwardLesson + QStringList{"--steps", "68..72"}), "");
        for (const QString& text : {textIn(QByteArray::fromStdString(contentsOf(folder.path("a.svg")))),
                                    textIn(runTool("dot", {"-Tsvg", folder.path("a.dot")}).bytes),
                                    folder.pdfText("a.pdf").simplified()}) {
            QVERIFY2(text.contains(awkwardTitle) && text.contains(awkwardNote), qPrintable(text));
        }
    }

    static void noCellOfACsvLooksLikeASpreadsheetsFormula() {
        const QString csv =
            runSatlens({"table", "-e", "-p = (q + -_r) == 1", "--format", "csv", "--subformulas"}).out;
        QVERIFY(csv.contains("!p"));
        QVERIFY2(!csv.contains(QRegularExpression("(^|,|\n)[=+@-]")), qPrintable(csv));
    }

    static void aBrowserStepsThroughTheHtml() {
        const ExportFolder folder;
        QCOMPARE(folder.exportTo("a.html", awkwardLesson + QStringList{"--steps", "68..75"}), "");
        const QByteArray html = QByteArray::fromStdString(contentsOf(folder.path("a.html")));
        QVERIFY(!html.contains("://") && !html.contains("src="));
        if (lacksTool("chromium")) {
            return;
        }
        QCOMPARE(folder.seenInBrowser("a.html", "click_through.js"),
                 (QStringList{awkwardTitle, readLessonFile(formatOneLesson).problem().note.text(), "step-69",
                              "step-75", "step-74", "step-68", "step-69", "step-70", "step-71", awkwardNote,
                              "true"}));
    }

    static void filmsShowTheMotion() {
        if (lacksTool("ffmpeg")) {
            return;
        }
        const ExportFolder folder;
        for (const auto& [name, codec, frames] :
             {std::tuple("a.gif", "gif", 1 + 32 + 48 + 32), {"a.mp4", "h264", 1 + 40 + 60 + 40}}) {
            QCOMPARE(folder.exportTo(name, {"-e", "!(p & q)", "--steps", "9..10"}), "");
            QCOMPARE(
                runTool("ffprobe", {"-v", "error", "-count_frames", "-show_entries",
                                    "stream=codec_name,nb_read_frames", "-of", "csv=p=0", folder.path(name)})
                    .out.trimmed(),
                QString("%1,%2").arg(codec).arg(frames));
        }
        QStringList hashes;
        for (const QString& line : runTool("ffmpeg", {"-i", folder.path("a.gif"), "-f", "framemd5", "-"})
                                       .out.split(u'\n')
                                       .filter(QRegularExpression("^0,"))) {
            hashes << line.section(u',', -1);
        }
        hashes.removeDuplicates();
        QVERIFY(hashes.size() > 15);
    }

    static void aMissingOrFailingFfmpegIsExplained() {
        const ExportFolder folder;
        const ExportFolder programs;
        QVERIFY(folder.exportTo("a.gif", {"-e", "p"}, {{"PATH", programs.path("")}})
                    .contains("sudo apt-get install ffmpeg"));
        writeWholeFile(programs.path("ffmpeg"), "#!/bin/sh\necho no such encoder >&2\nexit 3\n");
        QFile::setPermissions(programs.path("ffmpeg"), QFile::ReadOwner | QFile::ExeOwner);
        QVERIFY(folder.exportTo("a.mp4", {"-e", "p"}, {{"PATH", programs.path("")}})
                    .contains("ffmpeg failed: no such encoder"));
        QCOMPARE(folder.files(), QStringList());
    }

    static void anMp4IsH264OrIsRefused() {
        const ExportFolder folder;
        const ExportFolder programs;
        const auto errorWith = [&](const QByteArray& encoder) {
            writeWholeFile(programs.path("ffmpeg"), "#!/bin/sh\nif [ $2 = -encoders ]; then echo ' V..... " +
                                                        encoder +
                                                        " video'; exit; fi\necho \"$@\" >&2\nexit 3\n");
            QFile::setPermissions(programs.path("ffmpeg"), QFile::ReadOwner | QFile::ExeOwner);
            return folder.exportTo("a.mp4", {"-e", "p"}, {{"PATH", programs.path("")}});
        };
        QVERIFY(errorWith("libopenh264").contains("-c:v libopenh264"));
        QVERIFY(errorWith("mpeg4").contains("neither libx264 nor libopenh264"));
    }

    static void aLabelInSvgKeepsItsWidthInAnyFont() {
        const ExportFolder folder;
        QCOMPARE(folder.exportTo("a.svg", {"-e", "wet & !dry"}), "");
        const QString svg = fromUtf8(contentsOf(folder.path("a.svg")));
        QVERIFY(svg.count("<text ") > 5);
        QCOMPARE(svg.count("textLength="), svg.count("<text "));
        QVERIFY(!svg.contains(R"(font-family="DejaVu Sans")") && svg.contains("Verdana, sans-serif"));
    }

    static void aFormulaWithHebrewNamesRunsFromLeftToRight() {
        const QFont font = pictureFont(20);
        std::multimap<double, quint32> glyphs;
        for (const QGlyphRun& run : glyphsOf("¬אב ∨ ג", font)) {
            for (qsizetype index = 0; index < run.positions().size(); ++index) {
                glyphs.emplace(run.positions()[index].x(), run.glyphIndexes()[index]);
            }
        }
        const QRawFont raw = QRawFont::fromFont(font);
        QList<quint32> fromTheLeft;
        std::ranges::copy(glyphs | std::views::values, std::back_inserter(fromTheLeft));
        // Spaces and the marks of direction have no ink.
        fromTheLeft.removeIf([&](quint32 glyph) { return raw.pathForGlyph(glyph).isEmpty(); });
        QCOMPARE(fromTheLeft, raw.glyphIndexesForString("¬בא∨ג"));
        // A word is shaped as a whole, and not set letter by letter.
        QCOMPARE(texText("שלום עולם").count("\\tikz"), 1);
    }

    static void aTableWithCyrillicNamesCompiles() {
        if (lacksTool("pdflatex")) {
            return;
        }
        const ExportFolder folder;
        writeWholeFile(
            folder.path("a.tex"),
            "\\documentclass{article}\\begin{document}" +
                runSatlens({"table", "-e", "Жук & 日 & é & φ & λόγος", "--format", "latex"}).bytes +
                "\\end{document}");
        QCOMPARE(folder.typeset("a.tex"), "");
        QVERIFY(folder.pdfText("a.pdf").contains("Zhuk"));
    }

    static void anAbsurdRangeIsRefusedWithItsSize() {
        const ExportFolder folder;
        const QStringList pigeons{"-e", QString::fromStdString(samples::pigeonhole(5))};
        const auto plain = [](QString message) { return message.remove(QRegularExpression(R"(,(?=\d))")); };
        QVERIFY(plain(folder.exportTo("a.pdf", {"-e", "p", "--steps", "0..999999999"}))
                    .contains("These are 1000000000 steps, and a .pdf file takes at most 2000"));
        QVERIFY(plain(folder.exportTo("a.gif", pigeons))
                    .contains(QString("These are %1 steps").arg(tracedSteps(pigeons))));
        QVERIFY(folder.exportTo("a.html", {"-e", QString::fromStdString(samples::pigeonhole(14))})
                    .contains("These are over"));
        QVERIFY(
            folder.exportTo("a.png", {"-e", "p", "--steps", "0..2"}).contains("a .png file takes at most 1"));
        QVERIFY(folder.exportTo("a.pdf", {"-e", "p", "--steps", "3..2"}).contains("--steps takes A..B"));
        QVERIFY(folder.exportTo("a.pdf", {"-e", "p", "--steps", "3..99"}).contains("There is no step 99"));
        QCOMPARE(folder.files(), QStringList());
    }

    static void anInterruptedExportLeavesTheOldFile() {
        if (lacksTool("ffmpeg")) {
            return;
        }
        const ExportFolder folder;
        const ExportFolder scratch;
        writeWholeFile(folder.path("a.mp4"), "old");
        QProcess program;
        program.start("env",
                      {"TMPDIR=" + scratch.path(""), SATLENS_PROGRAM, "export", "-e", samples::backtracking,
                       "--speed", "0.25", "--lang", "en", "-o", folder.path("a.mp4")});
        const auto scratchFolders = [&] {
            return QDir(scratch.path("")).entryList({"satlens-*"}, QDir::Dirs);
        };
        QTRY_VERIFY_WITH_TIMEOUT(!scratchFolders().isEmpty(), 60'000);
        program.terminate();
        QVERIFY(program.waitForFinished() && program.readAllStandardError().contains("cancelled"));
        QCOMPARE(folder.files(), QStringList{"a.mp4"});
        QCOMPARE(contentsOf(folder.path("a.mp4")), "old");
        QCOMPARE(scratchFolders(), QStringList());
    }

    static void theDialogSaysThatFfmpegIsMissingBeforeAFileIsNamed() {
        const ExportFolder empty;
        Driver user;
        QVERIFY(user.openFile(formatOneLesson));
        const auto restore = qScopeGuard([path = qgetenv("PATH")] { qputenv("PATH", path); });
        qputenv("PATH", empty.path("").toLocal8Bit());
        QStringList refused;
        user.inDialog([&](QDialog& dialog) {
            auto* formats = dialog.findChild<QComboBox*>();
            for (int index = 0; index < formats->count(); ++index) {
                formats->setCurrentIndex(index);
                if (dialog.findChild<QLabel*>("summary")->text().contains("ffmpeg")) {
                    refused << formats->currentText().left(3);
                }
            }
            dialog.reject();
        });
        user.choose("export");
        QCOMPARE(refused, (QStringList{"GIF", "MP4"}));
    }

    static void theWindowExportsWhatTheCommandDoesAndStaysAsItWas() {
        const ExportFolder folder;
        Driver user;
        QVERIFY(user.openFile(formatOneLesson));
        const Lesson before = user.window().lesson().snapshot();
        for (const auto& [format, name] : {std::pair(1, "a.png"), {4, "a.html"}}) {
            user.inDialog([index = format](QDialog& dialog) {
                dialog.findChild<QComboBox*>()->setCurrentIndex(index);
                QTRY_VERIFY_WITH_TIMEOUT(
                    dialog.findChild<QLabel*>("summary")->text().startsWith("Slide 1 of"), 60'000);
                dialog.accept();
            });
            user.pickFile(folder.path(name));
            user.choose("export");
            QVERIFY(user.settle());
            const QStringList talk{formatOneLesson, "--problem", "all", "--stops"};
            QCOMPARE(folder.exportTo(QString("cli-") + name, format == 1 ? awkwardLesson : talk), "");
            QVERIFY2(contentsOf(folder.path(name)) == contentsOf(folder.path(QString("cli-") + name)), name);
        }
        user.choose("copyPicture");
        QCOMPARE(QApplication::clipboard()->image().convertToFormat(QImage::Format_RGB32),
                 QImage(folder.path("a.png")));
        QVERIFY(textIn(QApplication::clipboard()->mimeData()->data("image/svg+xml")).contains(awkwardNote));
        QCOMPARE(user.window().lesson().snapshot(), before);
    }

    static void theWindowCancelsALongExport() {
        if (lacksTool("ffmpeg")) {
            return;
        }
        const ExportFolder folder;
        Driver user;
        QVERIFY(user.open(samples::backtracking));
        user.startExport(folder.path("a.mp4"), {0, user.run().size() - 1});
        QTRY_VERIFY_WITH_TIMEOUT(user.part<QProgressDialog>().value() > 0, 60'000);
        user.part<QProgressDialog>().findChild<QPushButton*>()->click();
        QVERIFY(user.settle());
        QVERIFY(user.part<Header>().notices().value(0).contains("cancelled"));
        QCOMPARE(folder.files(), QStringList());
    }
};

const bool exportIsRegistered = registerSuite<ExportTest>("export");

} // namespace

} // namespace satlens

#include "export_test.moc"
