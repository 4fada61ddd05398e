#include "app/captions/rewrite_captions.h"
#include "app/captions/solver_captions.h"
#include "app/captions/words.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/json.h"
#include "core/formula/traversal.h"

#include <iostream>

namespace satlens {

namespace {

constexpr std::array<std::string_view, stageCount> stageNames{
    "parse", "eliminate", "de-morgan", "double-negation", "distribute", "simplify", "solve"};

std::string_view kindOf(const Step& step) {
    constexpr std::array causes{"decide", "flip", "propagate", "pure"};
    return std::visit(Overloaded{
                          [](const ReadStep&) { return "tree"; },
                          [](const NegateStep&) { return "negate"; },
                          [](const RewriteStep&) { return "rewrite"; },
                          [](const StartStep&) { return "start"; },
                          [&](const AssignStep& assign) { return causes.at(indexOf(assign.cause)); },
                          [](const ConflictStep&) { return "conflict"; },
                          [](const BacktrackStep&) { return "backtrack"; },
                          [](const VerdictStep&) { return "verdict"; },
                      },
                      step);
}

/// Prints each step as it comes, so that a run of any length needs no memory for its steps.
class Tracer : public RunObserver {
public:
    Tracer(const Problem& problem, const Invocation& invocation)
        : problem_(problem), invocation_(invocation), spell_(problem.symbols, Notation::Unicode) {}

    void clausesReady(std::shared_ptr<const Cnf> cnf) override { cnf_ = std::move(cnf); }
    void answerReady(const Answer& answer) override { answer_ = answer; }

    void record(const Step& step) override {
        const bool solving = stageOf(step) == Stage::Solve;
        if (!solving) {
            history().advance(step);
        }
        const Caption caption = solving
                                    ? solverCaption(step, {spell_, invocation_.options, cnf_.get(), answer_})
                                    : formulaCaption(step, history(), spell_);
        if (invocation_.json) {
            JsonObject object;
            object.number("step", index_)
                .text("stage", stageNames.at(indexOf(stageOf(step))))
                .text("kind", kindOf(step));
            addFields(step, object);
            std::cout << object.text("text", (caption.headline() + u' ' + caption.reason).toStdString()).str()
                      << '\n';
        } else {
            printWords(step, caption);
        }
        ++index_;
        if (!std::cout) {
            finishOutput();
        }
    }

private:
    FormulaHistory& history() { return history_ ? *history_ : history_.emplace(problem_); }
    std::string formulaText(Notation notation) {
        return toText(history().formula(), problem_.symbols, notation);
    }

    void printWords(const Step& step, const Caption& caption) {
        constexpr int numberWidth = 5;
        constexpr std::size_t mostNodes = 200;
        const QString indent(numberWidth + 2, u' ');
        printLine(QString::number(index_).rightJustified(numberWidth) + "  " + caption.headline());
        printLine(indent + caption.reason);
        if (stageOf(step) != Stage::Solve &&
            countNodes(history().formula(), history().formula().root(), mostNodes) < mostNodes) {
            printLine(indent + fromUtf8(formulaText(Notation::Unicode)));
        } else if (std::holds_alternative<StartStep>(step)) {
            cnf_->forEach([&](ClauseId id, Clause clause) {
                printLine(indent + clauseTag(id) + "  " + spell_(clause));
            });
        }
    }

    void addFields(const Step& step, JsonObject& object) {
        const Symbols& symbols = problem_.symbols;
        std::visit(
            Overloaded{
                [&](const RewriteStep& rewrite) {
                    object.text("rule", ruleInfo(rewrite.rule).name)
                        .text("formula", formulaText(Notation::Ascii));
                },
                [&](const StartStep&) { object.raw("clauses", clausesJson()); },
                [&](const AssignStep& assign) {
                    object.text("literal", literalName(assign.literal, symbols))
                        .number("level", assign.level);
                    if (assign.cause == Cause::Unit) {
                        object.number("clause", clauseNumber(assign.reason));
                    }
                },
                [&](const ConflictStep& conflict) { object.number("clause", clauseNumber(conflict.clause)); },
                [&](const BacktrackStep& backtrack) { object.number("level", backtrack.level); },
                [&](const VerdictStep& end) {
                    object.text("verdict", verdictName(end.verdict));
                    if (end.verdict == Verdict::Satisfiable) {
                        object.raw("model", modelJson(answer_.model, symbols));
                    }
                },
                [&](const auto&) { object.text("formula", formulaText(Notation::Ascii)); },
            },
            step);
    }

    std::string clausesJson() const {
        std::string json;
        cnf_->forEach([&](ClauseId, Clause clause) {
            json += json.empty() ? "" : ",";
            json += clauseJson(clause, problem_.symbols);
        });
        return '[' + json + ']';
    }

    const Problem& problem_;
    const Invocation& invocation_;
    Speller spell_;
    std::optional<FormulaHistory> history_;
    std::shared_ptr<const Cnf> cnf_;
    Answer answer_;
    StepIndex index_ = 0;
};

} // namespace

int traceCommand(const Invocation& invocation) {
    const auto problem = loadProblem(invocation);
    Tracer tracer(*problem, invocation);
    run(*problem, invocation.options, &tracer);
    return 0;
}

} // namespace satlens
