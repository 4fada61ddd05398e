#include "app/scenes/solver_lists.h"

#include "app/captions/words.h"

#include <algorithm>

namespace satlens {

namespace {

constexpr std::size_t mostLiterals = 60;
constexpr std::size_t mostChips = 18;

/// The clause that the step is about.
std::optional<ClauseId> clauseOf(const Step& step) {
    if (const auto* conflict = std::get_if<ConflictStep>(&step)) {
        return conflict->clause;
    }
    const auto* assign = std::get_if<AssignStep>(&step);
    return assign != nullptr && assign->cause == Cause::Unit ? std::optional(assign->reason) : std::nullopt;
}

QString statusNote(ClauseStatus status) {
    if (status.satisfied) {
        return "✓";
    }
    if (status.empty()) {
        return Words::tr("empty");
    }
    return status.unit() ? Words::tr("unit") : QString();
}

} // namespace

RichText clauseText(Clause clause, ClauseId id, const Assignment& assignment, const Speller& spell) {
    RichText text;
    for (const Literal literal : clause.first(std::min(clause.size(), mostLiterals))) {
        if (!text.empty()) {
            text.push_back(
                {.text = u' ' + spell(Op::Or) + u' ', .tone = Tone::Muted, .link = {.clause = id}});
        }
        const Truth value = assignment[literal];
        text.push_back({.text = spell(literal),
                        .tone = toneOf(value),
                        .bold = value == Truth::True,
                        .struck = value == Truth::False,
                        .link = {.variable = literal.variable(), .clause = id}});
    }
    if (clause.empty() || clause.size() > mostLiterals) {
        text.push_back({.text = clause.empty() ? emptyClauseSign : ellipsis, .link = {.clause = id}});
    }
    return text;
}

ListPanel clauseList(const SceneContext& context, const std::shared_ptr<const SolverState>& state) {
    const Cnf& cnf = *context.timeline.cnf();
    // A refutation rests on the conflict before it.
    const bool refuted = context.stepIf<VerdictStep>() != nullptr &&
                         context.timeline.answer().verdict == Verdict::Unsatisfiable;
    const std::optional<ClauseId> current =
        clauseOf(context.timeline[refuted ? context.index - 1 : context.index]);
    const auto row = [context, state, current, &cnf](std::size_t index) {
        const auto id = idAt<ClauseId>(index);
        const ClauseStatus status = statusOf(cnf[id], state->assignment);
        return ListRow{.text = clauseText(cnf[id], id, state->assignment, context.spell),
                       .lead = clauseTag(id),
                       .note = id == current && status.satisfied ? Words::tr("reason") : statusNote(status),
                       .current = id == current,
                       .link = {.clause = id}};
    };
    return {"clauses",
            Words::tr("Clauses"),
            ListPanel::Style::Scrolling,
            cnf.size(),
            row,
            current ? std::optional(indexOf(*current)) : std::nullopt,
            clauseTag(idAt<ClauseId>(cnf.size())),
            3};
}

ListPanel trailList(const SceneContext& context, const std::shared_ptr<const SolverState>& state) {
    const auto stepAt = [&timeline = context.timeline](StepIndex index) {
        return std::get<AssignStep>(timeline[index]);
    };
    const auto levelOf = [stepAt](StepIndex index) { return std::size_t{stepAt(index).level}; };
    const auto leadOf = [](std::size_t level) { return Words::tr("level %1").arg(level); };
    const std::vector<StepIndex>& trail = state->trail;
    const std::size_t lowest = trail.empty() ? 0 : levelOf(trail.front());
    const std::size_t levels = trail.empty() ? 0 : levelOf(trail.back()) - lowest + 1;
    const auto row = [=](std::size_t line) {
        const auto entries = std::ranges::equal_range(state->trail, lowest + line, {}, levelOf);
        ListRow result{.text = {}, .lead = leadOf(lowest + line)};
        const std::size_t hidden = entries.size() > mostChips ? entries.size() - mostChips + 1 : 0;
        for (std::size_t position = 0; position < entries.size();
             position += position == 0 ? hidden + 1 : 1) {
            const StepIndex index = entries[static_cast<std::ptrdiff_t>(position)];
            const AssignStep step = stepAt(index);
            const bool branching = isBranching(step);
            result.text.push_back({.text = context.spell(step.literal),
                                   .tone = branching ? Tone::Accent : Tone::Plain,
                                   .bold = branching,
                                   .chip = true,
                                   .marked = index == context.index,
                                   .link = {.variable = step.literal.variable(), .clause = clauseOf(step)}});
            if (position == 0 && hidden > 0) {
                result.text.push_back({.text = u'+' + numberText(hidden), .tone = Tone::Muted, .chip = true});
            }
        }
        return result;
    };
    return {"trail",
            Words::tr("Trail"),
            ListPanel::Style::Scrolling,
            levels,
            row,
            levels == 0 ? std::nullopt : std::optional(levels - 1),
            leadOf(lowest + levels)};
}

ListPanel algorithmList(const QStringList& lines, std::optional<std::size_t> current) {
    const auto row = [lines, current](std::size_t line) {
        ListRow result{.text = {}, .current = line == current};
        appendWords(result.text, lines[static_cast<qsizetype>(line)],
                    result.current ? Tone::Plain : Tone::Muted);
        return result;
    };
    return {"algorithm",
            Words::tr("Algorithm"),
            ListPanel::Style::Fixed,
            static_cast<std::size_t>(lines.size()),
            row,
            {},
            {},
            0,
            14};
}

} // namespace satlens
