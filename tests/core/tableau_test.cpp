#include "core/practice/drills.h"
#include "core/practice/exercise_start.h"
#include "core/practice/mistake_history.h"
#include "core/run/pipeline.h"
#include "core/solve/tableau/checker.h"
#include "core/solve/tableau/exercise.h"
#include "core/solve/tableau/methods.h"
#include "tests/support/classroom.h"
#include "tests/support/runs.h"
#include "tests/support/suites.h"

#include <QTest>

namespace satlens {

namespace {

Tableau finishedTableau(const std::string& text, bool isSigned = false) {
    Tableau tableau(readProblem(text).formula, isSigned);
    while (!tableau.isClosed() && !tableau.nextStep().is<OpenBranchStep>()) {
        tableau.apply(tableau.nextStep());
    }
    return tableau;
}

/// Writes each line as its sign, its formula and the number of its source.
QStringList linesIn(const std::string& text, bool isSigned = false) {
    const Problem problem = readProblem(text);
    const Tableau tableau = finishedTableau(text, isSigned);
    QStringList lines;
    for (const TableauLine& line : tableau.proof().lines) {
        lines << QString("%1 %2 (%3)")
                     .arg(
                         line.formula.value ? "T" : "F",
                         toText(problem.formula, line.formula.node, problem.symbols, Notation::Ascii).c_str())
                     .arg(lineNumber(line.source));
    }
    return lines;
}

Practice tableauPractice(const std::string& text, const std::vector<std::string>& work) {
    return {std::make_shared<const Problem>(readProblem(text)),
            {},
            {findTopic("tableau").value_or(Topic()), {}, work}};
}

class TableauTest : public QObject {
    Q_OBJECT

private slots:
    static void theWorkedExampleClosesWithTwoBranches() {
        QCOMPARE(linesIn("(p | q) & !p & !q").mid(1),
                 (QStringList{"T p | q (1)", "F p (1)", "F q (1)", "T p (2)", "T q (2)"}));
        const Tableau tableau = finishedTableau("(p | q) & !p & !q");
        QVERIFY(tableau.isClosed());
        QCOMPARE(tableau.proof().closures.size(), 2U);
    }

    static void alphaGoesFirst() {
        QCOMPARE(linesIn("(p | q) & !(r | s)").mid(3),
                 (QStringList{"F r (3)", "F s (3)", "T p (2)", "T q (2)"}));
    }

    static void aNegationIsAStepOnlyWithSigns() {
        QCOMPARE(linesIn("!p"), QStringList{"F p (1)"});
        QCOMPARE(linesIn("!p", true), (QStringList{"T !p (1)", "F p (1)"}));
        QCOMPARE(linesIn("!!p"), (QStringList{"F !p (1)", "T p (1)"}));
    }

    static void aSignedProofStartsFromItsClaimAsFalse() {
        const Problem problem = readProblem("!(p -> p)");
        const SignedNode first = Tableau(problem.formula, true, true).proof().lines.front().formula;
        QVERIFY(problem.formula[first.node].op == Op::Implies && !first.value);
    }

    static void aBranchClosesOnAnyFormulaAndItsNegation() {
        for (const char* text :
             {"(a | (b | c)) & !((a | b) | c)", "!(a -> b) & !!(a -> b)", "(a <-> b) & !1"}) {
            const Tableau tableau = finishedTableau(text);
            QVERIFY2(tableau.isClosed() && tableau.proof().lines.size() == 3, text);
            QVERIFY(isClosedTableauOf(tableau.rules().formula(), tableau.proof()));
        }
    }

    static void itAgreesWithTheTruthTableWithAndWithoutSigns() {
        InputGenerator random(21);
        std::size_t refuted = 0;
        for (int round = 0; round < 3000; ++round) {
            const std::string text = '(' + exerciseFormula(random) + ") & (" + exerciseFormula(random) + ')';
            const Problem problem = readProblem(text);
            const Answer answer =
                run(problem, Options{.method = &tableauMethod}.with(signedOption, round % 2 == 0));
            QVERIFY2(answer.checked &&
                         answer.verdict == run(problem, {.method = findMethod("table")}).verdict,
                     text.c_str());
            refuted += answer.verdict == Verdict::Unsatisfiable ? 1U : 0U;
        }
        QVERIFY(refuted > 200);
    }

    /// A formula with a model has no closed tableau, so the checker must refuse whatever is offered for it.
    static void theCheckerRefusesTheTableauOfAnotherFormula() {
        InputGenerator random(22);
        std::size_t tried = 0;
        for (int round = 0; round < 2000; ++round) {
            Problem problem =
                readProblem('(' + exerciseFormula(random) + ") & (" + exerciseFormula(random) + ')');
            const Tableau tableau = finishedTableau(std::string(problem.parsedText.text()));
            if (!tableau.isClosed()) {
                QVERIFY(!isClosedTableauOf(problem.formula, tableau.proof()));
                continue;
            }
            Formula& formula = problem.formula;
            const auto node = idAt<NodeId>(random.below(formula.arenaSize()));
            if (formula[node].op == Op::Variable) {
                formula.setVariable(node, idAt<Variable>(random.below(problem.symbols.size())));
            } else if (formula[node].first != formula[node].last) {
                formula.setOp(node, std::array{Op::And, Op::Or, Op::Implies, Op::Iff}.at(random.below(4)));
            }
            if (run(problem, {.method = findMethod("table")}).verdict == Verdict::Satisfiable) {
                QVERIFY(!isClosedTableauOf(formula, tableau.proof()));
                ++tried;
            }
        }
        QVERIFY(tried > 20);
    }

    static void theCheckerRefusesEachKindOfForgery() {
        const Tableau tableau = finishedTableau("(p | q) & !p & !q");
        const auto accepts = [&](const std::function<void(TableauProof&)>& forge) {
            TableauProof proof = tableau.proof();
            forge(proof);
            return isClosedTableauOf(tableau.rules().formula(), proof);
        };
        QVERIFY(accepts([](TableauProof&) {}));
        QVERIFY(!accepts([](TableauProof& proof) { proof.closures.pop_back(); }));
        QVERIFY(!accepts([](TableauProof& proof) { proof.lines.front().formula.value = false; }));
        QVERIFY(!accepts([](TableauProof& proof) { proof.lines.back().source = TableauLineId{4}; }));
        // These close on a pair of the other branch, leave out a branch, and stack the two branches.
        QVERIFY(!accepts([](TableauProof& proof) {
            proof.closures.back() = {TableauLineId{5}, TableauLineId{2}, TableauLineId{4}};
        }));
        QVERIFY(!accepts([](TableauProof& proof) {
            proof.lines.pop_back();
            proof.closures.pop_back();
        }));
        QVERIFY(!accepts([](TableauProof& proof) { proof.lines.back().above = TableauLineId{4}; }));
    }

    static void aTableauThatOutgrowsItsLimitGivesUp() {
        std::string text = "x0";
        for (int index = 1; index < 40; ++index) {
            text += " ^ x" + std::to_string(index);
        }
        std::string reversed = "x39";
        for (int index = 38; index >= 0; --index) {
            reversed += " ^ x" + std::to_string(index);
        }
        const Answer answer =
            run(readProblem('(' + text + ") & !(" + reversed + ')'), {.method = &tableauMethod});
        QVERIFY(answer.verdict == Verdict::Unknown && answer.unknownReason == tableauIsTooLarge);
    }

    static void eachMistakeIsNamed() {
        using enum TableauMistake;
        const std::vector<std::string> split{"alpha 1 1 1", "beta 2 1 1"};
        const auto after = [&](std::vector<std::string> more) {
            more.insert(more.begin(), split.begin(), split.end());
            return more;
        };
        const std::vector<std::tuple<TableauMistake, const char*, std::vector<std::string>>> samples{
            {OtherBranch, "(p | q) & !p", after({"close 5"})},
            {NothingNew, "(p | q) & r", after({"beta 2 1 1"})},
            {SplitForAlpha, "!(p | q)", {"beta 1 0 0"}},
            {NoSplitForBeta, "p -> q", {"alpha 1 0 1"}},
            {WrongSigns, "p -> q", {"beta 1 1 1"}},
            {RuleOfOpposite, "!(p & q)", {"alpha 1 1 1"}},
            {WrongCases, "p <-> q", {"cases 1 1 0"}},
            {BetaBeforeAlpha, "(p | q) & !(r | s)", {"alpha 1 1 1", "beta 2 1 1"}},
            {MissedClosure, "(p | q) & !p", after({"answer satisfiable"})},
            {NoContradiction, "(p | q) & r", after({"close 4"})},
            {ClosedAcrossBranches, "(p | !p) & r", after({"close 4"})},
            {OpenTooEarly, "p & q", {"answer satisfiable"}},
            {ClosedTooEarly, "(p | q) & !p", after({"close 3", "answer unsatisfiable"})},
            {NoOpenBranch, "p & !p", {"alpha 1 1 1", "close 2", "answer satisfiable"}}};
        for (const auto& [mistake, text, work] : samples) {
            const Practice practice = tableauPractice(text, work);
            QVERIFY2(practice.turns().back().judgement.mistake ==
                         mistakeOf({&tableauMethod, indexOf(mistake)}),
                     text);
            QCOMPARE(practice.summary(work.size()).mistakeTotal(), 1U);
            QCOMPARE(practice.work(), work);
        }
        QCOMPARE(samples.size(), tableauExercise.mistakes.size());
    }

    static void aMistakeIsRememberedUnderItsName() {
        MistakeHistory history({"tableau/wrong-signs=1"});
        history.noteLatestTurn(tableauPractice("p -> q", {"beta 1 1 1"}));
        QCOMPARE(history.entries(), std::vector<std::string>{"tableau/wrong-signs=2"});
        QCOMPARE(history.recurring().size(), 1U);
    }

    static void drillsHaveBothOutcomesAtEachDifficulty() {
        for (const Difficulty difficulty : {Difficulty::Easy, Difficulty::Medium, Difficulty::Hard}) {
            std::set<bool> outcomes;
            for (std::uint32_t seed = 0; seed < 20; ++seed) {
                outcomes.insert(
                    finishedTableau(drillOf(findTopic("tableau").value_or(Topic()), difficulty, seed).input)
                        .isClosed());
            }
            QCOMPARE(outcomes.size(), 2U);
        }
    }
};

const bool tableauIsRegistered = registerSuite<TableauTest>("tableau");

} // namespace

} // namespace satlens

#include "tableau_test.moc"
