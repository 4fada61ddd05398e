#pragma once

#include "core/method/options.h"

namespace satlens {

class Cnf;
class Formula;
class Symbols;
struct Answer;
struct DecisionStrategy;
struct ExerciseInfo;
struct FormulaTask;
struct Query;
struct SolverTask;

/// This is all that the rest of SatLens knows about a method. Each is defined in its folder of `core/solve`.
struct MethodInfo {
    /// `--method` and lessons use this name.
    std::string_view name;
    /// This is the oldest format of lessons that has the method.
    std::uint8_t lessonFormat = 1;
    /// The side-by-side view first offers this method beside it.
    Method rival = nullptr;
    /// These options bear on the method, beyond those that bear on all.
    std::span<const OptionInfo* const> options{};

    /// A method has exactly one of these three solvers.
    Answer (*solveClauses)(const SolverTask&) = nullptr;
    Answer (*solveFormula)(const FormulaTask&) = nullptr;
    Answer (*answerQueries)(const SolverTask&, std::span<const Query>) = nullptr;

    /// Returns the clauses of a formula that the method takes as it is written, with no rewriting.
    std::optional<Cnf> (*readClauses)(const Formula&) = nullptr;
    /// A method that takes only some clause sets refuses the others here, with `Finding::OfMethod`.
    void (*requireFit)(const Cnf&, const Symbols&, bool isNegation) = nullptr;
    /// A method that decides by a heuristic says here which one the options come to.
    DecisionStrategy (*decisionStrategy)(const Options&) = nullptr;
    /// Switches off the techniques that a student cannot follow by hand.
    void (*adaptToExercise)(Options&) = nullptr;
    /// Turns the options of a lesson of format 1 or 2 into those that run the same today, and back again.
    void (*translateOlderLesson)(Options&) = nullptr;
    /// Without an exercise of its own, a method is practised by the nearest one.
    const ExerciseInfo* exercise = nullptr;

    /// It decides and takes decisions back, so it has a trail and a search tree.
    bool searches = false;
    /// It learns clauses and jumps back.
    bool learns = false;
    /// It propagates with watched literals, so `Detail::Watches` adds steps.
    bool watches = false;
    /// One run answers every question, so the formula is never negated.
    bool tabulates = false;
    /// It can find out that there is no model, and its proof is checked.
    bool proves = false;
    /// It takes quantifiers.
    bool quantifies = false;

    bool listsModels() const { return (searches && !quantifies) || tabulates; }
    bool lists(const OptionInfo& option) const;
    /// Returns whether the option bears on a run of this method.
    bool uses(const OptionInfo& option) const { return option.isForAllMethods || lists(option); }
};

/// Returns null if no method has that name.
Method findMethod(std::string_view name);

/// Returns the method that is in force once the user has set an option under the method `current`.
Method methodAfterSetting(const OptionInfo& option, Method current);

// `core/solve/registry.cpp` defines the functions below, so that nothing else has to name a method.

/// Returns the methods that the user can choose, in the order of the menus.
std::span<const Method> methodTable();

/// The commands that only answer start from these options, which favour speed.
Options fastOptions();
/// This method takes the place of one that cannot take quantifiers.
Method methodForQuantifiers();
/// An input with a query runs this method, whichever was chosen.
Method methodForQueries();

} // namespace satlens
