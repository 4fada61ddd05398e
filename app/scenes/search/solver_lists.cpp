#include "app/scenes/search/solver_lists.h"

#include "core/proof/resolution_proof.h"

namespace satlens {

namespace {

constexpr std::size_t mostLiterals = 60;

/// A refutation rests on the last conflict.
std::optional<ClauseId> currentClause(const SceneContext& context) {
    if (const auto removed = context.clauses().removedBy(context.index);
        !removed.empty() && !context.step().info().clause) {
        return removed.front();
    }
    const Segment& segment = *context.segment;
    const auto end = context.hasEnded(Verdict::Unsatisfiable) && segment.search().hasStarted()
                         ? segment.stepsOf(segment.search().latestAt(context.index)).leaf
                         : std::nullopt;
    return segment[end.value_or(context.index)].info().clause;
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

void mute(RichText& text, bool struck) {
    for (Span& span : text) {
        span = {
            .text = span.text, .tone = Tone::Muted, .struck = struck, .chip = span.chip, .link = span.link};
    }
}

ListRow clauseRow(const SceneContext& context, ClauseId id, bool current, const Assignment& assignment) {
    const ClauseBook& book = context.clauses();
    const std::optional<Clause> clause = book.knows(id) ? book[id] : context.timeline.findClause(id);
    const ClauseStatus status = statusOf(clause.value_or(Clause()), assignment);
    const auto& proof = context.answer().proof;
    ListRow row{.text = clause ? clauseText(*clause, id, assignment, context.spell)
                               : RichText(1, {.text = ellipsis}),
                .lead = context.spell.name(id),
                .note = statusNote(status),
                .current = current,
                .link = {.clause = id}};
    // A local search removes no literals.
    if (status.empty() && context.segment->populations().at(context.index) != nullptr) {
        row.note = Words::tr("false");
    }
    // Once the solver has ended, a removed clause may still be a premise of its proof.
    if (book.isRemovedAt(id, context.index) && !context.timeline.isAfterSearch(context.index)) {
        mute(row.text, true);
        row.note = Words::tr("removed");
    } else if (current && context.step().is<AssignStep, ResolveStep>()) {
        row.note = Words::tr("reason");
    } else if (current && context.stepIf<LearnStep>() != nullptr) {
        row.note = Words::tr("learned");
    } else if (!current && proof && context.stepIf<VerdictStep>() != nullptr) {
        row.note = proof->isInCore(id) ? Words::tr("core") : QString();
    }
    return row;
}

} // namespace

RichText clauseText(Clause clause, std::optional<ClauseId> id, const Assignment& assignment,
                    const Speller& spell) {
    RichText text;
    for (const Literal literal : clause.first(std::min(clause.size(), mostLiterals))) {
        if (!text.empty()) {
            text.push_back({.text = spell.writesSets() ? ", " : u' ' + spell(Op::Or) + u' ',
                            .tone = Tone::Muted,
                            .link = {.clause = id}});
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
    if (spell.writesSets() && !clause.empty()) {
        text.insert(text.begin(), {.text = "{", .tone = Tone::Muted, .link = {.clause = id}});
        text.push_back({.text = "}", .tone = Tone::Muted, .link = {.clause = id}});
    }
    return text;
}

ListPanel clauseList(const SceneContext& context) {
    return clauseList(context, context.segment->stateAt(context.index).assignment);
}

ListPanel clauseList(const SceneContext& context, Assignment values) {
    const auto assignment = std::make_shared<const Assignment>(std::move(values));
    const std::size_t count = context.clauses().countAt(context.index);
    const std::optional<ClauseId> current = currentClause(context);
    const auto row = [context, assignment, current](std::size_t index) {
        return clauseRow(context, idAt<ClauseId>(index), idAt<ClauseId>(index) == current, *assignment);
    };
    return {"clauses",
            Words::tr("Clauses"),
            ListPanel::Style::Scrolling,
            count,
            row,
            current ? std::optional(indexOf(*current)) : std::nullopt,
            context.spell.name(idAt<ClauseId>(count)),
            3};
}

ListPanel constraintList(const SceneContext& context, std::vector<ClauseId> ids, Op op, Assignment values) {
    const auto listed = std::make_shared<const std::vector<ClauseId>>(std::move(ids));
    const auto assignment = std::make_shared<const Assignment>(std::move(values));
    const auto current = std::ranges::find(*listed, context.step().info().clause);
    const auto row = [context, listed, assignment, op](std::size_t index) {
        const ClauseId id = (*listed)[index];
        const Clause literals = context.clauses()[id];
        ListRow result{.text = clauseText(literals, id, *assignment, context.spell),
                       .lead = context.spell.name(id),
                       .note = op == Op::Or && statusOf(literals, *assignment).satisfied ? "✓" : "",
                       .current = id == context.step().info().clause,
                       .link = {.clause = id}};
        for (Span& span : result.text) {
            if (op == Op::And && !span.link.variable) {
                span.text.replace(context.spell(Op::Or), context.spell(op))
                    .replace(emptyClauseSign, context.spell(Op::True));
            }
        }
        return result;
    };
    return {op == Op::Or ? "clauses" : "cubes",
            op == Op::Or ? Words::tr("Clauses") : Words::tr("Cubes"),
            ListPanel::Style::Scrolling,
            listed->size(),
            row,
            current == listed->end() ? std::nullopt
                                     : std::optional(static_cast<std::size_t>(current - listed->begin())),
            context.spell.name(listed->empty() ? ClauseId() : listed->back()),
            op == Op::Or ? 3 : 2};
}

ListPanel coreList(const SceneContext& context) {
    const Cnf& cnf = *context.timeline.cnf();
    const auto row = [context, &cnf](std::size_t index) {
        const auto id = idAt<ClauseId>(index);
        ListRow result{.text = clauseText(cnf[id], id, {}, context.spell),
                       .lead = context.spell.name(id),
                       .link = {.clause = id}};
        if (context.answer().proof->isInCore(id)) {
            result.note = Words::tr("core");
            result.current = context.stepIf<CoreStep>() != nullptr;
        } else {
            mute(result.text, false);
        }
        return result;
    };
    return {"clauses",
            Words::tr("Clauses"),
            ListPanel::Style::Scrolling,
            cnf.size(),
            row,
            std::nullopt,
            context.spell.name(idAt<ClauseId>(cnf.size())),
            3};
}

ListPanel algorithmList(const Pseudocode& code) {
    const auto row = [code](std::size_t line) {
        ListRow result{.text = {}, .current = line == code.current};
        appendWords(result.text, code.lines[static_cast<qsizetype>(line)],
                    result.current ? Tone::Plain : Tone::Muted);
        return result;
    };
    const auto count = static_cast<std::size_t>(code.lines.size());
    return {"algorithm", Words::tr("Algorithm"), ListPanel::Style::Yielding, count, row, code.current, {}, 0,
            14};
}

} // namespace satlens
