#include "core/run/anchor.h"

#include "core/run/choices.h"
#include "core/steps/names.h"

namespace satlens {
namespace {

/// Never falls along a run, and depends on the algorithm alone, not on how it is told.
using Progress = std::tuple<std::size_t, std::uint64_t, std::uint64_t>;

Progress progressOf(Stage stage, std::string_view kind, std::uint64_t conflicts, std::uint64_t decisions) {
    if (kind == "verdict") {
        return {stageCount, 0, 0};
    }
    return stage == Stage::Solve ? Progress(indexOf(stage), conflicts, decisions)
                                 : Progress(indexOf(stage), 0, 0);
}

void count(const Step& step, std::uint64_t& conflicts, std::uint64_t& decisions) {
    const auto* assign = std::get_if<AssignStep>(&step);
    conflicts += std::holds_alternative<ConflictStep>(step) ? 1U : 0U;
    decisions += assign != nullptr && assign->cause == Cause::Decision ? 1U : 0U;
}

std::string subjectOf(const Step& step, const Problem& problem) {
    const Symbols& symbols = problem.symbols;
    return std::visit(
        Overloaded{
            [&](const ParseStep& parse) { return std::string(parse.token.in(problem.text)); },
            [&](const RewriteStep& rewrite) { return std::string(ruleInfo(rewrite.rule).name); },
            [&](const NameStep& naming) { return symbols.name(naming.name); },
            [&](const AssignStep& assign) { return literalName(assign.literal, symbols); },
            [&](const ResolveStep& resolve) { return literalName(resolve.pivot, symbols); },
            [&](const TrimStep& trim) { return literalName(trim.literal, symbols); },
            [&](const ScanStep& scan) { return literalName(scan.falsified, symbols); },
            [&](const EliminationStep& elimination) { return symbols.name(elimination.variable); },
            [&](const RestoreStep& restore) { return literalName(restore.literal, symbols); },
            [&](const auto&) {
                const std::optional<ClauseId> clause = clauseOf(step);
                return clause ? "clause " + std::to_string(clauseNumber(*clause)) : std::string();
            },
        },
        step);
}

} // namespace

Anchor anchorOf(const Timeline& timeline, StepIndex index) {
    const Step& step = timeline[index];
    Anchor anchor{stageOf(step), std::string(kindName(step)), subjectOf(step, timeline.problem())};
    const bool counts = anchor.stage == Stage::Solve && !std::holds_alternative<VerdictStep>(step);
    anchor.nth = 0;
    for (StepIndex earlier = timeline.startOf(anchor.stage).value_or(0); earlier <= index; ++earlier) {
        const Step& other = timeline[earlier];
        const std::uint64_t before = anchor.conflicts + anchor.decisions;
        if (counts) {
            count(other, anchor.conflicts, anchor.decisions);
        }
        anchor.nth = anchor.conflicts + anchor.decisions == before ? anchor.nth : 0;
        if (other.index() == step.index() && kindName(other) == anchor.kind &&
            subjectOf(other, timeline.problem()) == anchor.subject) {
            ++anchor.nth;
        }
    }
    return anchor;
}

std::optional<AnchorFinder::Match> AnchorFinder::find(const Timeline& timeline, bool ended) {
    for (; !match_ && next_ < timeline.size(); ++next_) {
        consider(timeline);
    }
    if (!match_ && ended) {
        match_ = {nearest_.value_or(timeline.size() - 1), false};
    }
    return match_;
}

void AnchorFinder::consider(const Timeline& timeline) {
    const Step& step = timeline[next_];
    const std::string_view kind = kindName(step);
    count(step, conflicts_, decisions_);
    const Progress here = progressOf(stageOf(step), kind, conflicts_, decisions_);
    const Progress wanted = progressOf(anchor_.stage, anchor_.kind, anchor_.conflicts, anchor_.decisions);
    if (here > wanted) {
        match_ = {nearest_.value_or(next_), false};
    }
    if (here != wanted) {
        return;
    }

    const bool sameKind = kind == anchor_.kind;
    const bool sameSubject = subjectOf(step, timeline.problem()) == anchor_.subject;
    if (sameKind && sameSubject && ++twins_ == anchor_.nth) {
        match_ = {next_, true};
    }
    const int likeness = (sameSubject && !anchor_.subject.empty() ? 2 : 0) + (sameKind ? 1 : 0);
    if (likeness > likeness_ || (sameKind && sameSubject)) {
        likeness_ = likeness;
        nearest_ = next_;
    }
}

} // namespace satlens
