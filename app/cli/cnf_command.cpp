#include "app/cli/commands.h"
#include "core/cnf/conversion.h"
#include "core/formula/print.h"
#include "core/run/pipeline.h"

#include <iostream>

namespace satlens {

namespace {

void printDimacs(const Cnf& cnf, const Symbols& symbols) {
    for (std::size_t index = 0; index < symbols.size() && !symbols.isNumbered(); ++index) {
        std::cout << "c " << index + 1 << ' ' << symbols.name(idAt<Variable>(index)) << '\n';
    }
    std::cout << "p cnf " << symbols.size() << ' ' << cnf.size() << '\n';
    cnf.forEach([](ClauseId, Clause clause) {
        for (const Literal literal : clause) {
            std::cout << literal.dimacs() << ' ';
        }
        std::cout << "0\n";
    });
}

} // namespace

int cnfCommand(const Invocation& invocation) {
    const auto problem = loadProblem(invocation);
    Budget unlimited;
    const auto cnf = toClauses(*problem, invocation.options, nullptr, unlimited);
    if (invocation.format == "dimacs") {
        printDimacs(*cnf, problem->symbols);
        return 0;
    }
    const Notation symbolic = invocation.format == "latex" ? Notation::Latex : Notation::Unicode;
    std::cout << toText(formulaOf(*cnf), problem->symbols,
                        invocation.format == "ascii" ? Notation::Ascii : symbolic)
              << '\n';
    return 0;
}

} // namespace satlens
