#include "tests/support/runs.h"

#include "core/solve/cdcl/methods.h"
#include "core/steps/visit.h"

#include <QStringList>

namespace satlens {

QString story(const Timeline& timeline) {
    const Symbols& symbols = timeline.problem().symbols;
    const QStringList causes{"decide", "flip", "unit", "pure"};
    const QStringList verdicts{"sat", "unsat", "unknown"};
    QStringList events;
    for (StepIndex index = 0; index < timeline.size(); ++index) {
        visitStep(
            timeline[index],
            [&](const AssignStep& step) {
                events << causes[static_cast<int>(step.cause)] + u' ' + literalText(step.literal, symbols);
            },
            [&](const ConflictStep& step) {
                events << QString("conflict %1").arg(clauseNumber(step.clause));
            },
            [&](const BacktrackStep& step) { events << QString("back to %1").arg(step.level); },
            [&](const ResolveStep&) {
                events << "resolve " + clauseSetText(timeline.resolventAt(index), symbols);
            },
            [&](const TrimStep& step) { events << "drop " + literalText(step.literal, symbols); },
            [&](const LearnStep& step) {
                events << "learn " + clauseSetText(timeline.lastSegment().clauses()[step.clause], symbols);
            },
            [&](const BackjumpStep& step) {
                events << QString("jump %1 to %2").arg(step.from).arg(step.level);
            },
            [&](const VerdictStep& step) { events << verdicts[static_cast<int>(step.verdict)]; });
    }
    return events.join("; ");
}

Options randomCdclOptions(InputGenerator& random) {
    const auto anySwitch = [&] { return idAt<Switch>(random.below(3)); };
    return Options{.method = &cdclMethod,
                   .detail = random.below(2) == 0 ? Detail::Watches : Detail::Propagations}
        .with(presetOption, idAt<Preset>(random.below(indexOf(Preset::Fast) + 1)))
        .with(heuristicOption, idAt<Heuristic>(random.below(indexOf(Heuristic::Vsids) + 1)))
        .with(minimiseOption, anySwitch())
        .with(restartsOption, anySwitch())
        .with(deletionOption, anySwitch())
        .with(preprocessOption, anySwitch())
        .with(phasesOption, anySwitch())
        .with(blockersOption, anySwitch())
        .with(shrinkOption, anySwitch())
        .with(bumpReasonsOption, anySwitch())
        .with(modesOption, anySwitch())
        .with(rephaseOption, anySwitch())
        .with(vivifyOption, anySwitch())
        .with(inprocessOption, anySwitch())
        .with(intervalOption, static_cast<std::uint32_t>(random.below(4)))
        .with(seedOption, static_cast<std::uint32_t>(random.below(100)));
}

QString argumentsOf(const Options& options) {
    std::string arguments;
    for (const OptionInfo* option : optionTable()) {
        if (option->get(options) != option->get({})) {
            arguments += " --" + std::string(option->name) +
                         (option->kind == OptionKind::Flag ? "" : ' ' + option->get(options));
        }
    }
    return QString::fromStdString(arguments).trimmed();
}

std::vector<ClauseId> liveClauses(const Timeline& timeline, StepIndex index) {
    std::vector<ClauseId> clauses;
    for (std::size_t clause = 0; clause < timeline.lastSegment().clauses().countAt(index); ++clause) {
        if (!timeline.lastSegment().clauses().isRemovedAt(idAt<ClauseId>(clause), index)) {
            clauses.push_back(idAt<ClauseId>(clause));
        }
    }
    return clauses;
}

std::vector<Assignment> allModels(const Cnf& cnf, std::size_t variables) {
    std::vector<Assignment> models;
    Assignment assignment;
    for (std::size_t row = 0; row < std::size_t{1} << variables; ++row) {
        for (std::size_t index = 0; index < variables; ++index) {
            assignment.makeTrue({idAt<Variable>(index), ((row >> index) & 1U) != 0});
        }
        if (satisfies(assignment, cnf)) {
            models.push_back(assignment);
        }
    }
    return models;
}

QString clauseSetText(Clause clause, const Symbols& symbols) {
    std::vector<Literal> sorted(clause.begin(), clause.end());
    std::ranges::sort(sorted);
    Cnf one;
    one.add(sorted);
    return clausesText(one, symbols);
}

} // namespace satlens
