#include "app/captions/diagnostics.h"
#include "app/captions/formula_captions.h"
#include "app/captions/method_view.h"
#include "app/cli/commands/commands.h"
#include "app/cli/console.h"
#include "app/cli/job.h"
#include "app/scenes/search/trace_rows.h"
#include "app/steps/step_text.h"
#include "core/formula/traversal.h"

#include "app/export/text/text_format.h"
#include <iostream>

namespace satlens {

namespace {

void printWords(const StepContext& context, const Caption& caption) {
    constexpr int numberWidth = 5;
    const QString indent(numberWidth + 2, u' ');
    printLine(QString::number(context.index).rightJustified(numberWidth) + "  " + caption.headline());
    printLine(indent + caption.reason);

    const auto printClauses = [&](const Cnf& cnf, ClauseId first) {
        cnf.forEach([&](ClauseId id, Clause clause) {
            printLine(indent + context.spell.name(idAt<ClauseId>(indexOf(first) + indexOf(id))) + "  " +
                      context.spell(clause));
        });
    };
    const auto printIfSmall = [&](const Formula& formula, const Symbols& symbols) {
        constexpr std::size_t mostNodes = 200;
        const bool isSmall = countNodes(formula, formula.root(), mostNodes) < mostNodes;
        if (isSmall) {
            printLine(indent + fromUtf8(typeset(formula, symbols, Notation::Unicode)));
        }
        return isSmall;
    };
    const Step& step = context.step();
    const Problem& problem = context.problem();
    if (const auto* naming = step.as<NameStep>()) {
        printClauses(definitionAt(*naming, context.history()), naming->firstClause);
    } else if (step.is<StartStep>() && context.clauses().input() != nullptr) {
        printClauses(*context.clauses().input(), {});
    } else if (step.is<ExpandStep>() && step.get<ExpandStep>().isLast) {
        printIfSmall(problem.formula, problem.symbols);
    } else if (context.run.isExpansion(step)) {
        const ExpansionHistory& expansion = context.run.expansionAt(step);
        printIfSmall(expansion.formula(), expansion.symbols());
    } else if (stageOf(step) < Stage::Tseitin && !step.is<ParseStep>()) {
        const Formula& formula = context.history().formula();
        if (printIfSmall(formula, problem.symbols) && step.is<ReadStep>()) {
            printLine(indent + fromUtf8(prefixForm(formula, problem.symbols, Notation::Unicode)));
        }
    }
}

/// Prints rows in blocks, and lines up the columns within each. So a long search needs little memory.
class ColumnPrinter {
public:
    void add(const QStringList& cells) {
        constexpr qsizetype rowsInABlock = 500;
        if (!cells.isEmpty()) {
            rows_ << cells;
        }
        if (rows_.size() == rowsInABlock) {
            flush();
        }
    }

    void flush() { std::ranges::for_each(alignedLines(std::exchange(rows_, {}), widths_), printLine); }

private:
    QList<QStringList> rows_;
    QList<qsizetype> widths_;
};

/// The timeline has to hold only the latest step, so a run of any length needs little memory.
constexpr std::size_t traceBytes = std::size_t{4} << 20;

/// The tracer records the run as the window does, and prints each step as it comes.
class Tracer : public Recorder {
public:
    Tracer(const Job& job, bool json, std::optional<TraceForm> form)
        : Recorder(traceBytes), timeline_(job.problem, job.options, traceBytes), json_(json), form_(form) {
        if (form && !hasTraceRows(timeline_.method())) {
            throw Failure(Words::tr("%1 has no trail of literals to write as a table or as transitions.")
                              .arg(viewOf(&timeline_.method()).title()));
        }
        model_.goOnlyForwards();
        columns_.add(form ? traceHeadings(*form) : QStringList());
    }

    void finish() { columns_.flush(); }

    void record(const Step& step) override {
        Recorder::record(step);
        if (isShown(step, timeline_.options().detail)) {
            const bool hadClauses = timeline_.cnf() != nullptr;
            timeline_.extend(take());
            if (!hadClauses && timeline_.cnf() != nullptr) {
                spell_ = Speller::of(timeline_, Notation::Unicode);
            }
            print({model_, timeline_.size() - 1, spell_});
        }
        if (!std::cout) {
            finishOutput();
        }
    }

private:
    void print(const StepContext& context) {
        if (form_) {
            columns_.add(traceRowOf(context, *form_));
            return;
        }
        const Caption caption = stepCaption(context);
        if (!json_) {
            printWords(context, caption);
            return;
        }
        JsonObject object;
        addStepFields(context, object.number("step", context.index));
        std::cout << object.text("text", (caption.headline() + u' ' + caption.reason).toStdString()).str()
                  << '\n';
    }

    Timeline timeline_;
    RunModel model_{timeline_};
    Speller spell_ = Speller::of(timeline_, Notation::Unicode);
    bool json_;
    std::optional<TraceForm> form_;
    ColumnPrinter columns_;
};

} // namespace

int traceCommand(const Invocation& invocation) {
    const Job job = loadJob(invocation);
    static constexpr auto forms =
        enumTable<TraceForm>({{TraceForm::Table, "table"}, {TraceForm::Transitions, "transitions"}});
    Tracer tracer(job, invocation.json, forms.find(invocation.format));
    runJob(job, invocation, &tracer);
    tracer.finish();
    return 0;
}

} // namespace satlens
