#include "core/formula/atom_grid.h"
#include "core/formula/print.h"
#include "core/formula/traversal.h"
#include "core/read/finding.h"
#include "core/read/lists/program_reader.h"
#include "core/read/steps.h"
#include "core/run/choices.h"
#include "core/run/enumeration.h"
#include "core/run/expansion_history.h"
#include "core/solve/cdcl/methods.h"
#include "core/solve/query/steps.h"
#include "tests/support/runs.h"
#include "tests/support/suites.h"
#include <QTest>
#include <bit>

namespace satlens {

namespace {

QString expanded(const std::string& text) {
    const Problem problem = readProblem(text);
    return QString::fromStdString(toText(problem.formula, problem.symbols));
}

std::uint64_t countModels(const std::string& text) {
    return enumerateModels(readProblem(text), {.method = &cdclMethod}, 100, [](const Assignment&) {}).models;
}

/// Each propagation has a unit clause, and each answer comes after its goals.
void checkDerivations(const Timeline& run) {
    for (const auto& [index, step] : stepsOf<AssignStep>(run)) {
        const Clause reason = (*run.cnf())[step.reason];
        QVERIFY(statusOf(reason, run.solverStateAt(index - 1).assignment).unit() &&
                std::ranges::count(reason, step.literal) == 1);
    }
    const std::vector<Query::Match>& answers = run.problem().expansion->queries.at(0).answers;
    QCOMPARE(stepsOf<AnswerStep>(run).size(), answers.size());
    for (const auto& [index, step] : stepsOf<AnswerStep>(run)) {
        for (const Variable goal : answers[step.answer].goals) {
            QCOMPARE(run.solverStateAt(index).assignment[goal], Truth::True);
        }
    }
    QCOMPARE(run.answer().verdict, answers.empty() ? Verdict::Unsatisfiable : Verdict::Satisfiable);
}

/// Sorted.
QStringList answersTo(const std::string& text) {
    const auto run = recordRun(text);
    checkDerivations(*run);
    QStringList answers;
    for (const Query::Match& match : run->problem().expansion->queries.at(0).answers) {
        QStringList values;
        std::ranges::transform(match.values, std::back_inserter(values), QString::fromStdString);
        answers << values.join(u' ');
    }
    answers.sort();
    return answers;
}

std::optional<AtomGrid> gridOf(const Problem& problem, std::size_t longestSide) {
    return atomGridOf(problem.formula, problem.symbols, longestSide);
}

class ListsTest : public QObject {
    Q_OBJECT

private slots:

    static void membershipHasThreeSpellings() {
        const std::string lists = "men = [marco, luca]\nwomen = [laura, roberta]\n";
        for (const char* question : {"marco IN women", "marco in women", "women[marco]", "marco ∈ women"}) {
            QCOMPARE(expanded(lists + question), "0");
        }
        QCOMPARE(expanded(lists + "men[marco]"), "1");
    }

    static void fourQueensHaveTwoModelsAndSixHaveFour() {
        QCOMPARE(countModels(samples::queens(4)), 2U);
        QCOMPARE(countModels(samples::queens(6)), 4U);
    }

    static void annIsTheAncestorOfBobAndCy() {
        QCOMPARE(answersTo(samples::ancestors), (QStringList{"bob", "cy"}));
    }

    static void expands_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("plain");
        const auto row = [](const char* text, const char* plain) { QTest::newRow(text) << text << plain; };
        row("forall i in [1..3]: p(i)", "p(1) & p(2) & p(3)");
        row("∃x∈{a, b} x", "a | b");
        row(R"(\forall i \in 1..2: p(i, 2*i - 3))", "p(1,-1) & p(2,1)");
        row("forall i in [1..2], j in [i+1..3]: e(i, j)", "e(1,2) & e(1,3) & e(2,3)");
        row("exists i in [1..9] where i * i == 2 * i + 3 | !i < 9: p(i)", "p(3) | p(9)");
        row("exists i in [-2..2] where i<-1 | i > 0 & i != 2: p(i)", "p(-2) | p(1)");
        row("forall x, y in [b, a] where x < y: e(x, y)", "e(a,b)");
        row("odd = [1, 3]; forall i in [1..4] where i in odd | odd[i]: p(i)", "p(1) & p(3)");
        row("a = [1..2]\nb = [a, x]\nforall i in b: p(i)", "p(1) & p(2) & p(x)");
        row("forall i in []: p(i)\nexists i in [2..1]: p(i)", "1 & 0");
        row("q & exists i in [1, 2]: p(i) -> q", "q & ((p(1) -> q) | (p(2) -> q))");
        row("forall i in [1..2]: p(i)\nq(i)", "p(1) & p(2) & q(i)");
        row("!f\nf := g & r\ng := p\n | q", "!((p | q) & r)");
        row("same(i) := p(i) <-> q(i); same(1) |= same(2)", "(p(1) <-> q(1)) -> (p(2) <-> q(2))");
        row("f := [p | q]; {{f, r}, {!r}}", "(p | q | r) & !r");
        row("p(1) v q(1) ^ r", "p(1) | (q(1) & r)");
        row("atmost(1, a, b, c)", "(!a | !b) & (!a | !c) & (!b | !c)");
        row("atleast(2, [a & d, b, c]) -> e", "(((a & d) | b) & ((a & d) | c) & (b | c)) -> e");
        row("exactly(1, {a, b})", "(a | b) & (!a | !b)");
        row(R"(exactly(1, \{a, b\}))", "(a | b) & (!a | !b)");
        row("two = {a, b}; atleast(1, {two, c})", "a | b | c");
        row("atmost(0, [a])", "!a");
        row("exactly(0, []) & p", "1 & p");
        row("exactly(1,\n [a, b]\n)", "(a | b) & (!a | !b)");
        row("exactly(0,\n [\n]\n) & p", "1 & p");
        row("m = [a', b]; (exists x in m: x) + a'", "a' | b | a'");
        row("f' := a; f' + b", "a | b");
        row("atleast(1, {}) | p", "0 | p");
        row("n = [-1..1]; -1 in n, -5 in n, 1+5 in n, 2*3 - 5 in n", "1 & 0 & 0 & 1");
        row("n = [1..2]; forall i in n: i+1 in n -> p(i)", "(1 -> p(1)) & (0 -> p(2))");
        row("n = [-1, 1]; forall i in n: -i in n -> !i in n", "(1 -> !1) & (1 -> !1)");
        row("n = [1..2]; forall i in n: (i+1) in n -> p(i)", "(1 -> p(1)) & (0 -> p(2))");
        row("n = [-4, 4]; (1+1)*2 in n, -(2*(1+1)) in n, (3 in n), !(3) in n", "1 & 1 & 0 & !0");
        row("n = [-1]; p v -1 in n", "p | 1");
        row("forall i in [1..3] where (i < 2) == (i > 2): p(i)", "p(2)");
        row("{p(1), p(2)}, {!p(1)}", "(p(1) | p(2)) & !p(1)");
        row("f := a' + b(1)' * c; f", "!a | (!b(1) & c)");
        row("forall i in [1..2]: a' | p(i + 1)", "(a' | p(2)) & (a' | p(3))");
        row("q(1) | q(2); a :- q(1).", "(q(1) | q(2)) & (!q(1) | a)");
        row("b\na :- b. % why", "b & (!b | a)");
        row("atmost(0, {a})", "!a");
        row("two = [a, b]; exactly(1, two)", "(a | b) & (!a | !b)");
        row("exactly 1 i in [1..2]: p(i)", "(p(1) | p(2)) & (!p(1) | !p(2))");
        row("forall q: exists i in [1..2]: p(i) ^ q", "forall q: ((p(1) ^ q) | (p(2) ^ q))");
        row("p_1(a_b, α) | wet(-1)", "p_1(a_b,α) | wet(-1)");
        row("rain. wet :- rain. slip :- wet, ice.", "rain & (!rain | wet)");
        row("a(X) :- b(X).\nb(1) | b(2)", "(!b(1) | a(1)) & (!b(2) | a(2)) & (b(1) | b(2))");
    }
    static void expands() {
        QFETCH(QString, text);
        QTEST(expanded(text.toStdString()), "plain");
        QTEST(expanded(expanded(text.toStdString()).toStdString()), "plain");
        QTEST(expanded(reprinted(text.toStdString(), Notation::Latex).toStdString()), "plain");
        // What is shown unfolding ends in what is solved.
        const Problem problem = readProblem(text.toStdString());
        ExpansionHistory history(*problem.expansion);
        history.seek(static_cast<std::uint32_t>(problem.expansion->steps));
        const auto bare = [](const std::string& printed) {
            return QString::fromStdString(printed).remove(u'(').remove(u')');
        };
        QCOMPARE(bare(toText(history.formula(), history.symbols())),
                 bare(toText(problem.formula, problem.symbols)));
    }

    static void textThatWasValidKeepsItsMeaning() {
        for (const auto& [text, plain] : {std::pair{"men = [marco, luca]", "men <-> (marco & luca)"},
                                          {"in & where | exactly", "(in & where) | exactly"},
                                          {"p v(q)", "p | q"},
                                          {"not(p)", "!p"},
                                          {"x = [0, 1]\ny", "(x <-> (0 & 1)) & y"},
                                          {"p\n(q)", "p & q"}}) {
            QCOMPARE(expanded(text), plain);
            QVERIFY(!readProblem(text).expansion);
        }
    }

    static void refuses_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<Finding>("finding");
        // The place is between « and ».
        const auto row = [](const char* text, Finding finding) { QTest::newRow(text) << text << finding; };
        row("men = [a]\nforall x in «mne»: p(x)", Finding::UnknownList);
        row("«women»[a]", Finding::UnknownList);
        row("f := forall x in []: x in «none»\np", Finding::UnknownList);
        row("forall i in [1] where i in «m»: p(i)", Finding::UnknownList);
        row("p(1, 2) & «p(1)»", Finding::WrongArity);
        row("p(a) & «p»", Finding::WrongArity);
        row("«f(1, 2)»\nf(i) := p(i)", Finding::WrongArity);
        row("parent(a, b). ?- «parent(X)».", Finding::WrongArity);
        row("f := p & «f»\nq", Finding::CircularDefinition);
        row("f := g\ng := !«f»\nf", Finding::CircularDefinition);
        row("a := [b]\nb := [«a»]\nx in a", Finding::CircularDefinition);
        row("n = [1..2]\n«n = [3]»\np", Finding::DefinedTwice);
        row("n = [1..2]\np & «n»", Finding::ListAsFormula);
        row("forall i, j in [1..2]: «i» < j -> p(i)", Finding::NumberAsFormula);
        row("forall i in [1..«n»]: p(i)", Finding::NotANumber);
        row("forall i in [1..2] where «i + 1»: p(i)", Finding::ExpectedCondition);
        row("atmost(1, «p»)", Finding::UnknownCountedList);
        row("n = [a]\nforall x «i in n»: p", Finding::MissingBoundName);
        row("n = [a]\n«exists n[a]»: p", Finding::MissingBoundName);
        row("p(1, «1 < 2»)", Finding::ExpectedValue);
        row("p(1, «)»", Finding::ExpectedValue);
        row("p(1, «2»", Finding::ExpectedSign);
        row("forall i in «:» p", Finding::ExpectedList);
        row("atmost(1, [a, b«}»)", Finding::ExpectedSign);
        row("atmost(1, {a, b«)»)", Finding::ExpectedSign);
        row("p(«1000000001»)", Finding::NumberTooLarge);
        row("p(1000000 «*» 1000000)", Finding::NumberTooLarge);
        row("p(«f»(x))", Finding::FunctionSymbol);
        row("likes(«Ann», bob).", Finding::UnboundVariable);
        row("p(X) :- «X» < 3, q(X).", Finding::UnboundVariable);
        row("p(X) :- q(X), «\\+» r(X).", Finding::NegatedGoal);
        row("p(X) :- q(X), «not» r(X).", Finding::NegatedGoal);
        row("p(a). «p(b)»\n?- p(X).", Finding::FormulaBesideQuery);
        row("p(1) & «2»", Finding::MisplacedNumber);
        row("same(x) := «forall p»: p <-> x\nsame(p)", Finding::CapturedName);
        row("forall x in [a, b]: «exists a»: a & !x", Finding::CapturedName);
        row("forall x in [a]: «exists x»: x & !a", Finding::CapturedName);
        row("(exists x: p(«x»)) -> forall x: p(x)", Finding::QuantifierNeedsList);
        row("men = [a, b]\nexactly(1, «mne»)", Finding::UnknownCountedList);
        row("men = [a]\n?- «men(X)».", Finding::ListAsFormula);
        row("?- X is «7» // 2.", Finding::SignInComment);
        row("even(X) :- n(X), Y is «X» % 2, Y == 0.\nn(7).", Finding::SignInComment);
        row("forall i in [1..4] where 0 == «i» % 2: p(i)\nq", Finding::SignInComment);
        row("forall i in [1..4]: p(«i» % 2)", Finding::SignInComment);
        row("forall i, j, k in [1..2] where i == j «==» k: p(i, j, k)", Finding::ChainedComparison);
        row("forall i in [1..3] where 1 <= i «<=» 2: p(i)", Finding::ChainedComparison);
        row("forall i in [1..3] where (i < 2) «!=» i: p(i)", Finding::ChainedComparison);
        row("?- X in [1..2], 0 < X «=<» 1.", Finding::ChainedComparison);
        row("forall i in [1..3] where i > 1 «^» i < 3: p(i) v q", Finding::AmbiguousSign);
        row("forall i in [1..3] where i == 1 «v» i == 3: p(i)", Finding::AmbiguousSign);
        row("forall i in [1..4] where i in «[»1, 2]: p(i)", Finding::ExpectedListName);
        row("m = [a]; «-»a in m", Finding::NotANumber);
        row("m = [a]; w = [b]; all(m) := forall x in «m»: x; all(w)", Finding::MemberAsList);
        row("m = [a]; f(l) := atmost(1, «l»); f(m)", Finding::MemberAsList);
        row("m = [1]; forall m, i in [1..2] where i in «m»: p(i)", Finding::MemberAsList);
        row("n(1). ok(X) :- n(X), X < «2».0.", Finding::BadLiteral);
        row("n(1). ok(X) :- n(X), X >= «0».1.", Finding::BadLiteral);
        row("n = [1..2]; forall i, j in n where i < j in «n»: p(i, j)", Finding::ChainedComparison);
        row("a«,» b :- c.", Finding::SeveralHeads);
        row("c.\na(1)«;» b :- c.", Finding::SeveralHeads);
        row("f := a & b; c :- «f».", Finding::NamedFormulaInRule);
        row("a. b. c :- a «∧» b.", Finding::ExpectedSign);
        row("atmost(1, []«,» a)", Finding::ExpectedSign);
        row("p(«'»Ann').", Finding::ExpectedValue);
        row("p(1) & «@»", Finding::UnknownSymbol);
        row("A«(»B -> C)", Finding::MissingOperator);
        row("p «(»q)", Finding::MissingOperator);
        row("«forall i in [1..5000001]»: p(i)", Finding::ExpansionClauses);
        row("«forall i in [1..2500001]»: p(i) & q(i)", Finding::ExpansionClauses);
        row("«atmost 20 i in [1..60]»: p(i)", Finding::ExpansionClauses);
        row("«exists i, j in [1..1000000000]»: p(i, j)", Finding::ExpansionNodes);
        row("«forall i, j, k in [1..1000] where i + j == 0»: p(k)", Finding::ExpansionTries);
    }
    static void refuses() {
        QFETCH(QString, text);
        const std::string bytes = QString(text).remove(u'«').remove(u'»').toStdString();
        const Diagnostic error = refusalOf([&] { readProblem(bytes); });
        QTEST(error.finding, "finding");
        const TextRange place = error.place.value_or(TextRange());
        QCOMPARE(QString::fromStdString(bytes.substr(0, place.begin) + "«" + std::string(place.in(bytes)) +
                                        "»" + bytes.substr(place.end)),
                 text);
    }

    static void likelySlipsGetANotice() {
        for (const auto& [text, finding] :
             {std::pair{"p(a). ?- p(X), dif(X, a).", Finding::UnknownPredicate},
              {"forall i in [1..3]: p_i", Finding::UnusedListVariable},
              {"forall i in [1..3]: p_i | q(i)", Finding::SubscriptIsName},
              {"forall i, j in [1..3]: p_{1,j} | q(i, j)", Finding::SubscriptIsName},
              {"f(x) := p(x), q(x); f(1)", Finding::ListVariableOutOfScope},
              {"forall i in [1..2]: p(i, x_i)", Finding::SubscriptIsName},
              {"man(socrates).\nman(X) -> mortal(X)", Finding::StrayConstant},
              {"f(x, y) := x != y -> p(x, y); f(a, b)", Finding::MembersAsFormulas},
              {"forall p exists q:\np | q\np | !q", Finding::FreeBehindQuantifier},
              {"forall i in [1..4] where i != j: p(i)", Finding::StrayConstant},
              {"n = [1..3]; exactly(1, {p(i) | i in n})", Finding::StrayConstant},
              {"n = [1..3]; exactly(1, p(n))", Finding::ListAsArgument},
              {"forall x, y in [a, b]: p(x) & p(y) -> x = y", Finding::MembersAsFormulas},
              {"forall x in [a, b]: p(x) -> a = x", Finding::MembersAsFormulas},
              {"forall i in [1..3]: p(i), q(i)", Finding::ListVariableOutOfScope},
              {"c = {r, g}\nforall x, y in c: x != y -> d(x, y)", Finding::MembersAsFormulas}}) {
            const Problem problem = readProblem(text);
            QVERIFY2(problem.notices.size() == 1 && problem.notices.front().finding == finding, text);
        }
        for (const char* text : {"(forall p: p | q) & p", "forall p: p | q\nexists p: p", "forall p: p |= p",
                                 "men = [a]; women = [b]; a in women", "f(a, b) := a -> b; f(b, a)",
                                 "atmost(1, [])", "forall p: p | q\nforall p in [a, b]: p",
                                 "f := forall p: p | q\np & f", "forall a in [x, y]: is_a(a, b)", "on(A, B)",
                                 "f(x) := exists i in [1] where x == red: p(i); f(red)"}) {
            QVERIFY2(readProblem(text).notices.empty(), text);
        }
        QVERIFY(readProblem(samples::queens(4)).notices.empty() &&
                readProblem(samples::ancestors).notices.empty());
    }

    static void aRuleWithoutEndCanBeStopped() {
        int polls = 10;
        QCOMPARE(refusalOf([&] {
                     readProblem("n(0). n(X + 1) :- n(X). ?- n(3).", {}, Budget([&] { return --polls < 0; }));
                 }).finding,
                 Finding::ExpansionStopped);
    }

    static void theForecastCountsWhatIsMade() {
        for (
            const std::string& text :
            {samples::queens(5),
             std::string(
                 "forall i in [1..3]: exactly 2 j in [1..5]: p(i, j)\nf(i) := a(i) & b(i)\nforall i in [1..4]: f(i)")}) {
            const Problem problem = readProblem(text);
            QCOMPARE(
                problem.expansion->forecast.clauses,
                static_cast<double>(chainOperands(problem.formula, problem.formula.root(), Op::And).size()));
            QVERIFY(problem.expansion->forecast.nodes >= static_cast<double>(problem.formula.arenaSize()));
        }
        QCOMPARE(forecastExpansion(ProgramReader("forall i in [1..5000000]: p(i)").read().value_or(Program()))
                     .clauses,
                 5e6);
    }

    static void countsHaveTheRightModels() {
        for (unsigned formulas = 1; formulas <= 6; ++formulas) {
            for (int bound = 0; bound <= 7; ++bound) {
                for (const QString word : {"atmost", "atleast", "exactly"}) {
                    const QString text = QString("forall i in [1..%1]: p(i) | 1\n%2 %3 i in [1..%1]: p(i)")
                                             .arg(formulas)
                                             .arg(word)
                                             .arg(bound);
                    const Problem problem = readProblem(text.toStdString());
                    const QString table = truthTable(problem.formula, formulas);
                    for (unsigned row = 0; row < 1U << formulas; ++row) {
                        const int ones = std::popcount(row);
                        QCOMPARE(table[row] == u'1', ones == bound || (word == "atmost" && ones < bound) ||
                                                         (word == "atleast" && ones > bound));
                    }
                }
            }
        }
    }

    static void everyMethodTakesTheExpansion() {
        for (const Method method : methodTable()) {
            const auto run =
                recordRun("forall i in [1..2]: p(i) -> p(i + 1)\np(1) & p(2) & p(3)", {.method = method});
            QCOMPARE(run->answer().verdict, Verdict::Satisfiable);
            QCOMPARE(stepsOf<ExpandStep>(*run).size(), 2U);
        }
    }

    static void optionsNameAtoms() {
        const Problem problem = readProblem(samples::queens(4));
        const ResolvedOptions resolved = resolveOptions({.order = "queen(2, 4), !queen(1,1)"}, problem);
        const std::vector<Literal>& order = resolved.order;
        QVERIFY(resolved.misfits.empty());
        QCOMPARE(literalText(order.at(0), problem.symbols) + literalText(order.at(1), problem.symbols),
                 "queen(2,4)!queen(1,1)");
    }

    static void queriesTakeTestsListsAndSums() {
        QCOMPARE(answersTo("p(a). p(b). ?- p(X), p(Y), X \\= Y."), (QStringList{"a b", "b a"}));
        QCOMPARE(answersTo("n(X) :- X in [1..4]. ?- n(X), n(X + 2), Y is X * 10."),
                 (QStringList{"1 10", "2 20"}));
        QCOMPARE(answersTo("?- X in [1..4], Y = X + 1, Y =< 4, Y =\\= 3, X \\== 9, X =:= X."),
                 (QStringList{"1 2", "3 4"}));
        QCOMPARE(answersTo("e(a, b). e(a, c). ?- e(X, _)."), QStringList{"a"});
        QCOMPARE(answersTo("e(a, b). e(c, c). ?- e(X, X)."), QStringList{"c"});
        QCOMPARE(answersTo("e(a, b). ?- e(a, b)."), QStringList{""});
        QCOMPARE(answersTo("p :- p. ?- p."), QStringList());
        QCOMPARE(answersTo("?- p(X)."), QStringList());
    }

    static void queriesFindEveryPathAndDeriveItByPropagation() {
        InputGenerator random(107);
        const std::array recursions{"e(X, Y), path(Y, Z).", "path(X, Y), e(Y, Z).",
                                    "path(X, Y), path(Y, Z)."};
        for (int round = 0; round < 300 && !QTest::currentTestFailed(); ++round) {
            constexpr std::size_t nodes = 6;
            std::set<std::pair<std::size_t, std::size_t>> paths;
            std::string text = std::string("path(X, Z) :- ") + recursions.at(random.below(3)) +
                               "\npath(X, Y) :- e(X, Y).\n?- path(A, B).\n";
            for (std::size_t edges = random.below(10); edges > 0; --edges) {
                const auto [from, to] = *paths.insert({random.below(nodes), random.below(nodes)}).first;
                text += "e(" + std::to_string(from) + ", " + std::to_string(to) + ").\n";
            }
            QStringList expected;
            for (std::size_t step = 0; step < nodes * nodes * nodes; ++step) {
                const std::size_t via = step / (nodes * nodes);
                const std::pair ends{step / nodes % nodes, step % nodes};
                if (paths.contains({ends.first, via}) && paths.contains({via, ends.second})) {
                    paths.insert(ends);
                }
            }
            for (const auto& [from, to] : paths) {
                expected << QString("%1 %2").arg(from).arg(to);
            }
            QCOMPARE(answersTo(text), expected);
        }
    }

    static void aGridHasItsRowsAndColumnsInOrder() {
        const AtomGrid grid =
            gridOf(readProblem(
                       "forall i in [10, -1, 9, -2], x in [b, a], d in [1..2]: cell(i, x, d) | other(i, 1)"),
                   3)
                .value_or(AtomGrid());
        QCOMPARE(grid.predicate, "cell");
        QCOMPARE(grid.rows, (std::vector<std::string>{"-2", "-1", "9"}));
        QCOMPARE(grid.columns, (std::vector<std::string>{"a", "b"}));
        QVERIFY(grid.isCut && grid.cells.at({2, 1}).size() == 2);
        QVERIFY(!gridOf(readProblem("p(1) & p(2)"), 3));
    }
};

const bool listsIsRegistered = registerSuite<ListsTest>("lists");

} // namespace

} // namespace satlens

#include "lists_test.moc"
