#pragma once

#include "core/run/timeline.h"

#include <QString>

#include <random>

namespace satlens {

/// Seeded random inputs, the same on every platform.
class InputGenerator {
public:
    explicit InputGenerator(std::uint32_t seed) : engine_(seed) {}

    std::size_t below(std::size_t bound) { return engine_() % bound; }
    /// Fully bracketed, over the variables a, b, c, … and all connectives and constants.
    std::string formula(std::size_t variables, std::size_t leaves);
    /// DIMACS with clauses of one to four literals, mostly three.
    std::string dimacs(std::size_t variables, std::size_t clauses);
    /// DIMACS with three literals a clause, as many clauses as make about half of such inputs satisfiable.
    std::string hardDimacs(std::size_t variables);
    /// Horn clauses over six atoms, each written in one of the ways that courses use.
    std::string horn();

private:
    std::mt19937 engine_;
};

/// One character a row; variable i is bit i of the row number.
QString truthTable(const Formula& formula, std::size_t variables);
/// Whether two texts have the same value under every assignment to their names.
bool equivalent(const std::string& left, const std::string& right);

/// The text as SatLens prints it after reading.
QString reprinted(const std::string& text, Notation notation = Notation::Ascii);
QString literalText(Literal literal, const Symbols& symbols);
/// For example "{p,!q} {r}".
QString clausesText(const Cnf& cnf, const Symbols& symbols);
std::string repeated(std::string_view text, std::size_t times);

std::shared_ptr<Timeline> recordRun(const std::string& text, const Options& options = {},
                                    std::size_t byteBudget = limits::recordingMemoryLimit);

/// The diagnostic that `action` refuses with. Fails the test program if it does not refuse.
Diagnostic refusalOf(const std::function<void()>& action);

namespace samples {

inline constexpr const char* lecture = "!(p & (q | !r)) | (s & t)";
inline constexpr const char* backtracking =
    "(!a|b) & (!a|c) & (!b|!c) & (a|d) & (!d|b) & (!b|e|f) & (!e|!f|a)";
inline constexpr const char* handbook =
    "(x1|x31|!x2) & (x1|!x3) & (x2|x3|x4) & (!x4|!x5) & (x21|!x4|!x6) & (x5|x6)";
inline constexpr const char* handbookOrder = "!x21,!x31,!x1,!x2,!x3,!x4,!x5,!x6";
inline constexpr const char* grasp =
    "(x1|x2) & (x1|x3|x9) & (!x2|!x3|x4) & (!x4|x5|x10) & (!x4|x6|x11) & (!x5|!x6) & (!x1|x7|x12) & (!x1|x8) & (!x7|!x8|x13)";
inline constexpr const char* graspOrder = "!x9,!x10,!x11,!x12,!x13,!x1";
inline const std::string f1 = "a == b ^ c -> d | e <-> f ^ g & h | j | k & l > n | m & o ^ q";
inline const std::string f2 = f1 + " ~& r";
inline const std::string f3 = f2 + " ^ s == t";

inline constexpr const char* ancestors =
    "parent(ann, bob).  parent(bob, cy).\nancestor(X, Y) :- parent(X, Y).\n"
    "ancestor(X, Z) :- parent(X, Y), ancestor(Y, Z).\n?- ancestor(ann, Who).";

/// With lists.
std::string queens(std::size_t size);
/// DIMACS for one pigeon more than there are holes.
std::string pigeonhole(std::size_t holes);
/// Implications from the last variable back to the first, which a solver that rescans takes quadratic time
/// for.
std::string backwardChain(std::size_t length);

} // namespace samples

} // namespace satlens
