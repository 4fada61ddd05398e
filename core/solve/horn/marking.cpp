// A Horn clause is an implication from a body of atoms to one head. An atom that every model makes true is
// marked.
//
//     while some clause has its whole body marked, but not its head:
//         mark the head
//         if the head is ⊥, there is no model
//     the marked atoms are the least model
//
// Each clause counts the unmarked atoms of its body, and each atom knows the bodies that it stands in. So
// each literal is looked at once, and the time is linear.

#include "core/method/task.h"
#include "core/solve/horn/marks.h"
#include "core/solve/horn/methods.h"
#include "core/solve/horn/steps.h"

#include <numeric>

namespace satlens {

namespace {

/// Tells which clauses have their whole body marked, in the order in which they come to have it.
class ReadyClauses {
public:
    explicit ReadyClauses(const Cnf& cnf) : unmarked_(cnf.size()), starts_(cnf.variableCount() + 1) {
        forEachBodyAtom(cnf, [this](ClauseId id, Variable atom) {
            ++unmarked_[indexOf(id)];
            ++starts_[indexOf(atom) + 1];
        });
        std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
        bodies_.resize(starts_.back());
        std::vector<std::uint32_t> ends = starts_;
        forEachBodyAtom(cnf, [&](ClauseId id, Variable atom) { bodies_[ends[indexOf(atom)]++] = id; });
        ready_.reserve(cnf.size());
        for (std::size_t index = 0; index < cnf.size(); ++index) {
            if (unmarked_[index] == 0) {
                ready_.push_back(idAt<ClauseId>(index));
            }
        }
    }

    std::optional<ClauseId> takeNext() {
        return taken_ < ready_.size() ? std::optional(ready_[taken_++]) : std::nullopt;
    }

    void noteMark(Variable atom) {
        for (const ClauseId id :
             std::span(bodies_).first(starts_[indexOf(atom) + 1]).subspan(starts_[indexOf(atom)])) {
            if (--unmarked_[indexOf(id)] == 0) {
                ready_.push_back(id);
            }
        }
    }

private:
    static void forEachBodyAtom(const Cnf& cnf, const auto& visit) {
        cnf.forEach([&](ClauseId id, Clause clause) {
            for (const Literal literal : clause) {
                if (!literal.positive()) {
                    visit(id, literal.variable());
                }
            }
        });
    }

    std::vector<std::uint32_t> unmarked_;
    /// The clauses in whose bodies an atom stands lie in `bodies_`, from the atom's start to the next one's.
    std::vector<std::uint32_t> starts_;
    std::vector<ClauseId> bodies_;
    std::vector<ClauseId> ready_;
    std::size_t taken_ = 0;
};

/// The clauses of the chain are unit one after another and the last is false, which is how a proof checks.
void deriveEmptyClause(const HornMarks& marks, ProofLog& proof) {
    const std::vector<ClauseId> chain = marks.chain();
    std::vector<LineId> hints(chain.size());
    std::ranges::transform(chain, hints.begin(), [](ClauseId id) { return lineOf(id); });
    proof.derive({}, hints);
}

} // namespace

Answer solveByHornMarking(const SolverTask& task) {
    Answer answer;
    HornMarks marks(task.cnf);
    ReadyClauses ready(task.cnf);
    while (const std::optional<ClauseId> clause = ready.takeNext()) {
        if (task.budget.spent()) {
            return answer;
        }
        const std::optional<Variable> head = marks.head(*clause);
        if (head && marks.isMarked(*head)) {
            continue;
        }
        marks.markHeadOf(*clause);
        answer.statistics.work = {"marks", marks.reasons().size()};
        report(task.sink, MarkHeadStep{*clause});
        if (!head) {
            report(task.sink, ChainStep{});
            deriveEmptyClause(marks, task.proof);
            answer.statistics.conflicts = 1;
            answer.verdict = Verdict::Unsatisfiable;
            return answer;
        }
        ++answer.statistics.propagations;
        answer.model.makeTrue({*head, true});
        ready.noteMark(*head);
    }
    report(task.sink, LeastModelStep{});
    answer.verdict = Verdict::Satisfiable;
    return answer;
}

} // namespace satlens
