#include "tests/app/program.h"
#include "tests/support/formulas.h"
#include "tests/support/suites.h"

#include <QImage>
#include <QJsonDocument>
#include <QJsonObject>

#include <QTemporaryDir>
#include <QTest>
#include <QXmlStreamReader>

namespace satlens {

class CommandLineTest : public QObject {
    Q_OBJECT

private slots:
    static void prints_data() {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<int>("code");
        QTest::addColumn<QString>("out");
        const auto row = [](const QStringList& arguments, int code, const char* out) {
            QTest::newRow(qPrintable(arguments.join(u' '))) << arguments << code << out;
        };
        row({"solve", "-e", "-p & città"}, 10, "s SATISFIABLE\nv città -p 0\n");
        row({"solve", "-e", "p cnf 3 2\n1 0\n-1 2 0"}, 10, "s SATISFIABLE\nv 1 2 -3 0\n");
        row({"solve", "-e", "p & !p"}, 20, "s UNSATISFIABLE\n");
        row({"solve", "--json", "--method", "dpll", "--no-pure", "-e", "(p | q) & (!p | !q)"}, 10,
            R"({"verdict":"sat","model":{"p":true,"q":false},"checked":true,"stats":{"decisions":1,"propagations":1,"conflicts":0}})"
            "\n");
        row({"prove", "-e", "p & (p -> q) -> q"}, 0, "valid\n");
        row({"prove", "-e", "(p -> q) & q -> p"}, 10, "invalid\ncounterexample: p=0 q=1\n");
        row({"prove", "--lang", "it", "-e", "p"}, 10, "invalid\ncontroesempio: p=0\n");
        row({"cnf", "-e", "p | (q & !r)"}, 0, "(p | q) & (p | !r)\n");
        row({"cnf", "--format", "unicode", "-e", "p -> q"}, 0, "¬p ∨ q\n");
        row({"cnf", "--format", "latex", "-e", "p_1 -> wet"}, 0, "\\neg p_{1} \\lor \\mathit{wet}\n");
        row({"cnf", "--format", "dimacs", "-e", "p -> q"}, 0, "c 1 p\nc 2 q\np cnf 2 1\n-1 2 0\n");
        row({"cnf", "-e", "p -> p"}, 0, "1\n");
        row({"cnf", "-e", "p & 0"}, 0, "0\n");
        row({"cnf", "--encoding", "tseitin", "--format", "dimacs", "-e", "t1 -> q"}, 0,
            "c 1 t1\nc 2 q\nc 3 tt1\np cnf 3 4\n3 1 0\n3 -2 0\n-3 -1 2 0\n3 0\n");
        row({"solve", "--encoding", "tseitin", "-e", "!(p -> q)"}, 10, "s SATISFIABLE\nv p -q 0\n");
        row({"prove", "-e", "p -> q, p |= q"}, 0, "valid\n");
        row({"classify", "-e", "p | !p"}, 0, "valid\n");
        row({"classify", "-e", "p & !p"}, 0, "unsatisfiable\n");
        row({"classify", "-e", "p"}, 0, "contingent\nmodel: p=1\ncounterexample: p=0\n");
        row({"table", "-e", "p -> wet"}, 0,
            "p  wet  p -> wet\n0   0      1\n0   1      1\n1   0      0\n1   1      1\n");
        row({"table", "--format", "csv", "--subformulas", "--true-first", "--only", "true", "-e", "!p | q"},
            0, "p,q,!p,!p | q\n1,1,0,1\n0,1,1,1\n0,0,1,1\n");
        row({"table", "--format", "markdown", "-e", "p_1 | 0"}, 0,
            "| p\\_1 | p\\_1 ∨ ⊥ |\n| :-: | :-: |\n| 0 | 0 |\n| 1 | 1 |\n");
        row({"table", "--format", "latex", "-e", "!φ"}, 0,
            "\\begin{tabular}{c|c}\n$\\varphi$ & $\\neg \\varphi$ \\\\\n\\hline\n0 & 1 \\\\\n1 & 0 \\\\\n\\end{tabular}\n");
        row({"table", "--count", "-e", "a | b | c"}, 0, "7\n");
    }
    static void prints() {
        QFETCH(QStringList, arguments);
        const Outcome outcome = runSatlens(arguments);
        QCOMPARE(outcome.err, "");
        QTEST(outcome.out, "out");
        QTEST(outcome.code, "code");
    }

    static void refuses_data() {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<QString>("message");
        const auto row = [](const QStringList& arguments, const char* message) {
            QTest::newRow(qPrintable(arguments.join(u' '))) << arguments << message;
        };
        row({"solve", "-e", "¬A & | B"}, "Line 1, column 6: a formula must follow &\n  ¬A & | B\n       ^\n");
        row({"solve", "--lang", "it", "-e", "(p"},
            "Riga 1, colonna 1: questa parentesi non viene mai chiusa");
        row({"solve"}, "There is no input");
        row({"solve", "-e", "p |= q"}, "use “satlens prove”");
        row({"table", "-e", "p cnf 41 0"}, "41 variables, and the limit for a truth table is 40");
        row({"trace", "--method", "table", "--row", "01", "-e", "p"},
            "The row 01 must be one 0 or 1 for each variable, 1 in all");
        row({"solve", "missing.cnf"}, "Cannot read missing.cnf: No such file");
        row({"solve", "."}, "Cannot read .: it is a folder");
        row({"solve", "f", "-e", "p"}, "not both");
        row({"solve", "-e"}, "-e needs exactly one value");
        row({"solve", "-e", "p", "--fast"}, "Unexpected argument “--fast”");
        row({"solve", "-e", "p", "--method", "magic"}, "--method takes dpll");
        row({"solve", "-e", "p", "--time-limit", "-1"}, "--time-limit takes SECONDS");
        row({"solve", "-e", "p", "--order", "q"}, "names q");
        row({"solve", "-e", "p", "--restarts", "maybe"}, "--restarts takes preset|on|off");
        row({"solve", "-e", "p", "--what-if", "1=z"}, "1=z");
        row({"solve", "-e", "p", "--proof", "p.txt"}, ".drat, .lrat");
        row({"solve", "-e", "p", "--lang", "xx"}, "--lang takes en|fr|it");
        row({"slove", "f.cnf"}, "There is no command “slove”");
        row({"cnf", "--encoding", "distribute", "-e", samples::f3.c_str()},
            "31,774,470 clauses, and the limit is 100,000");
        row({"export", "-e", "p"}, "export needs -o FILE");
        row({"export", "-e", "p", "-o", "p.bmp"}, ".svg, .png, .dot");
        row({"export", "-e", "p", "-o", "p.png", "--step", "99"}, "There is no step 99");
        row({"export", "-e", "p", "-o", "no/such/folder.png"}, "Cannot write no/such/folder.png");
        row({"-e", "p | q", "--no-pure"},
            "no display, so the window cannot open. The same run as text, or as a picture of any step:\n"
            "  satlens trace -e 'p | q' --no-pure\n  satlens export -e 'p | q' --no-pure --step last");
    }
    static void refuses() {
        QFETCH(QStringList, arguments);
        QFETCH(QString, message);
        const Outcome outcome = runSatlens(arguments);
        QVERIFY2(outcome.err.startsWith("satlens: ") && outcome.err.contains(message),
                 qPrintable(outcome.err));
        QCOMPARE(outcome.out, "");
        QCOMPARE(outcome.code, 1);
    }

    static void helpAndVersionNeedNoDisplay() {
        QVERIFY(runSatlens({"--version"}).out.startsWith("SatLens 0."));
        const Outcome help = runSatlens({"--help"});
        QCOMPARE(help.code, 0);
        QVERIFY(help.out.contains("Tell every step in words"));
        QVERIFY(runSatlens({"solve", "--help"}).out.contains("Print all models, up to N"));
        QVERIFY(runSatlens({"trace", "--help", "--lang", "it"})
                    .out.contains("Non usare la regola del letterale puro"));
    }

    static void anArgumentInBracketsArrivesAsItWasTyped() {
        QCOMPARE(runSatlens({"solve", "-e", "[[]]"}).code, 20);
        QCOMPARE(runSatlens({"solve", "-e[[]]"}).code, 20);
        QCOMPARE(runSatlens({"solve", "-e", "{}"}).code, 10);
        QCOMPARE(runSatlens({"cnf", "-e", "[[pp]]"}).out, "pp\n");
        QVERIFY(runSatlens({"solve", "[[]]"}).err.contains("Cannot read [[]]:"));
        QVERIFY(runSatlens({"solve", "a", "[[]]"}).err.contains("“[[]]”"));
    }

    static void aTimeLimitIsANumberAndNothingElse() {
        for (const char* seconds : {"5", "2.5", ".5", "1e2", "inf", "Infinity"}) {
            QCOMPARE(runSatlens({"solve", "-e", "p", "--time-limit", seconds}).code, 10);
        }
        for (const char* seconds : {"2,5", "5s", " 5", "nan", "1e999"}) {
            QVERIFY2(runSatlens({"solve", "-e", "p", "--time-limit", seconds}).err.contains("takes SECONDS"),
                     seconds);
        }
    }

    static void noticesGoToStandardError() {
        const Outcome outcome = runSatlens({"solve", "-"}, "\xEF\xBB\xBFp cnf 1 1\r\n1 0\r\n0\r\n");
        QCOMPARE(outcome.out, "s SATISFIABLE\nv 1 0\n");
        QVERIFY(outcome.err.startsWith("satlens: notice: Line 3, column 1: this lone 0"));
    }

    static void autoTurnsToTseitinWithBothCounts() {
        const Outcome outcome = runSatlens({"solve", "--json", "-e", samples::f3.c_str()});
        // Seven connectives of four clauses, ten of three, and the unit clause.
        QVERIFY2(outcome.err.contains(
                     "would give 31,774,470 clauses, so Tseitin's encoding is used, which gives 59"),
                 qPrintable(outcome.err));
        QCOMPARE(QJsonDocument::fromJson(outcome.bytes).object().value("model").toObject().size(), 18);
    }

    static void traceSaysWhyAnOperatorWaitsOrIsPopped() {
        const QString told = runSatlens({"trace", "-e", "a | b & c | d -> e -> f"}).out;
        for (const char* reason :
             {"∧ binds tighter than the ∨ below it", "∧ binds tighter than the ∨ that comes next",
              "The ∨ that comes next binds just as tightly and groups to the left", "→ groups to the right",
              "The input has ended", "(→ (∨ (∨ a (∧ b c)) d) (→ e f))"}) {
            QVERIFY2(told.contains(reason), reason);
        }
    }

    static void traceRunsTheStackMachine() {
        const QString told =
            runSatlens({"trace", "--method", "table", "--row", "011", "-e", "(A & B) | C"}).out;
        for (const char* step :
             {"A pushes its value, 0.", "∧ pops 0 and 1, and pushes 0.", "∨ pops 0 and 1, and pushes 1.",
              "it is 1 in this row", "True rows: 5 of 8"}) {
            QVERIFY2(told.contains(step), step);
        }
    }

    static void aBracketEndsAListOfBoundNames() {
        QCOMPARE(runSatlens({"solve", "-e", "forall p q (p | q)"}).out,
                 runSatlens({"solve", "-e", "forall p, q: p | q"}).out);
        QCOMPARE(runSatlens({"solve", "-e", "exists p q !(p | q)"}).code, 10);
        QCOMPARE(runSatlens({"solve", "-e", "forall p p v (q)"}).out, "s SATISFIABLE\nv q 0\n");
    }

    static void aTimeLimitGivesUnknown() {
        const Outcome outcome = runSatlens({"solve", "-", "--method", "dpll", "--time-limit", "0.05"},
                                           samples::pigeonhole(14).c_str());
        QCOMPARE(outcome.out, "s UNKNOWN\n");
        QCOMPARE(outcome.code, 0);
    }

    static void traceStreamsJson() {
        const QStringList lines = runSatlens({"trace", "--json", "--no-pure", "-e", "(a -> b) & (!a | !b)"})
                                      .out.split(u'\n', Qt::SkipEmptyParts);
        QStringList fields;
        for (int step = 0; const QString& line : lines) {
            QJsonObject object = QJsonDocument::fromJson(line.toUtf8()).object();
            QCOMPARE(object.take("step").toInt(-1), step++);
            QVERIFY(!object.take("text").toString().isEmpty());
            if (object["stage"] != "parse") {
                fields << QJsonDocument(object).toJson(QJsonDocument::Compact).replace('"', "");
            }
        }
        QCOMPARE(
            fields,
            QStringList({
                "{formula:(!a | b) & (!a | !b),kind:rewrite,rule:implication,stage:eliminate}",
                "{clauses:[[!a,b],[!a,!b]],kind:start,stage:solve}",
                "{kind:decide,level:1,literal:a,scores:[{literal:a,score:1},{literal:b,score:2}],stage:solve}",
                "{clause:1,kind:propagate,level:1,literal:b,stage:solve}",
                "{clause:2,kind:conflict,stage:solve}",
                "{kind:backtrack,level:0,stage:solve}",
                "{kind:flip,level:1,literal:!a,stage:solve}",
                "{claim:sat,kind:claim,stage:check}",
                "{height:0,kind:value,stage:check}",
                "{height:1,kind:value,stage:check}",
                "{height:2,kind:value,stage:check}",
                "{height:3,kind:value,stage:check}",
                "{checked:true,kind:verdict,model:{a:false,b:false},result:satisfiable,stage:solve,verdict:sat}",
            }));
    }

    static void traceStreamsWhatCdclLearns() {
        const QString lines = runSatlens({"trace", "--json", "--method", "cdcl", "--order",
                                          samples::handbookOrder, "-e", samples::handbook})
                                  .out;
        for (const char* fields :
             {R"("kind":"resolve","variable":"x6","clause":5,"literals":["x5","x21","!x4"])",
              R"("kind":"learn","literals":["!x4","x21"],"clause":7)", R"("kind":"backjump","level":1)"}) {
            QVERIFY2(lines.contains(fields), fields);
        }
    }

    static void traceTellsTheStepsInWords() {
        QVERIFY(runSatlens({"trace", "-e", "!(p & q)"}).out.contains("De Morgan. ¬(p ∧ q) becomes ¬p ∨ ¬q."));
    }

    static void exportsEachFormat() {
        const QTemporaryDir folder;
        for (const char* name : {"step.svg", "step.png", "step.dot"}) {
            const Outcome outcome = runSatlens({"export", "-e", "p <-> q < r", "-o", folder.filePath(name)});
            QCOMPARE(
                outcome.err,
                "satlens: notice: Line 1, column 9: < compares truth values, with 0 < 1; for an implication write -> or <-\n");
            QCOMPARE(outcome.code, 0);
        }
        QXmlStreamReader svg(QByteArray::fromStdString(contentsOf(folder.filePath("step.svg"))));
        QStringList texts;
        while (!svg.atEnd()) {
            texts << (svg.readNext() == QXmlStreamReader::Characters ? svg.text().trimmed().toString()
                                                                     : QString());
        }
        QVERIFY(!svg.hasError() && texts.contains("<") && texts.contains("↔"));
        const QImage png(folder.filePath("step.png"));
        QImage blank(png.size(), png.format());
        blank.fill(Qt::white);
        QVERIFY(png.width() > 1000 && png != blank);
        const Outcome dot = runTool("dot", {"-Tplain", folder.filePath("step.dot")});
        QCOMPARE(dot.err, "");
        QCOMPARE(dot.out.count("\nnode "), 5);
    }

    /// Italian writes 0,5 where Graphviz is given 0.5.
    static void theLayoutIsTheSameUnderAnItalianLocale() {
        const QTemporaryDir folder;
        QCOMPARE(runTool("localedef", {"-i", "it_IT", "-f", "UTF-8", folder.filePath("it_IT.UTF-8")}).code,
                 0);
        const QMap<QString, QString> italian{{"LOCPATH", folder.path()}, {"LC_ALL", "it_IT.UTF-8"}};
        QVERIFY(runSatlens({"trace", "-e", "p"}, {}, italian).out.contains("Albero sintattico"));
        for (const char* name : {"it.png", "c.png"}) {
            const auto environment = *name == 'i' ? italian : QMap<QString, QString>();
            QCOMPARE(
                runSatlens({"export", "--lang", "en", "-e", samples::lecture, "-o", folder.filePath(name)},
                           {}, environment)
                    .code,
                0);
        }
        QCOMPARE(QImage(folder.filePath("it.png")), QImage(folder.filePath("c.png")));
    }

    static void missingGraphvizPluginsAreNamed() {
        const QTemporaryDir folder;
        const Outcome outcome = runSatlens({"export", "-e", "p & q", "-o", folder.filePath("p.png")}, {},
                                           {{"GVBINDIR", folder.path()}});
        QVERIFY2(outcome.err.contains("Install the package graphviz"), qPrintable(outcome.err));
        QCOMPARE(outcome.code, 1);
        QVERIFY(!QFile::exists(folder.filePath("p.png")));
    }
};

const bool commandLineIsRegistered = registerSuite<CommandLineTest>("command_line");

} // namespace satlens

#include "command_line_test.moc"
