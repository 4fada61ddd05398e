#include "core/solve/horn/exercise.h"

#include "core/read/finding.h"
#include "core/run/timeline.h"
#include "core/solve/horn/methods.h"
#include "core/solve/horn/steps.h"

#include <set>

namespace satlens {

namespace {

constexpr std::array<std::string_view, 1> hornVerbs{"mark"};

constexpr auto hornMistakeNames =
    enumTable<HornMistake>({{HornMistake::BodyNotMarked, "body-not-marked"},
                            {HornMistake::MarkedBackwards, "marked-backwards"},
                            {HornMistake::AlreadyMarked, "already-marked"},
                            {HornMistake::ModelTooEarly, "model-too-early"},
                            {HornMistake::BottomOverlooked, "bottom-overlooked"},
                            {HornMistake::RefutedTooEarly, "refuted-too-early"},
                            {HornMistake::PastBottom, "past-bottom"}});

Judgement refusedAs(HornMistake mistake, std::optional<ClauseId> clause = {},
                    std::vector<Literal> atoms = {}) {
    return {mistakeOf({&hornMethod, indexOf(mistake)}), clause, std::move(atoms)};
}

MethodExercise startMarkingAfter(const Timeline& demonstration, StepIndex last) {
    if (demonstration.cnf() == nullptr || demonstration.cnf()->size() > limits::practisedClauses) {
        refuse(Finding::PracticeClauses, std::nullopt, {std::to_string(limits::practisedClauses)});
    }
    HornExercise exercise(*demonstration.cnf());
    for (StepIndex index = 0; index <= last; ++index) {
        if (const auto mark = demonstration.stepIf<MarkHeadStep>(index)) {
            exercise.attempt(HornMove{mark->clause}.written());
        }
    }
    return {&hornMethod, std::move(exercise)};
}

/// Returns nothing if an atom is drawn twice.
std::optional<std::vector<Literal>> drawHornClause(std::size_t atoms, std::size_t body, bool hasHead,
                                                   Random& random) {
    std::set<Variable> seen;
    std::vector<Literal> clause;
    while (clause.size() < body + (hasHead ? 1 : 0)) {
        clause.emplace_back(idAt<Variable>(random.below(atoms)), clause.size() == body);
        seen.insert(clause.back().variable());
    }
    std::ranges::sort(std::span(clause).first(body), {}, [](Literal literal) { return literal.variable(); });
    return seen.size() == clause.size() ? std::optional(clause) : std::nullopt;
}

std::string implicationText(Clause clause) {
    const auto letterOf = [](Variable atom) {
        return std::string(1, static_cast<char>('p' + indexOf(atom)));
    };
    std::string body;
    for (const Variable atom : bodyOf(clause)) {
        body += (body.empty() ? "" : " & ") + letterOf(atom);
    }
    const std::optional<Variable> head = headOf(clause);
    return body.empty() ? letterOf(head.value_or(Variable()))
                        : body + " -> " + (head ? letterOf(*head) : "0");
}

/// In a drill, most atoms get a mark, and some clause never marks its head.
std::optional<std::string> drawHornClauses(Difficulty difficulty, Random& random) {
    const std::size_t level = indexOf(difficulty);
    const std::size_t atoms = 4 + level;
    const std::size_t facts = level == 0 ? 1 : 2;
    const std::size_t count = 5 + 2 * level;
    std::vector<std::vector<Literal>> clauses;
    while (clauses.size() < count) {
        const std::size_t body = clauses.size() < facts ? 0 : 1 + random.below(2 + level / 2);
        const auto clause = drawHornClause(atoms, body, clauses.size() + 1 < count, random);
        if (clause && std::ranges::count(clauses, *clause) == 0) {
            clauses.push_back(*clause);
        }
    }
    Cnf cnf;
    std::string input;
    for (; !clauses.empty(); clauses.pop_back()) {
        std::swap(clauses[random.below(clauses.size())], clauses.back());
        cnf.add(clauses.back());
        input += (input.empty() ? "" : ", ") + implicationText(clauses.back());
    }
    HornExercise exercise(cnf);
    while (!exercise.isFinished()) {
        exercise.attempt(exercise.advice());
    }
    const HornMarks& marks = exercise.marks();
    const std::size_t needed = marks.isRefuted() ? marks.chain().size() - 1 : marks.reasons().size();
    // Most sets have a model, so most of those are passed over.
    return needed + 1 == atoms && (marks.isRefuted() || random.below(3) == 0) ? std::optional(input)
                                                                              : std::nullopt;
}

} // namespace

constexpr ExerciseInfo hornExercise{hornVerbs, hornMistakeNames.values, startMarkingAfter, drawHornClauses};

MethodMove HornMove::written() const {
    return {hornVerbs.front(), {clauseNumber(clause), place}};
}

std::optional<HornMove> HornMove::read(const Move& move) {
    const auto* own = std::get_if<MethodMove>(&move);
    if (own == nullptr || own->numbers.size() != 2) {
        return std::nullopt;
    }
    const HornMove result{idAt<ClauseId>(own->numbers.front() - 1), own->numbers.back()};
    return result.written() == *own ? std::optional(result) : std::nullopt;
}

std::vector<Literal> HornExercise::unmarkedBodyOf(ClauseId clause) const {
    std::vector<Literal> atoms;
    for (const Variable atom : bodyOf((*cnf_)[clause])) {
        if (!marks_.isMarked(atom)) {
            atoms.emplace_back(atom, true);
        }
    }
    return atoms;
}

std::optional<ClauseId> HornExercise::firstReady() const {
    for (std::size_t index = 0; index < cnf_->size(); ++index) {
        const auto id = idAt<ClauseId>(index);
        const std::optional<Variable> head = marks_.head(id);
        if ((!head || !marks_.isMarked(*head)) && unmarkedBodyOf(id).empty()) {
            return id;
        }
    }
    return std::nullopt;
}

Judgement HornExercise::attempt(const Move& move) {
    if (const auto* claimed = std::get_if<ClaimMove>(&move)) {
        return claim(claimed->claim);
    }
    const std::optional<HornMove> own = HornMove::read(move);
    if (!own || indexOf(own->clause) >= cnf_->size() || own->place > bodyOf((*cnf_)[own->clause]).size()) {
        return {Mistake::OutOfTurn};
    }
    if (marks_.isRefuted()) {
        return refusedAs(HornMistake::PastBottom, marks_.reasons().back());
    }
    const Clause clause = (*cnf_)[own->clause];
    const std::optional<Variable> atom = own->place == 0 ? headOf(clause) : bodyOf(clause)[own->place - 1];
    if (atom && (marks_.isMarked(*atom) || own->place > 0)) {
        return refusedAs(marks_.isMarked(*atom) ? HornMistake::AlreadyMarked : HornMistake::MarkedBackwards,
                         own->clause, {{*atom, true}});
    }
    if (std::vector<Literal> missing = unmarkedBodyOf(own->clause); !missing.empty()) {
        return refusedAs(HornMistake::BodyNotMarked, own->clause, std::move(missing));
    }
    marks_.markHeadOf(own->clause);
    return {};
}

Judgement HornExercise::claim(Claim claim) {
    if (claim != Claim::Satisfiable && claim != Claim::Unsatisfiable) {
        return {Mistake::OutOfTurn};
    }
    if (marks_.isRefuted() != (claim == Claim::Unsatisfiable)) {
        return marks_.isRefuted() ? refusedAs(HornMistake::PastBottom, marks_.reasons().back())
                                  : refusedAs(HornMistake::RefutedTooEarly);
    }
    if (const std::optional<ClauseId> ready = marks_.isRefuted() ? std::nullopt : firstReady()) {
        return refusedAs(marks_.head(*ready) ? HornMistake::ModelTooEarly : HornMistake::BottomOverlooked,
                         ready);
    }
    isFinished_ = true;
    return {};
}

Move HornExercise::advice() const {
    if (marks_.isRefuted()) {
        return ClaimMove{Claim::Unsatisfiable};
    }
    const std::optional<ClauseId> ready = firstReady();
    return ready ? Move(HornMove{*ready}.written()) : ClaimMove{Claim::Satisfiable};
}

} // namespace satlens
