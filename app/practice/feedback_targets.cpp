#include "app/practice/feedback_targets.h"

#include "app/practice/method_exercise_view.h"
#include "core/formula/overloaded.h"
#include "core/practice/clauses/expected_analysis.h"

namespace satlens {

namespace {

/// The chain includes the reasons, so that the assignments light up in the graph and on the trail.
ReasonChain chainOf(const SearchExercise& exercise, const std::function<bool(const AssignStep&)>& isMeant) {
    ReasonChain chain;
    for (const AssignStep& step : exercise.trail()) {
        if (isMeant(step)) {
            chain.variables.insert(step.literal.variable());
            if (const auto reason = step.info().clause) {
                chain.clauses.insert(*reason);
            }
        }
    }
    return chain;
}

ReasonChain chainOf(const SearchExercise& exercise, Clause literals) {
    return chainOf(exercise, [&](const AssignStep& step) {
        return std::ranges::count(literals, step.literal.variable(), &Literal::variable) > 0;
    });
}

/// The conflict ends the path, so its clause lights too.
ReasonChain pathChain(const SearchExercise& exercise, Clause path) {
    ReasonChain chain = chainOf(exercise, path);
    chain.clauses.insert(exercise.transcript().latest().get<ConflictStep>().clause);
    return chain;
}

/// Returns the node or cell that the turn's move applies to, if any.
Link placeOf(const Turn& turn) {
    if (const auto* move = std::get_if<MethodMove>(&turn.entry.move)) {
        const auto& exercise = std::get<MethodExercise>(*turn.before);
        return viewOf(exercise).placeOf(exercise, *move);
    }
    if (const auto* law = std::get_if<LawMove>(&turn.entry.move)) {
        return {.node = nodeAt(std::get<RewritingExercise>(*turn.before).formula(), law->at)};
    }
    const auto* cell = std::get_if<CellMove>(&turn.entry.move);
    return cell ? Link{.node = std::get<TableExercise>(*turn.before).nodeOf(cell->column), .row = cell->row}
                : Link();
}

FeedbackTargets hintTargets(const Turn& turn) {
    const auto at = [](ClauseId clause) { return FeedbackTargets{{{}, {clause}}, {.clause = clause}}; };
    const auto* search = std::get_if<SearchExercise>(turn.before.get());
    const bool saysMore = turn.entry.kind == EntryKind::AskRule;
    return std::visit(
        Overloaded{
            [&](const AssignMove& move) {
                const bool saysWhich = saysMore || move.cause == Cause::Pure;
                return move.cause == Cause::Unit
                           ? at(move.clause)
                           : FeedbackTargets{{}, saysWhich ? Link{move.literal.variable()} : Link()};
            },
            [&](const ConflictMove& move) { return at(move.clause); },
            [&](const FlipMove&) {
                return FeedbackTargets{
                    chainOf(*search, [](const AssignStep& step) { return isBranching(step); })};
            },
            [&](const UipMove&) {
                return FeedbackTargets{chainOf(*search, [level = search->level()](const AssignStep& step) {
                    return step.level == level;
                })};
            },
            [&](const LearnMove&) {
                return saysMore ? FeedbackTargets{chainOf(*search,
                                                          ExpectedAnalysis(search->transcript()).clause())}
                                : FeedbackTargets();
            },
            [&](const JumpMove&) {
                return FeedbackTargets{
                    chainOf(*search, search->transcript().clauses()[search->transcript().live().back()])};
            },
            [&](const ResolveMove& move) { return FeedbackTargets{{}, {.clause = move.first}}; },
            [&](const auto&) { return FeedbackTargets{{}, placeOf(turn)}; },
        },
        turn.entry.move);
}

} // namespace

FeedbackTargets feedbackTargetsOf(const Turn& turn) {
    if (turn.entry.kind == EntryKind::AskWhere || turn.entry.kind == EntryKind::AskRule) {
        return hintTargets(turn);
    }
    const Judgement& judgement = turn.judgement;
    const auto* search = std::get_if<SearchExercise>(turn.before.get());
    // In a replay, the cursor shows where a wrong move was tried.
    if (judgement.accepts() || search == nullptr) {
        return {{}, judgement.accepts() ? Link() : placeOf(turn)};
    }
    if (judgement.clause && search->phase() == SearchExercise::Phase::Assign) {
        return {{{}, {*judgement.clause}}};
    }
    // The first of these literals is the student's choice, and the others are the path that avoids it.
    if (judgement.mistake == Mistake::UipBypassed) {
        return {pathChain(*search, Clause(judgement.literals).subspan(1))};
    }
    return {chainOf(*search, judgement.literals)};
}

} // namespace satlens
