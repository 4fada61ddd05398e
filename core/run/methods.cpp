#include "core/run/methods.h"

#include "core/solve/dpll.h"

namespace satlens {

std::span<const MethodInfo> methodTable() {
    static constexpr std::array table{
        MethodInfo{"dpll", solveByDpll},
    };
    return table;
}

} // namespace satlens
