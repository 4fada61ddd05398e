#include "core/steps/step.h"

namespace satlens {

Stage stageOf(const Step& step) {
    if (isAnyOf<ClaimStep, CoreStep, ProofStep, ValueStep>(step)) {
        return Stage::Check;
    }
    return std::visit(Overloaded{
                          [](const ParseStep&) { return Stage::Parse; },
                          [](const ReadStep&) { return Stage::Parse; },
                          [](const EncodeStep&) { return Stage::Tseitin; },
                          [](const NameStep&) { return Stage::Tseitin; },
                          [](const DemandStep&) { return Stage::Tseitin; },
                          [](const ExpandStep&) { return Stage::Expand; },
                          [](const NegateStep& negation) { return negation.stage; },
                          [](const MatrixStep&) { return Stage::Prenex; },
                          [](const RewriteStep& rewrite) { return rewrite.stage; },
                          [](const auto&) { return Stage::Solve; },
                      },
                      step);
}

bool isBranching(const Step& step) {
    const auto* assign = std::get_if<AssignStep>(&step);
    return assign != nullptr && (assign->cause == Cause::Decision || assign->cause == Cause::Flip);
}

bool beginsRound(const Step& step) {
    if (const auto* resolvent = std::get_if<ResolventStep>(&step)) {
        return resolvent->fate == Fate::Kept;
    }
    if (const auto* mark = std::get_if<MarkStep>(&step)) {
        return mark->rule == MarkRule::Trial && mark->value;
    }
    if (const auto* message = std::get_if<MessageStep>(&step)) {
        return message->message == Message::Model;
    }
    return isAnyOf<PivotStep, PickStep, GenerationStep, AnswerStep>(step);
}

std::optional<Level> levelKeptBy(const Step& step) {
    using Kept = std::optional<Level>;
    return std::visit(Overloaded{
                          [](const BacktrackStep& back) -> Kept { return back.level; },
                          [](const BackjumpStep& jump) -> Kept { return jump.level; },
                          [](const RestartStep&) -> Kept { return 0; },
                          [](const auto&) -> Kept { return std::nullopt; },
                      },
                      step);
}

std::optional<ClauseId> clauseOf(const Step& step) {
    using Found = std::optional<ClauseId>;
    return std::visit(
        Overloaded{
            [](const AssignStep& assign) {
                return assign.cause == Cause::Unit ? Found(assign.reason) : Found();
            },
            [](const ConflictStep& conflict) -> Found { return conflict.clause; },
            [](const SolutionStep& solution) -> Found { return solution.cube; },
            [](const ResolveStep& resolve) -> Found { return resolve.reason; },
            [](const TrimStep& trim) -> Found { return trim.reason; },
            [](const LearnStep& learn) -> Found { return learn.clause; },
            [](const BackjumpStep& jump) -> Found { return jump.learned; },
            [](const WatchStep& visit) -> Found { return visit.clause; },
            [](const SubsumeStep& subsume) -> Found { return subsume.clause; },
            [](const StrengthenStep& strengthen) -> Found { return strengthen.result; },
            [](const ResolventStep& resolvent) {
                return resolvent.fate == Fate::Tautology ? Found() : Found(resolvent.clause);
            },
            [](const RebuildStep& rebuild) { return rebuild.forced ? Found(rebuild.reason) : Found(); },
            [](const PickStep& pick) -> Found { return pick.clause; },
            [](const auto&) { return Found(); },
        },
        step);
}

Detail detailOf(const Step& step) {
    if (const auto* assign = std::get_if<AssignStep>(&step)) {
        return isBranching(step) || assign->basis == Basis::Learned ? Detail::Decisions
                                                                    : Detail::Propagations;
    }
    if (isAnyOf<ScanStep, WatchStep>(step)) {
        return Detail::Watches;
    }
    if (isAnyOf<SubsumeStep, StrengthenStep, EliminationStep, RestoreStep>(step)) {
        return Detail::Propagations;
    }
    return isAnyOf<BumpStep, DecayStep>(step) ? Detail::Decisions : Detail::Conflicts;
}

} // namespace satlens
