#include "core/run/methods.h"

#include "core/solve/cdcl/cdcl.h"
#include "core/solve/dpll.h"
#include "core/solve/table/table_method.h"

namespace satlens {

std::span<const MethodInfo> methodTable() {
    static constexpr std::array table{
        MethodInfo{"dpll", solveByDpll, nullptr},
        MethodInfo{"cdcl", solveByCdcl, nullptr},
        MethodInfo{"table", nullptr, solveByTable},
    };
    return table;
}

} // namespace satlens
