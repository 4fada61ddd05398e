#include "app/captions/diagnostics.h"
#include "app/cli/commands/commands.h"
#include "app/cli/console.h"
#include "app/cli/job.h"
#include "app/input/text_file.h"
#include "core/proof/proof_file.h"
#include "core/run/encoding.h"

#include <iostream>

namespace satlens {

namespace {

QString clauseAsDimacs(Clause clause) {
    constexpr std::size_t mostLiterals = 12;
    QStringList numbers = stringListOf(clause.first(std::min(clause.size(), mostLiterals)),
                                       [](Literal literal) { return QString::number(literal.dimacs()); });
    return (numbers << (clause.size() > mostLiterals ? "… 0" : "0")).join(u' ');
}

QString describe(Flaw flaw, const ProofReport& report) {
    const QString line = QString::number(report.line);
    const QString clause = clauseAsDimacs(report.clause);
    switch (flaw) {
    case Flaw::NotImplied:
        return Words::tr("line %1: the clause “%2” does not follow from those before it").arg(line, clause);
    case Flaw::BadHints:
        return Words::tr("line %1: the hints of the clause “%2” do not lead to a conflict").arg(line, clause);
    case Flaw::UnknownHint:
        return Words::tr("line %1: a hint of the clause “%2” names a clause that is not there")
            .arg(line, clause);
    case Flaw::NumberInUse:
        return Words::tr("line %1: another clause has this number already").arg(line);
    case Flaw::UnfinishedLine:
        return Words::tr("line %1: the proof ends in the middle of this line").arg(line);
    case Flaw::NoEmptyClause:
        break;
    }
    return report.line == 0 ? Words::tr("the proof is empty")
                            : Words::tr("line %1: the proof ends here, without the empty clause").arg(line);
}

ProofReport checkFile(const Cnf& cnf, const std::string& argument) {
    const QString path = QString::fromLocal8Bit(argument.c_str());
    std::string proof = argument == "-" ? readStandardInput() : readFile(path);
    if (!isBinaryProof(proof)) {
        proof = decoded(std::move(proof));
    }
    try {
        return checkProof(cnf, proof);
    } catch (const Refusal& refusal) {
        throw Failure(path + ": " + describeAt(refusal.diagnostic(), proof));
    }
}

} // namespace

int checkCommand(const Invocation& invocation) {
    const auto [problem, options, lesson] = loadJob(invocation);
    requirePropositional(*problem);
    Budget unlimited;
    const auto cnf = toClauses({*problem, options}, options.asksForProof(), nullptr, unlimited);
    const ProofReport report = checkFile(*cnf, invocation.proof.value_or(""));
    if (!report.flaw) {
        std::cout << "s VERIFIED\n";
        return 0;
    }
    std::cout << "s NOT VERIFIED\n";
    printLine("c " + describe(*report.flaw, report));
    return 2;
}

} // namespace satlens
