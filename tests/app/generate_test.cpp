#include "app/lesson/instance_request.h"
#include "core/run/enumeration.h"
#include "core/solve/cdcl/methods.h"
#include "tests/app/driver.h"
#include "tests/app/program.h"
#include "tests/support/formulas.h"
#include "tests/support/suites.h"
#include <QComboBox>
#include <QPushButton>
#include <QRegularExpression>
#include <QSpinBox>
#include <QTest>

namespace satlens {

namespace {

InstanceRequest recipeFor(FamilyId family, std::vector<std::uint32_t> numbers, std::uint32_t seed = 0) {
    return {&familyTable()[indexOf(family)], std::move(numbers), seed};
}

std::uint64_t modelsOf(const std::string& text) {
    return enumerateModels(readProblem(text), {.method = &cdclMethod}, 1'000'000, [](const Assignment&) {})
        .models;
}

class GenerateTest : public QObject {
    Q_OBJECT

private slots:
    static void theFamiliesHaveTheirKnownNumbersOfModels() {
        using enum FamilyId;
        const std::vector<std::pair<InstanceRequest, std::uint64_t>> cases{
            {recipeFor(Queens, {1}), 1},           {recipeFor(Queens, {3}), 0},
            {recipeFor(Queens, {4}), 2},           {recipeFor(Queens, {5}), 10},
            {recipeFor(Queens, {8}), 92},          {recipeFor(Pigeonhole, {4, 5}), 0},
            {recipeFor(Pigeonhole, {4, 4}), 24},   {recipeFor(Colouring, {4, 6, 3}), 0},
            {recipeFor(Colouring, {4, 6, 4}), 24}, {recipeFor(Colouring, {4, 5, 3}, 7), 6},
            {recipeFor(Colouring, {3, 0, 2}), 8},  {recipeFor(Parity, {2}), 0},
            {recipeFor(Parity, {9}, 3), 0},        {recipeFor(Random, {5, 1, 3}), 28},
            {recipeFor(Ordering, {2}), 0},         {recipeFor(Ordering, {5}), 0},
            {recipeFor(Factoring, {4}), 1},        {recipeFor(Factoring, {7}), 0},
            {recipeFor(Factoring, {15}), 1},       {recipeFor(Factoring, {36}), 4},
            {recipeFor(Factoring, {143}), 2},      {recipeFor(Factoring, {251}), 0}};
        for (const auto& [request, models] : cases) {
            QVERIFY2(modelsOf(request.dimacs()) == models, request.command().c_str());
            QVERIFY(readProblem(request.dimacs()).notices.empty());
            QCOMPARE(request.family->literalCount(request.numbers),
                     request.family->make(request.numbers, request.seed).cnf.literalCount());
            // A formula knows only the variables that it holds.
            QCOMPARE(modelsOf(request.formula()), request.family->id == Random ? 7 : models);
        }
    }

    static void parityFailsOnlyByItsLastClause() {
        const std::string text = recipeFor(FamilyId::Parity, {6}, 2).dimacs();
        QCOMPARE(modelsOf(text.substr(0, text.rfind('\n', text.size() - 2))), 32);
    }

    static void anOrderFailsOnlyByItsLastClause() {
        // These are the orders of three elements in which the third lies below both others.
        const std::string text = recipeFor(FamilyId::Ordering, {3}).dimacs();
        QCOMPARE(modelsOf(text.substr(0, text.rfind('\n', text.size() - 2))), 3);
    }

    static void aSeedFixesTheInstance() {
        const auto clauses = [](const char* seed) {
            return runSatlens({"generate", "random", "20", "85", "--seed", seed}).out.section(u'\n', 1);
        };
        QVERIFY(clauses("1").startsWith("p cnf 20 85\n"));
        QCOMPARE(clauses("1"), clauses("1"));
        QVERIFY(clauses("1") != clauses("2"));
        // Teachers hand out seeds, so an instance must never change.
        QCOMPARE(
            runSatlens({"generate", "random", "--width", "2", "5", "3", "--seed", "4"}).out,
            "c satlens generate random --variables 5 --clauses 3 --width 2 --seed 4\np cnf 5 3\n-2 5 0\n-2 3 0\n-1 -3 0\n");
    }

    static void badNumbersAreNamed() {
        const QList<std::pair<QStringList, QString>> cases{
            {{}, "generate needs a family. The families are random, pigeonhole"},
            {{"sudoku"}, "There is no family “sudoku”"},
            {{"random", "3", "5", "4"}, "--width takes a whole number from 1 to 3, not “4”"},
            {{"colouring", "4", "7"}, "--edges takes a whole number from 0 to 6"},
            {{"queens", "--holes", "3"}, "Unexpected argument “--holes”. The family queens takes --size."},
            {{"queens", "4", "4"}, "Unexpected argument “4”"},
            {{"pigeonhole", "1000"}, "1002001000 literals; the limit is 15000000"}};
        for (const auto& [arguments, message] : cases) {
            Outcome outcome = runSatlens(QStringList{"generate"} + arguments);
            QVERIFY2(outcome.code == 1 && outcome.out.isEmpty() &&
                         outcome.err.remove(QRegularExpression(R"(,(?=\d))")).contains(message),
                     qPrintable(outcome.err));
        }
    }

    static void theDialogMakesTheSameInstance() {
        Driver user;
        user.inDialog([](QDialog& dialog) {
            dialog.findChild<QComboBox*>()->setCurrentText("Pigeonhole");
            dialog.findChild<QSpinBox*>()->setValue(1000);
            const bool refused = !dialog.findChild<QPushButton*>("addButton")->isEnabled();
            dialog.findChild<QSpinBox*>()->setValue(2);
            dialog.done(refused ? QDialog::Accepted : QDialog::Rejected);
        });
        user.choose("generate");
        QVERIFY(user.settle());
        QCOMPARE(user.part<Editor>().toPlainText(),
                 runSatlens({"generate", "pigeonhole", "2", "--format", "formula"}).out);
        QCOMPARE(user.run().answer().verdict, Verdict::Unsatisfiable);
    }
};

const bool generateIsRegistered = registerSuite<GenerateTest>("generate");

} // namespace

} // namespace satlens

#include "generate_test.moc"
