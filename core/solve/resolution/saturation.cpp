// Resolution derives clauses until the empty one appears or nothing new does. The loop is the given-clause
// algorithm, and it drops tautologies and subsumed clauses.
//
//     until the empty clause is derived:
//         if no clause is waiting: return satisfiable
//         take the shortest waiting clause, and resolve it with each clause that was taken before
//
// Source: Robinson, "A machine-oriented logic based on the resolution principle", 1965.

#include "core/solve/resolution/clause_set.h"
#include "core/solve/resolution/steps.h"

#include <queue>

namespace satlens {
namespace {

class Saturation {
public:
    explicit Saturation(const SolverTask& task) : task_(task), clauses_(task), done_(2 * task.order.size()) {}

    Answer solve() {
        while (!clauses_.mustEnd()) {
            const std::optional<ClauseId> given = shortestWaiting();
            if (!given) {
                report(task_.sink, SaturationStep{clauses_.size()});
                return withModel();
            }
            resolveWithThoseDone(*given);
        }
        return clauses_.ending();
    }

private:
    std::optional<ClauseId> shortestWaiting() {
        for (; queued_ < clauses_.made(); ++queued_) {
            waiting_.emplace(clauses_[idAt<ClauseId>(queued_)].size(), idAt<ClauseId>(queued_));
        }
        while (!waiting_.empty()) {
            const ClauseId id = waiting_.top().second;
            waiting_.pop();
            if (clauses_.has(id)) {
                return id;
            }
        }
        return std::nullopt;
    }

    void resolveWithThoseDone(ClauseId given) {
        const std::vector literals(clauses_[given].begin(), clauses_[given].end());
        for (const Literal literal : literals) {
            std::vector<ClauseId>& partners = done_[(~literal).index()];
            std::erase_if(partners, [this](ClauseId id) { return !clauses_.has(id); });
            for (const ClauseId partner : partners) {
                if (clauses_.mustEnd()) {
                    return;
                }
                clauses_.resolve(literal.positive() ? given : partner, literal.positive() ? partner : given,
                                 literal.variable());
            }
            done_[literal.index()].push_back(given);
        }
    }

    /// No two clauses can force opposite values, since their resolvent would have been false earlier.
    Answer withModel() {
        for (const Variable variable : task_.order) {
            if (task_.budget.spent()) {
                return clauses_.ending();
            }
            clauses_.rebuild(variable, clauses_.with(variable));
        }
        return clauses_.satisfiable();
    }

    /// Clauses are ranked by length, then by number.
    using Rank = std::pair<std::size_t, ClauseId>;

    const SolverTask& task_;
    ClauseSet clauses_;
    std::priority_queue<Rank, std::vector<Rank>, std::greater<>> waiting_;
    std::size_t queued_ = 0;
    /// Each literal lists the clauses with it that have been the given clause.
    std::vector<std::vector<ClauseId>> done_;
};

constexpr auto resolutionOptions = std::to_array<const OptionInfo*>({&noSubsumptionOption});

} // namespace

constexpr MethodInfo resolutionMethod{
    .name = "resolution",
    .rival = &davisPutnamMethod,
    .options = resolutionOptions,
    .solveClauses = [](const SolverTask& task) { return Saturation(task).solve(); },
    .proves = true};

} // namespace satlens
