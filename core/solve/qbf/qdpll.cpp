// QDPLL searches as CDCL does, but it decides in the order of the prefix and learns for both players.
//
//     repeat
//         if a clause is false (∃ loses the branch) or all are true (∀ loses it):
//             learn a clause from the conflict, or a cube from the solution    (qbf_analysis.cpp)
//             if it is empty: that player has lost the game
//             jump back to the level where it is unit
//         else if a clause or a cube is unit: propagate it                     (constraints.cpp)
//         else decide a variable of the outermost block that has one left      (move_chooser.cpp)
//
// Source: Zhang and Malik, "Conflict driven learning in a quantified Boolean satisfiability solver", 2002.

#include "core/solve/cdcl/schedule.h"
#include "core/solve/qbf/methods.h"
#include "core/solve/qbf/move_chooser.h"
#include "core/solve/qbf/qbf_analysis.h"
#include "core/solve/qbf/steps.h"

#include <algorithm>

namespace satlens {

namespace {

class Qdpll {
public:
    explicit Qdpll(const SolverTask& task)
        : task_(task), game_(task.cnf.prefix(), task.order.size()), constraints_(game_, task.order.size()),
          coverage_(task.cnf, game_, task.order.size()),
          analysis_(game_, constraints_, task.cnf.prefix(), task.order.size(), task.sink),
          chooser_(task, game_, coverage_), schedule_(qbfStrategy(task.options), {}),
          numbered_(task.cnf.size()) {}

    Answer solve() {
        std::optional<Constraint> lost = start();
        while (!task_.budget.spent()) {
            if (lost) {
                const QbfAnalysis::LearnedConstraint analysed = analysis_.analyze(*lost);
                if (analysed.literals.empty()) {
                    return answer(lost->owner, analysed.reduced);
                }
                learn(analysed, lost->owner);
                lost.reset();
            } else if (coverage_.isComplete()) {
                lost = solution();
            } else if (const auto found = constraints_.next()) {
                lost = take(*found);
            } else if (schedule_.restartIsDue()) {
                restart();
            } else {
                ++statistics_.decisions;
                assign({Cause::Decision, Basis::Rule, chooser_.choose(), game_.level() + 1}, Game::decided);
            }
        }
        return {.statistics = statistics_};
    }

private:
    /// Clauses that are unit or empty from the start have no watches, so they are dealt with first.
    std::optional<Constraint> start() {
        std::vector<Constraints::UnitOrEmpty> unwatched;
        task_.cnf.forEach([&](ClauseId id, Clause clause) {
            if (!coverage_.counts(id)) {
                return;
            }
            if (const auto found =
                    constraints_.addInput({{clause.begin(), clause.end()}, Player::Exists, id})) {
                unwatched.push_back(*found);
            }
        });
        for (Constraints::UnitOrEmpty found : unwatched) {
            if (found.forced && game_[*found.forced] == Truth::True) {
                continue;
            }
            // An earlier unit may have made this one empty.
            if (found.forced && game_[*found.forced] == Truth::False) {
                found.forced.reset();
            }
            if (std::optional<Constraint> lost = take(found)) {
                return lost;
            }
        }
        return std::nullopt;
    }

    /// Propagates a unit constraint, or reports and returns an empty one.
    std::optional<Constraint> take(const Constraints::UnitOrEmpty& found) {
        const Constraint& constraint = constraints_[found.index];
        if (found.forced) {
            imply(*found.forced, found.index, Basis::Rule);
            return std::nullopt;
        }
        if (constraint.owner == Player::Exists) {
            ++statistics_.conflicts;
            report(task_.sink, ConflictStep{constraint.id, game_.level()});
        } else {
            ++statistics_.work.count;
            report(task_.sink, SolutionStep{constraint.id, game_.level(), Win::Learned});
        }
        return constraint;
    }

    Constraint solution() {
        ++statistics_.work.count;
        Constraint cube = numberedAs(negated(coverage_.cover()), Player::Forall);
        report(task_.sink, SolutionStep{cube.id, game_.level(), Win::Cover});
        cover_ = cube.id;
        return cube;
    }

    void learn(const QbfAnalysis::LearnedConstraint& analysed, Player owner) {
        if (const std::optional<ClauseId> cover = std::exchange(cover_, std::nullopt)) {
            report(task_.sink, RemovalNote{*cover});
        }
        Constraint learned = numberedAs(analysed.literals, owner);
        report(task_.sink, LearnStep{learned.id, game_.level()});
        report(task_.sink, BackjumpStep{analysed.jumpTo, game_.level(), learned.id});
        chooser_.learned(analysed.literals);
        schedule_.conflict(0, 0);
        backjump(analysed.jumpTo);
        imply(analysed.literals.front(), constraints_.addLearned(std::move(learned)), Basis::Learned);
    }

    void restart() {
        if (game_.level() > 0) {
            report(task_.sink,
                   RestartStep{game_.level(), static_cast<std::uint32_t>(schedule_.conflictsSinceRestart())});
            backjump(0);
        }
        schedule_.restarted();
        chooser_.restarted();
    }

    void backjump(Level level) {
        while (game_.level() > level) {
            const Literal undone = game_.undoLatest();
            coverage_.unassigned(undone);
            chooser_.unassigned(undone);
        }
        constraints_.backjumped();
    }

    Constraint numberedAs(std::vector<Literal> literals, Player owner) {
        if (task_.sink) {
            const std::vector<Literal> shown = owner == Player::Forall ? negated(literals) : literals;
            task_.sink->note(ClauseNote{shown, owner == Player::Forall});
        }
        return {std::move(literals), owner, idAt<ClauseId>(numbered_++)};
    }

    void imply(Literal literal, Constraints::Index reason, Basis basis) {
        ++statistics_.propagations;
        assign({Cause::Unit, basis, literal, game_.level(), constraints_[reason].id}, reason);
    }

    void assign(const AssignStep& step, Game::Reason reason) {
        game_.assign(step.literal, step.level, reason);
        coverage_.assigned(step.literal);
        report(task_.sink, step);
    }

    /// The loser's last constraint held only literals of the winner, who makes them false.
    Answer answer(Player loser, Clause reduced) const {
        Answer result{.verdict = loser == Player::Forall ? Verdict::Satisfiable : Verdict::Unsatisfiable,
                      .statistics = statistics_};
        // Any value will do for the others, so they keep those that they were played with.
        Assignment values;
        std::ranges::for_each(game_.trail(), [&](Literal literal) { values.makeTrue(literal); });
        for (const Literal literal : reduced) {
            values.makeTrue(~literal);
        }
        for (const Variable variable : chooser_.outermost()) {
            if (const Literal literal(variable, values.completed(variable));
                game_.playerOf(literal) != loser) {
                result.move.push_back(literal);
                result.model.makeTrue(literal);
            }
        }
        result.move.resize(task_.cnf.prefix().empty() ? 0 : result.move.size());
        return result;
    }

    const SolverTask& task_;
    Game game_;
    Constraints constraints_;
    Coverage coverage_;
    QbfAnalysis analysis_;
    MoveChooser chooser_;
    Schedule schedule_;
    std::size_t numbered_;

    /// This cube was picked from the trail, and is listed only until its analysis ends.
    std::optional<ClauseId> cover_;
    Statistics statistics_{.work = {"solutions"}};
};

constexpr auto qdpllOptions = std::to_array<const OptionInfo*>({&presetOption, &seedOption});

} // namespace

constexpr MethodInfo qdpllMethod{.name = "qdpll",
                                 .rival = &twoQbfOneMethod,
                                 .options = qdpllOptions,
                                 .solveClauses = [](const SolverTask& task) { return Qdpll(task).solve(); },
                                 .searches = true,
                                 .learns = true,
                                 .quantifies = true};

} // namespace satlens
