#include "app/scenes/search/trace_rows.h"

#include "core/steps/visit.h"

#include <ranges>

namespace satlens {

namespace {

/// Returns the verdict if the step is the one that ends the search.
std::optional<Verdict> verdictReachedBy(const StepContext& context) {
    if (const auto* claim = context.stepIf<ClaimStep>()) {
        return claim->verdict;
    }
    const auto* verdict = context.stepIf<VerdictStep>();
    return verdict != nullptr && !context.timeline.startOf(Stage::Check) ? std::optional(verdict->verdict)
                                                                         : std::nullopt;
}

/// A decision is marked with a d. In a table, a flip that keeps its level is marked with an f. A trail that
/// is too long keeps its last literal, then its latest decisions, and then its latest other literals.
QString trailText(const StepContext& context, TraceForm form, std::size_t mostWritten) {
    const bool marksFlips = form == TraceForm::Table && !Conventions::of(context.options()).impliesFlips;
    const std::vector<StepIndex> trail = context.segment->stateAt(context.index).trail;
    const auto isMarked = [&](const AssignStep& step) {
        return step.cause == Cause::Decision || (step.cause == Cause::Flip && marksFlips);
    };
    std::vector<StepIndex> written(trail.rbegin(), trail.rend());
    if (written.size() > mostWritten) {
        std::stable_partition(written.begin() + 1, written.end(), [&](StepIndex index) {
            return isMarked(context.segment->assignmentAt(index));
        });
        written.resize(mostWritten);
    }
    std::ranges::sort(written);
    QStringList literals;
    for (const StepIndex index : trail) {
        if (std::ranges::binary_search(written, index)) {
            const AssignStep step = context.segment->assignmentAt(index);
            const QString mark = step.cause == Cause::Decision ? "ᵈ" : "ᶠ";
            literals << context.spell(step.literal) + (isMarked(step) ? mark : QString());
        } else if (!literals.endsWith(ellipsis)) {
            literals << ellipsis;
        }
    }
    return literals.isEmpty() ? "∅" : literals.join(u' ');
}

struct TableEntry {
    QString rule{};
    QString clause{};
};

TableEntry tableEntryOf(const StepContext& context) {
    const Speller& spell = context.spell;
    static constexpr auto causes =
        enumTable<Cause, Words::Phrase>({{Cause::Decision, Words::later("decide")},
                                         {Cause::Flip, Words::later("flip")},
                                         {Cause::Unit, Words::later("propagate")},
                                         {Cause::Pure, Words::later("pure literal")}});
    static constexpr auto verdicts =
        enumTable<Verdict, Words::Phrase>({{Verdict::Satisfiable, Words::later("satisfiable")},
                                           {Verdict::Unsatisfiable, Words::later("unsatisfiable")},
                                           {Verdict::Unknown, Words::later("unknown")}});
    if (const std::optional<Verdict> verdict = verdictReachedBy(context)) {
        return {verdicts[*verdict]()};
    }
    const auto resolvent = [&](ClauseId with) {
        return spell.name(with) + " ⟹ " + spell(context.resolvent());
    };
    return visitStep(
        context.step(),
        [&](const AssignStep& step) {
            return TableEntry{causes[step.cause]() + u' ' + spell(step.literal),
                              step.cause == Cause::Unit ? spell.name(step.reason) : QString()};
        },
        [&](const ConflictStep& step) { return TableEntry{Words::tr("conflict"), spell.name(step.clause)}; },
        [&](const BacktrackStep&) { return TableEntry{Words::tr("backtrack")}; },
        [&](const ResolveStep& step) {
            return TableEntry{Words::tr("resolve on %1").arg(spell(step.pivot.variable())),
                              resolvent(step.reason)};
        },
        [&](const TrimStep& step) {
            return TableEntry{Words::tr("drop %1").arg(spell(step.literal)), resolvent(step.reason)};
        },
        [&](const ShrinkStep& step) {
            return TableEntry{Words::tr("replace %1 by %2").arg(spell(step.literal), spell(step.uip)),
                              spell(context.resolvent())};
        },
        [&](const LearnStep& step) {
            return TableEntry{Words::tr("learn"),
                              spell.name(step.clause) + " = " + spell(context.clauses()[step.clause])};
        },
        [&](const BackjumpStep& step) { return TableEntry{Words::tr("backjump"), spell.name(step.learned)}; },
        [&](const RestartStep&) { return TableEntry{Words::tr("restart")}; });
}

QStringList tableRow(const StepContext& context, std::size_t mostWritten) {
    const TableEntry entry = tableEntryOf(context);
    if (entry.rule.isEmpty()) {
        return {};
    }
    return {QString::number(context.index - context.timeline.searchStart().value_or(0)), entry.rule,
            QString::number(context.segment->livePathAt(context.index).back().level),
            trailText(context, TraceForm::Table, mostWritten), entry.clause};
}

/// F is followed by the names of the learned clauses.
QString formulaPart(const StepContext& context) {
    constexpr std::size_t mostNamed = 3;
    const std::size_t first = context.clauses().input()->size();
    const std::size_t end = context.clauses().countAt(context.index);
    QStringList parts{"F"};
    if (end - first > mostNamed) {
        parts << context.spell.name(idAt<ClauseId>(first)) << ellipsis
              << context.spell.name(idAt<ClauseId>(end - 1));
    }
    for (std::size_t index = first; index < end && end - first <= mostNamed; ++index) {
        if (const auto id = idAt<ClauseId>(index); !context.clauses().isRemovedAt(id, context.index)) {
            parts << context.spell.name(id);
        }
    }
    return parts.join(", ");
}

/// Returns the false clause at the end of the branch that holds the step.
QString conflictBefore(const StepContext& context) {
    const std::shared_ptr<const Segment> segment = context.timeline.segmentAt(context.index - 1);
    const auto leaf =
        segment ? segment->stepsOf(segment->search().latestAt(context.index - 1)).leaf : std::nullopt;
    const std::optional<ClauseId> clause = leaf ? (*segment)[*leaf].info().clause : std::nullopt;
    return clause ? ", " + context.spell.name(*clause) : QString();
}

/// The rules have their names from the paper, in every language. A backtrack or a backjump is one transition
/// with the assignment that follows it.
QString transitionRule(const StepContext& context) {
    const Speller& spell = context.spell;
    if (const auto* step = context.stepIf<AssignStep>()) {
        static constexpr auto rules = enumTable<Cause, const char*>({{Cause::Decision, "Decide"},
                                                                     {Cause::Flip, "Backtrack"},
                                                                     {Cause::Unit, "UnitPropagate"},
                                                                     {Cause::Pure, "PureLiteral"}});
        const QString reason = step->cause == Cause::Unit ? ", " + spell.name(step->reason) : QString();
        return (step->basis == Basis::Learned ? "Backjump" : rules[step->cause]) +
               (step->cause == Cause::Flip ? conflictBefore(context) : reason);
    }
    if (const auto* step = context.stepIf<LearnStep>()) {
        return "Learn, " + spell.name(step->clause) + " = " + spell(context.clauses()[step->clause]);
    }
    if (context.step().is<RestartStep, DeleteStep>()) {
        return context.step().is<RestartStep>() ? "Restart" : "Forget";
    }
    return {};
}

QStringList transitionRow(const StepContext& context, std::size_t mostWritten) {
    if (verdictReachedBy(context) == Verdict::Unsatisfiable) {
        return {"⟹", "FailState", "Fail" + conflictBefore(context)};
    }
    const QString rule = transitionRule(context);
    if (rule.isEmpty() && !context.step().is<StartStep>()) {
        return {};
    }
    return {rule.isEmpty() ? "" : "⟹",
            trailText(context, TraceForm::Transitions, mostWritten) + " ∥ " + formulaPart(context), rule};
}

} // namespace

bool hasTraceRows(const MethodInfo& method) {
    return method.searches && method.solveClauses != nullptr && !method.quantifies;
}

QStringList traceHeadings(TraceForm form) {
    if (form == TraceForm::Transitions) {
        return {};
    }
    return {Words::tr("Step"), Words::tr("Rule"), Words::tr("Level"), Words::tr("Trail"),
            Words::tr("Clause")};
}

QStringList traceRowOf(const StepContext& context, TraceForm form, std::size_t mostWritten) {
    if (!context.timeline.hasStateAt(context.index)) {
        return {};
    }
    return form == TraceForm::Table ? tableRow(context, mostWritten) : transitionRow(context, mostWritten);
}

} // namespace satlens
