#include "app/practice/cursor.h"

#include "app/practice/method_exercise_view.h"
#include "core/cnf/conversion.h"
#include "core/practice/clauses/clauses_left.h"
#include "core/steps/clause_steps.h"

#include <algorithm>
#include <ranges>

namespace satlens {

namespace {

Places placesOf(const RewritingExercise& exercise) {
    Places rows{{{.node = exercise.formula().root()}}};
    while (!rows.back().empty()) {
        std::vector<Link> below;
        for (const Link& place : rows.back()) {
            // A literal is one leaf of the picture.
            if (literalAt(exercise.formula(), place.node)) {
                continue;
            }
            for (const NodeId child : exercise.formula().children(place.node)) {
                below.push_back({.node = child});
            }
        }
        rows.push_back(std::move(below));
    }
    rows.pop_back();
    return rows;
}

Places placesOf(const SearchExercise& exercise) {
    using enum SearchExercise::Phase;
    Places rows;
    if (exercise.phase() == Backtrack || exercise.phase() == FindUip) {
        for (const AssignStep& step : exercise.trail()) {
            rows.resize(rows.size() + (rows.empty() || isBranching(step) ? 1 : 0));
            rows.back().push_back({.variable = step.literal.variable()});
        }
    } else if (exercise.phase() == Assign) {
        for (const ClauseId id : exercise.transcript().live()) {
            const Clause clause = exercise.transcript().clauses()[id];
            rows.emplace_back(clause.empty() ? 1 : 0, Link{.clause = id});
            std::ranges::transform(clause, std::back_inserter(rows.back()),
                                   [id](Literal literal) { return Link{literal.variable(), id}; });
        }
    }
    return rows;
}

Places placesOf(const ResolutionExercise& exercise) {
    Places rows;
    for (const ClauseId id : exercise.transcript().live()) {
        rows.push_back({{.clause = id}});
    }
    return rows;
}

Places placesOf(const TableExercise& exercise) {
    Places rows(exercise.rows().count);
    for (Row row = 0; row < rows.size(); ++row) {
        for (std::size_t column = 0; column < exercise.columns().size(); ++column) {
            rows[row].push_back({.node = exercise.nodeOf(column), .row = exercise.rows().first + row});
        }
    }
    return rows;
}

/// The exercise chooses the subformula, and the student only types.
Places placesOf(const TseitinExercise& /*exercise*/) {
    return {};
}

Places placesOf(const MethodExercise& exercise) {
    return viewOf(exercise).places(exercise);
}

Places placesIn(const Exercise& exercise) {
    return isFinished(exercise) ? Places()
                                : std::visit([](const auto& kind) { return placesOf(kind); }, exercise);
}

std::vector<Link> inOneRow(const Places& rows) {
    const auto places = std::views::join(rows);
    return {places.begin(), places.end()};
}

/// A click matches a place if they share a variable or a clause, and disagree in neither.
bool means(const Link& clicked, const Link& place) {
    if (place.node != noNode) {
        return clicked.node == place.node && clicked.row == place.row;
    }
    const bool byVariable = clicked.variable && place.variable;
    const bool byClause = clicked.clause && place.clause;
    return (byVariable || byClause) && (!byVariable || clicked.variable == place.variable) &&
           (!byClause || clicked.clause == place.clause);
}

} // namespace

void Cursor::follow(const Exercise& exercise) {
    picked_.clear();
    const std::vector<Link> places = inOneRow(placesIn(exercise));
    if (places.empty()) {
        link_ = {};
    } else if (const auto* table = std::get_if<TableExercise>(&exercise)) {
        const CellMove cell = table->openCellFrom(link_.row.value_or(table->rows().first),
                                                  table->columnOf(link_.node).value_or(0));
        link_ = {.node = table->nodeOf(cell.column), .row = cell.row};
    } else if (const auto* rewriting = std::get_if<RewritingExercise>(&exercise);
               rewriting != nullptr && rewriting->latest().result != noNode) {
        const NodeId result = rewriting->latest().result;
        link_ = {.node = std::ranges::count(places, result, &Link::node) > 0
                             ? result
                             : rewriting->formula()[result].parent};
    } else if (const Transcript* transcript = transcriptOf(exercise);
               transcript != nullptr && transcript->latest().is<ResolventStep, BackjumpStep>()) {
        // The next move is most likely to use the newest clause.
        link_ = *std::ranges::find(places, places.back().clause, &Link::clause);
    } else if (transcript != nullptr && transcript->latest().is<ConflictStep>()) {
        const Clause conflict = transcript->clauses()[transcript->latest().get<ConflictStep>().clause];
        const auto latest = std::ranges::find_if(places.rbegin(), places.rend(), [&](const Link& place) {
            return std::ranges::count(conflict, place.variable, &Literal::variable) > 0;
        });
        link_ = latest == places.rend() ? places.back() : *latest;
    } else if (std::ranges::count(places, link_) == 0) {
        link_ = places.front();
    }
}

void Cursor::move(const Exercise& exercise, Way way) {
    const Places rows = placesIn(exercise);
    const auto row = std::ranges::find_if(
        rows, [this](const std::vector<Link>& places) { return std::ranges::count(places, link_) > 0; });
    if (row == rows.end()) {
        return;
    }
    if (way == Way::Left || way == Way::Right) {
        std::vector<Link> places = inOneRow(rows);
        // The search starts from the far end, since a tautology has the same place twice.
        std::ranges::reverse(places.begin(), way == Way::Right ? places.end() : places.begin());
        const auto here = std::ranges::find(places, link_);
        link_ = here == places.begin() ? link_ : *std::prev(here);
    } else if (const auto* rewriting = std::get_if<RewritingExercise>(&exercise)) {
        const Formula::Node& node = rewriting->formula()[link_.node];
        const NodeId next = way == Way::Up ? node.parent : node.first;
        link_.node = next == noNode ? link_.node : next;
    } else if (row != (way == Way::Up ? rows.begin() : rows.end() - 1)) {
        const std::vector<Link>& next = way == Way::Up ? row[-1] : row[1];
        link_ = next[std::min(static_cast<std::size_t>(std::ranges::find(*row, link_) - row->begin()),
                              next.size() - 1)];
    }
}

void Cursor::goTo(const Exercise& exercise, const Link& clicked) {
    std::vector<Link> places = inOneRow(placesIn(exercise));
    std::erase_if(places, [&](const Link& place) { return !means(clicked, place); });
    if (const auto* search = std::get_if<SearchExercise>(&exercise); search != nullptr && places.size() > 1) {
        // A click on a clause or a variable prefers an unassigned literal in a clause that is not yet true.
        const ClausesLeft left(search->transcript());
        std::ranges::stable_partition(places, [&](const Link& place) {
            return place.variable && place.clause && left.values()[*place.variable] == Truth::Unassigned &&
                   !statusOf(search->transcript().clauses()[*place.clause], left.values()).satisfied;
        });
    }
    const auto exact = std::ranges::find(places, clicked);
    if (!places.empty()) {
        link_ = exact == places.end() ? places.front() : *exact;
    }
}

void Cursor::pick(const Exercise& exercise) {
    if (std::holds_alternative<ResolutionExercise>(exercise) && link_.clause &&
        std::erase(picked_, *link_.clause) == 0) {
        // Picking a third clause begins a new pair.
        picked_.resize(picked_.size() % 2);
        picked_.push_back(*link_.clause);
    }
}

} // namespace satlens
