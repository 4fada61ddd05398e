// Davis–Putnam eliminates one variable after another. Each elimination keeps the clauses satisfiable exactly
// if they were before.
//
//     until the empty clause is derived:
//         if no clause is left: return satisfiable
//         choose a variable, add all resolvents on it, and remove the clauses that hold it
//
// Source: Davis and Putnam, "A computing procedure for quantification theory", 1960.

#include "core/solve/resolution/clause_set.h"
#include "core/solve/resolution/steps.h"

#include <algorithm>
#include <deque>
#include <ranges>

namespace satlens {
namespace {

class DavisPutnam {
public:
    explicit DavisPutnam(const SolverTask& task)
        : task_(task), clauses_(task), given_(task.preferred.begin(), task.preferred.end()),
          waiting_(task.order.begin(), task.order.end()) {}

    Answer solve() {
        while (!clauses_.mustEnd()) {
            if (clauses_.size() == 0) {
                return withModel();
            }
            eliminate(nextVariable());
        }
        return clauses_.ending();
    }

private:
    struct Retired {
        Variable variable;
        std::vector<ClauseId> clauses;
    };

    std::uint32_t count(Variable variable, bool positive) const {
        return clauses_.count({variable, positive});
    }
    bool isGone(Variable variable) const { return count(variable, true) + count(variable, false) == 0; }

    Variable nextVariable() {
        assert(clauses_.size() > 0);
        for (; !given_.empty(); given_.pop_front()) {
            if (!isGone(given_.front().variable())) {
                return given_.front().variable();
            }
        }
        while (isGone(waiting_.front())) {
            waiting_.pop_front();
        }
        if (task_.options[eliminationOption] == Elimination::Order) {
            return waiting_.front();
        }
        std::erase_if(waiting_, [this](Variable variable) { return isGone(variable); });
        return std::ranges::min(waiting_, {}, [this](Variable variable) {
            return std::uint64_t{count(variable, true)} * count(variable, false);
        });
    }

    void eliminate(Variable variable) {
        report(task_.sink,
               PivotStep{variable, count(variable, true), count(variable, false), clauses_.size()});
        const std::vector<ClauseId> negatives = clauses_.with({variable, false});
        for (const ClauseId positive : clauses_.with({variable, true})) {
            for (const ClauseId negative : negatives) {
                clauses_.resolve(positive, negative, variable);
                if (clauses_.mustEnd()) {
                    return;
                }
            }
        }
        std::vector<ClauseId> holding = clauses_.with(variable);
        for (const ClauseId id : holding) {
            clauses_.remove(id);
        }
        report(task_.sink, RetireStep{variable, static_cast<std::uint32_t>(holding.size()), clauses_.size()});
        retired_.push_back({variable, std::move(holding)});
    }

    /// A variable's clauses hold only variables that went after it, so the last to go gets its value first.
    Answer withModel() {
        std::vector<bool> wasPivot(task_.order.size());
        for (const Retired& retired : retired_) {
            wasPivot[indexOf(retired.variable)] = true;
        }
        for (const Variable variable : task_.order) {
            if (!wasPivot[indexOf(variable)]) {
                if (task_.budget.spent()) {
                    return clauses_.ending();
                }
                clauses_.rebuild(variable, {});
            }
        }
        for (const auto& [variable, clauses] : std::views::reverse(retired_)) {
            if (task_.budget.spent()) {
                return clauses_.ending();
            }
            clauses_.rebuild(variable, clauses);
        }
        return clauses_.satisfiable();
    }

    const SolverTask& task_;
    ClauseSet clauses_;
    std::deque<Literal> given_;
    std::deque<Variable> waiting_;
    std::vector<Retired> retired_;
};

constexpr auto davisPutnamOptions =
    std::to_array<const OptionInfo*>({&orderOption, &eliminationOption, &noSubsumptionOption});

} // namespace

constexpr MethodInfo davisPutnamMethod{
    .name = "davis-putnam",
    .rival = &resolutionMethod,
    .options = davisPutnamOptions,
    .solveClauses = [](const SolverTask& task) { return DavisPutnam(task).solve(); },
    .proves = true};

} // namespace satlens
