#include "app/captions/words.h"
#include "app/steps/scene_builder.h"
#include "app/window/problem/header.h"
#include "core/run/pipeline.h"
#include "core/solve/cdcl/methods.h"
#include "core/solve/dpll/methods.h"
#include "core/solve/qbf/methods.h"
#include "core/solve/qbf/steps.h"
#include "tests/app/driver.h"
#include "tests/app/program.h"
#include "tests/support/games.h"
#include "tests/support/runs.h"
#include "tests/support/suites.h"
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

namespace satlens {

namespace {

/// Between them they have every new kind of step.
std::vector<std::pair<std::string, Method>> showcases() {
    return {{"(forall p: exists q: p ^ q) & !(forall p: p)", &qdpllMethod},
            {"forall a, b exists x: (a | x) & (b | !x)", &twoQbfOneMethod},
            {"forall a, b exists x: (!a | x) & (a | !x | b) & (a | !x | !b)", &twoQbfTwoMethod},
            {"n = [1..2]\nf := 1 in n\nf & forall i in n: exactly 1 j in n: p(i, j)", &dpllMethod},
            {samples::ancestors, &dpllMethod}};
}

/// A character for each cell of a picture, row by row.
QString cellsOf(const Scene& scene, const QString& picture) {
    QString cells;
    for (const Picture& each : scene.pictures) {
        for (const Diagram::Node& node : each.rest.nodes) {
            if (each.id == picture && node.item.shape == Shape::Cell) {
                cells += node.item.label.leftJustified(1);
            }
        }
    }
    return cells;
}

class BeyondSatTest : public QObject {
    Q_OBJECT

private slots:

    static void depqbfAgreesWithAllThreeMethods() {
        InputGenerator random(110);
        std::set<int> codes;
        for (int round = 0; round < 2000; ++round) {
            const bool twoBlocks = round % 2 == 0;
            const std::string text = qdimacs(random, 6 + random.below(25), twoBlocks);
            const int code = runTool("depqbf", {}, QByteArray::fromStdString(text)).code;
            const Problem problem = readProblem(text);
            for (const Method method : twoBlocks
                                           ? std::vector{&twoQbfOneMethod, &twoQbfTwoMethod, &qdpllMethod}
                                           : std::vector{&qdpllMethod}) {
                const Answer answer = run(
                    problem, Options{.method = method}.with(presetOption, idAt<Preset>(2 * random.below(2))));
                QVERIFY2(code == (answer.verdict == Verdict::Satisfiable ? 10 : 20), text.c_str());
            }
            codes.insert(code);
        }
        QCOMPARE(codes, (std::set{10, 20}));
    }

    static void theQdimacsAnswerIsOneThatDepqbfConfirms() {
        InputGenerator random(112);
        int moves = 0;
        for (int round = 0; round < 60; ++round) {
            const QByteArray text =
                QByteArray::fromStdString(qdimacs(random, 6 + random.below(10), round % 2 == 0));
            const QStringList ours =
                runSatlens({"solve", "-", "--format", "qdimacs"}, text).out.trimmed().split(u'\n');
            const QString verdict = runTool("depqbf", {"--qdo"}, text).out.section(u'\n', 0, 0);
            // DepQBF counts only the clauses that are no tautologies.
            QCOMPARE(ours.front().section(u' ', 0, 3), verdict.section(u' ', 0, 3));
            // The winner must still win once the values are fixed, which makes their variables existential.
            QStringList lines = QString(text).trimmed().split(u'\n');
            for (const QString& value : ours.mid(1)) {
                lines << value.mid(2);
            }
            if (ours.size() > 1 && verdict.startsWith("s cnf 0")) {
                lines[lines.indexOf(QRegularExpression("a .*"))][0] = u'e';
            }
            lines[lines.indexOf(QRegularExpression("p cnf.*"))] =
                "p cnf " + verdict.section(u' ', 3, 3) + u' ' +
                QString::number(ours.front().section(u' ', 4).toInt() + ours.size() - 1);
            QCOMPARE(runTool("depqbf", {"--qdo"}, lines.join(u'\n').toUtf8() + '\n').out.left(7),
                     verdict.left(7));
            moves += ours.size() > 1 ? 1 : 0;
        }
        QVERIFY(moves > 10);
    }

    static void depqbfAgreesOnOurQdimacs() {
        InputGenerator random(111);
        for (int round = 0; round < 40; ++round) {
            const std::string text = quantifiedFormula(random, 4, 2 + random.below(5));
            const Problem problem = readProblem(text);
            const Outcome written = runSatlens(
                {"cnf", "--format", "dimacs", "--encoding", "tseitin", "-e", QString::fromStdString(text)});
            QVERIFY2(runTool("depqbf", {}, written.bytes).code ==
                         (isTrueByExpansion(problem.formula, problem.symbols.size() - problem.spareNames)
                              ? 10
                              : 20),
                     text.c_str());
        }
    }

    static void theCommandsAnswer_data() {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<int>("code");
        QTest::addColumn<QString>("out");
        const auto row = [](const QStringList& arguments, int code, const char* out) {
            QTest::newRow(qPrintable(arguments.join(u' '))) << arguments << code << out;
        };
        row({"solve", "-e", "forall p exists q: p <-> q"}, 10, "s SATISFIABLE\nv 0\n");
        row({"solve", "--preset", "textbook", "-e", "exists p: p"}, 10, "s SATISFIABLE\nv p 0\n");
        row({"solve", "-e", "exists q forall p: p <-> q"}, 20, "s UNSATISFIABLE\n");
        row({"solve", "-e", "exists q forall p: (p | q) & !a"}, 10, "s SATISFIABLE\nv -a q 0\n");
        row({"solve", "--method", "2qbf-2", "-e", "forall p exists q: p & q"}, 20,
            "s UNSATISFIABLE\nc winning move of forall: p=0\n");
        row({"solve", "-e", "p cnf 2 2\ne 1 0\na 2 0\n1 2 0\n1 -2 0"}, 10, "s SATISFIABLE\nv 1 0\n");
        row({"prove", "-e", "exists p forall q: p | q"}, 0, "valid\nwinning move of exists: p=1\n");
        row({"classify", "-e", "forall p: p | q"}, 0, "contingent\nmodel: q=1\ncounterexample: q=0\n");
        row({"cnf", "-e", "!exists p: p & q"}, 0, "forall p: (!p | !q)\n");
        row({"cnf", "--format", "dimacs", "-e", "!exists p: p & q"}, 0,
            "c 1 p\nc 2 q\np cnf 2 1\ne 2 0\na 1 0\n-1 -2 0\n");
        row({"solve", "-e", samples::ancestors}, 10, "Who = bob\nWho = cy\n");
        row({"prove", "-e", "p. q :- q. ?- p. ?- q."}, 10, "?- p.\nyes\n?- q.\nno\n");
        row({"table", "--count", "-e", QString::fromStdString(samples::queens(4))}, 0, "2\n");
        row({"table", "--format", "csv", "-e", "!e(1, 2)"}, 0, "\"e(1,2)\",\"!e(1,2)\"\n0,1\n1,0\n");
    }
    static void theCommandsAnswer() {
        QFETCH(QStringList, arguments);
        const Outcome outcome = runSatlens(arguments);
        QTEST(outcome.out, "out");
        QTEST(outcome.code, "code");
        QCOMPARE(outcome.err, "");
    }

    static void whatDoesNotFitPointsToQdpll() {
        for (const QStringList& command : {QStringList{"solve", "--method", "cdcl"},
                                           {"solve", "--method", "2qbf-1"},
                                           {"solve", "--all"},
                                           {"table"},
                                           {"trace", "--method", "table"}}) {
            const Outcome outcome = runSatlens(command + QStringList{"-e", "exists q forall p: p <-> q"});
            QVERIFY2(outcome.code == 1 && outcome.err.contains("qdpll") && outcome.out.isEmpty(),
                     qPrintable(outcome.err));
        }
    }

    static void jsonHasTheMoveAndTheAnswers() {
        QVERIFY(
            runSatlens({"solve", "--json", "-e", "forall p exists q: p & q"})
                .out.startsWith(
                    R"({"verdict":"unsat","move":{"player":"forall","values":{"p":false}},"checked":false)"));
        QVERIFY(runSatlens({"solve", "--json", "-e", samples::ancestors})
                    .out.contains(R"("answers":[{"Who":"bob"},{"Who":"cy"}])"));
    }

    static void everyNewStepIsTracedInEveryLanguage() {
        std::set<QString> kinds;
        for (const auto& [text, method] : showcases()) {
            const QStringList arguments{
                "trace", "--json", "--method", fromUtf8(method->name), "-e", QString::fromStdString(text)};
            const QStringList english = runSatlens(arguments).out.split(u'\n', Qt::SkipEmptyParts);
            for (const char* code : {"fr", "it"}) {
                const QStringList lines =
                    runSatlens(arguments + QStringList{"--lang", code}).out.split(u'\n', Qt::SkipEmptyParts);
                QCOMPARE(lines.size(), english.size());
                for (qsizetype index = 0; index < lines.size(); ++index) {
                    const QJsonObject step = QJsonDocument::fromJson(lines[index].toUtf8()).object();
                    QVERIFY2(step["text"].toString().size() > 20 && !step["text"].toString().contains(u'%') &&
                                 lines[index] != english[index],
                             qPrintable(lines[index]));
                    kinds.insert(step["kind"].toString());
                }
            }
        }
        for (const char* kind : {"unfold", "matrix", "solution", "reduce", "model", "cover", "block",
                                 "challenge", "cut", "no-model", "exhausted", "answer"}) {
            QVERIFY2(kinds.contains(kind), kind);
        }
    }

    static void everyShowcaseIsExported_data() {
        QTest::addColumn<QString>("file");
        QTest::newRow("HTML") << "run.html";
        QTest::newRow("LaTeX") << "run.tex";
    }
    static void everyShowcaseIsExported() {
        QFETCH(QString, file);
        const bool isLatex = file.endsWith(".tex");
        if (isLatex && lacksTool("pdflatex")) {
            return;
        }
        const QTemporaryDir folder;
        for (const auto& [text, method] : showcases()) {
            const QStringList arguments{
                "export", "--method", fromUtf8(method->name), "-e", QString::fromStdString(text), "-o"};
            QCOMPARE(runSatlens(arguments + QStringList{folder.filePath(file)}).code, 0);
            if (isLatex) {
                const Outcome latex =
                    runTool("pdflatex", {"-halt-on-error", "-draftmode", "-output-directory", folder.path(),
                                         folder.filePath(file)});
                QVERIFY2(latex.code == 0, qPrintable(latex.out.right(600)));
            }
        }
    }

    static void theWindowTurnsToQdpllAndBack() {
        Driver user;
        QVERIFY(user.open("p | q", {.method = &cdclMethod}));
        QVERIFY(user.type("forall p exists q: p <-> q"));
        QCOMPARE(user.run().options().method, &qdpllMethod);
        user.press(Qt::Key_Return);
        user.choose("last");
        QVERIFY(user.settle());
        QCOMPARE(user.text("captionLine"), "True. ∃ has a winning reply to every move of ∀.");
        user.choose("method=dpll");
        QVERIFY(user.settle());
        QVERIFY(user.text("reading").contains("the method dpll is propositional"));
        user.choose("method=cdcl");
        QVERIFY(user.type("exists p: p"));
        QVERIFY(user.type("p & q"));
        QCOMPARE(user.run().options().method, &cdclMethod);
    }

    static void theGridFillsInWhileTheSolverRuns() {
        const auto run = recordRun(samples::queens(4));
        SceneBuilder scenes(run, Notation::Unicode);
        const auto boardAt = [&](StepIndex index) { return cellsOf(scenes.sceneAt(index), "grid"); };
        const auto assignments = stepsOf<AssignStep>(*run);
        QCOMPARE(boardAt(assignments[0].first - 1), "                ");
        QCOMPARE(boardAt(assignments[0].first), "●               ");
        QCOMPARE(boardAt(assignments[1].first), "●×              ");
        QCOMPARE(boardAt(run->size() - 1), "×●×××××●●×××××●×");
    }

    static void theMapFillsInRoundByRound() {
        const auto run = recordRun("forall a, b exists x: (a | x) & (b | !x)", {.method = &twoQbfOneMethod});
        SceneBuilder scenes(run, Notation::Unicode);
        QStringList maps;
        for (const auto& [index, step] : stepsOf<MessageStep>(*run)) {
            if (step.message >= Message::Block) {
                maps << cellsOf(scenes.sceneAt(index), "map");
            }
        }
        QCOMPARE(maps, (QStringList{"   1", "  ?1", "  21", "? 21", "✗ 21"}));
    }
};

const bool beyondSatIsRegistered = registerSuite<BeyondSatTest>("beyond_sat");

} // namespace

} // namespace satlens

#include "beyond_sat_test.moc"
