#pragma once

#include "core/formula/traversal.h"
#include "core/steps/search_steps.h"
#include "core/table/stack_machine.h"

#include "core/rewrite/steps.h"
#include <string>
#include <variant>
#include <vector>

namespace satlens {

/// A student picks from these laws. Each takes any number of operands.
enum class Law : std::uint8_t {
    Eliminate,
    DeMorgan,
    DoubleNegation,
    Distribute,
    Absorption,
    Repetition,
    Complement,
    Constant,
};
inline constexpr std::size_t lawCount = indexOf(Law::Constant) + 1;

struct LawMove {
    Law law;
    NodePath at;

    bool operator==(const LawMove&) const = default;
};

struct LineMove {
    std::string text;
};

struct AssignMove {
    Cause cause;
    Literal literal;
    ClauseId clause{};
};

struct ConflictMove {
    ClauseId clause;
};

/// The student backtracks to this assignment and tries its other value.
struct FlipMove {
    Variable variable;
};

struct UipMove {
    Variable variable;
};

struct LearnMove {
    std::string text;
};

struct JumpMove {
    Level level;
};

/// A hint makes this move, and so does the work in a lesson of format 2.
struct ResolveMove {
    ClauseId first;
    ClauseId second;
    std::vector<Variable> pivots;
};

/// The student writes the resolvent of two clauses.
struct ResolventMove {
    ClauseId first;
    ClauseId second;
    std::string text;
};

struct CellMove {
    Row row;
    /// Only the columns that the student fills in are counted.
    std::size_t column;
    bool value;
};

enum class Claim : std::uint8_t { Cnf, Nnf, Dnf, Satisfiable, Unsatisfiable };

/// Lessons store these names.
inline constexpr auto claimNames = enumTable<Claim>({{Claim::Cnf, "cnf"},
                                                     {Claim::Nnf, "nnf"},
                                                     {Claim::Dnf, "dnf"},
                                                     {Claim::Satisfiable, "satisfiable"},
                                                     {Claim::Unsatisfiable, "unsatisfiable"}});

inline constexpr auto formClaims = enumTable<NormalForm, Claim>(
    {{NormalForm::Cnf, Claim::Cnf}, {NormalForm::Nnf, Claim::Nnf}, {NormalForm::Dnf, Claim::Dnf}});

struct ClaimMove {
    Claim claim;
};

/// The exercise of a method gives the verb and the numbers their meaning. Lessons store them as they are.
struct MethodMove {
    std::string_view verb;
    std::vector<std::size_t> numbers;

    bool operator==(const MethodMove&) const = default;
};

using Move = std::variant<ClaimMove, LawMove, LineMove, AssignMove, ConflictMove, FlipMove, UipMove,
                          LearnMove, JumpMove, ResolveMove, ResolventMove, CellMove, MethodMove>;

enum class EntryKind : std::uint8_t { Try, AskWhere, AskRule, AskMove, Undo };

struct Entry {
    EntryKind kind;
    /// The move is the student's own, or the one that a hint was about.
    Move move{};
};

} // namespace satlens
