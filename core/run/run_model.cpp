#include "core/run/run_model.h"

#include "core/cnf/colouring.h"

namespace satlens {

FormulaHistory& RunModel::historyAt(StepIndex index) {
    auto& history = cached<FormulaHistory>([&] { return FormulaHistory(timeline_.problem()); });
    history.seek(timeline_, index);
    if (goesOnlyForwards_) {
        history.forgetOldSteps();
    }
    return history;
}

const ExpansionHistory& RunModel::expansionAt(const Step& step) {
    assert(isExpansion(step));
    auto& history =
        cached<ExpansionHistory>([&] { return ExpansionHistory(*timeline_.problem().expansion); });
    history.seek(step.is<ExpandStep>() ? step.get<ExpandStep>().taken : 0);
    return history;
}

const Formula& RunModel::solverFormula() {
    return cached<Formula>([&] { return historyAt(beforeSolver()).formula(); });
}

const AtomGrid* RunModel::grid() {
    // With its headings, a larger grid would not fit in a diagram.
    constexpr std::size_t longestSide = 16;
    const Problem& problem = timeline_.problem();
    const auto& grid = cached<std::optional<AtomGrid>>([&] {
        return problem.expansion ? atomGridOf(problem.formula, problem.symbols, longestSide) : std::nullopt;
    });
    return grid ? &*grid : nullptr;
}

const Colouring* RunModel::colouring() {
    // More vertices on a circle cannot be told apart.
    constexpr std::size_t mostVertices = 12;
    const Cnf* cnf = timeline_.cnf();
    if (cnf == nullptr || !cnf->prefix().empty() || cnf->variableCount() > mostVertices * mostVertices) {
        return nullptr;
    }
    const auto& colouring = cached<std::optional<Colouring>>(
        [&] { return colouringOf(*cnf, timeline_.problem().symbols, mostVertices); });
    return colouring ? &*colouring : nullptr;
}

} // namespace satlens
