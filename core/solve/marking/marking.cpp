// The marking solvers find the values that the subformulas must have if the formula is true. Either can get
// stuck without a verdict.
//
//     translate the formula to a DAG of ¬ and ∧                           (dag.cpp)
//     mark the root true, and spread the marks that this forces           (marks.cpp)
//     the cubic solver goes on, for each node without a mark:
//         try it true and try it false, and spread the marks of each trial
//         if one trial clashes: the node gets the other value
//         else: keep the marks that both trials share
//     a clash means unsatisfiable, and a mark on every node means satisfiable
//
// Source: Huth and Ryan, "Logic in Computer Science", second edition, 2004, section 1.6.

#include "core/solve/marking/marks.h"
#include "core/solve/marking/methods.h"

namespace satlens {
namespace {

class Marking {
public:
    explicit Marking(const FormulaTask& task)
        : task_(task), dag_(task.formula, &task.budget), marks_(dag_, task.sink, statistics_, task.budget) {
        for (const NodeId node : dag_.changes()) {
            if (task.budget.spent()) {
                break;
            }
            report(task.sink, TranslateStep{node, dag_.imageOf(node).shared});
        }
        if (task.budget.spent()) {
            return;
        }
        marks_.mark(dag_.root(), true, MarkRule::Root, dag_.root());
        for (std::size_t index = 0; index < dag_.size(); ++index) {
            if (const auto gate = idAt<GateId>(index); isConstant(dag_[gate].op)) {
                marks_.mark(gate, dag_[gate].op == Op::True, MarkRule::Constant, gate);
            }
        }
        marks_.spread();
    }

    Answer answer() const {
        // Marks that have not been spread may still clash.
        if (task_.budget.spent()) {
            return {.statistics = statistics_};
        }
        if (marks_.isComplete()) {
            return {.verdict = Verdict::Satisfiable, .model = marks_.model(), .statistics = statistics_};
        }
        return {.verdict = marks_.hasClash() ? Verdict::Unsatisfiable : Verdict::Unknown,
                .unknownReason = markingIsStuck,
                .statistics = statistics_};
    }

    Answer answerAfterTrials() {
        for (std::size_t next = 0; next < dag_.size() && !marks_.hasClash() && !marks_.isComplete();) {
            const auto gate = idAt<GateId>(next++);
            if (marks_[gate] != Truth::Unassigned) {
                continue;
            }
            if (task_.budget.spentNow()) {
                return {.statistics = statistics_};
            }
            const std::size_t known = marks_.order().size();
            tryBothValues(gate);
            // New marks can change the trials of earlier nodes, so the loop starts again.
            next = marks_.order().size() > known ? 0 : next;
        }
        return answer();
    }

private:
    /// A trial that is a model keeps its marks.
    void tryBothValues(GateId gate) {
        std::vector<std::pair<GateId, Truth>> common;
        const std::size_t permanent = marks_.order().size();
        for (const bool value : {true, false}) {
            marks_.beginTrial(gate, value);
            marks_.spread();
            if (task_.budget.spent()) {
                return;
            }
            if (marks_.hasClash()) {
                marks_.endTrial();
                marks_.mark(gate, !value, MarkRule::Opposite, gate);
                marks_.spread();
                return;
            }
            if (marks_.isComplete() && !task_.options[noEarlyExitOption]) {
                return;
            }
            if (value) {
                for (const GateId marked : std::span(marks_.order()).subspan(permanent)) {
                    common.emplace_back(marked, marks_[marked]);
                }
            }
            std::erase_if(common, [this](const auto& mark) { return marks_[mark.first] != mark.second; });
            marks_.endTrial();
        }
        report(task_.sink, CompareStep{gate, static_cast<std::uint32_t>(common.size())});
        for (const auto& [marked, value] : common) {
            marks_.mark(marked, value == Truth::True, MarkRule::Common, gate);
        }
        if (!common.empty()) {
            marks_.spread();
        }
    }

    const FormulaTask& task_;
    Dag dag_;
    Statistics statistics_;
    Marks marks_;
};

constexpr auto cubicOptions = std::to_array<const OptionInfo*>({&noEarlyExitOption});

} // namespace

constexpr MethodInfo linearMethod{
    .name = "linear", .rival = &cubicMethod, .solveFormula = [](const FormulaTask& task) {
        return Marking(task).answer();
    }};

constexpr MethodInfo cubicMethod{
    .name = "cubic",
    .rival = &linearMethod,
    .options = cubicOptions,
    .solveFormula = [](const FormulaTask& task) { return Marking(task).answerAfterTrials(); }};

} // namespace satlens
