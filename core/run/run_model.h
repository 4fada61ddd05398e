#pragma once

#include "core/cnf/colouring.h"
#include "core/formula/atom_grid.h"
#include "core/run/expansion_history.h"
#include "core/run/formula_history.h"

#include <typeindex>
#include <unordered_map>

namespace satlens {

/// Gives what follows from a run's steps but is not recorded, such as the formula after a rewrite. Its
/// functions can be called in any order, since each seeks to the step that it is asked about.
class RunModel {
public:
    explicit RunModel(const Timeline& timeline) : timeline_(timeline), row_(timeline.resolvedOptions().row) {}

    const Timeline& timeline() const { return timeline_; }

    /// The result shows the formula after that step until the next call.
    FormulaHistory& historyAt(StepIndex index);

    /// Returns whether the step shows a text with lists, before or while they are expanded.
    bool isExpansion(const Step& step) const {
        return timeline_.problem().expansion && step.is<ReadStep, ExpandStep>();
    }
    const ExpansionHistory& expansionAt(const Step& step);

    /// A method that works on the syntax tree is given this formula.
    const Formula& solverFormula();
    bool solvesNegation() const { return timeline_.stepIf<NegateStep>(beforeSolver()).has_value(); }

    /// Returns null unless the problem's atoms make a grid.
    const AtomGrid* grid();
    /// Returns null unless the solver has started on the clauses of a small graph's colouring.
    const Colouring* colouring();

    /// The user can choose another row of the truth table to evaluate without a new run.
    Row row() const { return row_; }
    void chooseRow(Row row) { row_ = row; }

    /// Returns the run's one `Data`, which `make` builds on first use. Methods keep their trees and graphs
    /// here.
    template <class Data>
    Data& cached(const auto& make) {
        std::shared_ptr<void>& slot = cache_[typeid(Data)];
        if (!slot) {
            slot = std::shared_ptr<Data>(new Data(make()));
        }
        return *static_cast<Data*>(slot.get());
    }

    /// A reader that never steps back says so, and the model then keeps less.
    void goOnlyForwards() { goesOnlyForwards_ = true; }

private:
    bool goesOnlyForwards_ = false;
    StepIndex beforeSolver() const { return timeline_.startOf(Stage::Solve).value_or(timeline_.size()) - 1; }

    const Timeline& timeline_;
    Row row_;
    /// MinGW's library orders a local type and a global one inconsistently, which would corrupt a `std::map`.
    std::unordered_map<std::type_index, std::shared_ptr<void>> cache_;
};

} // namespace satlens
