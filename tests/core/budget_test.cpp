#include "core/method/method.h"
#include "core/read/attempt.h"
#include "core/run/pipeline.h"
#include "tests/support/runs.h"
#include "tests/support/suites.h"

#include <QTest>

namespace satlens {

namespace {

/// Asks for a stop once the solver has taken some steps, and counts the steps that come after that.
class Stopper : public RunObserver {
public:
    explicit Stopper(std::size_t steps) : left_(steps) {}

    bool hasAsked() const { return left_ == 0; }
    /// Some methods work for long between two steps, so enough questions from the budget end the run too.
    bool shouldStop() {
        left_ = ++questions_ > 400 ? 0 : left_;
        return hasAsked();
    }
    std::size_t lateSteps() const { return late_; }

    void record(const Step& step) override {
        late_ += hasAsked() ? 1U : 0U;
        left_ -= !hasAsked() && stageOf(step) == Stage::Solve ? 1U : 0U;
    }
    void clausesReady(std::shared_ptr<const Cnf> /*cnf*/) override {}
    void answerReady(const Answer& /*answer*/) override {}

private:
    std::size_t left_;
    std::size_t late_ = 0;
    std::size_t questions_ = 0;
};

/// Each makes some loop long: the search, one propagation, the reading of one clause, or the table.
std::vector<std::string> longInputs() {
    constexpr int size = 5000;
    std::string chain = "p cnf 5000 5000\n1 0\n";
    std::string wide = "p cnf 5000 1\n";
    for (int variable = 1; variable < size; ++variable) {
        chain.append(std::to_string(-variable))
            .append(" ")
            .append(std::to_string(variable + 1))
            .append(" 0\n");
        wide.append(std::to_string(variable)).append(" ");
    }
    return {samples::pigeonhole(12), chain, wide + "5000 0\n", samples::pigeonhole(5)};
}

} // namespace

class BudgetTest : public QObject {
    Q_OBJECT

private slots:
    static void everyMethodStopsSoonAfterItIsAsked_data() {
        QTest::addColumn<QString>("name");
        for (const Method method : methodTable()) {
            QTest::newRow(std::string(method->name).c_str())
                << QString::fromStdString(std::string(method->name));
        }
    }
    static void everyMethodStopsSoonAfterItIsAsked() {
        QFETCH(QString, name);
        constexpr std::size_t fewSteps = 1000;
        int stops = 0;
        for (const std::string& text : longInputs()) {
            const Problem problem = readProblem(text);
            for (const std::size_t steps : {1U, 50U, 3000U, 20'000U}) {
                Stopper stopper(steps);
                const Options options{.method = findMethod(name.toStdString()), .noCheck = true};
                // A method refuses the inputs that are not of its kind.
                attempt(
                    [&] { run(problem, options, &stopper, Budget([&] { return stopper.shouldStop(); })); });
                QVERIFY2(stopper.lateSteps() < fewSteps, qPrintable(QString("%1 steps late after %2 on %3")
                                                                        .arg(stopper.lateSteps())
                                                                        .arg(steps)
                                                                        .arg(text.substr(0, 16).c_str())));
                stops += stopper.hasAsked() ? 1 : 0;
            }
        }
        QVERIFY(stops > 0);
    }
};

const bool budgetIsRegistered = registerSuite<BudgetTest>("budget");

} // namespace satlens

#include "budget_test.moc"
