#include "app/export/tex/tex.h"
#include "app/input/text_file.h"
#include "app/lesson/lesson_file.h"
#include "app/panes/scene/equation_view.h"
#include "app/panes/text_line.h"
#include "app/scenes/formula/rule_letters.h"
#include "app/steps/scene_builder.h"
#include "app/window/menus.h"
#include "app/window/problem/steering_menus.h"
#include "tests/app/driver.h"
#include "tests/app/program.h"
#include "tests/support/runs.h"
#include "tests/support/suites.h"

#include <QApplication>
#include <QJsonDocument>
#include <QJsonObject>
#include <QMenu>
#include <QTemporaryDir>
#include <QTest>

namespace satlens {

namespace {

QList<QJsonObject> stepsAfterParsing(const QStringList& arguments) {
    QList<QJsonObject> steps;
    for (const QByteArray& line : runSatlens(QStringList{"trace", "--json"} + arguments).bytes.split('\n')) {
        if (const QJsonObject step = QJsonDocument::fromJson(line).object();
            !step.isEmpty() && step["stage"] != "parse") {
            steps << step;
        }
    }
    return steps;
}

/// Opens the menu of laws at the first node with this label, and picks the entry that starts with `law`.
bool chooseLaw(Driver& user, const QString& label, const QString& law) {
    const std::vector<Sprite>& sprites = user.part<Canvas>("formulaCanvas").figure().sprites;
    const auto node =
        std::ranges::find(sprites, label, [](const Sprite& sprite) { return sprite.item.label; });
    popUp(user.part<SteeringMenus>().menuFor(node == sprites.end() ? Link() : node->item.link), {});
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    for (QAction* entry : menu ? menu->actions() : QList<QAction*>()) {
        if (entry->text().startsWith(law)) {
            entry->trigger();
            return user.settle();
        }
    }
    return false;
}

QString cardTextOf(const Scene& scene) {
    return stringListOf(scene.pictures.at(1).rest.lines,
                        [](const Diagram::Node& line) { return plainTextOf(line.text); })
        .join(u' ')
        .simplified();
}

} // namespace

class DerivationTest : public QObject {
    Q_OBJECT

private slots:
    static void deriveGivesALineAFormula() {
        const Outcome outcome = runSatlens({"derive", "-e", "!(p & q) -> r"});
        QCOMPARE(outcome.code, 0);
        QCOMPARE(outcome.out, "    !(p & q) -> r\n"
                              "<=> !!(p & q) | r       # Implication\n"
                              "<=> (p & q) | r         # Double negation, NNF\n"
                              "<=> (p | r) & (q | r)   # Distribution, CNF (not valid)\n");
        QCOMPARE(runSatlens({"derive", "-e", "!(x1 | x_2)", "--to", "nnf", "--format", "unicode"}).out,
                 "  ¬(x₁ ∨ x₂)\n≡ ¬x₁ ∧ ¬x₂    # De Morgan, NNF\n");
        QCOMPARE(
            runSatlens({"derive", "-e", "a & !a", "--to", "dnf", "--format", "markdown"}).out,
            "| | Formula | Rule |\n|---|---|---|\n|   | a ∧ ¬a | NNF, DNF |\n| ≡ | ⊥      | Contradiction, DNF (unsatisfiable) |\n");
    }

    static void deriveKeepsTheQuantifiersInFront() {
        QCOMPARE(runSatlens({"derive", "-e", "forall p: p -> q"}).out.section(u'\n', 1, 1),
                 "<=> forall p: (!p | q)   # Implication, NNF, CNF");
    }

    static void aDerivationInLatexCompiles() {
        if (lacksTool("pdflatex")) {
            return;
        }
        const QTemporaryDir folder;
        const QString lines =
            runSatlens({"derive", "-e", "(B_{1,1} & !umbrella) <-> (wet_grass | x2 | slippery_road)",
                        "--format", "latex", "--lang", "fr"})
                .out;
        QVERIFY(lines.contains("B_{1,1}") && lines.contains("x_{2}"));
        const QString document =
            R"(\documentclass{article}\usepackage{amsmath}\begin{document})" + lines + R"(\end{document})";
        const Outcome outcome =
            runTool("pdflatex", {"-halt-on-error", "-output-directory", folder.path()}, document.toUtf8());
        QCOMPARE(outcome.code, 0);
        QVERIFY2(!outcome.out.contains("Overfull"), qPrintable(outcome.out));
    }

    static void optionsThatContradictEachOtherAreRefused() {
        for (const QStringList& more :
             {QStringList{"--to", "dnf"}, {"--pace", "line"}, {"--rewrite", "1=xor"}}) {
            const Outcome outcome =
                runSatlens(QStringList{"trace", "-e", "a ^ b", "--style", "passes"} + more);
            QVERIFY(outcome.code != 0 && outcome.err.contains("--style passes goes only to CNF"));
        }
        QVERIFY(runSatlens({"derive", "-e", "a ^ b", "--rewrite", "1=xor@x"}).err.contains("1=xor@x"));
    }

    static void theTraceMarksEachForm() {
        const QList<QJsonObject> steps = stepsAfterParsing({"-e", "!(a & b) & c", "--to", "dnf"});
        const auto column = [&](const char* field) {
            return stringListOf(steps, [&](const QJsonObject& step) { return step[field].toString(); });
        };
        QCOMPARE(column("kind"), (QStringList{"rewrite", "normal-form", "rewrite", "normal-form", "terms"}));
        QCOMPARE(column("stage"),
                 (QStringList{"de-morgan", "de-morgan", "distribute", "distribute", "simplify"}));
        QCOMPARE(column("rule"), (QStringList{"de-morgan-and", "", "distribute-and", "", ""}));
        QCOMPARE(column("form"), (QStringList{"", "nnf", "", "dnf", "dnf"}));
        QCOMPARE(steps.last()["formula"], "(!a & c) | (!b & c)");
        QCOMPARE(steps.last()["satisfiable"], true);
    }

    static void anExportLeavesOutTheParsingAndShowsTheRule() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("steps.html");
        QCOMPARE(runSatlens({"export", "-e", "!(p & q)", "--to", "nnf", "-o", path}).code, 0);
        const QString html = fromUtf8(readTextFile(path));
        QCOMPARE(html.count("<section "), 3);
        const QString slides = folder.filePath("steps.pdf");
        QCOMPARE(runSatlens({"export", "-e", "!(p & q)", "--to", "nnf", "-o", slides}).code, 0);
        const QString page = runTool("pdftotext", {"-f", "2", "-l", "2", slides, "-"}).out;
        QVERIFY2(page.contains("DE MORGAN") && page.contains("Before:"), qPrintable(page));
    }

    static void indicesAreSubscriptsInLatex() {
        QCOMPARE(texFormula("¬B₁,₁, x₂"), R"($\neg$\textit{B$_{1,1}$}, \textit{x$_{2}$})");
    }

    static void theRuleIsWrittenForTheChainAtHandInLettersThatNoVariableHas() {
        const auto cardAfter = [](const std::string& text) {
            SceneBuilder scenes(recordRun(text, optionsForClass()), Notation::Unicode);
            return cardTextOf(scenes.sceneAt(stepsOf<RewriteStep>(scenes.timeline()).at(0).first));
        };
        QCOMPARE(cardAfter("!(p & q & r & s)"), "¬(A ∧ B ∧ C ∧ D) ≡ ¬A ∨ ¬B ∨ ¬C ∨ ¬D Before:");
        QCOMPARE(cardAfter("(P & Q) | B_{1,1}"), "(Y ∧ Z) ∨ X ≡ (Y ∨ X) ∧ (Z ∨ X) Before:");
        QCOMPARE(RuleLetters(readProblem("a & x & φ").symbols)[Part::A], "①");
    }

    static void aLetterSaysExactlyWhatItsLeafIs() {
        const auto lettersAfter = [](const std::string& text, const Options& options = optionsForClass()) {
            SceneBuilder scenes(recordRun(text, options), Notation::Unicode);
            const Scene scene = scenes.sceneAt(stepsOf<RewriteStep>(scenes.timeline()).at(0).first);
            QStringList letters;
            for (const Diagram::Node& node : scene.pictures.front().rest.nodes) {
                if (node.item.isPart) {
                    letters << (node.item.joins ? "+" : node.item.tag + u'=') + node.item.label;
                }
            }
            return letters.join(u' ');
        };
        QCOMPARE(lettersAfter("!(p & !q)"), "¬A=¬p B=¬q");
        QCOMPARE(lettersAfter("p | q | (r & s)"), "A=p +q B=r A=p +q C=s");
        QCOMPARE(lettersAfter("(p -> q) & (r -> s)", {.pace = Pace::Line}), "¬A₁=¬p B₁=q ¬A₂=¬r B₂=s");
    }

    static void associativityShowsTheBracketsThatGo() {
        SceneBuilder scenes(recordRun("((p | q) | (r | !!s))"), Notation::Unicode);
        const Scene scene = scenes.sceneAt(stepsOf<RewriteStep>(scenes.timeline()).at(1).first);
        QCOMPARE(plainTextOf(scene.premise), "(p ∨ q) ∨ (r ∨ s)");
        QCOMPARE(plainTextOf(scene.headline), "p ∨ q ∨ r ∨ s");
        QCOMPARE(cardTextOf(scene), "(A ∨ B) ∨ (C ∨ D) ≡ A ∨ B ∨ C ∨ D Before:");
    }

    static void aLineStrikesWhatItsOwnRuleTakesOut() {
        SceneBuilder scenes(recordRun("(p -> p) & (q | q)", optionsForClass()), Notation::Unicode);
        const Scene scene = scenes.sceneAt(stepsOf<ClosingStep>(scenes.timeline()).at(0).first);
        QStringList struck;
        for (std::size_t line = 0; line < scene.lists.front().rowCount; ++line) {
            ListRow row = scene.lists.front().row(line);
            std::erase_if(row.text, [](const Span& span) { return !span.struck; });
            struck << (row.text.empty() ? QStringList()
                                        : QStringList{row.detail + ": " + plainTextOf(row.text)});
        }
        QCOMPARE(struck, (QStringList{"Tautology: (¬p ∨ p)", "Repeated literal: q"}));
    }

    static void aSeparatorIsNotShownAsAConnective() {
        const auto lineOf = [](const std::string& text) {
            return plainTextOf(SceneBuilder(recordRun(text), Notation::Unicode).sceneAt(0).headline);
        };
        QCOMPARE(lineOf("!a|b|c, a|c|d"), "¬a ∨ b ∨ c, a ∨ c ∨ d");
        QCOMPARE(lineOf("a | b\nc -> d |= e <-> f"), "a ∨ b, c → d ⊨ e ↔ f");
    }

    static void aNewProblemIsInTheTextbookStyleAndThePassesAreOneClickAway() {
        Driver user;
        user.choose("newLesson");
        QVERIFY(user.type("p <-> q"));
        QCOMPARE(stepsOf<RewriteStep>(user.run()).size(), 3U);
        user.choose("to=dnf");
        QVERIFY(user.settle() && user.run()[user.run().size() - 1].is<ClosingStep>());
        user.choose("style=passes");
        QVERIFY(user.settle());
        QCOMPARE(stepsOf<RewriteStep>(user.run()).at(0).second.rule, Rule::IffAsXor);
        QVERIFY(lessonJson(user.window().lesson().snapshot()).contains("\"format\": 1"));
    }

    static void theDerivationMarksWhatChanged() {
        SceneBuilder scenes(recordRun("r & (p -> q) & (p -> q)", optionsForClass()), Notation::Unicode);
        const ListPanel list =
            scenes.sceneAt(stepsOf<ClosingStep>(scenes.timeline()).at(0).first).lists.at(0);
        const auto partsOf = [&](std::size_t row, const auto& isMarked) {
            RichText text = list.row(row).text;
            std::erase_if(text, std::not_fn(isMarked));
            return plainTextOf(text);
        };
        QCOMPARE(plainTextOf(list.row(1).text), "r ∧ (¬p ∨ q) ∧ (p → q)");
        QCOMPARE(list.row(1).detail, "Implication");
        QCOMPARE(partsOf(1, [](const Span& span) { return span.tone == Tone::Accent; }), "(¬p ∨ q)");
        QCOMPARE(partsOf(5, [](const Span& span) { return span.struck; }), "(¬p ∨ q)");
        QCOMPARE(plainTextOf(list.row(4).text), "Conjunctive normal form.");
    }

    static void aChosenLawIsAWhatIfThatIsSavedAndCanBeUndone() {
        Driver user;
        user.setSpeed(8);
        QVERIFY(user.open("p | (p & q & r) | s", optionsForClass()));
        QVERIFY(chooseLaw(user, "∧", "Absorption"));
        QCOMPARE(user.part<EquationView>().accessibleName(), "p ∨ (p ∧ q ∧ r) ∨ s ≡ p ∨ s");
        QCOMPARE(user.run().answer().verdict, Verdict::Satisfiable);

        const Lesson saved = user.window().lesson().snapshot();
        QVERIFY(lessonJson(saved).contains("\"format\": 3"));
        QVERIFY(lessonIn(lessonJson(saved).toStdString(), {}) == saved);
        QCOMPARE(saved.problem().setup.options.rewrites, "1=absorption@2");
        QCOMPARE(saved.problem().setup.runs.size(), 2U);

        QVERIFY(chooseLaw(user, "p", "Undo"));
        QCOMPARE(user.run()[user.player().step()].get<RewriteStep>().rule, Rule::DistributeOr);

        QVERIFY(user.open("p | (p & q & r) | s", optionsForClass()));
        QVERIFY(chooseLaw(user, "∧", "Absorption"));
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user.settle());
        QCOMPARE(user.run().options().rewrites, "");
    }

    static void anExerciseKeepsTheFormOfItsDemonstration() {
        Driver user;
        Options options = optionsForClass();
        options.target = NormalForm::Dnf;
        QVERIFY(user.open("(p | q) & (r -> s)", options));
        user.choose("tryIt");
        QVERIFY(user.window().lesson().isExercise());
        QCOMPARE(std::get<RewritingExercise>(user.window().lesson().exercise().state()->shown()).target(),
                 NormalForm::Dnf);
    }

    static void aQuestionStandsUnderAPictureWithNoMarks() {
        Driver user;
        QVERIFY(user.open("!(p & !q) | (r & s)", optionsForClass()));
        user.navigator().goTo(stepsOf<RewriteStep>(user.run()).at(1).first);
        const auto marked = [&] {
            return labelsOf(user.part<Canvas>("formulaCanvas").figure(),
                            [](const Sprite& sprite) { return sprite.glow > 0 || sprite.item.isTinted(); });
        };
        QVERIFY(user.settle() && !marked().isEmpty());
        user.choose("askFirst");
        user.press(Qt::Key_Right);
        QVERIFY(user.settle() && user.demonstration().isAsking());
        QCOMPARE(marked(), QStringList());
        QVERIFY(user.part<Canvas>("ruleCanvas").figure().sprites.empty());
        user.press(Qt::Key_Left);
        QVERIFY(user.settle() && !marked().isEmpty());
    }
};

const bool derivationIsRegistered = registerSuite<DerivationTest>("derivation");

} // namespace satlens

#include "derivation_test.moc"
