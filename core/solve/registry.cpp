// Outside the families' folders, only this file names the methods. Each family has one line in the table.

#include "core/solve/cdcl/methods.h"
#include "core/solve/dpll/methods.h"
#include "core/solve/horn/methods.h"
#include "core/solve/local/methods.h"
#include "core/solve/marking/methods.h"
#include "core/solve/qbf/methods.h"
#include "core/solve/query/methods.h"
#include "core/solve/resolution/methods.h"
#include "core/solve/table/methods.h"
#include "core/solve/tableau/methods.h"
#include "core/solve/tree/methods.h"

namespace satlens {

std::span<const Method> methodTable() {
    // clang-format off
    static constexpr std::array table{
        &dpllMethod,
        &cdclMethod,
        &tableMethod,
        &semanticTreeMethod, &quineMethod,
        &tableauMethod,
        &resolutionMethod, &davisPutnamMethod,
        &linearMethod, &cubicMethod,
        &hornMethod,
        &walkSatMethod, &geneticMethod,
        &twoQbfOneMethod, &twoQbfTwoMethod, &qdpllMethod,
    };
    // clang-format on
    return table;
}

Method defaultMethod() {
    return &dpllMethod;
}

Options fastOptions() {
    return Options{.method = &cdclMethod}
        .with(presetOption, Preset::Fast)
        .with(eliminationOption, Elimination::FewestPairs);
}

Method methodForQuantifiers() {
    return &qdpllMethod;
}

Method methodForQueries() {
    return &queryMethod;
}

} // namespace satlens
